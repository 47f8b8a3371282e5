package io.plimsoll.testing;

import java.time.Duration;
import java.time.Instant;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Payloads, written out as the contract has them. */
public final class Payloads {

    private Payloads() {}

    /** Samples that end at the given time, as a function of the seconds since the first. */
    public static String batch(Instant end, double dt, int count, DoubleUnaryOperator value) {
        Instant first = end.minusNanos(Math.round((count - 1) * dt * 1e9));
        return IntStream.range(0, count)
                .mapToObj(i -> Double.toString(value.applyAsDouble(i * dt)))
                .collect(Collectors.joining(",", "{\"t\": \"" + first + "\", \"dt\": " + dt + ", \"v\": [", "]}"));
    }

    /** Hourly points from the time of issue. Each gives its own fields, or null to be left out. */
    public static String forecast(Instant issued, int hours, IntFunction<String> fields) {
        return IntStream.rangeClosed(0, hours)
                .filter(hour -> fields.apply(hour) != null)
                .mapToObj(
                        hour -> "{\"t\": \"" + issued.plus(Duration.ofHours(hour)) + "\", " + fields.apply(hour) + "}")
                .collect(Collectors.joining(",", "{\"issued\": \"" + issued + "\", \"points\": [", "]}"));
    }

    public static String sea(double hs, double tp) {
        return "\"hs_m\": " + hs + ", \"tp_s\": " + tp;
    }
}
