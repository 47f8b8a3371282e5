package io.plimsoll.journal;

import io.plimsoll.wire.Checkpoints;
import io.plimsoll.wire.Message;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;

/** Puts items in their tables. The three that fill quickly are written many rows at a time. It ends with its connection. */
final class Batch {

    private final Connection database;
    private final PreparedStatement entries;
    private final PreparedStatement decisions;
    private final PreparedStatement trends;

    Batch(Connection database) throws SQLException {
        this.database = database;
        entries = database.prepareStatement("INSERT INTO entry (t, topic, retained, payload) VALUES (?, ?, ?, ?)");
        decisions = database.prepareStatement("INSERT INTO decision (t, kind, subject, payload) VALUES (?, ?, ?, ?)");
        trends = database.prepareStatement("INSERT INTO trend (t, operation, payload) VALUES (?, ?, ?)");
    }

    void insert(List<Item> items) throws SQLException {
        for (Item item : items) {
            if (item instanceof Item.Entry raw) {
                Message message = raw.line().message();
                Sql.bind(entries, raw.line().time(), message.topic(), message.retained() ? 1 : 0, message.payload())
                        .addBatch();
            } else if (item instanceof Item.Decision decision) {
                Sql.bind(decisions, decision.time(), decision.kind().label(), decision.subject(), decision.payload())
                        .addBatch();
            } else if (item instanceof Item.Trend trend) {
                Sql.bind(trends, trend.time(), trend.operation(), trend.payload())
                        .addBatch();
            } else if (item instanceof Item.File file) {
                Sql.update(database, "INSERT OR IGNORE INTO file VALUES (?, ?)", file.sha256(), file.content());
            } else if (item instanceof Item.Snapshot snapshot) {
                checkpoint(snapshot);
            }
        }
        entries.executeBatch();
        decisions.executeBatch();
        trends.executeBatch();
    }

    /** It names the last entry before it, so those must be in first. */
    private void checkpoint(Item.Snapshot snapshot) throws SQLException {
        entries.executeBatch();
        Sql.update(database, "DELETE FROM checkpoint WHERE id = (SELECT max(id) FROM checkpoint) AND kind = 'ROUTINE'");
        Sql.update(
                database,
                "INSERT INTO checkpoint (t, after_entry, kind, state) VALUES (?, ?, ?, ?)",
                snapshot.time(),
                Sql.number(database, "SELECT seq FROM sqlite_sequence WHERE name = 'entry'"),
                snapshot.kind().name(),
                Checkpoints.encode(snapshot.checkpoint()));
    }
}
