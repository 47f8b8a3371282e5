package io.plimsoll.server.standby;

import static io.plimsoll.kernel.units.Nanos.MILLISECOND;
import static io.plimsoll.kernel.units.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import io.plimsoll.testing.Watchkeeper;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClockGapTest {
    private final ClockGap gap = new ClockGap();

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "-1, 0", "3, 3", "-60, -60", "900, 900"})
    void aLiveSpeakerShowsTheDifference(long ahead, long shown) {
        for (long now = 0; now <= 4 * SECOND; now += 100 * MILLISECOND) {
            gap.add(Watchkeeper.START + now - 20 * MILLISECOND, Watchkeeper.START + now + ahead * SECOND, now);
        }

        assertThat(gap.seconds()).isEqualTo(shown);
        assertThat(gap.isRecent(9 * SECOND)).as("when a server is isolated").isTrue();
        assertThat(gap.isRecent(20 * SECOND)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 2, 50})
    void anOldLogShowsNothingWhetherItStandsStillOrIsReadQuickly(long pace) {
        for (long now = 0; now <= 20 * SECOND; now += 100 * MILLISECOND) {
            gap.add(Watchkeeper.START + pace * now, Watchkeeper.START + 3600 * SECOND + now, now);
        }

        assertThat(gap.seconds()).isZero();
        assertThat(gap.isRecent(20 * SECOND)).isFalse();
    }
}
