package io.plimsoll.wire.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.plimsoll.kernel.units.TextFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and writes the JSON of payloads. */
public final class Json {

    private static final int MAX_DEPTH = 16;

    /**
     * The significant digits of a number. Ours: finer than any sensor, and coarse enough to hide the last bits of a
     * unit conversion.
     */
    private static final int DIGITS = 8;

    /**
     * The parser. NaN and Infinity are not JSON, but gateways send them, so they are read in order to be refused with a
     * reason.
     */
    public static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                    .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    @FunctionalInterface
    public interface Writing {
        void to(JsonGenerator json) throws IOException;
    }

    private Json() {}

    /**
     * Encodes a value. Maps, lists, numbers, booleans and null are written as themselves, a record by its published
     * names, and anything else as its text.
     */
    public static byte[] of(@Nullable Object value) {
        return write(json -> value(json, value));
    }

    /**
     * Parses JSON.
     *
     * @throws IllegalArgumentException if it is not valid
     */
    public static JsonNode read(byte[] json) {
        try {
            return MAPPER.readTree(json);
        } catch (IOException broken) {
            throw new IllegalArgumentException("not valid JSON", broken);
        }
    }

    public static byte[] write(Writing writing) {
        var bytes = new ByteArrayOutputStream(1024);
        try (JsonGenerator json = MAPPER.getFactory().createGenerator(bytes)) {
            writing.to(json);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    public static void field(JsonGenerator json, String name, @Nullable Object value) throws IOException {
        json.writeFieldName(name);
        value(json, value);
    }

    static void value(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof Double number) {
            number(json, number);
        } else if (value instanceof Number whole) {
            json.writeNumber(whole.longValue());
        } else if (value instanceof JsonNode tree) {
            MAPPER.writeTree(json, tree);
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof Record record) {
            value(json, PublishedFields.of(record));
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                field(json, String.valueOf(entry.getKey()), entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                value(json, item);
            }
            json.writeEndArray();
        } else {
            json.writeString(value.toString());
        }
    }

    /** Writes a number. JSON has no infinity, so a number that is not finite is written as null. */
    public static void number(JsonGenerator json, double number) throws IOException {
        if (!Double.isFinite(number)) {
            json.writeNull();
        } else if (number == Math.rint(number) && Math.abs(number) < 1e15) {
            json.writeNumber((long) number);
        } else {
            int decimals = DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(number)));
            json.writeNumber(shortest(TextFormat.number(number, decimals), decimals));
        }
    }

    /** Drops the zeros at the end of a fraction, and gives a number below a millionth an exponent. */
    private static String shortest(String plain, int decimals) {
        if (decimals > DIGITS + 5) {
            return new BigDecimal(plain).stripTrailingZeros().toString();
        }
        int end = plain.length();
        while (decimals > 0 && plain.charAt(end - 1) == '0') {
            end--;
        }
        return plain.substring(0, plain.charAt(end - 1) == '.' ? end - 1 : end);
    }
}
