package io.plimsoll.physics.waves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.plimsoll.testing.RandomWaves;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurfaceRecordTest {

    private static final double HALF_HOUR = 1800;

    @ParameterizedTest
    @CsvSource({"1, 12, 18.5", "1.28, 6, 10", "2.13, 12, 18.5", "4, 3, 5", "10, 9, 16", "20, 14, 25"})
    void aFreakCrestIsKeptWhereverItsSamplesFall(double rate, double hs, double crest) {
        var sea = new RandomWaves(hs, 4.3 * Math.sqrt(hs), 1);
        for (int shift = 0; shift < 5; shift++) {
            double[] heave = sampled(sea.withFreak(150 + shift / (5 * rate), crest), rate, 300);

            assertThat(record(heave, rate).highest())
                    .isEqualTo(Arrays.stream(heave).max().orElseThrow());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1.28, 2, 1, 8",
        "2.5, 6.7, 2, 27.5",
        "2.5, 11, 1, 19",
        "4, 5, 2, -12",
        "10, 8, 4, 15",
        "2, 8, 12, 27.5",
        "5, 3, 100, -30"
    })
    void lostEchoesCostOnlyTheirOwnSamples(double rate, double hs, int samples, double reading) {
        double[] clean = sampled(new RandomWaves(hs, 4.3 * Math.sqrt(hs), 2), rate, HALF_HOUR);
        double[] heave = clean.clone();
        for (int echo = 0; echo < 4; echo++) {
            int first = (int) (echo * 410 * rate);
            Arrays.fill(heave, first, first + samples, reading);
        }
        SurfaceRecord record = record(heave, rate);

        assertThat(IntStream.range(0, heave.length))
                .allSatisfy(i -> assertThat(record.failure(i))
                        .isEqualTo(heave[i] == reading ? HeaveQualityControl.Test.LOST_ECHO : null));
        assertThat(sea(record, rate).hs())
                .isCloseTo(sea(record(clean, rate), rate).hs(), withinPercentage(4));
    }

    /** The crest is 16 m, and each fault leaves some of it unseen or looking like an echo. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 5})
    void noFaultBesideACrestHidesIt(double rate) {
        DoubleUnaryOperator sea = new RandomWaves(9, 13, 9).withFreak(200, 16);
        DoublePredicate steep = time -> Math.abs(sea.applyAsDouble(time + 0.1) - sea.applyAsDouble(time - 0.1)) > 1.4;
        Map<String, DoublePredicate> faults = Map.of(
                "flanks", steep,
                "just after the peak", time -> Math.abs(time - 200 - 1 / rate) < 0.01,
                "all but the peak", time -> time != 200 && Math.abs(time - 200) < 3,
                "dead zone", time -> sea.applyAsDouble(time) > 14.5);

        faults.forEach((name, lost) -> {
            SurfaceRecord record =
                    record(sampled(time -> lost.test(time) ? -15 : sea.applyAsDouble(time), rate, 400), rate);

            assertThat(Math.max(record.highest(), record.highestDoubtful()))
                    .as(name)
                    .isGreaterThan(14.5);
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {4, 10})
    void aBurstOfSprayIsNoCrest(double rate) {
        var sea = new RandomWaves(6, 11, 10);
        var random = new Random(1);
        SurfaceRecord record = record(
                sampled(
                        time -> time >= 200 && time < 202 ? 17 + random.nextGaussian() : sea.applyAsDouble(time),
                        rate,
                        400),
                rate);

        assertThat(Math.max(record.highest(), record.highestDoubtful())).isLessThan(8);
    }

    @Test
    void dropoutsOfSomeSecondsCostOnlyThoseSeconds() {
        var waves = new RandomWaves(4, 10, 11);
        double[] seconds = DoubleStream.iterate(0, time -> time < HALF_HOUR, time -> time + 0.5)
                .filter(time -> time % 180 < 174)
                .toArray();
        double[] heave = Arrays.stream(seconds).map(waves).toArray();
        var record = new SurfaceRecord(seconds, heave, HeaveQualityControl.fittedTo(seconds, heave, 2));
        SeaState.Measured whole = sea(record(sampled(waves, 2, HALF_HOUR), 2), 2);

        assertThat(sea(record, 2).hs()).isCloseTo(whole.hs(), withinPercentage(2));
        assertThat(sea(record, 2).tz()).isCloseTo(whole.tz(), withinPercentage(4));
    }

    /** Hs must rise as the root mean square of all the samples does. */
    @ParameterizedTest
    @CsvSource({"30, 2", "60, 2", "190, 1.5", "190, 2"})
    void theMinutesAfterAGapCountAtOnce(double length, double rise) {
        var waves = new RandomWaves(2, 8, 12);
        double[] seconds = DoubleStream.iterate(0, time -> time < 920 + length, time -> time + 0.5)
                .filter(time -> time < 900 || time >= 920)
                .toArray();
        double[] heave = Arrays.stream(seconds)
                .map(time -> waves.applyAsDouble(time) * (time < 900 ? 1 : rise))
                .toArray();
        var record = new SurfaceRecord(seconds, heave, HeaveQualityControl.fittedTo(seconds, heave, 2));
        double[] before = sampled(waves, 2, 900);
        ToDoubleFunction<double[]> rms = samples -> Math.sqrt(
                Arrays.stream(samples).map(value -> value * value).average().orElseThrow());

        assertThat(sea(record, 2).hs() / sea(record(before, 2), 2).hs())
                .isCloseTo(rms.applyAsDouble(heave) / rms.applyAsDouble(before), withinPercentage(0.5));
    }

    @Test
    void aCrestThatSaturatesTheSensorIsNoLostEcho() {
        DoubleUnaryOperator freak = new RandomWaves(12, 15, 3).withFreak(200, 18.5);

        assertThat(record(sampled(time -> Math.min(13, freak.applyAsDouble(time)), 2.13, 400), 2.13)
                        .highest())
                .isEqualTo(13);
    }

    /** Uncorrected, the noise of the last row would give a Tz under 2 s. */
    @ParameterizedTest
    @CsvSource({"1.28, 1, 0.05", "2.5, 7, 0.2", "4, 3, 0.1", "10, 10, 0.2", "10, 2, 0.1"})
    void noiseDoesNotShortenTz(double rate, double hs, double noise) {
        var waves = new RandomWaves(hs, 5 * Math.sqrt(hs), 4);
        var random = new Random(5);
        SeaState.Measured clean = sea(record(sampled(waves, rate, HALF_HOUR), rate), rate);
        SeaState.Measured noisy = sea(
                record(
                        sampled(time -> waves.applyAsDouble(time) + noise * random.nextGaussian(), rate, HALF_HOUR),
                        rate),
                rate);

        assertThat(noisy.tz()).isCloseTo(clean.tz(), withinPercentage(4));
        // Where a short sea fills the band, the noise cannot be told from it and stays in.
        assertThat(noisy.hs()).isBetween(0.99 * clean.hs(), 1.02 * Math.hypot(clean.hs(), 4 * noise));
    }

    @Test
    void aShortSeaNearTheNyquistFrequencyIsNotTakenForNoise() {
        double[] heave = sampled(new RandomWaves(0.5, 2.8, 6), 1.28, HALF_HOUR);

        assertThat(sea(record(heave, 1.28), 1.28).hs()).isCloseTo(0.5, withinPercentage(4));
    }

    /** The chi-squared distribution's 5 % points are 3.940, 18.49 and 77.93. */
    @ParameterizedTest
    @CsvSource({"10, 3.940", "30, 18.49", "100, 77.93"})
    void theConfidenceLimitIsTheChiSquaredOne(double degrees, double point) {
        assertThat(SamplingError.upperFactor(degrees)).isCloseTo(Math.sqrt(degrees / point), withinPercentage(0.2));
    }

    private static SeaState.Measured sea(SurfaceRecord record, double rate) {
        return record.sea(new Welch(rate));
    }

    private static double[] sampled(DoubleUnaryOperator sea, double rate, double seconds) {
        return IntStream.range(0, (int) (seconds * rate))
                .mapToDouble(i -> sea.applyAsDouble(i / rate))
                .toArray();
    }

    private static SurfaceRecord record(double[] heave, double rate) {
        double[] seconds = sampled(time -> time, rate, (heave.length + 0.5) / rate);
        return new SurfaceRecord(seconds, heave, HeaveQualityControl.fittedTo(seconds, heave, rate));
    }
}
