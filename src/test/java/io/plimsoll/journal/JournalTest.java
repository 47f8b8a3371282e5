package io.plimsoll.journal;

import static io.plimsoll.kernel.units.Nanos.DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.plimsoll.kernel.Checkpoint;
import io.plimsoll.testing.Sites;
import io.plimsoll.wire.mqtt.Message;
import io.plimsoll.wire.mqtt.Topics;
import io.plimsoll.wire.recording.ControlRecords;
import io.plimsoll.wire.recording.RecordedMessage;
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
    private static final ControlRecords MARKS = new ControlRecords(new Topics("jacket"));
    private static final Checkpoint STATE =
            Sites.load(Sites.JACKET).kernel(verdict -> {}).checkpoint();

    private final Path folder = Sites.folder().resolve("a b?c");

    @Test
    void aStartReadsOnlyWhatFollowsTheLastCheckpoint() throws SQLException {
        fill(KEEP_ALL, 100);

        List<RecordedMessage> tail = new ArrayList<>();
        try (var reader = new JournalReader(folder)) {
            reader.tail(MARKS, tail::add);
        }

        assertThat(tail).hasSize(1 + 10).allMatch(line -> line.time() == 99 * DAY);
    }

    @Test
    void oldSamplesGoAndTheirDecisionsStay() throws SQLException {
        fill(new Retention(10 * DAY, 50 * DAY, Long.MAX_VALUE), 100);

        assertThat(recording().get(0).time()).isEqualTo(89 * DAY);
        assertThat(MARKS.kind(recording().get(0).message())).isEqualTo(ControlRecords.Kind.CHECKPOINT);
        assertThat(decisions())
                .hasSize(50)
                .first()
                .extracting(JournalItem.Decision::time)
                .isEqualTo(50 * DAY);
    }

    @Test
    void sizeCostsSamplesBeforeAnyDecision() throws Exception {
        fill(new Retention(3650 * DAY, Long.MAX_VALUE, 1 << 20), 100);

        assertThat(Files.size(folder.resolve(Journal.FILE))).isLessThanOrEqualTo(1 << 20);
        assertThat(recording())
                .hasSizeBetween(100, 300)
                .last()
                .extracting(RecordedMessage::time)
                .isEqualTo(99 * DAY);
        assertThat(decisions()).hasSize(100);
    }

    @Test
    void aWrongDateAgesNothingUntilItHasStoodForADay() throws SQLException {
        var retention = new Retention(10 * DAY, 10 * DAY, Long.MAX_VALUE);
        fill(retention, 5);
        try (var journal = new Journal(folder, retention)) {
            var start = new JournalItem.Snapshot(900 * DAY, JournalItem.Snapshot.Kind.START, STATE);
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
                        new JournalItem.Snapshot(day * DAY, JournalItem.Snapshot.Kind.MILESTONE, STATE),
                        new JournalItem.Entry(new RecordedMessage(
                                day * DAY,
                                day == 2 ? MARKS.jump(900 * DAY, false) : new Message("in", new byte[1], false)))));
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
        List<String> later = new ArrayList<>(JournalSchema.MIGRATIONS);
        later.add("ALTER TABLE decision ADD COLUMN extra TEXT");
        later.add("DROP TABLE decision; NOT SQL");

        try (var database = DriverManager.getConnection(Journal.url(folder))) {
            assertThatThrownBy(() -> JournalSchema.migrate(database, later)).isInstanceOf(SQLException.class);

            assertThat(JournalSchema.version(database, later.size())).isEqualTo(later.size() - 1);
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
                List<JournalItem> items = new ArrayList<>(List.of(
                        new JournalItem.Snapshot(day * DAY, JournalItem.Snapshot.Kind.MILESTONE, STATE),
                        new JournalItem.Decision(day * DAY, JournalItem.Decision.Kind.VERDICT, "upending", "{}")));
                items.addAll(Collections.nCopies(
                        10,
                        new JournalItem.Entry(
                                new RecordedMessage(day * DAY, new Message("in", new byte[4000], false)))));
                journal.write(items);
            }
            int steps = 0;
            while (journal.prune(days * DAY)) {
                assertThat(++steps).isLessThan(1000);
            }
        }
    }

    private List<RecordedMessage> recording() {
        List<RecordedMessage> lines = new ArrayList<>();
        try (var reader = new JournalReader(folder)) {
            reader.recording(MARKS, 0, Long.MAX_VALUE, lines::add);
        }
        return lines;
    }

    private List<JournalItem.Decision> decisions() {
        List<JournalItem.Decision> decisions = new ArrayList<>();
        try (var reader = new JournalReader(folder)) {
            reader.decisions(
                    JournalReader.Query.all(0, Long.MAX_VALUE, JournalItem.Decision.Kind.VERDICT), decisions::add);
        }
        return decisions;
    }
}
