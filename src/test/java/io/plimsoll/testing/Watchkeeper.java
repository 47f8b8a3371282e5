package io.plimsoll.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.plimsoll.command.CommandPreparer;
import io.plimsoll.kernel.Checkpoint;
import io.plimsoll.kernel.CommandRequest;
import io.plimsoll.kernel.Delivery;
import io.plimsoll.kernel.Kernel;
import io.plimsoll.kernel.KernelListener;
import io.plimsoll.kernel.Verdict;
import io.plimsoll.kernel.alarm.AlarmEvent;
import io.plimsoll.kernel.input.Refusal;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.site.Site;
import io.plimsoll.wire.Inbound;
import io.plimsoll.wire.checkpoint.CheckpointCodec;
import io.plimsoll.wire.json.Timestamps;
import io.plimsoll.wire.mqtt.Message;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** Stands a watch over a site of one operation: sends payloads, lets time pass, and reads the verdicts. */
public final class Watchkeeper implements KernelListener {

    public static final long START = Timestamps.parse("2026-01-01T00:00:00Z");

    private static final long SAMPLE_STEP = 500 * Nanos.MILLISECOND;

    public final List<Verdict> verdicts = new ArrayList<>();
    public final List<AlarmEvent> notices = new ArrayList<>();
    public final List<Refusal> refusals = new ArrayList<>();

    private Site site;
    private Inbound inbound;
    private Kernel kernel;
    private final Map<String, DoubleUnaryOperator> sensors = new LinkedHashMap<>();

    public Watchkeeper(String yaml) {
        site = Sites.load(yaml);
        inbound = site.inbound();
        kernel = site.kernel(this);
        kernel.start(START);
    }

    /** From now on the input sends at 2 Hz, as a function of the seconds since the watch began. */
    public Watchkeeper sensor(String input, DoubleUnaryOperator reading) {
        sensors.put(input, reading);
        return this;
    }

    public Watchkeeper silence(String input) {
        sensors.remove(input);
        return this;
    }

    public Watchkeeper runFor(Duration duration) {
        long end = kernel.now() + duration.toNanos();
        for (long time = kernel.now() + SAMPLE_STEP; time <= end && !sensors.isEmpty(); time += SAMPLE_STEP) {
            kernel.advanceTo(time);
            sensors.forEach((input, reading) -> send(
                    input,
                    "{\"t\": \"" + time(Duration.ZERO) + "\", \"v\": " + reading.applyAsDouble(seconds()) + "}"));
        }
        kernel.advanceTo(end);
        return this;
    }

    public Watchkeeper send(String input, String payload) {
        return deliver(input, payload, false);
    }

    public Watchkeeper deliver(String input, String payload, boolean retained) {
        return deliver(input, payload, retained, Delivery.DIRECT);
    }

    public Watchkeeper deliver(String input, String payload, boolean retained, Delivery delivery) {
        var message = new Message(site.topics().input(input), payload.getBytes(UTF_8), retained);
        inbound.events(message).forEach(event -> kernel.accept(kernel.now(), event.by(delivery)));
        return this;
    }

    /** With its arguments as a JSON object. */
    public Watchkeeper command(String name, String arguments) {
        var command = new CommandRequest(
                CommandRequest.Target.OPERATION, site.operations().get(0).id(), name, arguments, "test", "a test");
        kernel.accept(kernel.now(), CommandPreparer.prepare(kernel, command));
        return this;
    }

    public Watchkeeper alarm(String id, String command, String arguments) {
        var instruction = new CommandRequest(CommandRequest.Target.ALARM, id, command, arguments, "test", "a test");
        kernel.accept(kernel.now(), CommandPreparer.prepare(kernel, instruction));
        return this;
    }

    /** A new kernel takes over at once, from a checkpoint that has been through its stored form. */
    public Watchkeeper restart() {
        return restart(site, Duration.ZERO);
    }

    public Watchkeeper restart(Site changed, Duration downtime) {
        Checkpoint stored = CheckpointCodec.decode(CheckpointCodec.encode(kernel.checkpoint()));
        site = changed;
        inbound = site.inbound();
        kernel = site.kernel(this);
        kernel.restore(stored, CheckpointCodec::recall);
        kernel.start(stored.time() + downtime.toNanos());
        return this;
    }

    @Override
    public void alarm(AlarmEvent notice) {
        notices.add(notice);
    }

    public Kernel kernel() {
        return kernel;
    }

    /** Since the watch began. */
    public double seconds() {
        return Nanos.seconds(kernel.now() - START);
    }

    /** So far from now, as a payload writes it. */
    public String time(Duration fromNow) {
        return Timestamps.format(kernel.now() + fromNow.toNanos());
    }

    public Verdict verdict() {
        return verdicts.get(verdicts.size() - 1);
    }

    public State state() {
        return verdict().state();
    }

    public Verdict.CheckResult check(String id) {
        return check(verdict(), id);
    }

    public static Verdict.CheckResult check(Verdict verdict, String id) {
        return verdict.checks().stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    public double value(String name) {
        return (Double) Figures.of(verdict().values()).get(name);
    }

    @Override
    public void verdict(Verdict verdict) {
        verdicts.add(verdict);
    }

    @Override
    public void refused(String input, Refusal refusal) {
        refusals.add(refusal);
    }

    @Override
    public void monitorFailed(String operation, RuntimeException failure) {
        throw new AssertionError(failure);
    }
}
