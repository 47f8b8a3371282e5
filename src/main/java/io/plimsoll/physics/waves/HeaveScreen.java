package io.plimsoll.physics.waves;

import static io.plimsoll.physics.Columns.fractile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Finds heave that no sea could have made, after the spike, rate-of-change and flat-line tests of the QARTOD manual for
 * in-situ waves. Its limits are far wider than the manual's, so that a freak crest passes.
 */
public final class HeaveScreen {

    /** A buoy's filter rings for about this long around a fault, in s. */
    public static final double RINGING = 60;

    /** In standard deviations, which is 3 Hs. The Draupner and Andrea crests were about 1.6 Hs. */
    private static final double SPIKE = 12;
    /** In m. Less may be a boat's wake on a calm day. */
    private static final double LEAST_SPIKE = 2;
    /** Nine tenths of a Gaussian sea lie within so many standard deviations, whatever a glitch does to the rest. */
    private static final double NINE_TENTHS = 1.645;
    /** In m/s. */
    private static final double FASTEST = 15;
    /** In m, allowed on top of that speed. */
    private static final double NOISE = 1;
    /** A buoy that stays within so many metres for so many seconds is stuck or on deck. */
    private static final double FLAT = 0.005;

    private static final double FLAT_SECONDS = 60;

    public enum Test {
        SPIKE("spike"),
        RATE_OF_CHANGE("rate of change"),
        FLAT_LINE("flat line");

        private final String label;

        Test(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** A sample that has failed a test. */
    public record Flag(int index, Test test) {}

    private HeaveScreen() {}

    /** The failures in order of time, among elevations in m at rising times in s. */
    public static List<Flag> flags(double[] seconds, double[] heave) {
        if (heave.length == 0) {
            return List.of();
        }
        double level = fractile(Arrays.stream(heave), 0.5);
        double sigma = fractile(Arrays.stream(heave).map(z -> Math.abs(z - level)), 0.9) / NINE_TENTHS;
        double farthest = Math.max(SPIKE * sigma, LEAST_SPIKE);
        List<Flag> flags = new ArrayList<>();
        int stillFrom = 0;
        int stillFlagged = 0;
        for (int i = 0; i < heave.length; i++) {
            double step = i == 0 ? 0 : seconds[i] - seconds[i - 1];
            if (Math.abs(heave[i] - heave[stillFrom]) >= FLAT / 2 || step > FLAT_SECONDS / 4) {
                stillFrom = i;
                stillFlagged = i;
            }
            if (seconds[i] - seconds[stillFrom] >= FLAT_SECONDS) {
                while (stillFlagged <= i) {
                    flags.add(new Flag(stillFlagged++, Test.FLAT_LINE));
                }
            } else if (Math.abs(heave[i] - level) > farthest) {
                flags.add(new Flag(i, Test.SPIKE));
            } else if (i > 0
                    && Math.abs(heave[i - 1] - level) <= farthest
                    && Math.abs(heave[i] - heave[i - 1]) > NOISE + FASTEST * step) {
                flags.add(new Flag(i, Test.RATE_OF_CHANGE));
            }
        }
        flags.sort(Comparator.comparingInt(Flag::index));
        return flags;
    }
}
