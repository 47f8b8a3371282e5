package io.plimsoll.sim;

import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.monitor.Range;
import io.plimsoll.kernel.monitor.Settings;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.monitors.flood.Flood;
import io.plimsoll.monitors.flood.Space;
import io.plimsoll.physics.Sea;
import io.plimsoll.sim.FloodingSpace.Hole;
import io.plimsoll.sim.FloodingSpace.Surroundings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/** Holes and valves that open in a jacket's compartments, and the sensors of every compartment, holed or not. */
record LeakingJacket(
        Flood flood, double rate, Trouble trouble, Surroundings surroundings, List<Hole> holes, List<Word> words)
        implements Script {

    /** What spoils the readings of the pressure inside: three sizes in Pa, a period, and spikes a second. */
    record Trouble(double noise, double slosh, double drift, double sloshPeriod, double spikeRate) {}

    /** What the operator says, so many seconds after the start. */
    record Word(double at, Emission.Commanded command) {}

    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final double DAY = 86_400;
    private static final double LARGEST_SPIKE = 50_000;
    private static final double DEPTH_NOISE = 0.01;
    private static final double TEMPERATURE_NOISE = 0.01;
    private static final Range HOLE_MM = Range.between(0.1, 1000);

    static LeakingJacket read(Settings settings, Flood flood) {
        Map<String, Space> spaces = flood.spaces().stream().collect(Collectors.toMap(Space::id, space -> space));
        List<Hole> holes = new ArrayList<>();
        List<Word> words = new ArrayList<>();
        for (Settings leak : list(settings, "leaks")) {
            holes.add(leak(leak, leak.choice("compartment", spaces)));
        }
        for (Settings valve : list(settings, "ballasting")) {
            ballast(valve, valve.choice("compartment", spaces), holes, words);
        }
        words.sort(Comparator.comparingDouble(Word::at));
        var trouble = new Trouble(
                pascals(settings, "noise_kpa", 0.05),
                pascals(settings, "slosh_kpa", 0),
                pascals(settings, "drift_kpa", 0),
                period(settings, "slosh_period", 9),
                1 / period(settings, "spike_every", NEVER));
        double rate = settings.number("rate_hz", Range.between(0.1, 1000), 2);
        return new LeakingJacket(flood, rate, trouble, surroundings(settings), holes, words);
    }

    @Override
    public List<Simulator> start(Timeline timeline, Random random) {
        List<Simulator> simulators = new ArrayList<>();
        Set<InputSpec> shared = new HashSet<>();
        for (Space space : flood.spaces()) {
            var own = holes.stream().filter(hole -> hole.space().equals(space)).toList();
            var inside = new FloodingSpace(space, own, surroundings, flood.dischargeCoefficient());
            Space.Gauge outside = space.outside();
            if (outside != null && shared.add(outside.input())) {
                DoubleUnaryOperator reading = seconds ->
                        outside.zero() + outside.perMetre() * submergence(outside, inside.floorDepth(seconds));
                simulators.add(new Sampler(
                        outside.input(), timeline, rate, DEPTH_NOISE * outside.perMetre(), random, reading));
            }
            Space.Thermometer thermometer = space.thermometer();
            if (thermometer != null && shared.add(thermometer.input())) {
                simulators.add(new Sampler(
                        thermometer.input(), timeline, rate, TEMPERATURE_NOISE, random, inside::temperature));
            }
            DoubleUnaryOperator error = error(new Random(random.nextLong()));
            simulators.add(new Sampler(
                    space.inside().input(),
                    timeline,
                    rate,
                    trouble.noise(),
                    random,
                    seconds -> space.inside().zero() + inside.pressureAt(seconds) + error.applyAsDouble(seconds)));
        }
        var unsaid = new ArrayDeque<>(words);
        simulators.add((time, sink) -> {
            while (!unsaid.isEmpty() && unsaid.element().at() <= timeline.seconds(time)) {
                sink.accept(unsaid.remove().command());
            }
        });
        return simulators;
    }

    /** A pressure sensor out of the water reads the air, while a depth goes negative. */
    private static double submergence(Space.Gauge gauge, double floorDepth) {
        double depth = floorDepth - gauge.height();
        return gauge.perMetre() == Sea.SPECIFIC_WEIGHT ? Math.max(depth, 0) : depth;
    }

    private DoubleUnaryOperator error(Random random) {
        double phase = 2 * Math.PI * random.nextDouble();
        return seconds -> trouble.slosh() * Math.sin(2 * Math.PI * seconds / trouble.sloshPeriod() + phase)
                + trouble.drift() * Math.sin(2 * Math.PI * seconds / DAY)
                + (random.nextDouble() < trouble.spikeRate() / rate ? LARGEST_SPIKE * random.nextDouble(-1, 1) : 0);
    }

    private static Hole leak(Settings leak, Space space) {
        if (leak.has("doubles_every") && leak.has("adds_its_area_every")) {
            throw leak.invalid("adds_its_area_every", "a hole grows by one law; remove this or doubles_every");
        }
        double opens = Nanos.seconds(leak.duration("opens_at"));
        return new Hole(
                space,
                area(leak.number("hole_mm", HOLE_MM)),
                leak.number("height_m", Range.between(0, space.capacity().height()), 0),
                opens,
                closing(leak, opens),
                period(leak, "doubles_every", NEVER),
                period(leak, "adds_its_area_every", NEVER));
    }

    private static void ballast(Settings valve, Space space, List<Hole> holes, List<Word> words) {
        if (space.valve() == null) {
            throw valve.invalid("compartment", space.id() + " has no flood valve");
        }
        double opens = Nanos.seconds(valve.duration("opens_at"));
        double closes = closing(valve, opens);
        double target = valve.number("target_fill", Range.FRACTION);
        holes.add(new Hole(space, area(valve.number("valve_mm", HOLE_MM)), 0, opens, closes, NEVER, NEVER));
        holes.add(new Hole(space, area(valve.number("passes_mm", HOLE_MM, 0)), 0, closes, NEVER, NEVER, NEVER));
        words.add(new Word(
                opens,
                new Emission.Commanded(
                        "open_valve",
                        new TreeMap<>(Map.of("compartment", space.id(), "target_fill", target)),
                        "planned ballasting")));
        words.add(new Word(
                closes,
                new Emission.Commanded("close_valve", Map.of("compartment", space.id()), "ballasting is done")));
    }

    private static Surroundings surroundings(Settings settings) {
        Settings lowering = settings.has("lowering") ? settings.section("lowering") : null;
        Settings cooling = settings.has("cooling") ? settings.section("cooling") : null;
        return new Surroundings(
                lowering == null ? 0 : lowering.number("by_m", Range.between(0, 1000)),
                lowering == null ? 0 : lowering.number("speed_m_min", Range.between(0.001, 60)) / 60,
                cooling == null ? 0 : cooling.number("by_c", Range.between(-50, 50)),
                cooling == null ? NEVER : period(cooling, "time_constant", 1200));
    }

    private static double closing(Settings opening, double opens) {
        double closes = opening.has("closes_at") ? Nanos.seconds(opening.duration("closes_at")) : NEVER;
        if (closes <= opens) {
            throw opening.invalid("closes_at", "must be after opens_at");
        }
        return closes;
    }

    private static double period(Settings settings, String key, double otherwise) {
        double seconds = settings.has(key) ? Nanos.seconds(settings.duration(key)) : otherwise;
        if (seconds < 1) {
            throw settings.invalid(key, "must be at least 1s");
        }
        return seconds;
    }

    private static double pascals(Settings settings, String key, double otherwise) {
        return Unit.KILOPASCAL.toSi(settings.number(key, Range.between(0, 10), otherwise));
    }

    private static double area(double millimetres) {
        return Math.PI / 4 * Math.pow(Unit.MILLIMETRE.toSi(millimetres), 2);
    }

    private static List<Settings> list(Settings settings, String key) {
        return settings.has(key) ? settings.sections(key) : List.of();
    }
}
