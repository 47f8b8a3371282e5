package io.plimsoll.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.testing.Payloads;
import io.plimsoll.testing.Watchkeeper;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A cluster gets each sea state and forecast by several ways, and two versions may have the same time. */
class ReportOrderTest {
    private static final String SITE = """
            site: rig
            inputs:
              - {id: buoy, kind: sea-state}
              - {id: outlook, kind: forecast}
            operations:
              - {id: lift, type: weather, limits: {hs_m: 1.5}, sea: buoy, forecast: outlook, clear_after: 2s, job: {duration: 2h, alpha: none}}
            """;
    private static final List<String> INPUTS = List.of("buoy", "outlook");
    private static final Map<String, Double> HS = Map.of("calm", 0.6, "mild", 0.7, "storm", 4.0);
    private static final Duration A_WHILE = Duration.ofSeconds(4);

    private final Watchkeeper watch = new Watchkeeper(SITE);

    /** Each step is a way and a version. The way is a server's broker, an upload, a late message, or one that b's broker has retained or queued. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a:calm b:calm a:storm                     | NO_GO   | false
            a:storm b:storm b:calm a:calm             | GO      | false
            a:storm a:calm b:storm b:calm             | GO      | false
            a:storm b:calm a:calm                     | GO      | false
            a:calm late:calm retained:calm            | GO      | false
            a:storm a:calm late:calm history:storm    | GO      | false
            upload:storm upload:calm                  | GO      | false
            a:calm late:storm upload:calm             | GO      | false
            a:calm late:storm b:calm b:storm          | NO_GO   | false
            a:calm a:storm b:calm                     | NO_GO   | true
            a:calm b:calm takeover queued:storm       | NO_GO   | false
            b:storm b:calm wait queued:storm          | NO_GO   | false
            a:calm b:calm a:storm b:storm b:calm      | NO_GO   | true
            a:storm b:calm                            | NO_GO   | true
            a:storm b:mild b:calm                     | NO_GO   | true
            a:storm late:calm                         | NO_GO   | true
            a:storm retained:calm                     | NO_GO   | true
            a:calm upload:storm a:calm                | NO_GO   | true
            a:calm late:storm                         | UNKNOWN | true
            a:calm late:storm late:calm               | UNKNOWN | true
            a:calm b:storm a:calm                     | UNKNOWN | true
            a:storm a:calm wait late:storm            | UNKNOWN | true
            a:storm a:calm a:storm b:storm b:calm     | NO_GO   | true
            a:calm a:storm takeover b:calm            | NO_GO   | true
            a:storm a:calm b:storm takeover b:calm    | GO      | false
            """)
    void aVersionIsTheCorrectionOnlyIfItsWayHasBroughtTheOthers(String steps, State state, boolean inDoubt) {
        speak();
        for (String input : INPUTS) {
            // A sender's clock may be a little ahead of the server's.
            for (long ahead : new long[] {0, 1500}) {
                play(input, Duration.ofMillis(ahead), List.of(steps.split(" ")));
                assertThat(watch.state()).as("%s, %d ms ahead", input, ahead).isEqualTo(state);
                assertThat(watch.verdict().toString().contains("two versions")).isEqualTo(inDoubt);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"calm storm", "calm mild storm", "storm calm storm"})
    void noLagOrLossOnOneWayUndoesAStorm(String sent) {
        speak();
        List<String> versions = List.of(sent.split(" "));
        for (int kept = 0; kept < 1 << versions.size(); kept++) {
            int mask = kept;
            List<String> some = IntStream.range(0, versions.size())
                    .filter(i -> (mask >> i & 1) == 1)
                    .mapToObj(versions::get)
                    .toList();
            for (List<String> steps : interleavings(by("a", versions), by("b", some))) {
                assertThat(play("buoy", Duration.ZERO, steps)).as("%s", steps).isNotEqualTo(State.GO);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"storm calm", "storm mild calm", "calm storm calm"})
    void noLagLeavesADoubtOnceBothWaysHaveBroughtEverything(String sent) {
        speak();
        List<String> versions = List.of(sent.split(" "));
        for (List<String> steps : interleavings(by("a", versions), by("b", versions))) {
            assertThat(play("outlook", Duration.ZERO, steps)).as("%s", steps).isEqualTo(State.GO);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a:calm a:storm b:calm                            | NO_GO
            a:calm a:mild a:storm b:calm b:mild              | NO_GO
            a:storm a:calm wait b:storm                      | UNKNOWN
            a:storm a:calm b:storm b:calm                    | GO
            a:storm b:storm b:calm a:calm a:storm b:storm    | NO_GO
            a:calm b:calm a:storm b:storm b:calm             | GO
            a:calm a:storm b:mild                            | GO
            """)
    void aLaggingCopyWithoutATimeDoesNotPassForNews(String steps, State state) {
        speak();
        for (String input : INPUTS) {
            assertThat(play(input, null, List.of(steps.split(" ")))).as(input).isEqualTo(state);
        }
    }

    @ParameterizedTest
    @CsvSource({"buoy, a", "buoy, late", "outlook, a", "outlook, upload"})
    void aLaggingCopyWithoutATimeDoesNotUndoAReportWithOne(String input, String way) {
        speak();
        calm();
        send(input, null, "a:mild");
        watch.runFor(A_WHILE);
        send(input, now(), way + ":storm");
        watch.runFor(A_WHILE);
        send(input, null, "b:mild");
        assertThat(watch.runFor(A_WHILE).state()).isEqualTo(State.NO_GO);
    }

    /** The sender has the right time. The server's clock was fast, by more than the age of the mild report. */
    @ParameterizedTest
    @CsvSource({"buoy, 3, 0", "buoy, 60, 30", "buoy, 900, 600", "outlook, 3, 0", "outlook, 60, 30", "outlook, 3600, 1"})
    void aClockThatIsSetBackDoesNotLetAnOldReportPassForNews(String input, long fast, long older) {
        speak();
        calm();
        watch.runFor(Duration.ofSeconds(fast + older));
        Instant time = now().minusSeconds(fast);
        send(input, time.minusSeconds(older), "a:mild");
        send(input, time, "a:storm");
        watch.kernel().jumpTo(Nanos.of(time));
        send(input, time.minusSeconds(older), "b:mild");
        assertThat(watch.runFor(A_WHILE).state()).isEqualTo(State.NO_GO);
        calm();
    }

