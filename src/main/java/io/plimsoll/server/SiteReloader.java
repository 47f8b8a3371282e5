package io.plimsoll.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.plimsoll.formats.text.BadFileException;
import io.plimsoll.formats.text.TextFile;
import io.plimsoll.kernel.Checkpoint;
import io.plimsoll.kernel.CommandRequest;
import io.plimsoll.kernel.Kernel;
import io.plimsoll.server.web.KernelGateway;
import io.plimsoll.site.Site;
import io.plimsoll.site.SiteChange;
import io.plimsoll.site.SiteFile;
import io.plimsoll.site.SiteKernel;
import io.plimsoll.wire.checkpoint.CheckpointCodec;
import io.plimsoll.wire.json.Json;
import io.plimsoll.wire.recording.SiteSnapshot;
import io.vertx.core.Context;
import io.vertx.core.Future;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks the site's files on the disk, and puts them in force. All that can fail is done on a worker first, so a bad file
 * changes nothing. The kernel's thread owns this object.
 */
final class SiteReloader {

    /** A site that has been read and tried out. */
    private record Candidate(SiteKernel next, SiteSnapshot files, KernelGateway.ReloadPreview preview) {}

    private final Context context;
    private final JournaledKernel kernel;
    private final BiConsumer<SiteKernel, SiteSnapshot> listener;
    private SiteSnapshot inForce;

    /** Takes the files that the server started with. The listener is told of each new site before its first verdict. */
    SiteReloader(
            Context context,
            JournaledKernel kernel,
            SiteSnapshot inForce,
            BiConsumer<SiteKernel, SiteSnapshot> listener) {
        this.context = context;
        this.kernel = kernel;
        this.inForce = inForce;
        this.listener = listener;
    }

    Future<KernelGateway.ReloadPreview> preview() {
        return candidate().map(Candidate::preview);
    }

    /** Reloads the site, unless its files are those in force. The caller must not overlap two reloads. */
    Future<KernelGateway.ReloadPreview> reload(CommandRequest signature, @Nullable String fingerprint) {
        return candidate().map(candidate -> {
            Site site = candidate.next().site();
            if (fingerprint != null && !fingerprint.equals(candidate.preview().fingerprint())) {
                throw new BadFileException(site.file(), "has changed again since the preview; look at a new one");
            }
            if (!isInForce(candidate.preview().fingerprint())) {
                kernel.reload(candidate.next(), candidate.files(), () -> {
                    inForce = candidate.files();
                    List<String> changes = candidate.preview().changes().stream()
                            .map(SiteChange::describe)
                            .toList();
                    kernel.recordCommand(
                            signature.withArguments(new String(Json.of(Map.of("changes", changes)), UTF_8)));
                    listener.accept(candidate.next(), inForce);
                });
            }
            return candidate.preview();
        });
    }

    SiteSnapshot files() {
        return inForce;
    }

    String fingerprint() {
        return inForce.fingerprint();
    }

    private boolean isInForce(String fingerprint) {
        return fingerprint().equals(fingerprint);
    }

    private Future<Candidate> candidate() {
        Site present = kernel.running().site();
        SiteSnapshot before = inForce;
        return context.executeBlocking(() -> read(present, before), false).compose(read -> {
            kernel.advanceToClock();
            Checkpoint state = kernel.kernel().checkpoint();
            return context.executeBlocking(() -> tryOut(read, before, state), false);
        });
    }

    private record Read(Site site, SiteSnapshot files) {}

    private static Read read(Site present, SiteSnapshot before) {
        String text = TextFile.read(present.file());
        Site site = BackgroundSolve.complete(SiteFile.draft(present.file()));
        SiteSnapshot files = site.snapshot();
        if (!text.equals(TextFile.read(present.file(), files.siteFile().content()))) {
            throw new BadFileException(present.file(), "changed while it was being read; try again");
        }
        List<String> fixed = SiteChange.between(before, files).stream()
                .filter(SiteChange::needsRestart)
                .map(SiteChange::key)
                .toList();
        if (!fixed.isEmpty()) {
            throw new BadFileException(
                    present.file(),
                    "a change to " + String.join(", ", fixed)
                            + " needs a restart of the server; undo it to reload the rest");
        }
        Preflight.checkForecastSecrets(site);
        return new Read(site.inPlaceOf(present, site.namedFiles()), files);
    }

    private Candidate tryOut(Read read, SiteSnapshot before, Checkpoint state) {
        var trial = new Previews(listener -> {
            Kernel copy = read.site().kernel(listener);
            copy.restore(state, CheckpointCodec::recall);
            return copy;
        });
        SiteKernel next = SiteKernel.of(read.site(), kernel.listener());
        next.kernel().accept(trial.modelled());
        return new Candidate(
                next,
                read.files(),
                new KernelGateway.ReloadPreview(
                        read.files().fingerprint(),
                        SiteChange.between(before, read.files()),
                        Stream.concat(trial.dropped(state).stream(), read.site().warnings().stream())
                                .toList(),
                        trial.verdicts(),
                        trial.orders()));
    }
}
