package io.plimsoll.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A site and a scenario that are drawn at random from a seed: a healthy jacket in weather, or a damaged one. */
final class DrawnJacket {

    /** An upright prism with the instruments that were drawn for it. Lengths are in m. */
    record Leg(
            String id,
            double height,
            double section,
            double depth,
            boolean vented,
            double charge,
            double floodedAt,
            double initialFill,
            double aboveKeel,
            List<String> inputs) {

        double volume() {
            return height * section;
        }
    }

    static final double WEIGHT_KN = 40_000;
    static final double KG = 20;
    static final double MIN_GM = 1;
    static final double KN_PER_M3 = 1.025 * 9.80665;
    static final int HEALTHY_SECONDS = 4 * 3600;

    final List<Leg> legs = new ArrayList<>();
    final String site;
    final String scenario;
    final double buoyancy;
    final double heave;
    final double rate;

    /** The height of the metacentre, which is constant; NaN if stability is not watched. */
    final double metacentre;

    private final Random random;
    private final boolean damaged;
    private final List<String> inputs = new ArrayList<>();
    private final Map<String, List<String>> lists = new TreeMap<>();
    private final double[] ordered;
    private boolean everyAirMeasured = true;

    DrawnJacket(long seed, boolean damaged) {
        random = new Random(new SplittableRandom(2 * seed + (damaged ? 1 : 0)).nextLong());
        this.damaged = damaged;
        rate = pick(0.5, 1.0, 2.0, 2.0);
        heave = chance(0.7) ? random.nextDouble(0.02, 0.25) : 0;
        ordered = new double[random.nextInt(1, 4)];
        boolean stability = chance(0.4);
        boolean outside = chance(0.4);
        List<String> compartments = new ArrayList<>();
        for (int i = 0; i < ordered.length; i++) {
            compartments.add(compartment(i, stability, outside));
        }
        if (damaged) {
            damage();
        }
        // A damaged jacket often reaches a limit of the whole before its compartment floods.
        double spare = damaged
                ? random.nextDouble(0.3, 1.4) * legs.get(0).volume()
                : random.nextDouble(0.4, 1.0)
                        * legs.stream().mapToDouble(Leg::volume).sum();
        buoyancy = (WEIGHT_KN + KN_PER_M3 * (Arrays.stream(ordered).sum() + spare)) / (1 - 0.05 / 0.9);
        metacentre = stability ? metacentreThatLeaves(random.nextDouble(0.3, 0.8)) : Double.NaN;
        site = site(compartments);
        scenario = scenario(seed);
    }

    /** GM by added weight, with a circular free surface in each slack compartment. */
    double metacentricHeight(double[] water, double km) {
        double tonnes = WEIGHT_KN / 9.80665;
        double moment = tonnes * KG;
        for (int i = 0; i < water.length; i++) {
            Leg leg = legs.get(i);
            double level = water[i] / leg.section();
            boolean slack = level > 0.02 && level < leg.height() - 0.02;
            tonnes += 1.025 * water[i];
            moment += 1.025
                    * (water[i] * (leg.aboveKeel() + level / 2)
                            + (slack ? leg.section() * leg.section() / 4 / Math.PI : 0));
        }
        return km - moment / tonnes;
    }

    private double metacentreThatLeaves(double margin) {
        double least = 0;
        for (int ballasted = 0; ballasted < 1 << ordered.length; ballasted++) {
            int mask = ballasted;
            double[] water = IntStream.range(0, ordered.length)
                    .mapToDouble(i -> (mask >> i & 1) * ordered[i])
                    .toArray();
            least = Math.min(least, metacentricHeight(water, 0));
        }
        return MIN_GM + margin - least;
    }

    private String compartment(int index, boolean stability, boolean outside) {
        String id = "c" + index;
        double height = random.nextDouble(5, 40);
        double section = Math.exp(random.nextDouble(Math.log(2), Math.log(25)));
        double depth = height * random.nextDouble(0.9, 1.2) + pick(0.0, 5.0, 20.0, 50.0) * random.nextDouble();
        boolean vented = chance(0.5);
        double charge = !vented && chance(0.3) ? KN_PER_M3 * depth * chargeOverTheSeas() : 0;
        double floodedAt = depth > 1.1 * height && chance(0.5) ? 1 : random.nextDouble(0.55, 0.8);
        double initial = vented && chance(0.3) ? random.nextDouble(0.05, 0.45) * floodedAt : 0;
        var leg = new Leg(
                id,
                height,
                section,
                depth,
                vented,
                charge,
                floodedAt,
                initial,
                random.nextDouble(0, 45),
                new ArrayList<>());
        legs.add(leg);
        ordered[index] = initial * leg.volume();
        var keys = new StringBuilder(text(
                "id: %s, volume_m3: %f, height_m: %f, floor_depth_m: %f, vented: %s, flooded_at: %f, initial_fill: %f",
                id, leg.volume(), height, depth, vented, floodedAt, initial));
        keys.append(instruments(leg));
        keys.append(charge > 0 ? text(", air_kpa: %f", charge) : transfers(leg, index));
        keys.append(stability ? text(", floor_above_keel_m: %f", leg.aboveKeel()) : "");
        keys.append(
                outside ? ", outside: {input: " + input(leg, "sea", "pressure, unit: bar") + ", absolute: true}" : "");
        return "{" + keys + "}";
    }

