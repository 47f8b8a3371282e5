package io.plimsoll.wire;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.plimsoll.kernel.Checkpoint;
import io.plimsoll.kernel.input.SavedInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** A checkpoint as JSON. Sample histories go as base 64 of their bytes, which is exact and ten times as quick. */
public final class Checkpoints {

    private static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .addModule(new SimpleModule()
                    .addSerializer(SavedInput.History.class, new HistoryWriter())
                    .addDeserializer(SavedInput.History.class, new HistoryReader()))
            .build();

    private static final int BYTES_A_SAMPLE = Long.BYTES + Double.BYTES;

    private Checkpoints() {}

    public static byte[] encode(Checkpoint checkpoint) {
        try {
            return MAPPER.writeValueAsBytes(checkpoint);
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    /** Throws {@link IllegalArgumentException} if it is not one. */
    public static Checkpoint decode(byte[] json) {
        try {
            return MAPPER.readValue(json, Checkpoint.class);
        } catch (IOException unreadable) {
            throw new IllegalArgumentException("the checkpoint is damaged", unreadable);
        }
    }

    /** A {@link Checkpoint.Recall} for what {@link #decode} returns. */
    public static <T> T recall(Object stored, Class<T> type) {
        return type.isInstance(stored) ? type.cast(stored) : MAPPER.convertValue(stored, type);
    }

    private static final class HistoryWriter extends JsonSerializer<SavedInput.History> {
        @Override
        public void serialize(SavedInput.History history, JsonGenerator json, SerializerProvider provider)
                throws IOException {
            var bytes = ByteBuffer.allocate(history.times().length * BYTES_A_SAMPLE);
            bytes.asLongBuffer().put(history.times());
            bytes.position(history.times().length * Long.BYTES).asDoubleBuffer().put(history.values());
            json.writeBinary(bytes.array());
        }
    }

    private static final class HistoryReader extends JsonDeserializer<SavedInput.History> {
        @Override
        public SavedInput.History deserialize(JsonParser json, DeserializationContext context) throws IOException {
            var bytes = ByteBuffer.wrap(json.getBinaryValue());
            int count = bytes.capacity() / BYTES_A_SAMPLE;
            var history = new SavedInput.History(new long[count], new double[count]);
            bytes.asLongBuffer().get(history.times());
            bytes.position(count * Long.BYTES).asDoubleBuffer().get(history.values());
            return history;
        }
    }
}
