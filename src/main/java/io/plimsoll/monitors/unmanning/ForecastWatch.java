package io.plimsoll.monitors.unmanning;

import io.plimsoll.kernel.input.Forecast;
import io.plimsoll.kernel.input.Forecast.Point;
import io.plimsoll.kernel.input.ForecastInput;
import io.plimsoll.kernel.input.SeaInput;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.Memo;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.kernel.stored.Stored;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Words;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One forecast feed: how it has been doing against the buoy, what it says, and how much of the future it covers. */
final class ForecastWatch {

    /** Successive analyses of a buoy overlap, so comparing more often would add work and no news. */
    private static final long COMPARE_EVERY = 10 * Nanos.MINUTE;

    /**
     * Measured less forecast Hs, as a mean whose weights fade with age.
     *
     * @param time of the last measurement in it
     * @param mean m
     */
    record Bias(
            @Stored("time") long time,
            @Stored("mean") double mean,
            @Stored("weight") double weight) {}

    /** All that an outlook depends on. The raise is in m. */
    private record Basis(Forecast forecast, double raise, long horizon) {}

    private final Unmanning site;
    private final ForecastInput input;
    private final Memo<Basis, StormOutlook> outlooks;
    private volatile @Nullable Bias bias;
    private volatile long urgentUntil;

    private @Nullable Basis basis;
    private int pointsLeft;
    private @Nullable StormOutlook outlook;
    private StormOutlook.@Nullable Reading reading;

    ForecastWatch(Unmanning site, ForecastInput input, Wiring wiring) {
        this.site = site;
        this.input = input;
        double cautionAt = wiring.cautionAt();
        outlooks = new Memo<>(given ->
                new StormOutlook(site, cautionAt, input.id(), given.forecast(), given.raise(), given.horizon()));
        wiring.onForecastComing(input, coming -> outlooks.get(basis(coming)));
        if (site.sea() != null) {
            wiring.remember("bias-" + input.id(), Bias.class, () -> bias, saved -> bias = saved);
        }
    }

    ForecastInput input() {
        return input;
    }

    /** What it says is still to come; null while it is stale or has run out. Nothing within the time needed is an outlook. */
    StormOutlook.@Nullable Reading update(long now, long needed, @Nullable SeaInput sea) {
        urgentUntil = now + needed;
        if (!input.fresh(now) || input.forecast().end() < now) {
            return null;
        }
        Forecast latest = input.forecast();
        if (sea != null && sea.fresh(now)) {
            compare(latest, sea);
        }
        Basis present = basis(latest);
        if (outlook == null || !present.equals(basis)) {
            outlook = outlooks.get(present);
            pointsLeft = 0;
        }
        basis = present;
        int left = latest.from(now).size();
        if (left != pointsLeft) {
            pointsLeft = left;
            reading = outlook.read(left);
        }
        return reading;
    }

    /** In m, positive when the sea is the higher; null until there has been something to compare. */
    @Nullable
    Double bias() {
        Bias known = bias;
        return known == null ? null : known.mean();
    }

    /** The same object until it changes; empty before the first forecast. */
    Map<String, Object> chart() {
        return outlook == null ? Map.of() : outlook.chart();
    }

    List<Span> grounded() {
        return outlook == null ? List.of() : outlook.grounded();
    }

    /** The last time of which it says anything. */
    long end() {
        return basis == null ? Nanos.NEVER : basis.forecast().end();
    }

    boolean hasWind() {
        return basis != null && basis.forecast().points().stream().allMatch(point -> point.wind() != null);
    }

    /** Still water in m above the datum, if the last forecast reaches this time, however old it is. */
    OptionalDouble level(long time) {
        Forecast last = input.last();
        return last == null
                ? OptionalDouble.empty()
                : at(last, time, point -> StormOutlook.level(site.criteria(), point));
    }

    /**
     * How far ahead a fresh forecast runs before its end or its first hole. Holes in the outlook do not count.
     *
     * @param needed nanoseconds
     */
    Finding cover(long now, long needed) {
        Forecast latest = input.forecast();
        String name = site.forecasts().size() == 1 ? "the forecast" : input.id();
        if (latest.end() < now) {
            return Finding.unknown(input.ended());
        }
        long wholeUntil = Math.max(latest.issued() + site.margin().horizon(), now + needed + 1);
        Forecast.Hole hole = latest.firstHole(now, wholeUntil, site.longestGap());
        if (hole != null) {
            return covered(
                    State.UNKNOWN,
                    Math.max(0, hole.from() - now),
                    needed,
                    name + " has " + hole.inWords()
                            + (hole.flaw() != null
                                    ? ""
                                    : " (max_forecast_gap is " + Words.duration(site.longestGap()) + ")"));
        }
        long reached = latest.end();
        String runs = name + " runs for another " + Words.duration(reached - now);
        return reached - now < needed
                ? covered(
                        State.UNKNOWN,
                        reached - now,
                        needed,
                        runs
                                + (needed > Forecast.LEAST_COVER ? ", but an evacuation takes " : ", but must run for ")
                                + Words.duration(needed))
                : covered(State.GO, reached - now, needed, runs);
    }

    /** Any thread may ask. */
    private Basis basis(Forecast forecast) {
        // A forecast that has been running high earns nothing.
        double raise = Math.max(0, Math.round(100 * Objects.requireNonNullElse(bias(), 0.0)) / 100.0);
        return new Basis(forecast, raise, forecast.horizon(site.margin().horizon(), urgentUntil, site.longestGap()));
    }

    private static Finding covered(State state, long duration, long needed, String reason) {
        return new Finding(state, Nanos.seconds(duration), Nanos.seconds(needed), 0, reason);
    }

    private void compare(Forecast latest, SeaInput sea) {
        long time = sea.latest();
        Bias before = bias;
        if (before != null && Math.abs(time - before.time()) < COMPARE_EVERY) {
            return;
        }
        at(latest, time, Point::hs).ifPresent(expected -> {
            double error = sea.sea().hs() - expected;
            if (before == null) {
                bias = new Bias(time, error, 1);
            } else {
                double kept = before.weight()
                        * Math.exp(-Math.abs(Nanos.seconds(time - before.time())) / Nanos.seconds(site.biasWindow()));
                bias = new Bias(time, (kept * before.mean() + error) / (kept + 1), kept + 1);
            }
        });
    }

    /** Linear between points; empty outside the forecast and in its holes. */
    private OptionalDouble at(Forecast source, long time, ToDoubleFunction<Point> quantity) {
        List<Point> ahead = source.from(time);
        Point before = ahead.get(0);
        if (before.time() == time) {
            return OptionalDouble.of(quantity.applyAsDouble(before));
        }
        if (before.time() > time || ahead.size() < 2 || ahead.get(1).time() - before.time() > site.longestGap()) {
            return OptionalDouble.empty();
        }
        Point after = ahead.get(1);
        double part = Nanos.seconds(time - before.time()) / Nanos.seconds(after.time() - before.time());
        return OptionalDouble.of(quantity.applyAsDouble(before)
                + part * (quantity.applyAsDouble(after) - quantity.applyAsDouble(before)));
    }
}