    /** A healthy site avoids a charge near the sea's pressure, which {@code check} warns of. */
    private double chargeOverTheSeas() {
        return damaged ? random.nextDouble(0.5, 1.6) : pick(0.25, 1.4) + random.nextDouble(0.2);
    }

    private String instruments(Leg leg) {
        boolean level = chance(0.25);
        String keys = level ? ", level: {input: " + input(leg, "level", "displacement, unit: m") + "}" : "";
        if (level && leg.charge() == 0 && chance(0.2)) {
            return keys;
        }
        keys += text(
                ", pressure: %s, absolute: %s, sensor_height_m: %f",
                input(leg, "p", "pressure, unit: kPa"),
                chance(0.4),
                chance(0.4) ? leg.height() * random.nextDouble(0.045) : 0);
        if (!leg.vented() && chance(0.7)) {
            return keys + ", sealed_at_c: 20, temperature: " + input(leg, "air", "temperature, unit: degC");
        }
        everyAirMeasured &= leg.vented();
        return keys;
    }

    /** Ballasting that takes 5 to 40 min, through a vent that may be narrow and not quite as the site says. */
    private String transfers(Leg leg, int index) {
        double target = leg.vented()
                ? leg.initialFill() + leg.floodedAt() * random.nextDouble(0.15, 0.3)
                : Math.min(
                        leg.floodedAt() * random.nextDouble(0.15, 0.3),
                        0.4 * leg.depth() / (leg.depth() + leg.height() + 10));
        double seconds = random.nextDouble(300, 2400);
        double valve = holeFor(leg, (target - leg.initialFill()) * leg.volume() / seconds);
        String keys = chance(0.6) ? text(", valve_mm: %f", valve) : "";
        keys += chance(0.3) ? ", valve_position: " + input(leg, "valve", "valve") : "";
        if (leg.vented() && chance(0.4)) {
            double vent = valve * random.nextDouble(0.3, 0.8);
            keys += text(", vent_mm: %f", vent);
            add("compartments", "compartment: %s, vent_mm: %f", leg.id(), vent * random.nextDouble(0.88, 1.12));
        }
        if (chance(damaged ? 0.2 : 0.6)) {
            ordered[index] = target * leg.volume();
            add(
                    "ballasting",
                    "compartment: %s, valve_mm: %f, target_fill: %f, opens_at: %ds, closes_at_target: true%s",
                    leg.id(),
                    valve,
                    target,
                    random.nextInt(60, damaged ? 600 : 3600),
                    damaged && chance(0.3) ? text(", passes_mm: %f", valve * random.nextDouble(0.3, 1)) : "");
            if (!damaged && chance(0.4)) {
                add(
                        "deballasting",
                        "compartment: %s, target_fill: %f, rate_m3_h: %f, starts_at: %ds",
                        leg.id(),
                        target * random.nextDouble(0.2, 0.5),
                        target * leg.volume() * random.nextDouble(2, 4),
                        random.nextInt(9000, 11_000));
            }
        }
        return keys;
    }

    /** A hole in the first compartment that would flood it in 2 min to an hour, and whatever else goes wrong. */
    private void damage() {
        Leg leg = legs.get(0);
        double seconds = Math.exp(random.nextDouble(Math.log(120), Math.log(3600)));
        double hole = holeFor(leg, leg.volume() * leg.floodedAt() / seconds);
        int onset = random.nextInt(120, 600);
        double height = chance(0.5) ? 0 : leg.height() * random.nextDouble(0.7);
        String leak = "compartment: %s, hole_mm: %f, height_m: %f, opens_at: %ds";
        switch (random.nextInt(6)) {
            case 0 ->
                add("leaks", leak + ", doubles_every: %ds", leg.id(), hole / 8, height, onset, (int) seconds / 5 + 20);
            case 1 -> {
                add("leaks", leak, leg.id(), Math.max(hole * random.nextDouble(0.2), 0.1), height, onset);
                add("leaks", leak, leg.id(), hole, height, onset + random.nextInt(900));
            }
            default -> add("leaks", leak, leg.id(), hole, height, onset);
        }
        if (!leg.vented() && chance(0.8)) {
            add(
                    "leaks",
                    leak + ", vent_line: %s",
                    leg.id(),
                    hole * random.nextDouble(0.1, 1),
                    leg.height(),
                    onset + pick(0, 0, 300),
                    chance(0.3));
        }
        if (leg.charge() == 0 && chance(0.1)) {
            add(
                    "compartments",
                    "compartment: %s, fill: %f",
                    leg.id(),
                    leg.floodedAt() * random.nextDouble(0.5, leg.vented() ? 1 : 0.6));
        }
        if (legs.size() > 1 && chance(0.2)) {
            add("leaks", leak, legs.get(1).id(), hole * random.nextDouble(0.2, 1), 0.0, random.nextInt(120, 900));
        }
        for (int i = pick(0, 1, 1, 1, 2); i > 0; i--) {
            fault(
                    chance(0.85) ? leg : legs.get(legs.size() - 1),
                    onset + (int) (seconds * random.nextDouble(-0.15, 0.8)));
        }
    }

