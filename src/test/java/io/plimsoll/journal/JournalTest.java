package io.plimsoll.journal;

import static io.plimsoll.kernel.units.Nanos.DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.plimsoll.kernel.Checkpoint;
import io.plimsoll.testing.Sites;
import io.plimsoll.wire.Marks;
import io.plimsoll.wire.Message;
import io.plimsoll.wire.Recorded;
import io.plimsoll.wire.Topics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class JournalTest {

    private static final Retention KEEP_ALL = new Retention(3650 * DAY, Long.MAX_VALUE, Long.MAX_VALUE);
    private static final Marks MARKS = new Marks(new Topics("jacket"));
    private static final Checkpoint STATE =
            Sites.load(Sites.JACKET).kernel(verdict -> {}).checkpoint();

    private final Path folder = Sites.folder().resolve("a b?c");

    @Test
    void aStartReadsOnlyWhatFollowsTheLastCheckpoint() throws SQLException {
        fill(KEEP_ALL, 100);

        List<Recorded> tail = new ArrayList<>();
        try (var reader = new JournalReader(folder)) {
            reader.tail(MARKS, tail::add);
        }

        assertThat(tail).hasSize(1 + 10).allMatch(line -> line.time() == 99 * DAY);
    }

    @Test
    void oldSamplesGoAndTheirDecisionsStay() throws SQLException {
        fill(new Retention(10 * DAY, 50 * DAY, Long.MAX_VALUE), 100);

        assertThat(recording().get(0).time()).isEqualTo(89 * DAY);
        assertThat(MARKS.kind(recording().get(0).message())).isEqualTo(Marks.Kind.CHECKPOINT);
        assertThat(decisions())
                .hasSize(50)
                .first()
                .extracting(Item.Decision::time)
                .isEqualTo(50 * DAY);
    }

    @Test
    void sizeCostsSamplesBeforeAnyDecision() throws Exception {
        fill(new Retention(3650 * DAY, Long.MAX_VALUE, 1 << 20), 100);

        assertThat(Files.size(folder.resolve(Journal.FILE))).isLessThanOrEqualTo(1 << 20);
        assertThat(recording())
                .hasSizeBetween(100, 300)
                .last()
                .extracting(Recorded::time)
                .isEqualTo(99 * DAY);
        assertThat(decisions()).hasSize(100);
    }

    @Test
    void aWrongDateAgesNothingUntilItHasStoodForADay() throws SQLException {
        var retention = new Retention(10 * DAY, 10 * DAY, Long.MAX_VALUE);
        fill(retention, 5);
        try (var journal = new Journal(folder, retention)) {
            var start = new Item.Snapshot(900 * DAY, Item.Snapshot.Kind.START, STATE);
            journal.write(List.of(start, start));

            assertThat(journal.prune(900 * DAY + DAY / 2)).isFalse();
            assertThat(journal.prune(902 * DAY)).isTrue();
        }
    }

    @Test
    void anExportTakesInWhatFollowedAClockSetBack() throws SQLException {
        try (var journal = new Journal(folder, KEEP_ALL)) {
            for (long day : new long[] {1, 900, 2}) {
                journal.write(List.of(
                        new Item.Snapshot(day * DAY, Item.Snapshot.Kind.MILESTONE, STATE),
                        new Item.Entry(new Recorded(
                                day * DAY, day == 2 ? MARKS.jump(900 * DAY) : new Message("in", new byte[1], false)))));
            }
        }
        List<Long> days = new ArrayList<>();
        try (var reader = new JournalReader(folder)) {
            reader.recording(MARKS, 0, 3 * DAY, line -> days.add(line.time() / DAY));
        }

        assertThat(days).containsExactly(1L, 1L, 2L);
    }

    @Test
    void anOlderFileIsMigratedWholeOrNotAtAll() throws SQLException {
        fill(KEEP_ALL, 3);
        List<String> later = new ArrayList<>(Schema.MIGRATIONS);
        later.add("ALTER TABLE decision ADD COLUMN extra TEXT");
        later.add("DROP TABLE decision; NOT SQL");

        try (var database = DriverManager.getConnection(Journal.url(folder))) {
            assertThatThrownBy(() -> Schema.migrate(database, later)).isInstanceOf(SQLException.class);

            assertThat(Schema.version(database, later.size())).isEqualTo(later.size() - 1);
            assertThat(Sql.number(database, "SELECT count(*) FROM decision WHERE extra IS NULL"))
                    .isEqualTo(3);
        }
        try (var journal = new Journal(folder, KEEP_ALL)) {
            assertThatThrownBy(journal::prepare).hasMessageContaining("use a newer Plimsoll");
        }
    }

    private void fill(Retention retention, int days) throws SQLException {
        try (var journal = new Journal(folder, retention)) {
            for (long day = 0; day < days; day++) {
                List<Item> items = new ArrayList<>(List.of(
                        new Item.Snapshot(day * DAY, Item.Snapshot.Kind.MILESTONE, STATE),
                        new Item.Decision(day * DAY, Item.Decision.Kind.VERDICT, "upending", "{}")));
                items.addAll(Collections.nCopies(
                        10, new Item.Entry(new Recorded(day * DAY, new Message("in", new byte[4000], false)))));
                journal.write(items);
            }
            int steps = 0;
            while (journal.prune(days * DAY)) {
                assertThat(++steps).isLessThan(1000);
            }
        }
    }

    private List<Recorded> recording() {
        List<Recorded> lines = new ArrayList<>();
        try (var reader = new JournalReader(folder)) {
            reader.recording(MARKS, 0, Long.MAX_VALUE, lines::add);
        }
        return lines;
    }

    private List<Item.Decision> decisions() {
        List<Item.Decision> decisions = new ArrayList<>();
        try (var reader = new JournalReader(folder)) {
            reader.decisions(JournalReader.Query.all(0, Long.MAX_VALUE, Item.Decision.Kind.VERDICT), decisions::add);
        }
        return decisions;
    }
}
