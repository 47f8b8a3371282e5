package io.plimsoll.cli;

import io.plimsoll.formats.HeaveFile;
import io.plimsoll.kernel.input.InputKind;
import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.input.Reading;
import io.plimsoll.kernel.input.Samples;
import io.plimsoll.kernel.input.SeaReport;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Words;
import io.plimsoll.site.Site;
import io.plimsoll.wire.ReadingEncoder;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "feed", description = "Publishes buoy files to an input: as heave, or as one spectrum a file.")
final class FeedCommand extends Subcommand {

    /** Ten seconds of a Waverider. */
    private static final int BATCH = 13;

    /** A reading, and when a buoy would have sent it. */
    private record Due(long time, Reading reading) {}

    @Parameters(index = "0", paramLabel = "SITE", description = "The site file.")
    Path siteFile;

    @Parameters(index = "1", paramLabel = "INPUT", description = "A heave or sea-state input's id.")
    String inputId;

    @Parameters(index = "2..*", paramLabel = "FILE", arity = "1..*", description = "Datawell .raw files.")
    List<Path> paths;

    @Option(names = "--now", description = "Shift the times so that the last sample falls now.")
    boolean shiftToNow;

    @Option(
            names = "--out",
            paramLabel = "RECORDING",
            description = "Write a recording instead; - for standard output.")
    @Nullable
    Path recording;

    @Override
    public void run() {
        Site site = site(siteFile);
        InputSpec input = named(inputId, "input", site.inputs(), InputSpec::id);
        List<HeaveFile> files = HeaveFiles.read(paths, this::note);
        var clock = InstantSource.system();
        long end = end(files.get(files.size() - 1));
        long age = Nanos.floor(Nanos.of(clock.instant()), Nanos.MILLISECOND) - end;
        if (recording == null && !shiftToNow && age < -input.clockTolerance()) {
            throw new UsageException("the files end in the future, at " + Words.time(end) + "; --now shifts them");
        }
        List<Due> readings = new ArrayList<>();
        files.forEach(file -> readings.addAll(readings(file, input, shiftToNow ? age : 0)));
        try (Destination to =
                recording == null ? Destination.live(site, clock) : Destination.recording(recording, out())) {
            readings.forEach(due -> to.send(due.time(), ReadingEncoder.encode(site.topics(), input, due.reading())));
        }
        note("Sent " + readings.size() + " messages to " + site.topics().input(input.id()) + ".");
        if (recording == null && !shiftToNow && age > input.staleAfter()) {
            note("They end " + Words.duration(age) + " ago, so the input stays stale; --now shifts them.");
        }
    }

    private static List<Due> readings(HeaveFile file, InputSpec input, long shift) {
        if (input.kind() == InputKind.SEA_STATE) {
            long time = end(file) + shift;
            return List.of(new Due(time, new SeaReport(time, file.analyse())));
        }
        InputSpec.Heave declared = input.heave();
        if (declared == null) {
            throw new UsageException(input.id() + " is a " + input.kind().label()
                    + " input; a buoy file can feed only a heave or a sea-state input");
        }
        if (Math.abs(declared.rate() / file.rate() - 1) > 0.01) {
            throw new UsageException(file.path() + " has " + Words.number(file.rate()) + " samples a second, but "
                    + input.id() + " has rate_hz: " + Words.number(declared.rate()));
        }
        long interval = Nanos.ofSeconds(1 / file.rate());
        double[] heave = file.heave();
        List<Due> batches = new ArrayList<>();
        for (int first = 0; first < heave.length; first += BATCH) {
            var batch = new Samples(
                    Nanos.of(file.start()) + shift + first * interval,
                    interval,
                    Arrays.copyOfRange(heave, first, Math.min(first + BATCH, heave.length)));
            batches.add(new Due(batch.lastTime(), batch));
        }
        return batches;
    }

    private static long end(HeaveFile file) {
        return Nanos.of(file.start()) + (file.heave().length - 1) * Nanos.ofSeconds(1 / file.rate());
    }
}
