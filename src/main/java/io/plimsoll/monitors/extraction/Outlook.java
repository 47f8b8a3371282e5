package io.plimsoll.monitors.extraction;

import io.plimsoll.kernel.input.Forecast;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.kernel.units.Words;
import io.plimsoll.monitors.extraction.ForecastLimits.Limit;
import io.plimsoll.monitors.extraction.ForecastLimits.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/** All of time, divided by one forecast into spans in which the work may go on, may not, or cannot be judged. */
final class Outlook {

    /** The first point also stands for this long before it. */
    private static final long LEAD_IN = Nanos.HOUR;

    enum Kind {
        OPEN,
        CLOSED,
        UNKNOWN
    }

    /** Unless it is open, the cause says why. */
    record Span(Kind kind, long start, long end, String cause) {}

    private final List<Point> points;
    private final DoubleUnaryOperator allowed;
    private final List<Span> spans = new ArrayList<>();

    /** With the forecast Hs that is allowed for a limiting Hs. */
    Outlook(List<Point> points, DoubleUnaryOperator allowed) {
        this.points = points;
        this.allowed = allowed;
        Point first = points.get(0);
        long start = first.time() - LEAD_IN;
        spans.add(new Span(Kind.UNKNOWN, Long.MIN_VALUE, start, "the forecast starts at " + Words.time(first.time())));
        extendAs(first, first.time());
        for (int i = 1; i < points.size(); i++) {
            cross(points.get(i - 1), points.get(i));
        }
        long end = points.get(points.size() - 1).time();
        extend(Kind.UNKNOWN, Long.MAX_VALUE, () -> "the forecast ends at " + Words.time(end));
    }

    /** The span that holds a time, and all that follow it. */
    List<Span> from(long time) {
        int first = 0;
        while (spans.get(first).end() <= time) {
            first++;
        }
        return spans.subList(first, spans.size());
    }

    /** Whether a period had to be assumed for any point that bears on the time between these two. */
    boolean periodAssumed(long from, long to) {
        for (int i = 0; i < points.size() && (i == 0 || points.get(i - 1).time() <= to); i++) {
            if (points.get(i).periodAssumed()
                    && (i + 1 == points.size() || points.get(i + 1).time() > from)) {
                return true;
            }
        }
        return false;
    }

    /** Columns of equal length, for a console. */
    Map<String, Object> chart() {
        Map<String, Object> chart = new LinkedHashMap<>();
        chart.put("t", points.stream().map(point -> Nanos.instant(point.time())).toList());
        chart.put("hs_m", points.stream().map(Point::hs).toList());
        chart.put("limiting_hs_m", points.stream().map(Outlook::limitingHs).toList());
        chart.put("allowed_hs_m", points.stream().map(this::allowedHs).toList());
        chart.put("period_assumed", points.stream().map(Point::periodAssumed).toList());
        return Collections.unmodifiableMap(chart);
    }

    /** Between two points, Hs over the allowed Hs changes linearly. */
    private void cross(Point from, Point to) {
        if (from.limit() instanceof Limit.Unknown || to.limit() instanceof Limit.Unknown) {
            extendAs(from.limit() instanceof Limit.Unknown ? from : to, to.time());
        } else if (to.time() - from.time() > Forecast.LONGEST_GAP) {
            extend(Kind.UNKNOWN, to.time(), () -> "the forecast has a gap after " + Words.time(from.time()));
        } else if ((utilisation(from) < 1) != (utilisation(to) < 1)) {
            double share = (1 - utilisation(from)) / (utilisation(to) - utilisation(from));
            extendAs(from, from.time() + Math.round(share * (double) (to.time() - from.time())));
        }
        extendAs(to, to.time());
    }

    private void extendAs(Point point, long until) {
        if (point.limit() instanceof Limit.Unknown unknown) {
            extend(Kind.UNKNOWN, until, () -> "at " + Words.time(point.time()) + " " + unknown.why());
        } else if (utilisation(point) < 1) {
            extend(Kind.OPEN, until, () -> "");
        } else {
            extend(
                    Kind.CLOSED,
                    until,
                    () -> "Hs is forecast at " + Unit.METRE.show(point.hs()) + " for " + Words.time(point.time())
                            + ", and " + ((Limit.Known) point.limit()).governs() + " allows "
                            + Unit.METRE.show(allowedHs(point)));
        }
    }

    private void extend(Kind kind, long until, Supplier<String> cause) {
        Span last = spans.get(spans.size() - 1);
        if (last.kind() == kind) {
            spans.set(spans.size() - 1, new Span(kind, last.start(), until, last.cause()));
        } else {
            spans.add(new Span(kind, last.end(), until, cause.get()));
        }
    }

    private double utilisation(Point point) {
        return point.hs() / allowedHs(point);
    }

    private double allowedHs(Point point) {
        return point.limit() instanceof Limit.Known known ? allowed.applyAsDouble(known.hs()) : Double.NaN;
    }

    private static double limitingHs(Point point) {
        return point.limit() instanceof Limit.Known known ? known.hs() : Double.NaN;
    }
}
