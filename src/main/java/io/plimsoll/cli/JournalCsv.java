package io.plimsoll.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.plimsoll.journal.DecisionSummary;
import io.plimsoll.journal.JournalItem;
import io.plimsoll.journal.JournalReader;
import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.input.Reading;
import io.plimsoll.kernel.input.Samples;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.site.Site;
import io.plimsoll.wire.Inbound;
import io.plimsoll.wire.checkpoint.CheckpointCodec;
import io.plimsoll.wire.json.Json;
import io.plimsoll.wire.json.Timestamps;
import io.plimsoll.wire.recording.ControlRecords;
import io.plimsoll.wire.recording.RecordedMessage;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes the journal as CSV, with text escaped so that a spreadsheet cannot take it for a formula. */
final class JournalCsv {

    enum Sheet {
        DECISIONS,
        INPUTS
    }

    /**
     * Matches the start of a formula in a cell. A spreadsheet may split on a semicolon or a tab, so those begin a cell
     * too.
     */
    private static final Pattern FORMULA_START =
            Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]{0,99}[=+\\-@\\uFF1D\\uFF0B\\uFF0D\\uFF20])");

    private final PrintWriter out;

    private JournalCsv(PrintWriter out) {
        this.out = out;
    }

    static void write(Sheet sheet, Site site, JournalReader journal, long from, long to, PrintWriter out) {
        var csv = new JournalCsv(out);
        if (sheet == Sheet.DECISIONS) {
            csv.row("t", "kind", "subject", "event", "state", "value", "limit", "unit", "reason", "by", "comment");
            journal.decisions(JournalReader.Query.all(from, to, JournalItem.Decision.Kind.values()), csv::decision);
        } else {
            csv.row("received", "input", "t", "value", "unit", "payload", "refused");
            Inbound inbound = site.inbound();
            Map<String, Unit> units = site.inputs().stream().collect(Collectors.toMap(InputSpec::id, InputSpec::unit));
            var nextArrived = new AtomicLong(Nanos.NEVER);
            journal.recording(site.controlRecords(), from, to, line -> {
                ControlRecords.Kind kind = site.controlRecords().kind(line.message());
                long arrived = nextArrived.getAndSet(
                        kind == ControlRecords.Kind.ARRIVAL
                                ? ControlRecords.deliveryIn(line.message()).time()
                                : Nanos.NEVER);
                if (kind == ControlRecords.Kind.START || kind == ControlRecords.Kind.CHECKPOINT) {
                    inbound.resume(CheckpointCodec.decode(line.message().payload()));
                }
                for (Event.InputEvent event : kind == ControlRecords.Kind.LOSS
                        ? inbound.events(ControlRecords.lossIn(line.message()))
                        : inbound.events(line.message())) {
                    if (line.time() >= from) {
                        csv.input(
                                arrived == Nanos.NEVER ? line : new RecordedMessage(arrived, line.message()),
                                event,
                                Objects.requireNonNull(units.get(event.input())));
                    }
                }
            });
        }
    }

    private void decision(JournalItem.Decision decision) {
        DecisionSummary summary = DecisionSummary.of(decision);
        row(
                Timestamps.format(decision.time()),
                decision.kind().label(),
                decision.subject(),
                summary.event(),
                summary.state(),
                summary.value(),
                summary.limit(),
                summary.unit(),
                summary.reason(),
                summary.by(),
                summary.comment());
    }

    private void input(RecordedMessage line, Event.InputEvent event, Unit unit) {
        String received = Timestamps.format(line.time());
        Reading reading = event instanceof Event.Received taken ? taken.reading() : null;
        if ((event instanceof Event.Backfilled stored ? stored.samples() : reading) instanceof Samples sent) {
            Samples samples = sent.dated() ? sent : sent.datedAt(line.time());
            for (int i = 0; i < samples.count(); i++) {
                row(
                        received,
                        event.input(),
                        Timestamps.format(samples.time(i)),
                        samples.good(i) ? Double.valueOf(unit.fromSi(samples.value(i))) : null,
                        unit.symbol(),
                        "",
                        samples.good(i) ? "" : "a bad number");
            }
        } else {

            String text = line.message().text();
            row(
                    received,
                    event.input(),
                    "",
                    null,
                    "",
                    line.message().topic().startsWith("spBv1.0/") ? "" : text,
                    problem(event));
        }
    }

    private static String problem(Event.InputEvent event) {
        if (event instanceof Event.Unreadable unreadable) {
            return unreadable.refusal().detail();
        } else if (event instanceof Event.Skipped skipped) {
            return skipped.refusal().detail();
        } else if (event instanceof Event.MessagesLost lost) {
            return lost.cause();
        }
        return event instanceof Event.ReportedBad doubted ? doubted.health().reason() : "";
    }

    private void row(@Nullable Object... cells) {
        out.write(CSVFormat.RFC4180.format(
                Arrays.stream(cells).map(JournalCsv::cell).toArray()));
        out.write("\r\n");
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double) {
            return new String(Json.of(value), UTF_8);
        }
        return value == null ? "" : FORMULA_START.matcher(value.toString()).replaceAll("$1'");
    }
}
