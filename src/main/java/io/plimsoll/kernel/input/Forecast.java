package io.plimsoll.kernel.input;

import io.plimsoll.kernel.stored.Stored;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.physics.waves.SeaState;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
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
        implements Report {
    /** The most points that a forecast may have. */
    public static final int MAX_POINTS = 4000;

    /**
     * The forecast for one time. Heights are in m, periods in s and wind in m/s, and the direction is the compass
     * bearing that the waves come from.
     *
     * @param systems wind sea and swells, where the forecast keeps them apart; otherwise empty
     * @param current the speed of the current in m/s
     * @param spread what an ensemble says of Hs, or null if the forecast has none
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
            @Stored("systems") List<SeaState.Bulk> systems,
            @Stored(value = "current", since = 3) @Nullable Double current,
            @Stored(value = "spread", since = 3) @Nullable Spread spread) {

        public Point {
            systems = List.copyOf(systems);
        }

        /** With no current and no ensemble. */
        public Point(
                long time,
                double hs,
                @Nullable Double tp,
                @Nullable Double tz,
                @Nullable Double wind,
                @Nullable Double fromDegrees,
                @Nullable Double tide,
                @Nullable Double surge,
                List<SeaState.Bulk> systems) {
            this(time, hs, tp, tz, wind, fromDegrees, tide, surge, systems, null, null);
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

        /** The bulk values of the whole sea. */
        public SeaState.Bulk whole() {
            return new SeaState.Bulk(hs, tp, tz, fromDegrees);
        }
    }

    /**
     * The Hs of an ensemble at one time, in m. One of the two lists may be empty.
     *
     * @param members in the same order at every point of the forecast. A member of zero is missing
     * @param percentiles two or more, in rising order
     */
    public record Spread(
            @Stored("members") List<Double> members,
            @Stored("percentiles") List<Percentile> percentiles) {

        public Spread {
            members = List.copyOf(members);
            percentiles = List.copyOf(percentiles);
        }

        /** The median of the members, or else the lowest percentile from the 50th on. It is empty if there is neither. */
        public OptionalDouble middle() {
            double[] known = members.stream()
                    .mapToDouble(member -> member)
                    .filter(member -> member > 0)
                    .sorted()
                    .toArray();
            return known.length > 0
                    ? OptionalDouble.of((known[(known.length - 1) / 2] + known[known.length / 2]) / 2)
                    : percentiles.stream()
                            .filter(each -> each.percent() >= 50)
                            .mapToDouble(Percentile::hs)
                            .findFirst();
        }
    }

    /** The Hs in m that the sea stays under with a chance in per cent. */
    public record Percentile(
            @Stored("percent") double percent, @Stored("hs") double hs) {}

    /**
     * The time around a point that had a bad number.
     *
     * @param flaw what was wrong with the point
     */
    public record Hole(
            @Stored("from") long from,
            @Stored("to") long to,
            @Stored("flaw") @Nullable String flaw) {}

    /**
     * A fingerprint by which a forecast is recognised after it has been replaced.
     *
     * @param figures a hash of its points, which is stored and so must never change
     */
    public record Fingerprint(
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

    @Override
    public Forecast datedAt(long time) {
        return issuedAt(time);
    }

    @Override
    public long time() {
        return issued;
    }

    @Override
    public long version() {
        return 31 * fingerprint().figures() + (flaws == null ? 0 : flaws.size());
    }

    /** The same figures, with another time of issue. */
    public Forecast issuedAt(long time) {
        return new Forecast(time, points, flaws);
    }

    /** The points that still matter at a time: those after it, and the last one before, which leads up to them. */
    public List<Point> from(long time) {
        int first = 0;
        while (first + 1 < points.size() && points.get(first + 1).time() <= time) {
            first++;
        }
        return points.subList(first, points.size());
    }

    /** Returns whether another forecast shares some times with this one, and has the same figures at all of them. */
    public boolean agreesWhereItOverlaps(Forecast other) {
        Map<Long, Point> byTime =
                points.stream().collect(Collectors.toMap(Point::time, point -> point, (first, second) -> first));
        List<Point> shared = other.points.stream()
                .filter(point -> byTime.containsKey(point.time()))
                .toList();
        return !shared.isEmpty() && shared.stream().allMatch(point -> point.equals(byTime.get(point.time())));
    }

    /** The Hs at a time, on the straight line between two points, or NaN outside the forecast. */
    public double hsAt(long time) {
        for (int i = 1; i < points.size() && time >= start(); i++) {
            Point before = points.get(i - 1);
            Point after = points.get(i);
            if (time <= after.time()) {
                return before.hs()
                        + (after.hs() - before.hs())
                                * (double) (time - before.time())
                                / (double) (after.time() - before.time());
            }
        }
        return Double.NaN;
    }

    public long start() {
        return points.get(0).time();
    }

    public long end() {
        return points.get(points.size() - 1).time();
    }

    public Fingerprint fingerprint() {
        long figures = 0;
        for (Point at : points) {
            figures = 31 * figures
                    + Objects.hash(
                            at.time(), at.hs(), at.tp(), at.tz(), at.wind(), at.fromDegrees(), at.tide(), at.surge());
            for (SeaState.Bulk system : at.systems()) {
                figures = 31 * figures + Objects.hash(system.hs(), system.tp(), system.tz(), system.fromDegrees());
            }
            Spread spread = at.spread();
            if (at.current() != null) {
                figures = 31 * figures + at.current().hashCode();
            }
            if (spread != null) {
                figures = 31 * figures + spread.members().hashCode();
                for (Percentile percentile : spread.percentiles()) {
                    figures = 31 * figures + Objects.hash(percentile.percent(), percentile.hs());
                }
            }
        }
        return new Fingerprint(issued, figures);
    }
}
