package io.plimsoll.kernel.input;

import io.plimsoll.kernel.stored.Stored;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Words;
import io.plimsoll.physics.waves.SeaState;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One issue of a wave forecast, with its points in order of time.
 *
 * @param flaws where it had bad numbers, in order; null if it had none
 */
public record Forecast(
        @Stored("issued") long issued,
        @Stored("points") List<Point> points,
        @Stored(value = "flaws", since = 2) @Nullable List<Hole> flaws)
        implements Reading {
    /** A forecast with less than this still to run says too little of the future for a GO. */
    public static final long LEAST_COVER = Nanos.HOUR;

    /** Across a longer gap between points, a swell could come and go. */
    public static final long LONGEST_GAP = 6 * Nanos.HOUR;

    /**
     * Heights in m, periods in s, wind in m/s, and the compass direction that the waves come from.
     *
     * @param systems wind sea and swells, where the forecast keeps them apart; otherwise empty
     */
    public record Point(
            @Stored("time") long time,
            @Stored("hs") double hs,
            @Stored("tp") @Nullable Double tp,
            @Stored("tz") @Nullable Double tz,
            @Stored("wind") @Nullable Double wind,
            @Stored("fromDegrees") @Nullable Double fromDegrees,
            @Stored("tide") @Nullable Double tide,
            @Stored("surge") @Nullable Double surge,
            @Stored("systems") List<SeaState.Bulk> systems) {

        public Point {
            systems = List.copyOf(systems);
        }

        /** With no water level and no separate systems. */
        public Point(
                long time,
                double hs,
                @Nullable Double tp,
                @Nullable Double tz,
                @Nullable Double wind,
                @Nullable Double fromDegrees) {
            this(time, hs, tp, tz, wind, fromDegrees, null, null, List.of());
        }
    }

    /**
     * A time of which the forecast says too little.
     *
     * @param flaw what was wrong with a point in it; null if it simply has no points
     */
    public record Hole(
            @Stored("from") long from,
            @Stored("to") long to,
            @Stored("flaw") @Nullable String flaw) {
        public String inWords() {
            String times = " from " + Words.time(from) + " to " + Words.time(to);
            return flaw == null ? "nothing" + times : "a bad point (" + flaw + "), and cannot be trusted" + times;
        }
    }

    /** What is remembered of a forecast that has been replaced. */
    public record Stamp(
            @Stored("issued") long issued,
            @Stored("figures") long figures) {}

    public Forecast {
        points = List.copyOf(points);
        flaws = flaws == null || flaws.isEmpty() ? null : List.copyOf(flaws);
    }

    public Forecast(long issued, List<Point> points) {
        this(issued, points, null);
    }

    @Override
    public boolean dated() {
        return issued != Nanos.NEVER;
    }

    /** The same figures, with another time of issue. */
    public Forecast issuedAt(long time) {
        return new Forecast(time, points, flaws);
    }

    /** The first flaw that is not yet past and begins by a time; null if there is none. */
    public @Nullable Hole firstFlaw(long now, long until) {
        return flaws == null
                ? null
                : flaws.stream()
                        .filter(flaw -> flaw.to() >= now && flaw.from() <= until)
                        .findFirst()
                        .orElse(null);
    }

    /** The points that still matter at a time: those after it, and the last one before, which leads up to them. */
    public List<Point> from(long time) {
        int first = 0;
        while (first + 1 < points.size() && points.get(first + 1).time() <= time) {
            first++;
        }
        return points.subList(first, points.size());
    }

    /**
     * The last time that is more than an outlook: so long after the issue, or else the last point that bears on the sea
     * up to a time that cannot wait. The point after that time does, unless a hole comes first.
     */
    public long horizon(long lead, long urgentUntil, long longestGap) {
        long horizon = issued + lead;
        for (Point point : points) {
            if (point.time() - urgentUntil <= longestGap) {
                horizon = Math.max(horizon, point.time());
            }
            if (point.time() >= urgentUntil) {
                break;
            }
        }
        return horizon;
    }

    /**
     * The first gap from now on that is too long and begins before a time. Failing that it is the first flaw, however far
     * ahead, since even in the outlook a lost point may have been a warning. Null if there is neither.
     */
    public @Nullable Hole firstHole(long now, long until, long longestGap) {
        List<Point> ahead = from(now);
        long reached = Math.min(now, ahead.get(0).time());
        for (Point point : ahead) {
            if (reached < until && point.time() - reached > longestGap) {
                return new Hole(reached, point.time(), null);
            }
            reached = point.time();
        }
        return firstFlaw(now, Long.MAX_VALUE);
    }

    public long end() {
        return points.get(points.size() - 1).time();
    }

    public Stamp stamp() {
        long figures = 0;
        for (Point at : points) {
            figures = 31 * figures
                    + Objects.hash(
                            at.time(), at.hs(), at.tp(), at.tz(), at.wind(), at.fromDegrees(), at.tide(), at.surge());
            for (SeaState.Bulk system : at.systems()) {
                figures = 31 * figures + Objects.hash(system.hs(), system.tp(), system.tz(), system.fromDegrees());
            }
        }
        return new Stamp(issued, figures);
    }
}
