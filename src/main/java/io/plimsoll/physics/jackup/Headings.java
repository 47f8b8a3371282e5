package io.plimsoll.physics.jackup;

import io.plimsoll.physics.OutOfModelException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which of a panel code's wave headings stand for a given direction. */
public final class Headings {

    /** Across a wider gap, in degrees, a response may peak unseen. */
    private static final double WIDEST_GAP = 30;

    private static final double SAME = 1e-3;

    /** A direction that lies {@code share} of the way from one heading to the next, by their indices. */
    public record Blend(int first, int second, double share) {

        public int nearest() {
            return share < 0.5 ? first : second;
        }
    }

    private final List<Double> degrees;

    public Headings(Hydrodynamics hydrodynamics) {
        degrees = hydrodynamics.headings();
    }

    /**
     * The directions to try.
     *
     * @param offBow where the waves come from, in degrees clockwise from the bow; null for every direction
     * @throws OutOfModelException if the coefficients do not cover it
     */
    public List<Blend> covering(@Nullable Double offBow) {
        if (offBow != null) {
            return List.of(blend(offBow));
        }
        if (IntStream.range(0, degrees.size()).anyMatch(i -> gapAfter(i) > WIDEST_GAP + SAME)) {
            throw new OutOfModelException(
                    "the wave direction is unknown, and the coefficients have too few headings to find the worst");
        }
        return IntStream.range(0, degrees.size())
                .mapToObj(i -> new Blend(i, i, 0))
                .toList();
    }

    private Blend blend(double offBow) {
        double travel = 180 - offBow;
        for (int i = 0; i < degrees.size(); i++) {
            double past = turn(travel - degrees.get(i) + SAME) - SAME;
            if (past <= SAME) {
                return new Blend(i, i, 0);
            }
            if (past < gapAfter(i) - SAME && gapAfter(i) <= WIDEST_GAP + SAME) {
                return new Blend(i, (i + 1) % degrees.size(), past / gapAfter(i));
            }
        }
        throw new OutOfModelException(String.format(
                Locale.ROOT, "the coefficients do not cover waves from %.0f degrees off the bow", turn(offBow)));
    }

    private double gapAfter(int i) {
        return i + 1 < degrees.size() ? degrees.get(i + 1) - degrees.get(i) : degrees.get(0) + 360 - degrees.get(i);
    }

    private static double turn(double angle) {
        return angle - 360 * Math.floor(angle / 360);
    }
}
