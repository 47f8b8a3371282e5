package io.plimsoll.monitors.flood;

import static io.plimsoll.physics.Sea.SPECIFIC_WEIGHT;
import static io.plimsoll.physics.flooding.Compartment.ATMOSPHERIC_HEAD;

import io.plimsoll.kernel.input.SampleInput;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.monitors.flood.Readings.Mean;
import io.plimsoll.physics.flooding.AirEscape;
import io.plimsoll.physics.flooding.Compartment;
import io.plimsoll.physics.flooding.Descent;
import io.plimsoll.physics.flooding.Orifice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a compartment's pressure, by the depth and temperature of the moment, into traces of its water and its air. */
final class Sounding {

    /** Of air with no thermometer, K. */
    static final double USUAL_TEMPERATURE = 288.15;

    /** Air at less than this head over the sea's has stopped holding it out. */
    static final double HOLDING = 1;

    private static final double SPIKE_IN_NOISES = 6;
    private static final double DEPTH_SPIKE = 0.5;
    private static final double TEMPERATURE_SPIKE = 0.3;

    /** Keeps the travel advancing where nothing could flow, so that a rise there is still seen. */
    private static final double LEAST_HEAD = 0.02;

    private static final long DESCENT_STRETCH = Nanos.MINUTE;
    private static final double DESCENT_ERRORS = 4;

    private final Space space;
    private final SensorCheck sensor;
    private final Readings pressure;
    private final @Nullable Ambient outside;
    private final @Nullable Ambient thermometer;
    private final List<Ambient> ambients = new ArrayList<>();
    private final List<Readings> sources = new ArrayList<>();
    private final Deque<Mean> read = new ArrayDeque<>();
    private final Deque<Mean> unread = new ArrayDeque<>();
    private final Trace water = new Trace();
    private final Trace air = new Trace();

    private Compartment compartment;
    private double head;
    private double temperature = USUAL_TEMPERATURE;

    Sounding(Space space, SensorCheck sensor, Wiring wiring) {
        this.space = space;
        this.sensor = sensor;
        compartment = space.compartment();
        double spike = SPIKE_IN_NOISES * space.disturbance().noise() * SPECIFIC_WEIGHT;
        pressure = new Readings(wiring.samples(space.inside().input()), spike, unread::add, this::forget);
        sources.add(pressure);
        Space.Gauge gauge = space.outside();
        outside = gauge == null ? null : ambient(wiring.samples(gauge.input()), DEPTH_SPIKE * gauge.perMetre());
        Space.Thermometer probe = space.thermometer();
        thermometer = probe == null ? null : ambient(wiring.samples(probe.input()), TEMPERATURE_SPIKE);
    }

    List<SampleInput> inputs() {
        return sources.stream().map(Readings::input).toList();
    }

    /** Takes in the new samples, and says why the traces cannot be used, if they cannot. */
    @Nullable
    String catchUp(long now) {
        sources.forEach(Readings::catchUp);
        while (!unread.isEmpty()) {
            long time = unread.element().time();
            if (now - time < Trace.SPAN && !ambientsReach(time)) {
                break;
            }
            take(unread.element());
            read.add(unread.remove());
            while (read.element().time() < time - Trace.SPAN) {
                read.remove();
            }
        }
        for (Readings source : sources) {
            if (!source.input().fresh(now)) {
                return source.input().health(now).reason();
            }
        }
        if (sensor.fault() != null) {
            return sensor.fault();
        }
        // After a silence, a first reading makes the input fresh some time before it reaches the trace.
        boolean tooFew = water.size() < Unrest.BLOCK || now - water.back(0).time() > pressure.patience();
        return tooFew ? pressure.input().id() + " has too few recent readings to show a trend" : null;
    }

    /** Works through the readings again, after a change in how they are to be taken. */
    void reread() {
        while (!read.isEmpty()) {
            unread.addFirst(read.removeLast());
        }
        water.clear();
        air.clear();
        sensor.restart();
    }

    Trace water() {
        return water;
    }

    /** Of a pressurised compartment: −V ln(p/T), which rises by the volume that escapes. */
    Trace air() {
        return air;
    }

    /** With its air at the latest temperature. */
    Compartment compartment() {
        return compartment;
    }

    /** The latest reading. */
    double head() {
        return head;
    }

    double temperature() {
        return temperature;
    }

    Descent descent() {
        Space.Gauge gauge = space.outside();
        if (gauge == null || outside == null) {
            return Descent.restingAt(space.floorDepth());
        }
        LineFit line = outside.trend(DESCENT_STRETCH);
        boolean moving = line.slope() > DESCENT_ERRORS * line.slopeError(line.variance());
        return new Descent(
                gauge.head(line.at(0)) + gauge.height(),
                moving ? line.slope() / gauge.perMetre() : 0,
                space.floorDepth());
    }

    /** The sea's head at some height up the compartment. */
    static double sea(double depth, double height) {
        return Math.max(0, depth - height);
    }

    private Ambient ambient(SampleInput input, double spike) {
        var ambient = new Ambient(input, spike, this::reread);
        ambients.add(ambient);
        sources.add(ambient.readings());
        return ambient;
    }

    private boolean ambientsReach(long time) {
        return ambients.stream().allMatch(ambient -> ambient.reaches(time));
    }

    private void forget() {
        reread();
        unread.clear();
    }

    private void take(Mean mean) {
        Space.Gauge gauge = space.outside();
        double depth = gauge == null || outside == null
                ? space.floorDepth()
                : gauge.head(outside.at(mean.time())) + gauge.height();
        double kelvin = thermometer == null ? USUAL_TEMPERATURE : thermometer.at(mean.time());
        double reading = space.inside().head(mean.value());
        if (Double.isNaN(depth) || Double.isNaN(kelvin) || !sensor.believes(mean.time(), reading, depth, kelvin)) {
            return;
        }
        head = reading;
        temperature = kelvin;
        Space.Thermometer probe = space.thermometer();
        if (probe != null) {
            compartment = space.compartment().warmed(kelvin / probe.sealedAt());
        }
        double noise = space.disturbance().noise() / Math.sqrt(mean.samples());
        traceWater(mean.time(), depth, noise);
        if (space.pressurised()) {
            traceAir(mean.time(), depth, noise);
        }
    }

    private void traceWater(long time, double depth, double noise) {
        double height = space.inside().height();
        double level = compartment.level(height, head);
        double nudge = 1e-4;
        double steepness = (compartment.headAt(height, level) - compartment.headAt(height, level - nudge)) / nudge;
        water.add(
                time,
                space.capacity().volume(level),
                Orifice.jetSpeed(Math.max(compartment.drivingHead(level, depth), LEAST_HEAD)),
                space.capacity().section(level) / steepness,
                noise);
    }

    /** Air that still escapes when the sea at the leak height would stop it must be leaving higher up. */
    private void traceAir(long time, double depth, double noise) {
        double atLeak = sea(depth, compartment.leakHeight());
        double against = head > atLeak + HOLDING ? atLeak : sea(depth, compartment.height());
        double volume = space.capacity().total();
        double absolute = head + ATMOSPHERIC_HEAD;
        air.add(
                time,
                -volume * Math.log(absolute / temperature),
                AirEscape.speed(head, Math.min(against, head - LEAST_HEAD), temperature),
                volume / absolute,
                noise);
    }
}
