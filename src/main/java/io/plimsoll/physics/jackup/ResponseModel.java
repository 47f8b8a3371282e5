package io.plimsoll.physics.jackup;

import io.plimsoll.physics.waves.MeasuredSpectrum;
import io.plimsoll.physics.waves.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * One stage's squared transfer functions, ready to be weighted by any long-crested sea (Zhang and Drake's equations
 * 12 to 16). Building one is slow; using it is a few thousand multiplications.
 *
 * <p>Outside the coefficients' band the true response is unknown. It is allowed for as the greater of two guesses: the
 * model run on with the nearest coefficients, which finds a resonance beyond the band, and the highest gain near the
 * band's edge, which covers a dip in the wave force just there.
 */
public final class ResponseModel {

    /** Solutions for each bin, 0.0005 rad/s apart in the band: radiation damping alone leaves sharp resonances. */
    private static final int STEPS = 10;

    /** "Near the edge" is within this fraction of its frequency. */
    private static final double NEAR_EDGE = 0.25;

    private static final int SURGE = 0;
    private static final int SWAY = 1;
    private static final int FIRST_LEG = 2;

    private final Stage stage;
    private final Band band;
    private final Headings headings;
    private final FrequencyBins bins;

    /** Mean |H|² by heading, response and bin. The responses are surge, sway, then each leg's force and moment. */
    private final double[][][] gains;

    public ResponseModel(Rig rig, Hydrodynamics hydrodynamics, Band band, Stage stage) {
        this.stage = stage;
        this.band = band;
        headings = new Headings(hydrodynamics);
        bins = new FrequencyBins(band);
        gains = new double[hydrodynamics.headings().size()]
                [FIRST_LEG + 2 * stage.pinned().size()][bins.count()];
        var equation = new EquationOfMotion(rig, hydrodynamics, stage);
        for (int bin = 0; bin < bins.count(); bin++) {
            for (int step = 0; step < STEPS; step++) {
                List<HullMotion> motions = equation.solve(bins.within(bin, (step + 0.5) / STEPS));
                for (int heading = 0; heading < gains.length; heading++) {
                    addGains(motions.get(heading), gains[heading], bin);
                }
            }
        }
        Arrays.stream(gains).flatMap(Arrays::stream).forEach(this::raiseOutsideBand);
    }

    public Stage stage() {
        return stage;
    }

    public Band band() {
        return band;
    }

    /**
     * The responses to a sea.
     *
     * @param offBow where the waves come from, in degrees clockwise from the bow; null for each response's worst
     * @throws io.plimsoll.physics.OutOfModelException if the coefficients do not cover that direction
     */
    public Prediction predict(Spectrum sea, @Nullable Double offBow) {
        List<Headings.Blend> directions = headings.covering(offBow);
        var waves = new Waves(sea);
        List<Prediction.LegLoads> legs = new ArrayList<>();
        for (int i = 0; i < stage.pinned().size(); i++) {
            legs.add(new Prediction.LegLoads(
                    stage.pinned().get(i),
                    worst(FIRST_LEG + 2 * i, waves, directions),
                    worst(FIRST_LEG + 2 * i + 1, waves, directions)));
        }
        return new Prediction(
                worst(SURGE, waves, directions), worst(SWAY, waves, directions), legs, waves.shareOutside());
    }

    /** Variances are blended between headings, not forces, whose phases would cancel in short waves. */
    private Mpme worst(int response, Waves waves, List<Headings.Blend> directions) {
        Mpme worst = Mpme.NONE;
        for (Headings.Blend direction : directions) {
            double[] first = gains[direction.first()][response];
            double inside = waves.inside(first);
            double outside = waves.outside(first);
            if (direction.share() > 0) {
                double[] second = gains[direction.second()][response];
                inside += direction.share() * (waves.inside(second) - inside);
                outside += direction.share() * (waves.outside(second) - outside);
            }
            worst = worst.max(new Mpme(Mpme.FACTOR * Math.sqrt(inside), Mpme.FACTOR * Math.sqrt(inside + outside)));
        }
        return worst;
    }

    private void addGains(HullMotion motion, double[][] byResponse, int bin) {
        byResponse[SURGE][bin] += squared(motion.surge()) / STEPS;
        byResponse[SWAY][bin] += squared(motion.sway()) / STEPS;
        for (int i = 0; i < stage.pinned().size(); i++) {
            Rig.Leg leg = stage.pinned().get(i);
            byResponse[FIRST_LEG + 2 * i][bin] += squared(motion.axial(leg)) / STEPS;
            byResponse[FIRST_LEG + 2 * i + 1][bin] +=
                    (squared(motion.foreAftMoment(leg)) + squared(motion.athwartMoment(leg))) / STEPS;
        }
    }

    private void raiseOutsideBand(double[] gain) {
        int lowEnd = Math.min(bins.holding(band.low() * (1 + NEAR_EDGE)) + 1, bins.firstAbove());
        int highStart = Math.max(bins.holding(band.high() * (1 - NEAR_EDGE)), bins.firstInBand());
        double lowEdge = highest(gain, bins.firstInBand(), lowEnd);
        double highEdge = highest(gain, highStart, bins.firstAbove());
        for (int bin = 0; bin < bins.firstInBand(); bin++) {
            gain[bin] = Math.max(gain[bin], lowEdge);
        }
        for (int bin = bins.firstAbove(); bin < gain.length; bin++) {
            gain[bin] = Math.max(gain[bin], highEdge);
        }
    }

    private static double highest(double[] gain, int from, int to) {
        double highest = 0;
        for (int bin = from; bin < to; bin++) {
            highest = Math.max(highest, gain[bin]);
        }
        return highest;
    }

    private static double squared(Complex amplitude) {
        return amplitude.getReal() * amplitude.getReal() + amplitude.getImaginary() * amplitude.getImaginary();
    }

    /** A sea divided among the bins. What a buoy did not measure is treated like what the band does not cover. */
    private final class Waves {
        private final double[] variances;
        private final double unmeasured;
        private final int firstUnmeasured;

        Waves(Spectrum sea) {
            variances = bins.variances(sea);
            if (sea instanceof MeasuredSpectrum measured) {
                unmeasured = measured.unmeasuredVariance();
                firstUnmeasured = bins.holding(2 * Math.PI * measured.cutOff());
            } else {
                unmeasured = 0;
                firstUnmeasured = variances.length;
            }
        }

        double inside(double[] gain) {
            return weigh(gain, bins.firstInBand(), bins.firstAbove());
        }

        double outside(double[] gain) {
            return weigh(gain, 0, bins.firstInBand())
                    + weigh(gain, bins.firstAbove(), gain.length)
                    + unmeasured * highest(gain, firstUnmeasured, gain.length);
        }

        double shareOutside() {
            double total = Arrays.stream(variances).sum() + unmeasured;
            double inside = Arrays.stream(variances, bins.firstInBand(), bins.firstAbove())
                    .sum();
            return total > 0 ? Math.max(0, 1 - inside / total) : 0;
        }

        private double weigh(double[] gain, int from, int to) {
            double sum = 0;
            for (int bin = from; bin < to; bin++) {
                sum += gain[bin] * variances[bin];
            }
            return sum;
        }
    }
}
