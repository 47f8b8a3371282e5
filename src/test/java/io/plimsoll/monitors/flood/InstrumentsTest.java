package io.plimsoll.monitors.flood;

import static io.plimsoll.kernel.monitor.State.CAUTION;
import static io.plimsoll.kernel.monitor.State.GO;
import static io.plimsoll.kernel.monitor.State.NO_GO;
import static io.plimsoll.kernel.monitor.State.UNKNOWN;
import static io.plimsoll.monitors.flood.Jackets.leg;
import static io.plimsoll.monitors.flood.Jackets.legWith;
import static io.plimsoll.monitors.flood.Jackets.noisy;
import static io.plimsoll.monitors.flood.Jackets.statesFrom;
import static io.plimsoll.monitors.flood.Jackets.trend;
import static io.plimsoll.monitors.flood.Jackets.value;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Sites;
import io.plimsoll.testing.Watchkeeper;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Level sensors and valves that report their position. */
class InstrumentsTest {

    private static final String TO_A_QUARTER = legWith("target_fill", 0.25);

    private final Random random = new Random(7);
    private final TrueLeak leak = new TrueLeak(80, true);

    @Test
    void aLevelSensorAloneTimesALeak() {
        Watchkeeper watch = leg("pressure: p", "level: {input: level}")
                .sensor("level", level(seconds -> leak.level(seconds - 60)))
                .runFor(ofMinutes(4));

        assertThat(watch.check("leg/time_to_flood").value()).isCloseTo(leak.timeTo(20) - 180, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eitherSensorShowsALeakWhenTheOtherIsBlocked(boolean pressureIsBlocked) {
        Watchkeeper watch = leg("pressure: p", "pressure: p, level: {input: level}")
                .sensor("p", noisy(random, seconds -> pressureIsBlocked ? 0 : leak.pressure(seconds - 60)))
                .sensor("level", level(seconds -> pressureIsBlocked ? leak.level(seconds - 60) : 0))
                .runFor(ofMinutes(4));

        assertThat(statesFrom(watch, 80)).containsOnly(NO_GO);
        assertThat(watch.check("leg/time_to_flood").value()).isCloseTo(leak.timeTo(20) - 180, withinPercentage(1));
        assertThat(watch.check("leg/leak").reason()).contains("the sensors of leg disagree");
    }

    @Test
    void theLevelSensorGoesOnMeasuringWhenThePressureSensorDies() {
        Watchkeeper watch = leg("pressure: p", "pressure: p, level: {input: level}")
                .sensor("p", noisy(random, seconds -> 0))
                .sensor("level", level(seconds -> leak.level(seconds - 120)))
                .runFor(ofMinutes(1));

        assertThat(watch.silence("p").runFor(ofSeconds(30)).state()).isEqualTo(UNKNOWN);
        assertThat(watch.runFor(ofMinutes(2)).state()).isEqualTo(NO_GO);
        assertThat(trend(watch)).isEqualTo("steady");
    }

    @Test
    void aValveThatReportsShutNeedsNoCommand() {
        Watchkeeper watch = withFeedback(seconds -> seconds >= 60 && seconds < 200 ? 1 : 0)
                .sensor("p", noisy(random, seconds -> leak.pressure(Math.min(seconds - 60, 140))))
                .runFor(ofSeconds(65));

        watch.command("open_valve", TO_A_QUARTER).runFor(ofMinutes(7));

        assertThat(statesFrom(watch, 30)).containsOnly(GO);
        assertThat(value(watch, "compartments", "leg", "ballast", "valve")).isEqualTo("closed");
    }

    @Test
    void waterThatComesWhileTheValveReportsShutIsALeak() {
        Watchkeeper watch = withFeedback(seconds -> 0)
                .sensor("p", noisy(random, seconds -> leak.pressure(seconds - 60)))
                .runFor(ofSeconds(50));

        assertThat(watch.command("open_valve", TO_A_QUARTER)
                        .runFor(ofMinutes(1))
                        .state())
                .isEqualTo(NO_GO);
    }

    @Test
    void aValveThatOpensWithNoOrderIsACautionThoughNoWaterShows() {
        Watchkeeper watch = withFeedback(seconds -> seconds < 60 ? 0 : 0.3)
                .sensor("p", noisy(random, seconds -> 0))
                .runFor(ofSeconds(80));

        assertThat(watch.state()).isEqualTo(CAUTION);
        assertThat(watch.verdict().reason()).contains("reports open, and no order");
    }

    @Test
    void aThrottledValveExplainsLessWater() {
        var valve = TrueLeak.through(seconds -> seconds < 90 ? 100 : 40);
        Watchkeeper watch = withFeedback(seconds -> seconds < 60 ? 0 : seconds < 150 ? 1 : 0.3)
                .sensor("p", noisy(random, seconds -> valve.pressure(seconds - 60)))
                .runFor(ofMinutes(1));

        assertThat(statesFrom(watch.command("open_valve", TO_A_QUARTER).runFor(ofMinutes(7)), 30))
                .containsOnly(GO);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vented: true                                         | pressure
            vented: false, air_kpa: 90, level: {input: level}    | air_kpa: needs a pressure sensor
            vented: true, level: {input: level, height_m: 20}    | height_m: must be under the roof
            vented: true, level: {input: depth}, outside: {input: depth} | depth is inside leg
            vented: false, pressure: p, vent_mm: 20              | vent_mm: is for a vented compartment
            vented: true, pressure: p, vent_line: true           | vent_line: is for a sealed compartment
            vented: false, pressure: p, thermometer_lag: 1m      | thermometer_lag: is used only with a temperature input
            vented: true, pressure: p, valve_position: depth     | valve_position
            """)
    void aWrongInstrumentIsNamed(String keys, String message) {
        Cli.run("check", Sites.write("site.yaml", Jackets.site(9.5, 20, 30, keys)))
                .refusedWith(message);
    }

    private Watchkeeper withFeedback(DoubleUnaryOperator position) {
        return leg("pressure: p", "pressure: p, valve_position: valve").sensor("valve", position);
    }

    private DoubleUnaryOperator level(DoubleUnaryOperator metres) {
        return seconds -> metres.applyAsDouble(seconds) + 0.005 * random.nextGaussian();
    }
}
