package io.plimsoll.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.testing.Watchkeeper;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A server takes over with a clock that differs from the last speaker's. The sensors have the right time. */
class TakeoverClockTest {
    private final Watchkeeper watch = new Watchkeeper("""
            site: rig
            inputs:
              - {id: buoy, kind: sea-state}
              - {id: mast-1, kind: speed, unit: m/s}
              - {id: mast-2, kind: speed, unit: m/s}
              - {id: wind, kind: speed, unit: m/s, redundant: [mast-1, mast-2]}
            operations:
              - {id: lift, type: weather, limits: {hs_m: 1.5, wind_ms: 12}, sea: buoy, wind: wind, clear_after: 2s, job: {duration: 2h}}
            """);

    /** How far the speaker's clock is ahead of the right time, in seconds. */
    private long fast;

    @BeforeEach
    void beginCalmly() {
        watch.send("buoy", "{\"t\":\"" + watch.time(Duration.ZERO) + "\",\"hs_m\":0.5,\"tp_s\":8}");
        assertThat(blow(5, 10)).isEqualTo(State.GO);
    }

    @ParameterizedTest
    @CsvSource({
        "-3, true, GO",
        "-300, true, GO",
        "-3, false, UNKNOWN",
        "3, true, GO",
        "300, true, UNKNOWN",
        "300, false, GO"
    })
    void onlyAPromptTakeoverTellsTheClocksDifferenceFromDowntime(long step, boolean prompt, State state) {
        takeOver(step, prompt);
        // The mast's clock follows the new speaker's, so that only the takeover itself can stand in the way.
        fast = 0;
        assertThat(blow(5, 10)).isEqualTo(state);
    }

    @ParameterizedTest
    @ValueSource(longs = {60, 900, 7200})
    void aGustStaysInItsWindowThroughAFastClockAndBack(long step) {
        blow(25, 1);
        takeOver(step, false);
        blow(5, 10);
        takeOver(-step, true);
        assertThat(blow(5, 560)).isEqualTo(State.NO_GO);
        assertThat(watch.check("wind").value()).isEqualTo(25);
        blow(5, 40);
        assertThat(watch.check("wind").state()).isEqualTo(State.GO);
    }

    private void takeOver(long step, boolean prompt) {
        fast += step;
        watch.kernel()
                .start(
                        new Takeover(new Speaker("b", 2), true, prompt, Map.of()),
                        watch.kernel().now() + step * Nanos.SECOND);
    }

    private State blow(double speed, int seconds) {
        for (int second = 0; second < seconds; second++) {
            watch.runFor(Duration.ofSeconds(1));
            String sample = "{\"t\":\"" + watch.time(Duration.ofSeconds(-fast)) + "\",\"v\":"
                    + (speed + second % 2 * 0.1) + "}";
            watch.send("mast-1", sample).send("mast-2", sample);
        }
        return watch.state();
    }
}
