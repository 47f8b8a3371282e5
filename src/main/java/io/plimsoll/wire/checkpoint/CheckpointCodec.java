package io.plimsoll.wire.checkpoint;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.plimsoll.kernel.Checkpoint;
import io.plimsoll.kernel.Checkpoint.Damage;
import io.plimsoll.kernel.InputTracker;
import io.plimsoll.kernel.alarm.Alarm;
import io.plimsoll.kernel.alarm.AlarmEvent;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.TextFormat;
import io.plimsoll.wire.json.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Encodes and decodes a checkpoint as JSON, with the version of its format. A checkpoint with no version is of format
 * 1.
 */
public final class CheckpointCodec {

    /** The format that is written, and the newest that is read. */
    public static final int FORMAT = 4;

    /** Says that a newer Plimsoll wrote the checkpoint. It is not damaged, so nobody may write over it. */
    public static final class NewerFormatException extends IllegalArgumentException {
        NewerFormatException(int format) {
            super("the checkpoint has format " + format + ", and this Plimsoll knows up to " + FORMAT
                    + "; use a newer Plimsoll");
        }
    }

    static final String VERSION = "version";
    static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build());

    private final StoredReader reader;
    private final List<Damage> damage = new ArrayList<>();

    private CheckpointCodec(int format) {
        reader = new StoredReader(format);
    }

    public static byte[] encode(Checkpoint checkpoint) {
        return Json.write(json -> {
            json.writeStartObject();
            json.writeNumberField(VERSION, FORMAT);
            new StoredWriter(json, true).components(checkpoint);
            json.writeEndObject();
        });
    }

    /**
     * Reads a checkpoint. An input, operation, check or alarm that is damaged is left out, and is listed as damage.
     *
     * @throws NewerFormatException if it is newer than {@link #FORMAT}
     * @throws IllegalArgumentException if it is damaged as a whole
     */
    public static Checkpoint decode(byte[] json) {
        try {
            if (!(MAPPER.readTree(json) instanceof ObjectNode root)) {
                throw new IllegalArgumentException("it is not an object");
            }
            return new CheckpointCodec(format(root.remove(VERSION))).read(root);
        } catch (NewerFormatException newer) {
            throw newer;
        } catch (IllegalArgumentException damaged) {
            throw new IllegalArgumentException("the checkpoint is damaged: " + damaged.getMessage(), damaged);
        } catch (IOException unreadable) {
            throw new IllegalArgumentException("the checkpoint is damaged: it is not valid JSON", unreadable);
        }
    }

    /** A {@link Checkpoint.StateDecoder} for what {@link #decode} returns, and for a checkpoint that was never stored. */
    public static <T> T recall(Object stored, Class<T> type) {
        return stored instanceof StoredReader.Unread unread
                ? unread.reader().read(unread.tree(), type)
                : type.cast(stored);
    }

    private static int format(@Nullable JsonNode version) {
        if (version == null) {
            return 1;
        } else if (!version.isInt() || version.intValue() < 1) {
            throw new IllegalArgumentException("its version cannot be " + TextFormat.quote(version.toString()));
        } else if (version.intValue() > FORMAT) {
            throw new NewerFormatException(version.intValue());
        }
        return version.intValue();
    }

    private Checkpoint read(ObjectNode root) {
        salvage(root.path("inputs"), InputTracker.Saved.class, Damage.Part.INPUT, "");
        root.path("operations")
                .forEachEntry((id, operation) ->
                        salvage(operation.path("checks"), Checkpoint.CheckState.class, Damage.Part.CHECK, id + "/"));
        salvage(root.path("operations"), Checkpoint.OperationState.class, Damage.Part.OPERATION, "");
        salvage(root.path("alarms"), Alarm.Saved.class, Damage.Part.ALARM, "");
        salvageSystemState(root);
        Checkpoint read = reader.read(root, Checkpoint.class);
        damage.addAll(read.damaged());
        return new Checkpoint(
                read.time(),
                read.inputs(),
                read.operations(),
                read.alarms(),
                read.systemState(),
                read.sessions(),
                damage.isEmpty() ? null : List.copyOf(damage),
                read.removed());
    }

    /**
     * Replaces damaged state of the system alarms with an empty one. No verdict rests on it, and a start rebuilds it.
     */
    private void salvageSystemState(ObjectNode root) {
        String name = "surroundings";
        try {
            root.putPOJO(name, reader.read(root.path(name), Checkpoint.SystemState.class));
        } catch (IllegalArgumentException damaged) {
            root.putPOJO(
                    name,
                    new Checkpoint.SystemState(Map.of(), root.path("time").asLong(), Nanos.NEVER, 0, null, null, null));
            damage.add(new Damage(Damage.Part.ALARM, AlarmEvent.SYSTEM, String.valueOf(damaged.getMessage())));
        }
    }

    /** Reads each entry of a map by itself, so that damage to one costs only that one. The tree keeps what was read. */
    private void salvage(JsonNode map, Class<?> type, Damage.Part part, String prefix) {
        if (map instanceof ObjectNode entries) {
            for (String id : entries.propertyStream().map(Map.Entry::getKey).toList()) {
                try {
                    entries.putPOJO(id, reader.read(entries.get(id), type));
                } catch (IllegalArgumentException damaged) {
                    entries.remove(id);
                    damage.add(new Damage(part, prefix + id, String.valueOf(damaged.getMessage())));
                }
            }
        }
    }
}
