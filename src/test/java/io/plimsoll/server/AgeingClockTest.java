package io.plimsoll.server;

import static io.plimsoll.kernel.units.Nanos.DAY;
import static io.plimsoll.kernel.units.Nanos.HOUR;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AgeingClockTest {
    private final AgeingClock clock = new AgeingClock();

    @Test
    void aLongLeapAgesNothingUntilItHasStoodForADay() {
        clock.leap(10 * DAY, 900 * DAY);

        assertThat(clock.countFrom(900 * DAY + HOUR)).isEqualTo(10 * DAY + HOUR);
        assertThat(clock.countFrom(901 * DAY)).isEqualTo(901 * DAY);
    }

    @Test
    void aClockThatIsPutRightIsBelieved() {
        clock.leap(10 * DAY, 900 * DAY);
        clock.leap(900 * DAY + HOUR, 10 * DAY + HOUR);

        assertThat(clock.countFrom(10 * DAY + HOUR)).isEqualTo(10 * DAY + HOUR);
    }
}
