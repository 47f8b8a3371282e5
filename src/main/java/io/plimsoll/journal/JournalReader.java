package io.plimsoll.journal;

import io.plimsoll.wire.checkpoint.PackedCheckpoint;
import io.plimsoll.wire.mqtt.Message;
import io.plimsoll.wire.recording.ControlRecords;
import io.plimsoll.wire.recording.RecordedMessage;
import io.plimsoll.wire.recording.SiteSnapshot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.sqlite.SQLiteConfig;

/**
 * One consistent view of a journal, which a server may be writing meanwhile. Every method throws
 * {@link JournalException} if the file cannot be read.
 */
public final class JournalReader implements AutoCloseable {

    /**
     * A search for decisions.
     *
     * @param text that the payload must contain, in any letter case; empty for all
     * @param most how many to return; if there are more, the latest are returned
     */
    public record Query(Set<JournalItem.Decision.Kind> kinds, long from, long to, String text, long most) {

        public static Query all(long from, long to, JournalItem.Decision.Kind... kinds) {
            return new Query(Set.of(kinds), from, to, "", Long.MAX_VALUE);
        }
    }

    private record CheckpointRow(long id, long time, long afterEntry, JournalItem.Snapshot.Kind kind) {}

    @FunctionalInterface
    private interface Work {
        void run() throws SQLException;
    }

    private final Path file;
    private final Connection database;

    public JournalReader(Path folder) {
        file = folder.resolve(Journal.FILE);
        if (!Files.isRegularFile(file)) {
            throw new JournalException("there is no journal at " + file + "; has the server run with this data_dir?");
        }
        var config = new SQLiteConfig();
        config.setReadOnly(true);
        config.setBusyTimeout(5000);
        try {
            database = config.createConnection(Journal.url(folder));
        } catch (SQLException failure) {
            throw unreadable(failure);
        }
        try {
            reading(() -> {
                database.setAutoCommit(false);
                JournalSchema.version(database, JournalSchema.MIGRATIONS.size());
            });
        } catch (JournalException unusable) {
            close();
            throw unusable;
        }
    }

    /** Reads the latest checkpoint and everything after it. A new journal gives nothing. */
    public void tail(ControlRecords controlRecords, Consumer<RecordedMessage> lines) {
        reading(() -> {
            for (CheckpointRow last : places("ORDER BY id DESC LIMIT 1")) {
                lines.accept(checkpoint(controlRecords, last));
                entries(last.afterEntry(), Long.MAX_VALUE, lines);
            }
        });
    }

    /**
     * A recording of a period. It begins at the last checkpoint before it, so that the windows are full. If the site has
     * been reloaded since the period began, the recording also holds the site's files.
     */
    public void recording(ControlRecords controlRecords, long from, long to, Consumer<RecordedMessage> lines) {
        List<JournalItem.Decision> reloads = new ArrayList<>();
        decisions(
                new Query(
                        Set.of(JournalItem.Decision.Kind.SITE),
                        from,
                        Long.MAX_VALUE,
                        '"' + SiteFiles.RELOADED + '"',
                        1),
                reloads::add);
        List<List<SiteFiles.Stored>> inForce = new ArrayList<>(List.of(List.of()));
        entriesFromCheckpoint(controlRecords, from, to, line -> {
            ControlRecords.Kind kind = controlRecords.kind(line.message());
            if (kind == ControlRecords.Kind.RELOAD) {
                inForce.set(0, SiteFiles.listedIn(line.message().payload()));
                lines.accept(new RecordedMessage(
                        line.time(),
                        controlRecords.controlRecord(
                                kind, snapshot(inForce.get(0)).encode())));
                return;
            }
            if (!reloads.isEmpty() && (kind == ControlRecords.Kind.START || kind == ControlRecords.Kind.CHECKPOINT)) {
                List<SiteFiles.Stored> files = siteFiles(line.time());
                if (!files.equals(inForce.set(0, files)) && !files.isEmpty()) {
                    lines.accept(new RecordedMessage(
                            line.time(),
                            controlRecords.controlRecord(
                                    ControlRecords.Kind.SITE, snapshot(files).encode())));
                }
            }
            lines.accept(line);
        });
    }

