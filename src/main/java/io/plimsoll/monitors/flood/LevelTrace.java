package io.plimsoll.monitors.flood;

import static io.plimsoll.physics.Sea.SPECIFIC_WEIGHT;

import io.plimsoll.kernel.input.SampleHistory;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.physics.flooding.Compartment;
import io.plimsoll.physics.flooding.Orifice;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns floor pressures into one water level a second, leaving out lone spikes and readings that the compartment
 * cannot give. Heads and levels are in metres.
 */
final class LevelTrace implements SampleHistory.Follower {

    static final long SPAN = 16 * Nanos.MINUTE;

    /**
     * One second's mean.
     *
     * @param jet the speed at which the sea would come in, m/s
     * @param noise the least standard deviation to assume for the level
     */
    record Point(long time, double head, double level, double jet, double noise) {}

    private static final double SPIKE_IN_NOISES = 6;

    /** Zero offset, and in a sealed compartment air that has cooled, can read below zero; but not by more than this. */
    private static final double LOWEST_VENTED_HEAD = -0.5;

    private static final double LOWEST_SEALED_HEAD = -2;

    /** Tide and waves can put a flooded compartment this much above its nominal sea pressure. */
    private static final double HEAD_ABOVE_SEA = 3;

    /** No pump lowers the water faster than this, in m/s. A sensor that fails to zero does. */
    private static final double FASTEST_FALL = 0.02;

    private static final double FALL_MARGIN = 0.2;

    /** A fall is measured from the lowest of this many points, so that the end of a high glitch is not one. */
    private static final int FALL_POINTS = 20;

    private final Flood.Space space;
    private final Compartment compartment;
    private final List<Point> points = new ArrayList<>();

    private long pendingTime = Nanos.NEVER;
    private double pendingHead;
    private double earlierHead = Double.NaN;

    private long second = Nanos.NEVER;
    private long offsetSum;
    private double headSum;
    private int count;

    private long lastSecondTime = Nanos.NEVER;
    private double fallenFrom = Double.NaN;
    private @Nullable String fault;

    LevelTrace(Flood.Space space) {
        this.space = space;
        compartment = space.compartment();
    }

    /** Oldest first. They trail the newest sample by a second or two. */
    List<Point> points() {
        return points;
    }

    /** Why the latest second's reading was left out, if it was. */
    @Nullable
    String fault() {
        return fault;
    }

    /** A sensor that has fallen stays suspect, even once the fall itself is older than the history. */
    @Override
    public void restart() {
        points.clear();
        pendingTime = Nanos.NEVER;
        earlierHead = Double.NaN;
        lastSecondTime = Nanos.NEVER;
        count = 0;
    }

    @Override
    public void next(long time, double pressure) {
        double head = pressure / SPECIFIC_WEIGHT;
        if (pendingTime != Nanos.NEVER && !isSpike(earlierHead, pendingHead, head)) {
            average(pendingTime, pendingHead);
        }
        earlierHead = pendingTime == Nanos.NEVER ? Double.NaN : pendingHead;
        pendingTime = time;
        pendingHead = head;
    }

    /** The first sample has only one neighbour to vouch for it, and is not used. */
    private boolean isSpike(double before, double head, double after) {
        double margin = SPIKE_IN_NOISES * space.noise();
        return !(head <= Math.max(before, after) + margin && head >= Math.min(before, after) - margin);
    }

    private void average(long time, double head) {
        long itsSecond = Nanos.floor(time, Nanos.SECOND);
        if (count > 0 && itsSecond != second) {
            close(second + offsetSum / count, headSum / count, count);
            count = 0;
        }
        if (count == 0) {
            second = itsSecond;
            offsetSum = 0;
            headSum = 0;
        }
        offsetSum += time - second;
        headSum += head;
        count++;
    }

    private void close(long time, double head, int samples) {
        fault = faultIn(time, head);
        lastSecondTime = time;
        if (fault != null) {
            return;
        }
        double level = compartment.level(head);
        double noise = (compartment.level(head + space.noise()) - level) / Math.sqrt(samples);
        points.add(new Point(time, head, level, Orifice.jetSpeed(compartment.floorDepth() - head), noise));
        while (points.get(0).time() < time - SPAN) {
            points.remove(0);
        }
    }

    private @Nullable String faultIn(long time, double head) {
        double lowest = compartment.vented() ? LOWEST_VENTED_HEAD : LOWEST_SEALED_HEAD;
        if (head < lowest || head > compartment.floorDepth() + HEAD_ABOVE_SEA) {
            return space.pressure().id() + " reads " + pressure(head) + ", which " + space.id()
                    + " cannot give at a depth of " + Unit.METRE.show(compartment.floorDepth());
        }
        double margin = FALL_MARGIN + SPIKE_IN_NOISES * space.noise();
        if (Double.isNaN(fallenFrom) && !points.isEmpty()) {
            double recent = lowestRecentHead();
            if (head < recent - margin - FASTEST_FALL * Nanos.seconds(time - lastSecondTime)) {
                fallenFrom = recent;
            }
        }
        if (head < fallenFrom - margin) {
            return space.pressure().id() + " fell from " + pressure(fallenFrom) + " to " + pressure(head)
                    + " faster than water can leave " + space.id();
        }
        fallenFrom = Double.NaN;
        return null;
    }

    private double lowestRecentHead() {
        double lowest = Double.POSITIVE_INFINITY;
        for (Point point : points.subList(Math.max(0, points.size() - FALL_POINTS), points.size())) {
            lowest = Math.min(lowest, point.head());
        }
        return lowest;
    }

    private static String pressure(double head) {
        return Unit.KILOPASCAL.show(head * SPECIFIC_WEIGHT);
    }
}
