package io.plimsoll.monitors.flood;

import static io.plimsoll.kernel.monitor.State.CAUTION;
import static io.plimsoll.kernel.monitor.State.GO;
import static io.plimsoll.kernel.monitor.State.NO_GO;
import static io.plimsoll.kernel.monitor.State.UNKNOWN;
import static io.plimsoll.monitors.flood.Jackets.LEG;
import static io.plimsoll.monitors.flood.Jackets.figure;
import static io.plimsoll.monitors.flood.Jackets.leg;
import static io.plimsoll.monitors.flood.Jackets.legWith;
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
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Things that move a reading and are no leak. None may raise an alarm, and a leak must still show through them. */
class HealthyJacketTest {

    private final Random random = new Random(6);

    @ParameterizedTest
    @CsvSource({"3, 60, 0.7, 0.25, 8", "20, 10, 0.5, 0.4, 6", "8, 35, 0.3, 0.1, 13"})
    void heaveOnABallastColumn(double section, double height, double fill, double acceleration, double period) {
        DoubleUnaryOperator heave = heave(acceleration, period);
        double rise = 0.4 * height / 1800;
        Watchkeeper watch = prism(section, height, 70, "vented: true, pressure: p, initial_fill: " + fill)
                .sensor(
                        "p",
                        noisy(
                                random,
                                seconds -> 1.025
                                        * (9.80665 + heave.applyAsDouble(seconds))
                                        * (fill * height + rise * Math.max(seconds - 1200, 0))));

        assertThat(statesFrom(watch.runFor(ofMinutes(20)), 420)).containsOnly(GO);
        assertThat(watch.runFor(ofMinutes(4)).check("leg/leak").state()).isEqualTo(CAUTION);
    }

    /** The site knows its vent, or knows it roughly. */
    @ParameterizedTest
    @CsvSource({"9.5, 20, 100, 50, 50", "4, 10, 60, 22, 25", "20, 8, 150, 70, 60"})
    void backPressureInANarrowVent(double section, double height, double valve, double vent, double declared) {
        double closes = new TrueTank(section, height, 30, seconds -> valve, vent, 0, 900).timeTo(0.3 * height);
        var tank = new TrueTank(section, height, 30, seconds -> seconds < closes ? valve : 0, vent, 0, 1800);
        Watchkeeper watch = prism(
                        section, height, 30, "vented: true, pressure: p, valve_mm: " + valve + ", vent_mm: " + declared)
                .sensor("p", noisy(random, seconds -> tank.pressure(seconds - 60)))
                .runFor(ofMinutes(1));

        watch.command("open_valve", legWith("target_fill", 0.3)).runFor(ofSeconds((long) closes));
        double backPressure = tank.pressure(closes) / KPA_PER_METRE - tank.level(closes);
        assertThat(backPressure).isGreaterThan(0.02 * height);
        assertThat(figure(watch, "level_m")).isCloseTo(0.3 * height, within(0.6 * backPressure));
        watch.command("close_valve", LEG).runFor(ofMinutes(12));

        assertThat(statesFrom(watch, 30)).doesNotContain(UNKNOWN, NO_GO);
        // A vent that is narrower than declared looks like an overshoot until its air is out.
        assertThat(statesFrom(watch, closes + (vent < declared ? 660 : 100))).containsOnly(GO);
    }

    /** Back-pressure must not hide a valve that stays open, even one so large that the reading hardly rises. */
    @ParameterizedTest
    @CsvSource({"100, 50", "100, 20", "300, 25"})
    void aValveThatSticksOpenBehindANarrowVentIsNeverGo(double valve, double vent) {
        var tank = new TrueTank(4, 10, 30, seconds -> valve, vent, 0, 900);
        double closes = tank.timeTo(3.5);
        Watchkeeper watch = prism(4, 10, 30, "vented: true, flooded_at: 0.6, pressure: p, vent_mm: " + vent)
                .sensor("p", noisy(random, seconds -> tank.pressure(seconds - 60)))
                .runFor(ofMinutes(1));

        watch.command("open_valve", legWith("target_fill", 0.35)).runFor(ofSeconds((long) closes));
        watch.command("close_valve", LEG).runFor(ofMinutes(4));

        assertThat(statesFrom(watch, 60 + closes)).doesNotContain(GO).endsWith(NO_GO);
    }

    @Test
    void ballastingInHeaveIsNotMoreThanItsValve() {
        var valve = new TrueTank(4.75, 40, 50, seconds -> 80, 1000, 0, 400);
        for (int run = 0; run < 4; run++) {
            DoubleUnaryOperator heave = heave(0.3, 9);
            Watchkeeper watch = prism(4.75, 40, 50, "vented: true, pressure: p, valve_mm: 80")
                    .sensor(
                            "p",
                            noisy(
                                    random,
                                    seconds -> valve.pressure(seconds - 60)
                                            * (1 + heave.applyAsDouble(seconds) / 9.80665)))
                    .runFor(ofMinutes(1));

            watch.command("open_valve", legWith("target_fill", 0.4)).runFor(ofMinutes(4));

            assertThat(statesFrom(watch, 30)).containsOnly(GO);
        }
    }

