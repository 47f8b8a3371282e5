package io.plimsoll.monitors.unmanning;

import io.plimsoll.kernel.monitor.Range;
import io.plimsoll.kernel.monitor.Settings;
import io.plimsoll.kernel.units.Nanos;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shutting down, then flying everybody off. Durations are in nanoseconds.
 *
 * @param persons on board, until an operator says otherwise
 * @param maxWind in m/s, above which no helicopter flies; likewise {@code maxHs}, in m
 * @param warnBefore the latest start
 */
public record Evacuation(
        int persons,
        int helicopters,
        int seats,
        long roundTrip,
        long shutdown,
        @Nullable Double maxWind,
        @Nullable Double maxHs,
        long warnBefore) {

    static final Range PERSONS = Range.between(0, 2000);

    static Evacuation read(Settings settings) {
        var evacuation = new Evacuation(
                settings.count("persons", PERSONS),
                settings.count("helicopters", Range.between(1, 100)),
                settings.count("seats", Range.between(1, 100)),
                settings.duration("round_trip"),
                settings.duration("shutdown", 0),
                settings.optionalNumber("max_wind_ms", Range.between(1, 100)),
                settings.optionalNumber("max_hs_m", Range.between(0.5, 30)),
                settings.duration("warn_before", 6 * Nanos.HOUR));
        if (evacuation.roundTrip == 0 || evacuation.roundTrip > Nanos.DAY) {
            throw settings.invalid("round_trip", "must be more than 0 and at most 24h");
        }
        return evacuation;
    }

    int trips(int onBoard) {
        int lift = helicopters * seats;
        return (onBoard + lift - 1) / lift;
    }

    /** From the order to the last person leaving, in flying weather. */
    long duration(int onBoard) {
        return shutdown + trips(onBoard) * roundTrip;
    }

    /**
     * When the first helicopter must leave. Trips are counted back from the deadline, and each must fit whole into a
     * break in the weather.
     *
     * @param grounded in order, and not touching
     */
    long firstFlight(int onBoard, long completeBy, List<Span> grounded) {
        long trips = trips(onBoard);
        long time = completeBy;
        for (int i = grounded.size() - 1; i >= 0 && trips > 0; i--) {
            Span span = grounded.get(i);
            if (span.from() < time) {
                long fitting = Math.max(0, time - span.to()) / roundTrip;
                if (fitting >= trips) {
                    break;
                }
                trips -= fitting;
                time = span.from();
            }
        }
        return time - trips * roundTrip;
    }

    /** The first time from a given one at which there is weather for a whole trip. */
    long nextFlight(long earliest, List<Span> grounded) {
        long time = earliest;
        for (Span span : grounded) {
            if (span.to() > time && span.from() - roundTrip < time) {
                time = span.to();
            }
        }
        return time;
    }

    /** A wind that is not forecast does not ground anything. */
    boolean flyable(double hs, @Nullable Double wind) {
        return (maxWind == null || wind == null || wind <= maxWind) && (maxHs == null || hs <= maxHs);
    }
}
