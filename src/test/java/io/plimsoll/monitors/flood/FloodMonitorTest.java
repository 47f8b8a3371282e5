package io.plimsoll.monitors.flood;

import static io.plimsoll.kernel.monitor.State.CAUTION;
import static io.plimsoll.kernel.monitor.State.GO;
import static io.plimsoll.kernel.monitor.State.NO_GO;
import static io.plimsoll.kernel.monitor.State.UNKNOWN;
import static io.plimsoll.monitors.flood.TrueLeak.KPA_PER_METRE;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.plimsoll.kernel.Verdict;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.testing.Sites;
import io.plimsoll.testing.Watchkeeper;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FloodMonitorTest {

    private static final double ONSET = 600;

    private Random random = new Random(1);
    private Watchkeeper jacket = dryJacket();

    @ParameterizedTest
    @CsvSource({"lower-leg, true, 20", "sleeve, false, 10"})
    void timesASteadyLeakWithinFivePerCentFromThreeMinutesOn(String compartment, boolean vented, double floodedLevel) {
        double worst = 0;
        var leak = new TrueLeak(50, vented);
        double floodsAt = ONSET + leak.timeTo(floodedLevel);
        for (int seed = 0; seed < 10; seed++) {
            random = new Random(seed);
            jacket = dryJacket().sensor(compartment + "-p", noisy(seconds -> leak.pressure(seconds - ONSET)));
            // All the way for one seed; in the last minute, 5 % is less than the age of the newest reading.
            jacket.runFor(ofSeconds(seed == 0 ? (long) floodsAt - 60 : 1200));
            for (Verdict verdict : jacket.verdicts) {
                double seconds = Nanos.seconds(verdict.time() - Watchkeeper.START);
                if (seconds >= ONSET + 180) {
                    double estimate = Watchkeeper.check(verdict, compartment + "/time_to_flood")
                            .value();
                    worst = Math.max(worst, Math.abs(estimate / (floodsAt - seconds) - 1));
                }
            }
            assertThat(jacket.check(compartment + "/leak").value()).isCloseTo(0.05, withinPercentage(2));
        }
        System.out.printf("Remaining time, %s: worst %.2f %%%n", vented ? "vented" : "sealed", 100 * worst);

        assertThat(worst).isLessThan(0.05);
    }

    @Test
    void aDryJacketIsGoAndStaysSoThroughNoiseAndSpikes() {
        jacket.sensor("sleeve-p", noisy(seconds -> seconds % 97 == 0 ? 80 : 0)).runFor(ofSeconds(30));
        jacket.verdicts.clear();
        jacket.runFor(ofHours(2));

        assertThat(jacket.verdicts).allMatch(verdict -> verdict.state() == GO);
        assertThat(jacket.check("reserve_buoyancy").value()).isCloseTo(4.0 / 28, within(1e-4));
        assertThat(jacket.check("lower-leg/time_to_flood").value()).isNull();
    }

    @Test
    void aSlowLeakIsACautionAndAFastOneANoGo() {
        leak("lower-leg", 50).runFor(ofSeconds(75));
        assertThat(jacket.state()).isEqualTo(CAUTION);

        jacket = dryJacket();
        leak("lower-leg", 80).runFor(ofMinutes(3));
        assertThat(jacket.state()).isEqualTo(NO_GO);
        assertThat(jacket.verdict().reason()).isEqualTo("lower-leg floods in 42 min (limit 60 min)");
    }

    @Test
    void noGoSurvivesTheLossOfItsSensor() {
        leak("lower-leg", 80).runFor(ofMinutes(5));
        jacket.silence("lower-leg-p").runFor(ofMinutes(30));

        assertThat(jacket.state()).isEqualTo(NO_GO);
        assertThat(jacket.verdict().reason()).contains("lower-leg floods", "lower-leg-p is stale");
    }

    @Test
    void noGoSurvivesASensorThatFailsToZero() {
        leak("lower-leg", 80).runFor(ofMinutes(5));
        jacket.sensor("lower-leg-p", noisy(seconds -> 0)).runFor(ofMinutes(40));
        jacket.send("lower-leg-p", "{\"t\": \"" + jacket.time(ofSeconds(-30)) + "\", \"v\": 0.01}");
        jacket.runFor(ofMinutes(5));

        assertThat(jacket.state()).isEqualTo(NO_GO);
        assertThat(jacket.verdict().reason()).contains("faster than water can leave");
    }

    @Test
    void aStoppedLeakEasesToGoOnceItsSensorAndItsWaterAreAccepted() {
        var leak = new TrueLeak(80, true);
        jacket.sensor("lower-leg-p", noisy(seconds -> leak.pressure(Math.min(seconds - 60, 300))));
        assertThat(jacket.runFor(ofMinutes(8)).state()).isEqualTo(NO_GO);

        jacket.command("accept_sensor", "{\"compartment\": \"lower-leg\"}").runFor(ofMinutes(2));
        assertThat(jacket.verdict().reason()).contains("nobody ordered that water");
        jacket.command("accept_water", "{\"compartment\": \"lower-leg\", \"fill\": 0.14}")
                .runFor(ofMinutes(1));

        assertThat(jacket.state()).isEqualTo(GO);
        assertThat(jacket.check("reserve_buoyancy").value())
                .isCloseTo((4000 - 9.5 * leak.pressure(300)) / 28_000, within(1e-4));
    }

    @Test
    void aFloodedCompartmentStaysNoGoWhenItStopsFilling() {
        leak("lower-leg", 300).runFor(ofMinutes(30));

        assertThat(jacket.check("lower-leg/time_to_flood").state()).isEqualTo(NO_GO);
        assertThat(jacket.check("lower-leg/time_to_flood").value()).isZero();
    }

    @Test
    void airIsNotTrustedToStopALeakShortOfFlooding() {
        jacket = dry(new Watchkeeper(Sites.edit(Sites.JACKET, "flooded_at: 0.5", "flooded_at: 0.9")));
        leak("sleeve", 200).runFor(ofMinutes(3));
        assertThat(jacket.check("sleeve/time_to_flood").reason())
                .endsWith("if it is losing its air; if not, it stops at 63.3 % full");

        jacket.runFor(ofMinutes(30));
        assertThat(jacket.check("sleeve/leak").state()).isEqualTo(CAUTION);
        assertThat(jacket.check("sleeve/time_to_flood").reason())
                .isEqualTo("sleeve may be flooded: 100.0 % full if it has lost air, and 63.3 % full if not");
    }

    @Test
    void leaksTogetherRunDownTheReserve() {
        leak("lower-leg", 60);
        leak("sleeve", 60).runFor(ofMinutes(6));
        var vented = new TrueLeak(60, true);
        // The sleeve's air may leave freely once it passes the sea's pressure at the roof, 10 m down.
        var sealed = new TrueTank(9.5, 20, 30, seconds -> 60, 1000, 10 * KPA_PER_METRE, 10_000);
        double atLimit = IntStream.range(0, 10_000)
                .filter(seconds -> 9.5 * (vented.level(seconds) + sealed.level(seconds)) * KPA_PER_METRE >= 2600)
                .findFirst()
                .orElseThrow();

        assertThat(jacket.check("time_to_min_reserve").value()).isCloseTo(atLimit - 300, withinPercentage(1));
        assertThat(jacket.check("time_to_min_reserve").state()).isEqualTo(NO_GO);
    }

    @Test
    void oneSilentSensorLeavesTheReserveUnknown() {
        jacket.runFor(ofMinutes(1)).silence("sleeve-p").runFor(ofSeconds(11));

        assertThat(jacket.check("lower-leg/leak").state()).isEqualTo(GO);
        assertThat(jacket.check("reserve_buoyancy").state()).isEqualTo(UNKNOWN);
        assertThat(jacket.verdict().reason()).contains("sleeve-p is stale");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-50, 900})
    void aReadingThatTheCompartmentCannotGiveIsUnknown(double kilopascals) {
        jacket.runFor(ofMinutes(1))
                .sensor("lower-leg-p", seconds -> kilopascals)
                .runFor(ofSeconds(5));

        assertThat(jacket.state()).isEqualTo(UNKNOWN);
        assertThat(jacket.verdict().reason()).contains("cannot give");
    }

    @Test
    void aSensorTooNoisyToShowASeriousLeakGivesNoGoAhead() {
        jacket.sensor("lower-leg-p", seconds -> 20 + 3 * random.nextGaussian()).runFor(ofSeconds(25));

        assertThat(jacket.verdicts).allMatch(verdict -> verdict.state() == UNKNOWN);
    }

    private Watchkeeper leak(String compartment, double millimetres) {
        var leak = new TrueLeak(millimetres, compartment.equals("lower-leg"));
        return jacket.sensor(compartment + "-p", noisy(seconds -> leak.pressure(seconds - 60)));
    }

    private Watchkeeper dryJacket() {
        return dry(new Watchkeeper(Sites.JACKET));
    }

    private Watchkeeper dry(Watchkeeper watch) {
        return watch.sensor("lower-leg-p", noisy(seconds -> 0)).sensor("sleeve-p", noisy(seconds -> 0));
    }

    private DoubleUnaryOperator noisy(DoubleUnaryOperator kilopascals) {
        return seconds -> kilopascals.applyAsDouble(seconds) + 0.05 * random.nextGaussian();
    }
}
