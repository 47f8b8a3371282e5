package io.plimsoll.monitors.extraction;

import static io.plimsoll.kernel.monitor.Range.COMPASS;
import static io.plimsoll.kernel.monitor.Range.NOT_NEGATIVE;
import static io.plimsoll.kernel.monitor.Range.POSITIVE;
import static io.plimsoll.kernel.units.Unit.MEGANEWTON;
import static io.plimsoll.kernel.units.Unit.MEGANEWTON_METRE;

import io.plimsoll.kernel.input.InputKind;
import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.monitor.Range;
import io.plimsoll.kernel.monitor.Settings;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Words;
import io.plimsoll.monitors.extraction.Extraction.Exposure;
import io.plimsoll.monitors.extraction.Extraction.LegGauges;
import io.plimsoll.monitors.extraction.Extraction.Limits;
import io.plimsoll.physics.OutOfModelException;
import io.plimsoll.physics.jackup.Band;
import io.plimsoll.physics.jackup.Headings;
import io.plimsoll.physics.jackup.Hydrodynamics;
import io.plimsoll.physics.jackup.ResponseModel;
import io.plimsoll.physics.jackup.Rig;
import io.plimsoll.physics.jackup.Stage;
import io.plimsoll.physics.waves.JonswapShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads an extraction operation from the site file. */
final class ExtractionSettings {

    /** The plan solves every set of pinned legs, and there are 2ⁿ − 1 of them. */
    private static final int MOST_LEGS = 6;

    /** Periods in a file are rounded, so its range may miss a round frequency by this share. */
    private static final double ROUNDING = 1e-4;

    private ExtractionSettings() {}

    static Extraction read(Settings settings) {
        Rig rig = rig(settings.section("rig"));
        Settings panels = settings.section("hydrodynamics");
        Hydrodynamics hydrodynamics = hydrodynamics(panels);
        Band band = band(panels, hydrodynamics.range());
        var stage = new Stage(pinned(settings, rig), MEGANEWTON.toSi(settings.number("pull_mn", NOT_NEGATIVE)));
        InputSpec sea = settings.has("sea") ? settings.input("sea", InputKind.HEAVE, InputKind.SEA_STATE) : null;
        List<LegGauges> gauges = settings.has("gauges") ? gauges(settings.section("gauges"), rig) : List.of();
        if (sea == null && gauges.isEmpty()) {
            throw settings.invalid("sea", "an extraction needs something to watch; give it sea, gauges or both");
        }
        long window = settings.duration("gauge_window", 10 * Nanos.MINUTE);
        if (window < 2 * Nanos.MINUTE || window > 3 * Nanos.HOUR) {
            throw settings.invalid("gauge_window", "must be from 2m to 3h");
        }
        return new Extraction(
                rig,
                hydrodynamics,
                new ResponseModel(rig, hydrodynamics, band, stage),
                exposure(settings, hydrodynamics),
                limits(settings.section("limits")),
                sea,
                gauges,
                window);
    }

    private static Rig rig(Settings rig) {
        Settings gyradii = rig.section("gyradius_m");
        Settings waterplane = rig.section("waterplane");
        Settings leg = rig.section("leg");
        Settings positions = rig.section("legs");
        List<Rig.Leg> legs = new ArrayList<>();
        for (String name : positions.keys()) {
            double[] at = positions.pair(name, Range.between(-500, 500));
            legs.add(new Rig.Leg(name, at[0], at[1]));
        }
        if (legs.isEmpty() || legs.size() > MOST_LEGS) {
            throw rig.invalid("legs", "must name from 1 to " + MOST_LEGS + " legs");
        }
        return new Rig(
                1000 * rig.number("mass_t", POSITIVE),
                new Rig.Gyradii(
                        gyradii.number("roll", POSITIVE),
                        gyradii.number("pitch", POSITIVE),
                        gyradii.number("yaw", POSITIVE)),
                new Rig.Waterplane(
                        waterplane.number("area_m2", POSITIVE),
                        waterplane.number("roll_m4", POSITIVE),
                        waterplane.number("pitch_m4", POSITIVE)),
                new Rig.LegSection(
                        leg.number("length_m", Range.between(1, 500)),
                        leg.number("area_m2", POSITIVE),
                        leg.number("inertia_m4", POSITIVE),
                        1e9 * leg.number("modulus_gpa", Range.between(1, 1000))),
                legs);
    }

