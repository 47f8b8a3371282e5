package io.plimsoll.monitors.unmanning;

import io.plimsoll.kernel.input.Forecast.Point;
import io.plimsoll.kernel.monitor.Range;
import io.plimsoll.kernel.monitor.Settings;
import io.plimsoll.kernel.units.Nanos;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shutting down, then flying everybody off. Durations are in nanoseconds.
 *
 * @param maxWind in m/s, above which no helicopter flies
 */
public record Evacuation(
        int persons,
        int helicopters,
        int seats,
        long roundTrip,
        long shutdown,
        @Nullable Double maxWind) {

    static Evacuation read(Settings settings) {
        var evacuation = new Evacuation(
                settings.count("persons", Range.between(0, 2000)),
                settings.count("helicopters", Range.between(1, 100)),
                settings.count("seats", Range.between(1, 100)),
                settings.duration("round_trip"),
                settings.duration("shutdown", 0),
                settings.optionalNumber("max_wind_ms", Range.between(1, 100)));
        if (evacuation.roundTrip == 0 || evacuation.roundTrip > Nanos.DAY) {
            throw settings.invalid("round_trip", "must be more than 0 and at most 24h");
        }
        return evacuation;
    }

    /** From the order to the last person leaving, in flying weather. */
    long duration() {
        return shutdown + flyingTime();
    }

    /**
     * When the shutdown must begin. Flying is counted back from the deadline, between forecast points of which neither
     * is too windy. A point without wind is taken as flyable, as is the time before the first.
     */
    long latestStart(long completeBy, List<Point> points) {
        long needed = flyingTime();
        long time = completeBy;
        for (int i = points.size() - 1; i > 0 && needed > 0; i--) {
            long from = points.get(i - 1).time();
            if (from >= time) {
                continue;
            }
            long step = time - from;
            if (flyable(points.get(i - 1)) && flyable(points.get(i))) {
                step = Math.min(step, needed);
                needed -= step;
            }
            time -= step;
        }
        return time - needed - shutdown;
    }

    private long flyingTime() {
        int lift = helicopters * seats;
        return (persons + lift - 1) / lift * roundTrip;
    }

    private boolean flyable(Point point) {
        Double wind = point.wind();
        return maxWind == null || wind == null || wind <= maxWind;
    }
}
