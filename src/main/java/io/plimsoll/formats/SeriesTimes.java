package io.plimsoll.formats;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The times in one column of a climate's table. Whether the day or the month comes first is settled by the whole column.
 * A time with no offset is taken as UTC, since no statistic of a climate depends on the zone.
 */
final class SeriesTimes {

    private static final Pattern STAMP = Pattern.compile(
            "(\\d{1,4})[-/.](\\d{1,2})[-/.](\\d{1,4})(?:[-T ] ?(\\d{1,2})(?::(\\d\\d)(?::(\\d\\d)(?:[.,]\\d{1,9})?)?)?)?"
                    + " ?([AP]M)? ?(?:Z|UTC|([-+]\\d\\d(?::?\\d\\d)?))?",
            Pattern.CASE_INSENSITIVE);

    private boolean dayFirst;
    private boolean monthFirst;

    SeriesTimes(Stream<String> column) {
        column.filter(text -> !startsWithYear(text))
                .map(STAMP::matcher)
                .filter(Matcher::matches)
                .forEach(match -> {
                    dayFirst |= number(match, 1) > 12;
                    monthFirst |= number(match, 2) > 12;
                });
    }

    /**
     * Since 1970.
     *
     * @throws IllegalArgumentException with the remedy, if it is not a time or could be either of two
     */
    long seconds(String text) {
        Matcher match = STAMP.matcher(text);
        if (!match.matches()
                || (match.group(1).length() == 4) == (match.group(3).length() == 4)) {
            throw new IllegalArgumentException("the time cannot be read; write it as 2024-06-30 18:00");
        }
        boolean yearFirst = match.group(1).length() == 4;
        if (!yearFirst && dayFirst == monthFirst) {
            throw new IllegalArgumentException(
                    "the dates do not show whether day or month comes first; write them as 2024-06-30 18:00");
        }
        int hour = number(match, 4);
        if (match.group(7) != null) {
            hour = hour % 12 + (match.group(7).equalsIgnoreCase("PM") ? 12 : 0);
        }
        try {
            return LocalDateTime.of(
                            number(match, yearFirst ? 1 : 3),
                            number(match, yearFirst || dayFirst ? 2 : 1),
                            number(match, yearFirst ? 3 : dayFirst ? 1 : 2),
                            hour,
                            number(match, 5),
                            number(match, 6))
                    .toEpochSecond(match.group(8) == null ? ZoneOffset.UTC : ZoneOffset.of(match.group(8)));
        } catch (DateTimeException impossible) {
            throw new IllegalArgumentException("there is no such date or time", impossible);
        }
    }

    private static boolean startsWithYear(String text) {
        return text.length() > 2 && Character.isDigit(text.charAt(1)) && Character.isDigit(text.charAt(2));
    }

    private static int number(Matcher match, int group) {
        return match.start(group) < 0 ? 0 : Integer.parseInt(match.group(group));
    }
}