    /** The files that were in force at a time. The list is empty if the journal has no start by then. */
    public List<SiteFiles.Stored> siteFiles(long time) {
        return latest(JournalItem.Decision.Kind.SITE, SiteFiles.SUBJECT, time)
                .map(SiteFiles::listedIn)
                .orElse(List.of());
    }

    public SiteSnapshot snapshot(List<SiteFiles.Stored> files) {
        return new SiteSnapshot(files.stream()
                .map(stored -> new SiteSnapshot.Part(stored.path(), stored.sha256(), file(stored.sha256())))
                .toList());
    }

    /** The entries of a period as they are stored, from the last checkpoint before it. A reload only lists its files. */
    public void entriesFromCheckpoint(
            ControlRecords controlRecords, long from, long to, Consumer<RecordedMessage> lines) {
        reading(() -> {
            List<CheckpointRow> all = places("ORDER BY id");
            int first = 0;
            while (first + 1 < all.size() && all.get(first + 1).time() <= from) {
                first++;
            }
            // From the end, since the times run back wherever the clock was set back.
            int end = all.size();
            while (end > first && all.get(end - 1).time() > to) {
                end--;
            }
            for (int i = first; i < end; i++) {
                CheckpointRow place = all.get(i);
                boolean afresh = place.kind() == JournalItem.Snapshot.Kind.START
                        || place.kind() == JournalItem.Snapshot.Kind.RESUME;
                if (place.time() <= to
                        && (i == first || afresh || all.get(i - 1).time() > to)) {
                    lines.accept(checkpoint(controlRecords, place));
                }
                long last = i + 1 < all.size() ? all.get(i + 1).afterEntry() : Long.MAX_VALUE;
                entries(place.afterEntry(), last, line -> {
                    boolean backFromLater = controlRecords.kind(line.message()) == ControlRecords.Kind.CLOCK
                            && ControlRecords.jumpedFrom(line.message()) > to;
                    if (line.time() <= to && !backFromLater) {
                        lines.accept(line);
                    }
                });
            }
        });
    }

    /** Reads the messages that came in a period, without any checkpoint. Some may be missed if the clock was set back. */
    public void messages(long from, long to, Consumer<RecordedMessage> lines) {
        reading(() -> entries(firstEntryAfter(from - 1) - 1, firstEntryAfter(to) - 1, lines));
    }

    /** Reads the matching decisions, in the order in which they were made. */
    public void decisions(Query query, Consumer<JournalItem.Decision> found) {
        String kinds =
                query.kinds().stream().map(kind -> "'" + kind.label() + "'").collect(Collectors.joining(","));
        String matching = "SELECT id, t, kind, subject, payload FROM decision WHERE +kind IN (" + kinds
                + ") AND t BETWEEN ? AND ? AND instr(lower(payload), lower(?)) > 0";
        reading(() -> Sql.each(
                database,
                row -> found.accept(decision(row)),
                "SELECT * FROM (" + matching + " ORDER BY t DESC, id DESC LIMIT ?) ORDER BY id",
                query.from(),
                query.to(),
                query.text(),
                query.most()));
    }

    /** The last decision of a kind and subject at or before a time. */
    public Optional<JournalItem.Decision> latest(JournalItem.Decision.Kind kind, String subject, long time) {
        List<JournalItem.Decision> found = new ArrayList<>();
        reading(() -> Sql.each(
                database,
                row -> found.add(decision(row)),
                "SELECT * FROM decision WHERE kind = ? AND subject = ? AND t <= ? ORDER BY t DESC, id DESC LIMIT 1",
                kind.label(),
                subject,
                time));
        return found.stream().findFirst();
    }

    /** How far the journal has followed a cluster's log, if it was last written by a cluster. */
    public Optional<JournalItem.Place> place() {
        List<JournalItem.Place> found = new ArrayList<>();
        reading(() -> Sql.each(
                database,
                row -> found.add(new JournalItem.Place(row.getString(1), row.getLong(2))),
                "SELECT history, position FROM replica"));
        return found.stream().findFirst();
    }

    /** The time of the latest decision; zero if there is none. */
    public long end() {
        return number("SELECT max(t) FROM decision");
    }

    /** The time of the oldest decision; zero if there is none. */
    public long beginning() {
        return number("SELECT min(t) FROM decision");
    }

