package io.plimsoll.server.raft;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Encodes the log's records and the snapshot. A record is its type's number and then JSON, except that a batch is binary.
 * Unknown types and fields are passed over, so that two releases can share a log during an upgrade.
 */
public final class LogCodec {
    /** The position of a type in this list is its number in the log, so a new type must go at the end. */
    private static final List<Class<? extends LogRecord>> TYPES = List.of(
            LogRecord.Batch.class,
            LogRecord.Claim.class,
            LogRecord.Release.class,
            LogRecord.Presence.class,
            LogRecord.AccountsChanged.class,
            LogRecord.Warnings.class,
            LogRecord.Request.class,
            LogRecord.Answer.class,
            LogRecord.Inputs.class);

    private static final int BATCH_HEADER_BYTES = 1 + 3 * Long.BYTES + Integer.BYTES + 1;
    private static final ObjectMapper JSON =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private LogCodec() {}

    public static byte[] encode(LogRecord record) {
        if (record instanceof LogRecord.Batch batch) {
            return ByteBuffer.allocate(BATCH_HEADER_BYTES + batch.payload().length)
                    .put((byte) 0)
                    .putLong(batch.epoch())
                    .putLong(batch.serial())
                    .putLong(batch.time())
                    .putInt(batch.part())
                    .put((byte) (batch.more() ? 1 : 0))
                    .put(batch.payload())
                    .array();
        }
        byte[] json = json(record);
        return ByteBuffer.allocate(1 + json.length)
                .put((byte) TYPES.indexOf(record.getClass()))
                .put(json)
                .array();
    }

    /** Returns null for a type that this release does not know. */
    public static @Nullable LogRecord decode(byte[] bytes) throws IOException {
        if (bytes[0] != 0) {
            return bytes[0] < TYPES.size() ? JSON.readValue(bytes, 1, bytes.length - 1, TYPES.get(bytes[0])) : null;
        }
        var header = ByteBuffer.wrap(bytes).position(1);
        return new LogRecord.Batch(
                header.getLong(),
                header.getLong(),
                header.getLong(),
                header.getInt(),
                header.get() == 1,
                Arrays.copyOfRange(bytes, BATCH_HEADER_BYTES, bytes.length));
    }

    static byte[] json(Object value) {
        try {
            return JSON.writeValueAsBytes(value);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    static GroupState state(byte[] json) throws IOException {
        return JSON.readValue(json, GroupState.class);
    }
}
