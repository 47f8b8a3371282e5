package io.plimsoll.wire;

import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Words;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** Times as payloads and recordings write them. Each reader throws {@link IllegalArgumentException} with the remedy. */
public final class Times {

    /** As seconds this would be the year 5138; as milliseconds it is 1973. */
    private static final double MILLISECONDS_FROM = 1e11;

    private static final DateTimeFormatter ISO = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
            .parseLenient()
            .appendOffset("+HH", "Z")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private Times() {}

    /** ISO 8601 with an offset. Mosquitto 2.0.11 writes local time, a stray Z and then the true offset. */
    public static long parse(String text) {
        String iso = text.replace(' ', 'T').replace("Z+", "+").replace("Z-", "-");
        try {
            return Nanos.of(OffsetDateTime.parse(iso, ISO).toInstant());
        } catch (DateTimeException unreadable) {
            throw new IllegalArgumentException(
                    Words.quote(text) + " is not an ISO 8601 time with an offset, such as 2026-01-01T00:00:00Z",
                    unreadable);
        }
    }

    /** Epoch seconds or milliseconds, told apart by size, and kept to the microsecond. */
    public static long ofEpoch(double number) {
        double microseconds = number * (number < MILLISECONDS_FROM ? 1e6 : 1e3);
        if (!(number >= 0 && microseconds < 5e15)) {
            throw new IllegalArgumentException(number + " is neither epoch seconds nor epoch milliseconds");
        }
        return Nanos.of(Instant.EPOCH.plus(Math.round(microseconds), ChronoUnit.MICROS));
    }

    public static String format(long time) {
        return Nanos.instant(time).toString();
    }
}