    /** Reads an operation's trend points in a period, oldest first. */
    public void trend(String operation, long from, long to, Consumer<JournalItem.Trend> found) {
        reading(() -> Sql.each(
                database,
                row -> found.accept(new JournalItem.Trend(row.getLong(1), operation, row.getString(2))),
                "SELECT t, payload FROM trend WHERE operation = ? AND t BETWEEN ? AND ? ORDER BY t",
                operation,
                from,
                to));
    }

    public byte[] file(String sha256) {
        List<byte[]> found = new ArrayList<>();
        reading(() -> Sql.each(
                database, row -> found.add(row.getBytes(1)), "SELECT content FROM file WHERE sha256 = ?", sha256));
        return found.stream()
                .findFirst()
                .orElseThrow(() -> new JournalException(file + " has lost the file " + sha256));
    }

    /** Writes a whole, compact copy into an existing folder that has no journal. */
    public void copyTo(Path folder) {
        reading(() -> {
            database.setAutoCommit(true);
            Sql.update(
                    database,
                    "VACUUM INTO ?",
                    folder.resolve(Journal.FILE).toAbsolutePath().toString());
        });
    }

    @Override
    public void close() {
        reading(database::close);
    }

    private static JournalItem.Decision decision(ResultSet row) throws SQLException {
        return new JournalItem.Decision(
                row.getLong("t"),
                JournalItem.Decision.Kind.valueOf(row.getString("kind").toUpperCase(Locale.ROOT)),
                row.getString("subject"),
                row.getString("payload"));
    }

    private List<CheckpointRow> places(String order) throws SQLException {
        List<CheckpointRow> places = new ArrayList<>();
        Sql.each(
                database,
                row -> places.add(new CheckpointRow(
                        row.getLong(1),
                        row.getLong(2),
                        row.getLong(3),
                        JournalItem.Snapshot.Kind.valueOf(row.getString(4)))),
                "SELECT id, t, after_entry, kind FROM checkpoint " + order);
        return places;
    }

    private RecordedMessage checkpoint(ControlRecords controlRecords, CheckpointRow place) throws SQLException {
        List<byte[]> state = new ArrayList<>();
        Sql.each(
                database,
                row -> state.add(row.getBytes(1)),
                "SELECT state FROM checkpoint WHERE id BETWEEN (SELECT coalesce(max(id), 0) FROM checkpoint WHERE id <= ? AND kind <> 'CHANGES') AND ? ORDER BY id",
                place.id(),
                place.id());
        byte[] json;
        try {
            json = PackedCheckpoint.unpack(state);
        } catch (IllegalArgumentException unreadable) {
            throw new JournalException(String.valueOf(unreadable.getMessage()), unreadable);
        }
        ControlRecords.Kind kind = place.kind() == JournalItem.Snapshot.Kind.START
                ? ControlRecords.Kind.START
                : ControlRecords.Kind.CHECKPOINT;
        return new RecordedMessage(place.time(), controlRecords.controlRecord(kind, json));
    }

    private void entries(long after, long last, Consumer<RecordedMessage> lines) throws SQLException {
        Sql.each(
                database,
                row -> lines.accept(entry(row)),
                "SELECT t, topic, retained, payload FROM entry WHERE id > ? AND id <= ? ORDER BY id",
                after,
                last);
    }

    private static RecordedMessage entry(ResultSet row) throws SQLException {
        byte[] payload = Objects.requireNonNullElse(row.getBytes(4), new byte[0]);
        return new RecordedMessage(row.getLong(1), new Message(row.getString(2), payload, row.getBoolean(3)));
    }

    /** Finds an id by bisection, since the entries have no index of their times. */
    private long firstEntryAfter(long time) throws SQLException {
        long low = 0;
        long high = Sql.number(database, "SELECT max(id) FROM entry") + 1;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (Sql.number(database, "SELECT t FROM entry WHERE id >= ? ORDER BY id LIMIT 1", middle) > time) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private void reading(Work work) {
        try {
            work.run();
        } catch (SQLException failure) {
            throw unreadable(failure);
        }
    }

    private JournalException unreadable(SQLException failure) {
        return new JournalException("cannot read " + file + ": " + failure.getMessage(), failure);
    }

    private long number(String sql) {
        long[] found = {0};
        reading(() -> found[0] = Sql.number(database, sql));
        return found[0];
    }
}
