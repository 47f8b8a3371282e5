package io.plimsoll.monitors.flood;

import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.monitors.flood.Trace.Point;
import java.util.Arrays;

/**
 * How a trace moves when nothing is leaking. Scatter is measured, and given as multiples of the stated variance.
 *
 * @param white the scatter that averages out as noise does
 * @param waves the rest, taken for sloshing: it averages out less over a part of a wave, and more over many
 * @param slosh the amplitude, in m³, of sloshing that could begin at any moment, before it has been measured
 * @param drift m³/s
 */
record Unrest(double white, double waves, double slosh, double drift) {

    /** Scatter is measured over blocks of this many points, so nothing is estimated from fewer. */
    static final int BLOCK = 20;

    /** So many standard errors are not chance, even when tested every second for months. */
    static final double SURE = 6;

    private static final int BLOCKS = 15;
    private static final int LATEST_BLOCKS = 3;

    /** Noise of the stated size can measure this much by chance. */
    private static final double WHITE_AT_MOST = 1.3;

    /** The mean of a wave of period T over n seconds is within T/πn of its amplitude. This is T/π for 16 s. */
    private static final double WAVE_SECONDS = 5;

    /** Standard errors to add to the slosh for the noise, and for waves, whose heights come in groups. */
    private static final double NOISE_MARGIN = 2.5;

    private static final double WAVE_MARGIN = 5;

    /** Waves of twice the noise. */
    private static final double SLOSHING = 4;

    private static final int SHORTEST_LAG = 12;
    private static final int SHORTEST_BASELINE = 90;

    static Unrest of(Trace trace, Space.Disturbance stated) {
        double[] blocks = new double[Math.min(trace.size() / BLOCK, BLOCKS)];
        double latest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < blocks.length; i++) {
            blocks[i] = trace.line(i * BLOCK, BLOCK).variance()
                    / (trace.mean(i * BLOCK, BLOCK).variance() * BLOCK);
            latest = i < LATEST_BLOCKS ? Math.min(latest, blocks[i]) : latest;
        }
        // The median, so that a kink is not taken for scatter; but scatter that has just risen counts at once.
        Arrays.sort(blocks);
        double scatter = Math.max(Math.max(blocks[(blocks.length - 1) / 2], latest), 1);
        double white = Math.min(scatter, WHITE_AT_MOST);
        return new Unrest(white, scatter - white, stated.slosh() * trace.gain(), stated.drift() * trace.gain());
    }

    /** What the stated variance must be multiplied by, for a feature that is so many points long. */
    double inflation(int points) {
        return white + waves * waveWeight(points);
    }

    /** The shortest stretch whose slope means anything: in sloshing, one that is longer than a wave. */
    int fewestPoints() {
        return waves > SLOSHING ? 24 : 4;
    }

    /** The most that unmeasured sloshing adds to a mean of so many points. */
    double sloshIn(double points) {
        return slosh * Math.min(1, WAVE_SECONDS / points);
    }

    /**
     * Whether the newest so many points show a change that none of this explains. The latest few are compared with
     * earlier ones, at lags from seconds to the whole stretch.
     */
    boolean exceededBy(Trace trace, int points) {
        for (int wanted = SHORTEST_LAG; ; wanted += wanted / 2) {
            int lag = Math.min(wanted, points * 3 / 4);
            int few = Math.max(1, lag / 4);
            int many = Math.min(Math.max(few, SHORTEST_BASELINE), points - lag);
            Point recent = trace.mean(0, few);
            Point baseline = trace.mean(lag, many);
            double noise = white * (recent.variance() + baseline.variance());
            double swell = waves * (waveWeight(few) * recent.variance() + waveWeight(many) * baseline.variance());
            double margin = Math.sqrt(NOISE_MARGIN * NOISE_MARGIN * noise + WAVE_MARGIN * WAVE_MARGIN * swell);
            double explained = Math.max(sloshIn(few) + sloshIn(many) + margin, SURE * Math.sqrt(noise))
                    + drift * Nanos.seconds(recent.time() - baseline.time());
            if (Math.abs(recent.volume() - baseline.volume()) > explained) {
                return true;
            }
            if (lag < wanted) {
                return false;
            }
        }
    }

    /**
     * Over a part of a wave all the points err together. Over many, only the ends of the stretch count, which for a
     * parabola fitted to waves of frequency ω is as white noise of 10/ω²n times their variance.
     */
    private static double waveWeight(int points) {
        return Math.max(Math.min(Math.min(points, 8), 80.0 / points), 0.15);
    }
}
