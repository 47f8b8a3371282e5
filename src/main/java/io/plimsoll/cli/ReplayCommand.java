package io.plimsoll.cli;

import io.plimsoll.formats.BadFileException;
import io.plimsoll.formats.TextFile;
import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.Kernel;
import io.plimsoll.kernel.Verdict;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.site.Commands;
import io.plimsoll.site.Site;
import io.plimsoll.wire.CommandCodec;
import io.plimsoll.wire.Inbound;
import io.plimsoll.wire.Outbound;
import io.plimsoll.wire.Recorded;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "replay", description = "Runs a recording on its own clock, and prints what the server would publish.")
final class ReplayCommand extends Subcommand {

    /** A longer silence is a wrong date, and would print verdicts without end. */
    private static final long LONGEST_SILENCE = 31 * Nanos.DAY;

    @Parameters(index = "0", paramLabel = "SITE", description = "The site file.")
    Path siteFile;

    @Parameters(index = "1", paramLabel = "RECORDING", description = "JSON Lines, as mosquitto_sub -F %%J writes.")
    Path recording;

    @Option(
            names = "--until",
            paramLabel = "TIME",
            description = "Stop at this time, before or after the recording ends.")
    @Nullable
    Instant until;

    @Option(names = "--changes", description = "Print only the verdicts in which a check changes state.")
    boolean changesOnly;

    @Override
    public void run() {
        Site site = site(siteFile);
        var outbound = new Outbound(site.topics());
        var complaints = new Complaints(this::note, verdict -> print(outbound, verdict));
        Kernel kernel = site.kernel(complaints);
        long end = until == null ? Long.MAX_VALUE : Nanos.of(until);
        int inputs;
        try (BufferedReader lines = TextFile.open(recording)) {
            inputs = play(lines, site, kernel, end);
        } catch (IOException failure) {
            throw BadFileException.of(recording, failure);
        }
        if (kernel.now() == Nanos.NEVER) {
            throw new BadFileException(
                    recording, until == null ? "holds no messages" : "holds no messages before " + until);
        }
        if (until != null && end - kernel.now() > LONGEST_SILENCE) {
            throw new UsageException("--until is more than 31 days after the recording ends; check its date");
        }
        // One more second shows what the last messages did to the values.
        pass(kernel, until == null ? kernel.now() + Nanos.SECOND : end);
        if (inputs == 0) {
            note("warning: no message was on an input of this site, such as "
                    + site.inbound().topics().get(0));
        }
        complaints.summarise();
    }

    private int play(BufferedReader lines, Site site, Kernel kernel, long end) throws IOException {
        Inbound inbound = site.inbound();
        int inputs = 0;
        int number = 0;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            number++;
            if (line.isBlank()) {
                continue;
            }
            Recorded recorded;
            try {
                recorded = Recorded.parse(line);
            } catch (IllegalArgumentException unreadable) {
                if (kernel.now() != Nanos.NEVER && !line.strip().endsWith("}") && lines.readLine() == null) {
                    note("warning: " + recording + ":" + number + ": the last line is cut off, and is left out");
                    break;
                }
                throw new BadFileException(recording, number, String.valueOf(unreadable.getMessage()));
            }
            if (recorded.time() > end) {
                break;
            }
            if (kernel.now() != Nanos.NEVER && recorded.time() - kernel.now() > LONGEST_SILENCE) {
                throw new BadFileException(
                        recording, number, "tst jumps by more than 31 days; split the recording here");
            }
            if (!pass(kernel, recorded.time())) {
                break;
            }
            if (recorded.message().topic().equals(site.topics().command())) {
                try {
                    kernel.accept(
                            recorded.time(),
                            Commands.prepare(
                                    kernel,
                                    CommandCodec.decode(recorded.message().payload())));
                } catch (IllegalArgumentException | Commands.RefusedCommandException refused) {
                    note("warning: " + recording + ":" + number + ": command refused: " + refused.getMessage());
                }
            }
            Event event = inbound.decode(recorded.message());
            if (event != null) {
                inputs++;
                kernel.accept(recorded.time(), event);
            }
        }
        return inputs;
    }

    /** A minute at a time, so as to stop when nobody is reading any more. Returns whether anybody is. */
    private boolean pass(Kernel kernel, long time) {
        while (kernel.now() != Nanos.NEVER && Nanos.floor(kernel.now(), Nanos.MINUTE) + Nanos.MINUTE <= time) {
            if (out().checkError()) {
                return false;
            }
            kernel.advanceTo(Nanos.floor(kernel.now(), Nanos.MINUTE) + Nanos.MINUTE);
        }
        kernel.advanceTo(time);
        return true;
    }

    private void print(Outbound outbound, Verdict verdict) {
        if (verdict.changed() || !changesOnly) {
            printJson(new Recorded(verdict.time(), outbound.state(verdict)).line());
        }
    }
}
