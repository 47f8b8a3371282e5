package io.plimsoll.kernel.units;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Formats numbers and times for the reasons that an operator reads. The result is the same in every locale. */
public final class TextFormat {

    private static final DateTimeFormatter DAY_AND_TIME =
            DateTimeFormatter.ofPattern("d MMM HH:mm 'UTC'", Locale.ENGLISH).withZone(ZoneOffset.UTC);
    private static final int MAX_QUOTE_LENGTH = 40;

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13
    };

    private TextFormat() {}

    /** Formats a value's shortest decimal, rounded half up. Finding that decimal is slow, and matters only near a tie. */
    public static String number(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        double scaled = decimals >= 0 && decimals < POWERS_OF_TEN.length ? value * POWERS_OF_TEN[decimals] : Double.NaN;
        double nearest = Math.rint(scaled);
        return Math.abs(scaled) < 1e9 && Math.abs(scaled - nearest) < 0.499
                ? withPoint((int) nearest, decimals)
                : BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString();
    }

    private static String withPoint(int digits, int decimals) {
        char[] text = new char[POWERS_OF_TEN.length + 2];
        int at = text.length;
        for (int rest = Math.abs(digits), place = 0; rest > 0 || place <= decimals; rest /= 10, place++) {
            if (place == decimals && place > 0) {
                text[--at] = '.';
            }
            text[--at] = (char) ('0' + rest % 10);
        }
        if (digits < 0) {
            text[--at] = '-';
        }
        return new String(text, at, text.length - at);
    }

    /** Formats a number with no more digits than it needs, such as "0.75" or "28000". */
    public static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    /** Formats a duration in seconds with a precision that suits its length: "45 s", "42 min", "5.5 h" or "5 days". */
    public static String span(double seconds) {
        if (seconds < 120) {
            return Math.round(seconds) + " s";
        }
        if (seconds < 2 * 3600) {
            return Math.round(seconds / 60) + " min";
        }
        if (seconds < 100 * 3600) {
            return number(Math.round(seconds / 360) / 10.0) + " h";
        }
        return Math.round(seconds / 86_400) + " days";
    }

    public static String duration(long nanos) {
        return span(Nanos.seconds(nanos));
    }

    /** Formats a time like "22 Dec 18:00 UTC". */
    public static String time(long time) {
        return DAY_AND_TIME.format(Nanos.instant(time));
    }

    /** Quotes a user's text, cut short and without control characters, so that it is safe in a message or a log. */
    public static String quote(String text) {
        String cut = text.length() > MAX_QUOTE_LENGTH ? text.substring(0, MAX_QUOTE_LENGTH) + "..." : text;
        return "'" + cut.replaceAll("\\p{Cc}", "?") + "'";
    }
}