    private static Hydrodynamics hydrodynamics(Settings panels) {
        Hydrodynamics read = panels.file("file", Hydrodynamics.class);
        if (panels.has("ulen_m")) {
            read = read.withLengthScale(panels.number("ulen_m", Range.between(0.01, 1000)));
        }
        boolean diagonal = panels.has("coupling") && panels.choice("coupling", Map.of("diagonal", true, "full", false));
        return diagonal ? read.diagonal() : read;
    }

    private static Band band(Settings panels, Band range) {
        if (!panels.has("band_rad_s")) {
            return range;
        }
        double[] ends = panels.pair("band_rad_s", POSITIVE);
        if (ends[0] >= ends[1] || ends[0] < range.low() * (1 - ROUNDING) || ends[1] > range.high() * (1 + ROUNDING)) {
            throw panels.invalid(
                    "band_rad_s",
                    "must be [low, high] within the file's range, " + Words.number(range.low(), 3) + " to "
                            + Words.number(range.high(), 3) + " rad/s");
        }
        return new Band(ends[0], ends[1]);
    }

    private static List<Rig.Leg> pinned(Settings settings, Rig rig) {
        List<String> names = settings.names("pinned");
        names.forEach(name -> leg(rig, name, settings, "pinned"));
        return rig.legs().stream().filter(leg -> names.contains(leg.name())).toList();
    }

    private static Exposure exposure(Settings settings, Hydrodynamics hydrodynamics) {
        var exposure = new Exposure(
                settings.optionalNumber("heading_deg", COMPASS),
                settings.optionalNumber("waves_from_deg", COMPASS),
                new JonswapShape(settings.number(
                        "gamma", Range.between(JonswapShape.LEAST_GAMMA, JonswapShape.GREATEST_GAMMA), 1)));
        if (exposure.wavesFrom() != null && exposure.heading() == null) {
            throw settings.invalid("waves_from_deg", "means nothing without heading_deg; add the bow's heading");
        }
        try {
            new Headings(hydrodynamics).covering(exposure.offBow(null));
        } catch (OutOfModelException uncovered) {
            throw settings.invalid(
                    "waves_from_deg",
                    uncovered.reason() + "; set a direction that they cover, or compute headings every 30 degrees");
        }
        return exposure;
    }

    private static Limits limits(Settings limits) {
        return new Limits(
                limits.number("surge_m", POSITIVE),
                limits.optionalNumber("sway_m", POSITIVE),
                MEGANEWTON.toSi(limits.number("axial_mn", POSITIVE)),
                MEGANEWTON_METRE.toSi(limits.number("moment_mnm", POSITIVE)));
    }

    private static List<LegGauges> gauges(Settings byLeg, Rig rig) {
        List<LegGauges> all = new ArrayList<>();
        for (String name : byLeg.keys()) {
            Settings entry = byLeg.section(name);
            var gauges = new LegGauges(
                    leg(rig, name, byLeg, name),
                    gauge(entry, "axial", InputKind.FORCE),
                    gauge(entry, "moment", InputKind.MOMENT));
            if (gauges.axial() == null && gauges.moment() == null) {
                throw byLeg.invalid(name, "name the leg's axial gauge, its moment gauge or both");
            }
            all.add(gauges);
        }
        return List.copyOf(all);
    }

    private static @Nullable InputSpec gauge(Settings entry, String key, InputKind kind) {
        return entry.has(key) ? entry.input(key, kind) : null;
    }

    private static Rig.Leg leg(Rig rig, String name, Settings settings, String key) {
        return rig.legs().stream()
                .filter(leg -> leg.name().equals(name))
                .findFirst()
                .orElseThrow(() -> settings.invalid(
                        key,
                        "the rig has no leg called " + name + "; its legs are "
                                + rig.legs().stream().map(Rig.Leg::name).collect(Collectors.joining(", "))));
    }
}
