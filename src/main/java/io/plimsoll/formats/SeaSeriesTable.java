package io.plimsoll.formats;

import io.plimsoll.formats.DelimitedTable.Row;
import io.plimsoll.formats.NamedColumns.Column;
import io.plimsoll.formats.NamedColumns.Heading;
import io.plimsoll.physics.extremes.SeaSeries.Sample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A delimited table of times, heights and periods, such as the environmental-contour benchmark's. */
final class SeaSeriesTable {

    private static final Heading TIME =
            Heading.of("time", "t|(?:datetime|timestamp|time)(?:index|utc|y{4}m{2}d{2}h{2})?");
    private static final Heading DATE = Heading.of("date", "date(?:utc)?");
    private static final Heading HS = Heading.length("hs_m", "hs|hm0|swh|wvht|significant(?:wave)?height0?");
    private static final Heading TP = Heading.of("tp_s", "(?:tp|dpd|peak(?:wave)?period0?)(?:s|sec)?");
    private static final Heading TZ = Heading.of("tz_s", "(?:tz|tm02|zero(?:up|down)?crossingperiod0?)(?:s|sec)?");

    private static final Set<String> BLANKS = Set.of("", "-", "nan", "na", "n/a", "#n/a", "null", "mm");

    /** For a missing value, as are zero and any negative number. */
    private static final Set<Double> CODES = Set.of(99.0, 99.9, 99.99, 999.0, 999.9, 9999.0);

    private static final double HIGHEST_HS = 30;
    private static final double LONGEST_PERIOD = 40;

    private SeaSeriesTable() {}

    static List<Sample> read(Path file) {
        var table = new NamedColumns(file, HS, TIME, DATE, TP, TZ);
        Column hs = table.column(HS);
        Optional<Column> tp = table.optional(TP);
        Optional<Column> tz = table.optional(TZ);
        List<Column> when = table.optional(DATE).isEmpty()
                ? List.of(table.column(TIME))
                : Stream.of(DATE, TIME)
                        .map(table::optional)
                        .flatMap(Optional::stream)
                        .toList();
        List<Row> rows = table.rows();
        Function<Row, String> stamp = row -> when.size() == 1
                ? when.get(0).text(row)
                : when.get(0).text(row) + " " + when.get(1).text(row);
        var times = new SeriesTimes(rows.stream().map(stamp));
        List<Sample> samples = new ArrayList<>();
        for (Row row : rows) {
            double written = blank(hs, row) ? 0 : hs.number(row);
            double height = written * hs.metres().orElse(1);
            // 99 cm is a real height, so a code must be one that no sea could be.
            if (written <= 0 || (height > HIGHEST_HS && CODES.contains(written))) {
                continue;
            }
            if (height > HIGHEST_HS) {
                throw table.error(row, "no sea has an Hs over 30 m; put the unit in the heading, as in hs_cm or hs_ft");
            }
            try {
                samples.add(new Sample(
                        times.seconds(stamp.apply(row)), height, period(table, tp, row), period(table, tz, row)));
            } catch (IllegalArgumentException unreadable) {
                throw table.error(row, String.valueOf(unreadable.getMessage()));
            }
        }
        return samples;
    }

    private static @Nullable Double period(NamedColumns table, Optional<Column> column, Row row) {
        if (column.isEmpty() || blank(column.get(), row)) {
            return null;
        }
        double period = column.get().number(row);
        if (period > LONGEST_PERIOD && !CODES.contains(period)) {
            throw table.error(row, "no sea has a period over 40 s; check the headings");
        }
        return period <= 0 || period > LONGEST_PERIOD ? null : period;
    }

    private static boolean blank(Column column, Row row) {
        return BLANKS.contains(column.text(row).toLowerCase(Locale.ROOT));
    }
}
