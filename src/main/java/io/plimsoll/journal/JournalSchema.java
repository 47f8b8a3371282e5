package io.plimsoll.journal;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/**
 * The journal's tables. Each migration takes a file from one version to the next, inside a transaction, and is never
 * changed once released. Times are nanoseconds since 1970.
 */
final class JournalSchema {

    /** The SQLite application id, which spells "PLIM". */
    private static final int APPLICATION_ID = 0x504c494d;

    /**
     * A migration that changes no table. An older reader would still misread the new format's checkpoints and entries.
     */
    private static final String SAME_TABLES = "-- no change";

    static final List<String> MIGRATIONS = List.of(
            """
            CREATE TABLE entry (
                id INTEGER PRIMARY KEY AUTOINCREMENT, t INTEGER NOT NULL,
                topic TEXT NOT NULL, retained INTEGER NOT NULL, payload BLOB NOT NULL);
            CREATE TABLE checkpoint (
                id INTEGER PRIMARY KEY AUTOINCREMENT, t INTEGER NOT NULL,
                after_entry INTEGER NOT NULL, kind TEXT NOT NULL, state BLOB NOT NULL);
            CREATE TABLE decision (
                id INTEGER PRIMARY KEY AUTOINCREMENT, t INTEGER NOT NULL,
                kind TEXT NOT NULL, subject TEXT NOT NULL, payload TEXT NOT NULL);
            CREATE INDEX decision_by_time ON decision (t);
            CREATE INDEX decision_by_subject ON decision (kind, subject, t);
            CREATE TABLE trend (
                id INTEGER PRIMARY KEY, t INTEGER NOT NULL, operation TEXT NOT NULL, payload TEXT NOT NULL);
            CREATE INDEX trend_by_operation ON trend (operation, t);
            CREATE TABLE file (sha256 TEXT PRIMARY KEY, content BLOB NOT NULL)
            """,
            SAME_TABLES,
            "CREATE TABLE replica (id INTEGER PRIMARY KEY, history TEXT NOT NULL, position INTEGER NOT NULL)",
            SAME_TABLES);

    private JournalSchema() {}

    /** Brings a new or older file up to date. */
    static void migrate(Connection database, List<String> migrations) throws SQLException {
        for (int version = version(database, migrations.size()); version < migrations.size(); version++) {
            database.setAutoCommit(false);
            try (Statement sql = database.createStatement()) {
                sql.executeUpdate(migrations.get(version));
                sql.executeUpdate("PRAGMA application_id = " + APPLICATION_ID);
                sql.executeUpdate("PRAGMA user_version = " + (version + 1));
                database.commit();
            } catch (SQLException failure) {
                database.rollback();
                throw failure;
            } finally {
                database.setAutoCommit(true);
            }
        }
    }

    /**
     * The format version of a database.
     *
     * @throws JournalException if the file belongs to another program or to a newer Plimsoll
     */
    static int version(Connection database, int latest) throws SQLException {
        long version = Sql.number(database, "PRAGMA user_version");
        boolean empty = Sql.number(database, "SELECT count(*) FROM sqlite_schema") == 0;
        if (!empty && Sql.number(database, "PRAGMA application_id") != APPLICATION_ID) {
            throw new JournalException("this database is not a Plimsoll journal; choose another data_dir");
        }
        if (version > latest) {
            throw new JournalException("the journal has format " + version + ", and this Plimsoll knows up to " + latest
                    + "; use a newer Plimsoll");
        }
        return (int) version;
    }
}