    @ParameterizedTest
    @FieldSource("INPUTS")
    void aSenderWhoseClockIsSetBackWithTheServersIsStillHeard(String input) {
        calm();
        watch.kernel().jumpTo(watch.kernel().now() - 10 * Nanos.MINUTE);
        send(input, now(), "upload:storm");
        assertThat(watch.state()).isEqualTo(State.NO_GO);
    }

    @ParameterizedTest
    @FieldSource("INPUTS")
    void anOlderReportDoesNotUndoOneThatIsDatedAhead(String input) {
        speak();
        calm();
        send(input, now().plusMillis(1500), "a:storm");
        send(input, now().plusMillis(500), "b:calm");
        assertThat(watch.runFor(A_WHILE).state()).isEqualTo(State.NO_GO);
    }

    @ParameterizedTest
    @CsvSource({"buoy, true", "buoy, false", "outlook, true", "outlook, false"})
    void settlingTheVersionsDoesNotMakeUpForALostMessage(String input, boolean lostFirst) {
        speak();
        calm();
        Instant time = now();
        send(input, time, "a:storm");
        send(input, time, "a:calm");
        watch.runFor(A_WHILE);
        Runnable lose =
                () -> watch.kernel().accept(new Event.MessagesLost(input, Event.MessagesLost.DROPPED_BY_BROKER, false));
        Runnable doubt = () -> send(input, time, "b:storm");
        (lostFirst ? List.of(lose, doubt) : List.of(doubt, lose)).forEach(Runnable::run);
        send(input, time, "b:calm");
        send(input, time, "retained:calm");
        assertThat(watch.runFor(A_WHILE).state()).isEqualTo(State.UNKNOWN);
    }

    @ParameterizedTest
    @FieldSource("INPUTS")
    void aSingleServerTakesItsBrokersRetainedVersionAsTheCorrection(String input) {
        calm();
        send(input, now(), "upload:calm");
        watch.deliver(input, report(input, now(), HS.get("storm")), true);
        assertThat(watch.state()).isEqualTo(State.NO_GO);
    }

    /** Plays versions of a new report, after newer calm ones have ended whatever went before. Null leaves out their time. */
    private State play(String input, Duration ahead, List<String> steps) {
        calm();
        Instant time = ahead == null ? null : now().plus(ahead);
        for (String step : steps) {
            switch (step) {
                case "wait" -> watch.runFor(A_WHILE);
                case "takeover" -> {
                    watch.restart();
                    speak();
                }
                default -> send(input, time, step);
            }
        }
        return watch.runFor(A_WHILE).state();
    }

    private void speak() {
        watch.kernel()
                .start(
                        new Takeover(new Speaker("a", 1), true, true, Map.of()),
                        watch.kernel().now());
    }

    private void calm() {
        INPUTS.forEach(input -> send(input, now(), "a:calm"));
        assertThat(watch.runFor(A_WHILE).state()).isEqualTo(State.GO);
    }

    private void send(String input, Instant time, String step) {
        String way = step.substring(0, step.indexOf(':'));
        double hs = HS.get(step.substring(way.length() + 1));
        String via = switch (way) {
            case "upload" -> null;
            case "late" -> Delivery.LATE.via();
            case "history" -> Delivery.HISTORY.via();
            case "retained", "queued" -> "b";
            default -> way;
        };
        watch.deliver(
                input,
                report(input, time, hs),
                way.matches("late|history|retained|queued"),
                new Delivery(Nanos.NEVER, via, way.equals("queued")));
    }

    private static String report(String input, Instant time, double hs) {
        return input.equals("buoy")
                ? "{" + (time == null ? "" : "\"t\":\"" + time + "\",") + "\"hs_m\":" + hs + ",\"tp_s\":8}"
                : time == null
                        ? Payloads.forecast(Nanos.instant(Watchkeeper.START), 24, hour -> Payloads.sea(hs, 8))
                                .replaceFirst("\"issued\": ?\"[^\"]*\",", "")
                        : Payloads.forecast(time, 24, hour -> Payloads.sea(hs, 8));
    }

    private Instant now() {
        return Nanos.instant(watch.kernel().now());
    }

    private static List<String> by(String way, List<String> versions) {
        return versions.stream().map(version -> way + ":" + version).toList();
    }

    private static List<List<String>> interleavings(List<String> one, List<String> other) {
        if (one.isEmpty() || other.isEmpty()) {
            return List.of(one.isEmpty() ? other : one);
        }
        return Stream.concat(startingWith(one, other), startingWith(other, one)).toList();
    }

    private static Stream<List<String>> startingWith(List<String> first, List<String> other) {
        return interleavings(first.subList(1, first.size()), other).stream()
                .map(rest ->
                        Stream.concat(Stream.of(first.get(0)), rest.stream()).toList());
    }
}