    private void fault(Leg leg, int startsAt) {
        List<String> ofWater = leg.inputs().stream()
                .filter(id -> id.endsWith("-p") || id.endsWith("-level"))
                .toList();
        List<String> among = chance(0.8) ? ofWater : leg.inputs();
        String input = among.get(random.nextInt(among.size()));
        String fault = pick("blocks", "blocks", "blocks", "freezes", "dies", "reads_zero", "drifts");
        String more = switch (fault) {
            case "blocks" -> chance(0.4) ? text(", time_constant: %ds", random.nextInt(10, 600)) : "";
            case "drifts" -> text(", per_hour: %f", random.nextDouble(-3, 1) * (input.endsWith("-p") ? 1 : 0.1));
            default -> "";
        };
        int starts = Math.max(startsAt, 1);
        add(
                "faults",
                "input: %s, fault: %s, starts_at: %ds%s%s",
                input,
                fault,
                starts,
                more,
                chance(0.2) ? text(", ends_at: %ds", starts + random.nextInt(15, 400)) : "");
    }

    private String site(List<String> compartments) {
        boolean barometer = chance(0.5);
        if (barometer) {
            inputs.add("{id: barometer, kind: pressure, unit: mbar}");
        }
        return text(
                "site: jacket%ninputs: [%s]%noperations:%n- {id: float, type: flood, buoyancy_kn: %f, weight_kn: %f%s%s,%n  compartments: [%s]}%n",
                String.join(",\n  ", inputs),
                buoyancy,
                WEIGHT_KN,
                barometer ? ", barometer: barometer" : "",
                Double.isNaN(metacentre)
                        ? ""
                        : text(
                                ", stability: {kg_m: %f, min_gm_m: %f, displacement_t: [4000, 9000], km_m: [%f, %f]}",
                                KG, MIN_GM, metacentre, metacentre),
                String.join(",\n  ", compartments));
    }

    /** Sudden cooling is drawn only where every sealed compartment has a thermometer, as the manual asks. */
    private String scenario(long seed) {
        double pressure = random.nextDouble(985, 1035);
        var yaml = new StringBuilder(text(
                """
                seed: %d
                rate_hz: %f
                slosh_kpa: %f
                slosh_period: %ds
                drift_kpa: %f
                spike_every: %ds
                heave: {rms_ms2: %f, period: %ds}
                tide_m: %f
                waterplane_m2: %f
                atmosphere: {from_hpa: %f, to_hpa: %f, takes: 6h}
                daily_warming_c: %f
                air_time_constant: %ds
                thermometer_lag: %ds
                """,
                seed,
                rate,
                random.nextDouble(0.3),
                random.nextInt(5, 16),
                random.nextDouble(1),
                random.nextInt(200, 2000),
                heave,
                random.nextInt(6, 14),
                random.nextDouble(-1.5, 1.5),
                random.nextDouble(150, 1500),
                pressure,
                pressure + random.nextDouble(-20, 15),
                random.nextDouble(-8, 8),
                random.nextInt(5, 90),
                random.nextInt(0, 480)));
        if (everyAirMeasured && chance(0.7)) {
            yaml.append(text(
                    "cooling: {by_c: %f, time_constant: %ds, starts_at: %ds}%n",
                    random.nextDouble(-8, 15), random.nextInt(300, 1800), random.nextInt(0, damaged ? 900 : 7200)));
        }
        lists.forEach((key, entries) -> yaml.append(key + ":\n" + String.join("", entries)));
        return yaml.toString();
    }

    /** The diameter, in mm, that lets in so many m³/s while the compartment is as it starts. */
    private static double holeFor(Leg leg, double inflow) {
        double jet = Math.sqrt(2 * 9.80665 * (leg.depth() - leg.initialFill() * leg.height()));
        return 1000 * Math.sqrt(4 / Math.PI * inflow / 0.75 / jet);
    }

    private String input(Leg leg, String name, String kind) {
        String id = leg.id() + "-" + name;
        inputs.add("{id: " + id + ", kind: " + kind + "}");
        leg.inputs().add(id);
        return id;
    }

    private void add(String list, String entry, Object... figures) {
        lists.computeIfAbsent(list, none -> new ArrayList<>()).add("- {" + text(entry, figures) + "}\n");
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    @SafeVarargs
    private <T> T pick(T... options) {
        return options[random.nextInt(options.length)];
    }

    private static String text(String format, Object... figures) {
        return String.format(Locale.ROOT, format, figures);
    }
}
