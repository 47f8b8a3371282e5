package io.plimsoll.kernel.monitor;

import java.util.List;

/**
 * A planning table.
 *
 * @param caption what it shows and what it assumes
 * @param rows a finite number, text or list of texts for each column
 */
public record Table(String name, String caption, List<Column> columns, List<List<Object>> rows) {

    /** The name ends in the unit of the numbers under it. The decimals are for people; JSON has more. */
    public record Column(String name, int decimals) {

        public static Column text(String name) {
            return new Column(name, 0);
        }
    }

    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }
}
