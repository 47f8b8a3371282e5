package io.plimsoll.wire;

import static io.plimsoll.kernel.input.Refusal.Cause.IMPOSSIBLE;
import static io.plimsoll.kernel.input.Refusal.Cause.MALFORMED;
import static io.plimsoll.kernel.input.Refusal.Cause.OVERSIZED;
import static io.plimsoll.kernel.input.Refusal.Cause.UNDATED;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.input.Forecast;
import io.plimsoll.kernel.input.InputKind;
import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.input.Reading;
import io.plimsoll.kernel.input.RefusedException;
import io.plimsoll.kernel.input.Samples;
import io.plimsoll.kernel.input.SeaReport;
import io.plimsoll.kernel.monitor.Range;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Words;
import io.plimsoll.physics.waves.MeasuredSpectrum;
import io.plimsoll.physics.waves.SeaState;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One input's payloads to readings in SI. */
final class ReadingDecoder {

    private static final Range HEIGHT = Range.between(0, InputKind.SEA_STATE.greatest());
    private static final Range PERIOD = Range.between(0.5, 60);
    private static final Range DIRECTION = Range.between(-180, 360);
    private static final Range WIND = Range.between(0, 98);
    private static final Range LEVEL = Range.between(-15, 15);
    private static final Range FREQUENCY = Range.between(0, 50);
    private static final Range INTERVAL = Range.between(1e-6, 3600);
    private static final int MOST_FORECAST_POINTS = 4000;
    private static final int MOST_SYSTEMS = 8;

    private final InputSpec input;

    ReadingDecoder(InputSpec input) {
        this.input = input;
    }

    String input() {
        return input.id();
    }

    Event.OnInput event(Message message) {
        try {
            Samples plain = plain(message);
            return new Event.Received(
                    input(), plain != null ? plain : decode(tree(message.payload()), message), message.retained());
        } catch (RefusedException refused) {
            return new Event.Unreadable(input(), refused.refusal());
        }
    }

    /** In the input's unit, at a time or {@code Nanos.NEVER}. */
    Samples sample(long time, double sent, Message message) throws RefusedException {
        return new Samples(dated(time, message), 0, si(DoubleNode.valueOf(sent)));
    }

    Reading decode(JsonNode payload, Message message) throws RefusedException {
        return switch (input.kind()) {
            case SEA_STATE -> sea(Fields.of(payload, "an object with hs_m and a period, or a spectrum"), message);
            case FORECAST -> forecast(Fields.of(payload, "an object with issued and points"), message);
            default ->
                ValvePosition.asNumber(payload, input).isNumber()
                        ? new Samples(dated(Nanos.NEVER, message), 0, si(payload))
                        : samples(Fields.of(payload, "a number, or an object with t and v"), message);
        };
    }

    /** A payload as JSON. A valve may also send a bare word. */
    JsonNode tree(byte[] payload) throws RefusedException {
        JsonNode word = ValvePosition.bareWord(payload, input);
        return word != null ? word : parse(payload);
    }

    static JsonNode parse(byte[] payload) throws RefusedException {
        if (payload.length > Inbound.LARGEST_PAYLOAD) {
            throw new RefusedException(OVERSIZED, "over the limit of 1 MiB; send smaller batches");
        }
        try {
            return Json.MAPPER.readTree(payload);
        } catch (IOException broken) {
            String start = new String(payload, 0, Math.min(payload.length, 64), UTF_8);
            throw new RefusedException(MALFORMED, Words.quote(start) + " is not valid JSON");
        }
    }

    /** The quick way, for samples with nothing wrong with them. Null leaves the message to {@link #decode}. */
    private @Nullable Samples plain(Message message) throws RefusedException {
        boolean sampled = input.kind() != InputKind.SEA_STATE && input.kind() != InputKind.FORECAST;
        PlainSamples sent = sampled && message.payload().length <= Inbound.LARGEST_PAYLOAD
                ? PlainSamples.in(message.payload())
                : null;
        if (sent == null) {
            return null;
        }
        double[] values = sent.values();
        for (int i = 0; i < values.length; i++) {
            values[i] = input.kind().measurement(input.unit().toSi(values[i]));
            if (Double.isNaN(values[i])) {
                return null;
            }
        }
        if (values.length > 1 ? !INTERVAL.holds(sent.interval()) : sent.listed() && input.heave() != null) {
            return null;
        }
        return new Samples(
                dated(sent.time(), message), values.length > 1 ? Nanos.ofSeconds(sent.interval()) : 0, values);
    }

    private Samples samples(Fields fields, Message message) throws RefusedException {
        long time = dated(fields.time("t"), message);
        if (!fields.required("v").isArray()) {
            return new Samples(time, 0, si(fields.required("v")));
        }
        JsonNode list = fields.list("v");
        double[] values = new double[list.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = si(list.get(i));
        }
        InputSpec.Heave heave = input.heave();
        double interval = 0;
        if (heave != null && !fields.has("dt")) {
            interval = 1 / heave.rate();
        } else if (values.length > 1) {
            interval = fields.number("dt", INTERVAL);
        }
        return new Samples(time, Nanos.ofSeconds(interval), values);
    }

