package io.plimsoll.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.testing.Payloads;
import io.plimsoll.testing.Watchkeeper;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A cluster's speaker can get a sea state or a forecast late, through the other server, and cannot tell which version came first. */
class LateReportsTest {
    private static final String SITE = """
            site: rig
            inputs:
              - {id: buoy, kind: sea-state}
              - {id: outlook, kind: forecast}
            operations:
              - {id: lift, type: weather, limits: {hs_m: 1.5}, sea: buoy, forecast: outlook, clear_after: 5s, job: {duration: 2h, alpha: none}}
            """;
    private static final Duration A_WHILE = Duration.ofSeconds(30);

    private final Watchkeeper watch = new Watchkeeper(SITE);

    @ParameterizedTest
    @ValueSource(strings = {"buoy", "outlook"})
    void aLateMildVersionDoesNotUndoARoughOne(String input) {
        speakCalmly()
                .send(input, report(input, 0, 4))
                .deliver(input, report(input, 0, 0.6), true)
                .runFor(A_WHILE);

        assertThat(watch.state()).isEqualTo(State.NO_GO);
        assertThat(watch.verdict().reason()).contains("two versions");
    }

    @ParameterizedTest
    @ValueSource(strings = {"buoy", "outlook"})
    void aLateRoughVersionEndsTheGoUntilANewerReport(String input) {
        speakCalmly()
                .send(input, report(input, 0, 0.6))
                .deliver(input, report(input, 0, 4), true)
                .runFor(A_WHILE);
        assertThat(watch.state()).isEqualTo(State.UNKNOWN);

        assertThat(watch.send(input, report(input, 30, 0.5)).runFor(A_WHILE).state())
                .isEqualTo(State.GO);
    }

    @ParameterizedTest
    @ValueSource(strings = {"buoy", "outlook"})
    void aLateCopyOrAnOlderReportChangesNothing(String input) {
        speakCalmly()
                .send(input, report(input, 0, 0.6))
                .deliver(input, report(input, -30, 4), true)
                .deliver(input, report(input, 0, 0.6), true)
                .runFor(A_WHILE);

        assertThat(watch.state()).isEqualTo(State.GO);
    }

    @ParameterizedTest
    @ValueSource(strings = {"buoy", "outlook"})
    void aSingleServerTakesItsBrokersRetainedVersionAsTheCorrection(String input) {
        calm().send(input, report(input, 0, 0.6)).deliver(input, report(input, 0, 4), true);

        assertThat(watch.state()).isEqualTo(State.NO_GO);
    }

    private Watchkeeper speakCalmly() {
        watch.kernel().start(new Takeover(new Speaker("a", 1), true, Map.of()), Watchkeeper.START);
        return calm();
    }

    private Watchkeeper calm() {
        return watch.send("buoy", report("buoy", -60, 0.4)).send("outlook", report("outlook", -60, 0.4));
    }

    private static String report(String input, int seconds, double hs) {
        Instant time = Nanos.instant(Watchkeeper.START).plusSeconds(seconds);
        return input.equals("buoy")
                ? "{\"t\":\"" + time + "\",\"hs_m\":" + hs + ",\"tp_s\":8}"
                : Payloads.forecast(time, 24, hour -> Payloads.sea(hs, 8));
    }
}
