package io.plimsoll.monitors.flood;

import io.plimsoll.kernel.units.Nanos;
import java.util.Arrays;

/**
 * What has passed through a compartment's wall, about once a second, in a form that does not depend on the head.
 *
 * <p>Water and air both obey dV = μA · speed · dt. So the volume is a straight line in the travel, ∫speed dt, with slope
 * μA, however the head changes. It bends where the hole grows, and has a kink where the hole opens, tears or is stopped.
 *
 * <p>Points are counted back from the newest, which is 0.
 */
final class Trace {

    static final long SPAN = 30 * Nanos.MINUTE;

    /**
     * One second's reading.
     *
     * @param volume m³, from any datum
     * @param travel m
     * @param variance of the volume, from the sensor's stated noise
     */
    record Point(long time, double volume, double travel, double variance) {}

    private Point[] points = new Point[0];

    /** Running sums up to each point, with times from {@code origin}, so that any mean costs the same. */
    private Point[] sums = new Point[points.length + 1];

    private long origin;
    private int start;
    private int end;
    private double speed;
    private double gain;

    /**
     * Adds a point.
     *
     * @param speed of the flow through a hole, if there is one; m/s
     * @param gain m³ for each metre of head at the sensor
     * @param noise of the reading, as a head
     */
    void add(long time, double volume, double speed, double gain, double noise) {
        double travel =
                size() == 0 ? 0 : back(0).travel() + (speed + this.speed) / 2 * Nanos.seconds(time - back(0).time());
        if (size() == 0 || end == points.length || time - origin > 4 * SPAN) {
            makeRoom(time);
        }
        append(new Point(time, volume, travel, gain * gain * noise * noise));
        this.speed = speed;
        this.gain = gain;
        while (points[start].time() < time - SPAN) {
            start++;
        }
    }

    void clear() {
        start = end;
    }

    int size() {
        return end - start;
    }

    /** How many points are later than a time. */
    int countAfter(long time) {
        if (size() == 0 || points[start].time() > time) {
            return size();
        }
        int count = 0;
        while (back(count).time() > time) {
            count++;
        }
        return count;
    }

    Point back(int index) {
        return points[end - 1 - index];
    }

    /** At the newest point. */
    double speed() {
        return speed;
    }

    /** At the newest point. */
    double gain() {
        return gain;
    }

    /** The mean of some points, with its variance, from one of them backwards. */
    Point mean(int from, int count) {
        Point to = sums[end - from];
        Point before = sums[end - from - count];
        return new Point(
                origin + (to.time() - before.time()) / count,
                (to.volume() - before.volume()) / count,
                (to.travel() - before.travel()) / count,
                (to.variance() - before.variance()) / count / count);
    }

    /** Volume against the travel from the newest point. */
    LineFit line(int from, int count) {
        var line = new LineFit();
        for (int i = from; i < from + count; i++) {
            line.add(back(i).travel() - back(0).travel(), back(i).volume());
        }
        return line;
    }

    /** Starts the sums afresh too, which keeps them precise. */
    private void makeRoom(long now) {
        Point[] kept = Arrays.copyOfRange(points, start, end);
        points = new Point[2 * kept.length + Unrest.BLOCK];
        sums = new Point[points.length + 1];
        sums[0] = new Point(0, 0, 0, 0);
        origin = now;
        start = 0;
        end = 0;
        for (Point point : kept) {
            if (point.time() >= now - SPAN) {
                append(point);
            }
        }
    }

    private void append(Point point) {
        Point sum = sums[end];
        points[end++] = point;
        sums[end] = new Point(
                sum.time() + point.time() - origin,
                sum.volume() + point.volume(),
                sum.travel() + point.travel(),
                sum.variance() + point.variance());
    }
}
