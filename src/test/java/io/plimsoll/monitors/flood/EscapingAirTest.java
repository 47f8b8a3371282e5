package io.plimsoll.monitors.flood;

import static io.plimsoll.kernel.monitor.State.CAUTION;
import static io.plimsoll.kernel.monitor.State.GO;
import static io.plimsoll.kernel.monitor.State.NO_GO;
import static io.plimsoll.kernel.monitor.State.UNKNOWN;
import static io.plimsoll.monitors.flood.Jackets.LEG;
import static io.plimsoll.monitors.flood.Jackets.figure;
import static io.plimsoll.monitors.flood.Jackets.leg;
import static io.plimsoll.monitors.flood.Jackets.noisy;
import static io.plimsoll.monitors.flood.Jackets.prism;
import static io.plimsoll.monitors.flood.Jackets.statesFrom;
import static io.plimsoll.monitors.flood.TrueLeak.KPA_PER_METRE;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.plimsoll.testing.Watchkeeper;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sealed compartments whose air does not stay to stop the water. */
class EscapingAirTest {

    private final Random random = new Random(2);

    /** With the air leaving at a roof that is above water or under it, or by a line that the site does not mention. */
    @ParameterizedTest
    @CsvSource({
        " 9.5, 20, 20, 120, 20,  0",
        "   3, 12, 10,  70, 40,  0",
        "  20,  8, 16, 160, 30, 8",
        "   5, 15, 45,  50, 25,  0"
    })
    void itIsNoGoTenMinutesBeforeItFloods(
            double section, double height, double depth, double waterMm, double airMm, double outsideHead) {
        var tank = new TrueTank(section, height, depth, seconds -> waterMm, airMm, outsideHead * KPA_PER_METRE, 3600);
        double floods = 60 + tank.timeTo(0.7 * height);

        Watchkeeper watch = prism(section, height, depth, "vented: false, flooded_at: 0.7, pressure: p")
                .sensor("p", noisy(random, seconds -> tank.pressure(seconds - 60)))
                .runFor(ofSeconds((long) floods + 60));

        assertThat(statesFrom(watch, 80)).doesNotContain(GO);
        assertThat(statesFrom(watch, Math.max(floods - 600, 90))).containsOnly(NO_GO);
    }

    @Test
    void theTrueWaterLiesBetweenTheTwoReadings() {
        var tank = new TrueTank(9.5, 20, 20, seconds -> 100, 10, 0, 1200);
        Watchkeeper watch = prism(9.5, 20, 20, "vented: false, pressure: p")
                .sensor("p", noisy(random, seconds -> tank.pressure(seconds - 60)))
                .runFor(ofMinutes(6));

        assertThat(9.5 * tank.level(300)).isBetween(figure(watch, "least_water_m3"), figure(watch, "water_m3"));
        assertThat(watch.check("leg/time_to_flood").reason()).contains("if it is losing its air; if not, it stops at");
    }

    /** The closed form for a vented prism, which is what a compartment with an open line is. */
    @Test
    void aVentLineIsTakenToBeOpenFromTheStart() {
        var leak = new TrueLeak(50, true);
        Watchkeeper watch = leg("vented: true", "vented: false, vent_line: true")
                .sensor("p", noisy(random, seconds -> leak.pressure(seconds - 60)))
                .runFor(ofMinutes(3));

        assertThat(watch.check("leg/time_to_flood").value()).isCloseTo(1.87 * 3600 - 120, withinPercentage(3));
    }

    @Test
    void aLevelSensorShowsThatTheAirHasHeld() {
        var tank = new TrueTank(3, 10, 15, seconds -> 100, 0, 0, 900);
        Watchkeeper watch = prism(3, 10, 15, "vented: false, flooded_at: 0.8, pressure: p, level: {input: level}")
                .sensor("p", noisy(random, seconds -> tank.pressure(seconds - 60)))
                .sensor("level", seconds -> tank.level(seconds - 60) + 0.005 * random.nextGaussian())
                .runFor(ofMinutes(12));

        assertThat(figure(watch, "level_m")).isCloseTo(tank.level(660), within(0.03));
        assertThat(watch.state()).isEqualTo(CAUTION);
    }

    /** Ballasted or charged to the sea's pressure, it reads the same however much of its air the water replaces. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10 | 15 | initial_fill: 0.48
            12 | 22 | air_kpa: 221
            30 | 60 | air_kpa: 590
            """)
    void atTheSeasPressureOnlyALevelSensorCanGiveGo(double height, double depth, String keys) {
        boolean charged = keys.startsWith("air");
        double level = charged ? 0 : 0.48 * height;
        double kilopascals =
                charged ? Double.parseDouble(keys.substring(9)) : level * KPA_PER_METRE + 101.325 * 0.48 / 0.52;
        String sealed = "vented: false, flooded_at: 0.7, pressure: p, " + keys;

        Watchkeeper alone = prism(5, height, depth, sealed).sensor("p", noisy(random, seconds -> kilopascals));
        Watchkeeper both = prism(5, height, depth, sealed + ", level: {input: level}")
                .sensor("p", noisy(random, seconds -> kilopascals))
                .sensor("level", seconds -> level + 0.005 * random.nextGaussian());

        assertThat(statesFrom(alone.runFor(ofMinutes(2)), 0)).containsOnly(UNKNOWN);
        assertThat(alone.verdict().reason()).contains("only a level sensor would tell");
        assertThat(both.runFor(ofMinutes(2)).state()).isEqualTo(GO);
    }

    /** The charge is under the sea's pressure at the floor, so its fall shows only the air that leaves less the water that comes. */
    @Test
    void aChargeThatFallsWhileWaterCanEnterIsJudgedByAllThatItsPressureAllows() {
        Watchkeeper watch = prism(15, 12, 22, "vented: false, air_kpa: 150, flooded_at: 0.3, pressure: p")
                .sensor("p", noisy(random, seconds -> 150 - Math.max(seconds - 60, 0) / 50))
                .runFor(ofMinutes(3));

        assertThat(watch.state()).isEqualTo(NO_GO);
        assertThat(figure(watch, "level_m")).isGreaterThan(147 / KPA_PER_METRE - 10);
    }

    @Test
    void aLossOfAirThatStopsIsASuspectSensor() {
        Watchkeeper watch = leg("vented: true", "vented: false, air_kpa: 400")
                .sensor("p", noisy(random, seconds -> 400 - 0.07 * Math.min(Math.max(seconds - 60, 0), 120)))
                .runFor(ofMinutes(6));

        assertThat(watch.state()).isEqualTo(UNKNOWN);
        assertThat(watch.check("leg/time_to_flood").reason()).contains("reckoned", "may be blocked");
        assertThat(watch.command("accept_sensor", LEG).runFor(ofMinutes(2)).state())
                .isEqualTo(GO);
    }
}