    @Test
    void aVentThatNobodyDeclaredMayLetThePressureFallAfterBallasting() {
        var tank = new TrueTank(9.5, 20, 30, seconds -> seconds < 300 ? 100 : 0, 50, 0, 1200);
        Watchkeeper watch = leg().sensor("p", noisy(random, seconds -> tank.pressure(seconds - 60)))
                .runFor(ofMinutes(1));

        watch.command("open_valve", legWith("target_fill", 0.3)).runFor(ofMinutes(5));
        watch.command("close_valve", LEG).runFor(ofMinutes(10));

        assertThat(statesFrom(watch, 30)).containsOnly(GO);
    }

    /** A first-order thermometer in air that changes exponentially from the first minute, in closed form. */
    @ParameterizedTest
    @CsvSource({"0, -15, 300, 480", "400, -12, 900, 120", "200, 10, 600, 300"})
    void aLaggingThermometer(double charge, double change, double airTime, double lag) {
        DoubleUnaryOperator age = seconds -> Math.max(seconds - 60, 0);
        DoubleUnaryOperator air = age.andThen(t -> 20 - change * Math.expm1(-t / airTime));
        DoubleUnaryOperator shown = age.andThen(t ->
                20 + change * (1 - (airTime * Math.exp(-t / airTime) - lag * Math.exp(-t / lag)) / (airTime - lag)));

        Watchkeeper watch = leg("vented: true", "vented: false, temperature: air, sealed_at_c: 20, air_kpa: " + charge)
                .sensor("air", seconds -> shown.applyAsDouble(seconds) + 0.01 * random.nextGaussian())
                .sensor(
                        "p",
                        noisy(
                                random,
                                air.andThen(celsius -> (101.325 + charge) * (273.15 + celsius) / 293.15 - 101.325)))
                .runFor(ofMinutes(25));

        assertThat(statesFrom(watch, 30)).containsOnly(GO);
    }

    /** An absolute sensor in a vented compartment follows the atmosphere, and a gauge sensor in a sealed one opposes it. */
    @ParameterizedTest
    @CsvSource({
        "true,  1045, 5,   false",
        "false, 975, -5,  false",
        "true,  960,  -20, true",
        "true,  1040, 20, true",
        "false, 960, -20, true"
    })
    void theBarometer(boolean vented, double hectopascals, double perHour, boolean measured) {
        DoubleUnaryOperator atmosphere = seconds -> (hectopascals + perHour * seconds / 3600) / 10;
        Watchkeeper watch = leg(
                        "vented: true",
                        "vented: " + vented + ", absolute: " + vented,
                        "compartments:",
                        (measured ? "barometer: sea\n    " : "") + "compartments:")
                .sensor(
                        "p",
                        noisy(random, vented ? atmosphere : atmosphere.andThen(kilopascals -> 101.325 - kilopascals)));
        if (measured) {
            watch.sensor("sea", atmosphere.andThen(kilopascals -> kilopascals / 100));
        }

        assertThat(statesFrom(watch.runFor(ofMinutes(15)), 30)).containsOnly(GO);
    }

    /** The sensor reads exactly zero once it is dry. */
    @ParameterizedTest
    @CsvSource({"9.5, 20, 0.2, 240", "2, 40, 0, 300"})
    void deballasting(double section, double height, double target, double seconds) {
        DoubleUnaryOperator fill = time -> 0.5 - (0.5 - target) * Math.min(Math.max(time - 60, 0) / seconds, 1);
        Watchkeeper watch = prism(section, height, 50, "vented: true, pressure: p, initial_fill: 0.5")
                .sensor("p", time -> fill.applyAsDouble(time) * (height * KPA_PER_METRE + 0.1 * random.nextGaussian()))
                .runFor(ofMinutes(1));

        watch.command("deballast", legWith("target_fill", target)).runFor(ofSeconds(90));
        assertThat(watch.state()).isEqualTo(GO);
        assertThat(figure(watch, "ballast", "time_to_target_s")).isCloseTo(seconds - 90, withinPercentage(2));
        assertThat(watch.runFor(ofSeconds((long) seconds - 90)).verdict().reason())
                .contains("stop its pump");
        watch.command("close_valve", LEG).restart().runFor(ofMinutes(4));

        assertThat(statesFrom(watch, 30)).doesNotContain(UNKNOWN, NO_GO).endsWith(GO);
    }

