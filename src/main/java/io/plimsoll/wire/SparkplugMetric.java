package io.plimsoll.wire;

import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.input.Health;
import io.plimsoll.kernel.input.InputKind;
import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.input.Refusal;
import io.plimsoll.kernel.input.RefusedException;
import io.plimsoll.kernel.input.Samples;
import io.plimsoll.kernel.stored.Stored;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Words;
import java.util.List;
import java.util.Objects;
import org.eclipse.tahu.protobuf.SparkplugBProto.DataType;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.Metric;
import org.jspecify.annotations.Nullable;

/** One input's metric in a Sparkplug node's payloads. */
final class SparkplugMetric {

    /** The Quality property's value for good; 0 is bad and 500 stale. */
    private static final int GOOD = 192;

    private static final long SHORTEST_HOLD = Nanos.SECOND;

    /**
     * What the last birth said of it, and its last good value.
     */
    record Binding(
            @Stored("alias") @Nullable Long alias,
            @Stored("datatype") int datatype,
            @Stored("value") @Nullable Double value,
            @Stored("time") long time) {}

    private final ReadingDecoder decoder;
    private final Route.Sparkplug route;
    private final InputSpec spec;
    private @Nullable Binding binding;

    SparkplugMetric(InputSpec input, Route.Sparkplug route) {
        decoder = new ReadingDecoder(input);
        this.route = route;
        spec = input;
    }

    String input() {
        return decoder.input();
    }

    /** A null device is the node itself. */
    boolean belongsTo(@Nullable String device) {
        return Objects.equals(route.device(), device);
    }

    @Nullable
    Binding binding() {
        return binding;
    }

    void bind(@Nullable Binding known) {
        binding = known;
    }

    void birth(Payload payload, Message message, List<Event.OnInput> events) {
        binding = payload.getMetricsList().stream()
                .filter(metric -> metric.getName().equals(route.metric()))
                .findFirst()
                .map(metric -> new Binding(metric.hasAlias() ? metric.getAlias() : null, metric.getDatatype(), null, 0))
                .orElse(null);
        if (binding == null) {
            events.add(faulty("its Sparkplug birth has no metric " + Words.quote(route.metric())));
        }
        data(payload, true, message, events);
    }

    /** An alias counts only while no message has been missed, since a missed birth may have given it to another. */
    void data(Payload payload, boolean byAlias, Message message, List<Event.OnInput> events) {
        for (Metric metric : payload.getMetricsList()) {
            Binding known = binding;
            if (known != null
                    && (metric.getName().isEmpty()
                            ? byAlias && metric.hasAlias() && Objects.equals(known.alias(), metric.getAlias())
                            : metric.getName().equals(route.metric()))) {
                take(
                        metric,
                        known,
                        metric.getTimestamp() != 0 ? metric.getTimestamp() : payload.getTimestamp(),
                        message,
                        events);
            }
        }
    }

    /** The node has spoken, in sequence. If it reports by exception, the last value still holds. */
    void confirm(Payload payload, Message message, List<Event.OnInput> events) {
        Binding known = binding;
        if (route.byException() && known != null && known.value() != null && payload.getTimestamp() != 0) {
            try {
                long time = time(payload.getTimestamp());
                if (time - known.time() >= SHORTEST_HOLD || known.time() - time >= SHORTEST_HOLD * 60) {
                    events.add(new Event.Received(input(), decoder.sample(time, known.value(), message)));
                    binding = new Binding(known.alias(), known.datatype(), known.value(), time);
                }
            } catch (RefusedException refused) {
                events.add(new Event.Unreadable(input(), refused.refusal()));
            }
        }
    }

    Event.OnInput died(String what) {
        binding = null;
        return new Event.Doubted(
                input(),
                new Health(Health.Status.STALE, input() + " is stale: its Sparkplug " + what + " has gone offline"));
    }

    private void take(Metric metric, Binding known, long timestamp, Message message, List<Event.OnInput> events) {
        boolean live = !metric.getIsHistorical();
        if (live) {
            binding = new Binding(known.alias(), known.datatype(), null, 0);
        }
        long quality = quality(metric);
        if (metric.getIsNull() || quality != GOOD) {
            if (live) {
                events.add(faulty(
                        quality != GOOD ? "its Sparkplug quality is " + quality : "its Sparkplug value is null"));
            }
            return;
        }
        try {
            double value = spec.calibration()
                    .apply(number(metric, metric.getDatatype() != 0 ? metric.getDatatype() : known.datatype()));
            Samples sample = decoder.sample(timestamp == 0 ? Nanos.NEVER : time(timestamp), value, message);
            if (live) {
                binding = new Binding(known.alias(), known.datatype(), value, sample.dated() ? sample.time(0) : 0);
                events.add(new Event.Received(input(), sample));
            } else if (metric.getTimestamp() != 0) {
                events.add(new Event.Backfilled(input(), sample));
            } else {
                throw new RefusedException(Refusal.Cause.UNDATED, "historical, but with no time of its own");
            }
        } catch (RefusedException refused) {
            events.add(new Event.Unreadable(input(), refused.refusal()));
        }
    }

    Event.OnInput faulty(String why) {
        return new Event.Doubted(input(), new Health(Health.Status.FAULTY, input() + " cannot be trusted: " + why));
    }

    private static long quality(Metric metric) {
        Payload.PropertySet properties = metric.getProperties();
        for (int i = 0; i < Math.min(properties.getKeysCount(), properties.getValuesCount()); i++) {
            if (properties.getKeys(i).equalsIgnoreCase("Quality")) {
                Payload.PropertyValue code = properties.getValues(i);
                return code.hasLongValue() ? code.getLongValue() : code.getIntValue();
            }
        }
        return GOOD;
    }

    /** Signed integers travel in unsigned fields, so only the type tells -1 from four thousand million. */
    private double number(Metric metric, int datatype) throws RefusedException {
        if (metric.hasBooleanValue() && spec.kind() == InputKind.VALVE) {
            return ValvePosition.of(metric.getBooleanValue(), spec);
        } else if (metric.hasDoubleValue()) {
            return metric.getDoubleValue();
        } else if (metric.hasFloatValue()) {
            return metric.getFloatValue();
        } else if (metric.hasIntValue() || metric.hasLongValue()) {
            long bits = metric.hasIntValue() ? Integer.toUnsignedLong(metric.getIntValue()) : metric.getLongValue();
            return switch (datatype) {
                case DataType.Int8_VALUE -> (double) (byte) bits;
                case DataType.Int16_VALUE -> (double) (short) bits;
                case DataType.Int32_VALUE -> (double) (int) bits;
                case DataType.Int64_VALUE -> (double) bits;
                case DataType.UInt8_VALUE, DataType.UInt16_VALUE, DataType.UInt32_VALUE, DataType.UInt64_VALUE ->
                    bits < 0 ? (double) bits + 0x1p64 : (double) bits;
                default -> throw new RefusedException(Refusal.Cause.MALFORMED, "its Sparkplug type is not a number's");
            };
        }
        throw new RefusedException(Refusal.Cause.MALFORMED, "its Sparkplug value is not a number");
    }

    private static long time(long timestamp) throws RefusedException {
        try {
            return Times.ofEpoch((double) timestamp);
        } catch (IllegalArgumentException impossible) {
            throw new RefusedException(Refusal.Cause.MALFORMED, "its Sparkplug timestamp is not a time");
        }
    }
}