    private double si(JsonNode number) throws RefusedException {
        double sent = Fields.finite(ValvePosition.asNumber(number, input), "v");
        double value = input.kind().measurement(input.unit().toSi(sent));
        if (Double.isNaN(value)) {
            throw new RefusedException(
                    IMPOSSIBLE,
                    sent + " " + input.unit().symbol() + " is not a possible "
                            + input.kind().label());
        }
        return value;
    }

    private static SeaReport sea(Fields fields, Message message) throws RefusedException {
        long time = dated(fields.time("t"), message);
        Double from = fields.optional("from_deg", DIRECTION);
        SeaState sea;
        if (fields.has("f_hz") || fields.has("s_m2_hz")) {
            try {
                var spectrum = new MeasuredSpectrum(
                        fields.numbers("f_hz", FREQUENCY), fields.numbers("s_m2_hz", Range.NOT_NEGATIVE));
                sea = new SeaState.Measured(spectrum, null, from);
            } catch (IllegalArgumentException notASpectrum) {
                throw new RefusedException(MALFORMED, String.valueOf(notASpectrum.getMessage()));
            }
        } else if (fields.has("tp_s") || fields.has("tz_s")) {
            sea = bulk(fields);
        } else {
            throw new RefusedException(MALFORMED, "a sea state needs hs_m with tp_s or tz_s, or f_hz with s_m2_hz");
        }
        if (sea.hs() == 0 || !HEIGHT.holds(sea.hs())) {
            throw new RefusedException(IMPOSSIBLE, "an Hs of " + Words.number(sea.hs(), 1) + " m means no data");
        }
        return new SeaReport(time, sea);
    }

    private static Forecast forecast(Fields fields, Message message) throws RefusedException {
        JsonNode list = fields.list("points");
        if (list.size() > MOST_FORECAST_POINTS) {
            throw new RefusedException(OVERSIZED, "a forecast may have " + MOST_FORECAST_POINTS + " points at most");
        }
        List<Forecast.Point> points = new ArrayList<>();
        for (JsonNode entry : list) {
            Fields point = Fields.of(entry, "each point to be an object with t and hs_m");
            point.required("t");
            double hs = point.number("hs_m", HEIGHT);
            List<SeaState.Bulk> systems = systems(point);
            points.add(new Forecast.Point(
                    point.time("t"),
                    hs > 0
                            ? hs
                            : systems.stream().mapToDouble(SeaState.Bulk::hs).reduce(0, Math::hypot),
                    point.optional("tp_s", PERIOD),
                    point.optional("tz_s", PERIOD),
                    point.optional("wind_ms", WIND),
                    point.optional("from_deg", DIRECTION),
                    point.optional("tide_m", LEVEL),
                    point.optional("surge_m", LEVEL),
                    systems));
        }
        // Zero means no data. Without those points, the checks for holes and for cover see what is missing.
        points.removeIf(point -> point.hs() == 0);
        if (points.isEmpty()) {
            throw new RefusedException(IMPOSSIBLE, "an Hs of 0 throughout means no data; is the position on land?");
        }
        // Of two points for one time the higher comes last, so it is the one that stays in force.
        points.sort(Comparator.comparingLong(Forecast.Point::time).thenComparingDouble(Forecast.Point::hs));
        return new Forecast(dated(fields.time("issued"), message), points);
    }

    private static List<SeaState.Bulk> systems(Fields point) throws RefusedException {
        List<SeaState.Bulk> systems = new ArrayList<>();
        if (point.has("systems")
                && !(point.required("systems").isArray()
                        && point.required("systems").isEmpty())) {
            for (JsonNode entry : point.list("systems")) {
                SeaState.Bulk system = bulk(Fields.of(entry, "each system to be an object with hs_m and tp_s"));
                if ((system.tp() == null && system.tz() == null) || systems.size() == MOST_SYSTEMS) {
                    throw new RefusedException(MALFORMED, "a point may have up to 8 systems, each with tp_s or tz_s");
                }
                systems.add(system);
            }
        }
        return systems;
    }

    private static SeaState.Bulk bulk(Fields fields) throws RefusedException {
        return new SeaState.Bulk(
                fields.number("hs_m", HEIGHT),
                fields.optional("tp_s", PERIOD),
                fields.optional("tz_s", PERIOD),
                fields.optional("from_deg", DIRECTION));
    }

    private static long dated(long time, Message message) throws RefusedException {
        if (time == Nanos.NEVER && message.retained()) {
            throw new RefusedException(UNDATED, "retained with no time of its own, so its age is unknown");
        }
        return time;
    }
}