    /** The pump leaves a suction of 20 kPa, and a leak then drives the reading far past the water that was left. */
    @ParameterizedTest
    @CsvSource({"6, 10, 25, 70", "10, 12, 15, 100"})
    void theSuctionThatAPumpLeavesDoesNotHideALeak(double section, double height, double vent, double hole) {
        var leak = new TrueTank(section, 0.6 * height, 30 - 0.4 * height, seconds -> hole, vent, 0, 300);
        DoubleUnaryOperator pumped = seconds -> Math.min(Math.max(seconds - 60, 0) / 300, 1);
        DoubleUnaryOperator suction = seconds ->
                20 * pumped.applyAsDouble(seconds) * Math.pow(Math.min(Math.max(1 - (seconds - 360) / 240, 0), 1), 2);
        Watchkeeper watch = prism(section, height, 30, "vented: true, pressure: p, initial_fill: 0.7, vent_mm: " + vent)
                .sensor(
                        "p",
                        noisy(
                                random,
                                seconds -> (0.7 - 0.3 * pumped.applyAsDouble(seconds)) * height * KPA_PER_METRE
                                        - suction.applyAsDouble(seconds)
                                        + leak.pressure(seconds - 620)))
                .runFor(ofMinutes(1));

        watch.command("deballast", legWith("target_fill", 0.4)).runFor(ofMinutes(5));
        watch.command("close_valve", LEG).runFor(ofMinutes(8));

        assertThat(statesFrom(watch, 700)).doesNotContain(GO).endsWith(NO_GO);
    }

    /** The air is 8 K cold when the pump stops, and warms again with a time constant of 2 min. */
    @Test
    void sealedAirThatWarmsAgainAfterDeballastingIsNoLeak() {
        DoubleUnaryOperator pumped = seconds -> Math.min(Math.max(seconds - 60, 0) / 300, 1);
        DoubleUnaryOperator reading = seconds -> {
            double fill = 0.3 - 0.15 * pumped.applyAsDouble(seconds);
            double cold = 8 * pumped.applyAsDouble(seconds) * Math.exp(-Math.max(seconds - 360, 0) / 120);
            return 20 * fill * KPA_PER_METRE + 101.325 * ((1 - cold / 288.15) / (1 - fill) - 1);
        };
        Watchkeeper watch = leg("vented: true", "vented: false, initial_fill: 0.3")
                .sensor("p", noisy(random, reading))
                .runFor(ofMinutes(1));

        watch.command("deballast", legWith("target_fill", 0.15)).runFor(ofMinutes(5));
        watch.command("close_valve", LEG).runFor(ofMinutes(14));

        assertThat(statesFrom(watch, 30)).doesNotContain(UNKNOWN, NO_GO).endsWith(GO);
    }

    /** With KM fixed at 21.7 m, the jacket needs its low ballast: GM = 21.7 − (21 W + w z/2) / (W + w). */
    @Test
    void deballastingThatCostsStabilityIsCountedDown() {
        Watchkeeper watch = leg(
                        "compartments:",
                        "stability: {kg_m: 21, min_gm_m: 1, displacement_t: [2400, 2900], km_m: [21.7, 21.7]}\n    compartments:",
                        "pressure: p",
                        "pressure: p, initial_fill: 0.5, floor_above_keel_m: 0, free_surface_m4: 0")
                .sensor("p", noisy(random, seconds -> (10 - Math.max(seconds - 60, 0) / 100) * KPA_PER_METRE))
                .runFor(ofMinutes(1));

        watch.command("deballast", legWith("target_fill", 0)).runFor(ofMinutes(1));

        double jacket = 24_000 / 9.80665;
        double limit = DoubleStream.iterate(10, level -> level - 0.001)
                .filter(level ->
                        21.7 - (21 * jacket + 1.025 * 9.5 * level * level / 2) / (jacket + 1.025 * 9.5 * level) <= 1)
                .findFirst()
                .orElseThrow();
        assertThat(watch.check("time_to_min_gm").value()).isCloseTo(100 * (10 - limit) - 60, withinPercentage(2));
        assertThat(watch.state()).isEqualTo(NO_GO);
    }

    /** A random vertical acceleration with this root mean square. */
    private DoubleUnaryOperator heave(double rms, double period) {
        double[] rates = random.doubles(30, 0.7, 1.4)
                .map(part -> 2 * Math.PI * part / period)
                .toArray();
        double[] phases = random.doubles(30, 0, 2 * Math.PI).toArray();
        return seconds -> rms
                * Math.sqrt(2.0 / 30)
                * IntStream.range(0, 30)
                        .mapToDouble(i -> Math.sin(rates[i] * seconds + phases[i]))
                        .sum();
    }
}
