package io.plimsoll.physics.leak;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The volume that has passed through a compartment's wall over the last 30 minutes, at about one point a second.
 *
 * <p>Water and air both obey dV = μA · u · dt, where μA is the hole's effective area and u is the speed of an ideal
 * jet. The volume is therefore a straight line in the speed integral ∫u dt, with slope μA, however the head changes.
 * The line curves where the hole grows, and has a change point where the hole opens, tears or is plugged.
 *
 * <p>Points are indexed back from the newest, which is 0. Times are in nanoseconds.
 */
public final class VolumeSeries {

    private static final long NANOS_PER_SECOND = 1_000_000_000;

    /** How long a point is kept, in nanoseconds. Ours: a longer series finds slower leaks, but costs more to fit. */
    public static final long SPAN = 30 * 60 * NANOS_PER_SECOND;

    /** The running sums start again at this age, before they lose precision. */
    private static final long MAX_AGE_OF_SUMS = 4 * SPAN;

    /**
     * One reading, or the mean of several.
     *
     * @param volume m³, from any datum
     * @param speedIntegral ∫u dt in m, from any datum
     * @param variance the variance of the volume in m⁶, from the sensor's stated noise
     */
    public record Point(long time, double volume, double speedIntegral, double variance) {}

    /**
     * Points packed in arrays. Each verdict reads hundreds, and a large site's points do not fit in the CPU's cache.
     */
    private static final class PackedPoints {
        private final long[] times;
        private final double[] figures;

        PackedPoints(int capacity) {
            times = new long[capacity];
            figures = new double[3 * capacity];
        }

        int capacity() {
            return times.length;
        }

        Point get(int index) {
            return new Point(times[index], volume(index), speedIntegral(index), figures[3 * index + 2]);
        }

        double volume(int index) {
            return figures[3 * index];
        }

        double speedIntegral(int index) {
            return figures[3 * index + 1];
        }

        void set(int index, Point point) {
            times[index] = point.time();
            figures[3 * index] = point.volume();
            figures[3 * index + 1] = point.speedIntegral();
            figures[3 * index + 2] = point.variance();
        }
    }

    private PackedPoints points = new PackedPoints(0);

    /** Running sums up to each point, so that any mean takes constant time. Their times count from {@link #origin}. */
    private PackedPoints sums = new PackedPoints(1);

    private long origin;
    private int start;
    private int end;
    private double speed;
    private double gain;

    /** The volume that is added to every stored point. */
    private double datum;

    /**
     * Adds the newest point, and drops points that are older than {@link #SPAN}.
     *
     * @param volume m³
     * @param speed the speed that a jet through a hole would have, in m/s; above zero
     * @param gain the m³ that one metre of head at the sensor stands for
     * @param noise the standard deviation of the reading, in metres of head; above zero
     */
    public void add(long time, double volume, double speed, double gain, double noise) {
        double speedIntegral = size() == 0
                ? 0
                : point(0).speedIntegral() + (speed + this.speed) / 2 * secondsBetween(point(0).time(), time);
        if (size() == 0 || end == points.capacity() || time - origin > MAX_AGE_OF_SUMS) {
            compact(time);
        }
        append(new Point(time, volume - datum, speedIntegral, gain * gain * noise * noise));
        this.speed = speed;
        this.gain = gain;
        while (points.get(start).time() < time - SPAN) {
            start++;
        }
    }

    /** Adds a volume to every point, for a change in how the readings are converted that is not a flow. */
    public void shift(double volume) {
        datum += volume;
    }

    public void clear() {
        start = end;
    }

    public int size() {
        return end - start;
    }

    /** Returns the number of points that are later than {@code time}. */
    public int countAfter(long time) {
        if (size() == 0 || points.get(start).time() > time) {
            return size();
        }
        int count = 0;
        while (point(count).time() > time) {
            count++;
        }
        return count;
    }

    /** Returns the point that is {@code index} places before the newest. */
    public Point point(int index) {
        Point stored = points.get(end - 1 - index);
        return datum == 0
                ? stored
                : new Point(stored.time(), stored.volume() + datum, stored.speedIntegral(), stored.variance());
    }

    /** Returns the m³ that one metre of head stands for at the newest point. */
    public double gain() {
        return gain;
    }

    /** Returns the mean of {@code count} points from index {@code from} backwards, with the variance of that mean. */
    public Point mean(int from, int count) {
        Point to = sums.get(end - from);
        Point before = sums.get(end - from - count);
        return new Point(
                origin + (to.time() - before.time()) / count,
                (to.volume() - before.volume()) / count + datum,
                (to.speedIntegral() - before.speedIntegral()) / count,
                (to.variance() - before.variance()) / count / count);
    }

    /** Returns the jet speed at the newest point, in m/s. */
    double speed() {
        return speed;
    }

    /** Fits volume against the speed integral, taken as zero at the newest point, through {@code count} points. */
    LineFit line(int from, int count) {
        return line(from, count, 1);
    }

    /** Fits volume against the speed integral through the means of {@code bins} bins, each of {@code width} points. */
    LineFit line(int from, int bins, int width) {
        var line = new LineFit();
        double newest = point(0).speedIntegral();
        for (int i = 0; i < bins; i++) {
            int to = end - from - i * width;
            // No Point is made here, since they would be most of a large site's garbage.
            if (width == 1) {
                line.add(points.speedIntegral(to - 1) - newest, points.volume(to - 1) + datum);
            } else {
                line.add(
                        (sums.speedIntegral(to) - sums.speedIntegral(to - width)) / width - newest,
                        (sums.volume(to) - sums.volume(to - width)) / width + datum);
            }
        }
        return line;
    }

    static double secondsBetween(long from, long to) {
        return (double) (to - from) / NANOS_PER_SECOND;
    }

    /** Moves the current points into new arrays with room to spare, and starts the running sums again. */
    private void compact(long now) {
        List<Point> kept = IntStream.range(start, end).mapToObj(points::get).toList();
        points = new PackedPoints(kept.size() + kept.size() / 4 + NoiseModel.BLOCK_POINTS);
        sums = new PackedPoints(points.capacity() + 1);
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
        Point sum = sums.get(end);
        points.set(end++, point);
        sums.set(
                end,
                new Point(
                        sum.time() + point.time() - origin,
                        sum.volume() + point.volume(),
                        sum.speedIntegral() + point.speedIntegral(),
                        sum.variance() + point.variance()));
    }
}
