package io.plimsoll.monitors.unmanning;

import static io.plimsoll.kernel.monitor.Range.POSITIVE;
import static io.plimsoll.kernel.monitor.Range.PROBABILITY;

import io.plimsoll.kernel.input.InputKind;
import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.monitor.Monitor;
import io.plimsoll.kernel.monitor.Operation;
import io.plimsoll.kernel.monitor.OperationType;
import io.plimsoll.kernel.monitor.Range;
import io.plimsoll.kernel.monitor.Settings;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.monitor.Table;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Words;
import io.plimsoll.physics.OutOfModelException;
import io.plimsoll.physics.extremes.CrestClimate;
import io.plimsoll.physics.extremes.Forristall;
import io.plimsoll.physics.extremes.ScatterDiagram;
import io.plimsoll.physics.extremes.Threshold;
import io.plimsoll.physics.waves.JonswapShape;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A platform whose deck the highest crests may reach.
 *
 * @param crestLimit m above still water
 * @param stormFractile how sure it must be that three hours of a sea do not pass that limit
 * @param longestGap between forecast points, in nanoseconds, in which a storm's peak is not thought able to hide
 */
public record Unmanning(
        CrestClimate climate,
        double crestLimit,
        double stormFractile,
        Threshold threshold,
        LeadMargin margin,
        InputSpec forecast,
        long longestGap,
        @Nullable InputSpec sea,
        @Nullable Evacuation evacuation)
        implements Operation {

    public static final OperationType TYPE = new OperationType("unmanning", Unmanning::read);

    private static final double SEA_STATES_A_YEAR = 365 * 8;
    private static final Map<String, Forristall> CREST_MODELS =
            Map.of("forristall-2d", Forristall.LONG_CRESTED, "forristall-3d", Forristall.SHORT_CRESTED);

    /** The highest Hs that a forecast may show so many nanoseconds after its issue. */
    double forecastThreshold(long lead) {
        return threshold.hs() - margin.at(lead);
    }

    @Override
    public Monitor monitor(Wiring wiring) {
        return new UnmanningMonitor(this, wiring);
    }

    @Override
    public List<Table> plan() {
        return List.of(ThresholdTables.thresholds(this), ThresholdTables.forecastThresholds(this));
    }

    @Override
    public String advice(State state) {
        return switch (state) {
            case GO -> "stay manned";
            case CAUTION -> "prepare";
            case UNKNOWN -> Operation.super.advice(state);
            case NO_GO -> "unman";
        };
    }

    private static Unmanning read(Settings settings) {
        Settings source = settings.section("climate");
        var climate = new CrestClimate(
                source.file("scatter", ScatterDiagram.class),
                source.number("years", POSITIVE),
                settings.number("water_depth_m", Range.between(1, 11_000)),
                settings.has("crest_model") ? settings.choice("crest_model", CREST_MODELS) : Forristall.LONG_CRESTED,
                new JonswapShape(settings.number(
                        "gamma", Range.between(JonswapShape.LEAST_GAMMA, JonswapShape.GREATEST_GAMMA), 3.3)));
        checkYears(source, climate);
        double crestLimit = settings.number("crest_limit_m", Range.between(1, 60));
        double fractile = settings.number("storm_fractile", PROBABILITY, 0.95);
        if (fractile < 0.5) {
            throw settings.invalid("storm_fractile", "is the chance of staying under the limit, such as 0.95");
        }
        Threshold threshold;
        try {
            threshold =
                    climate.threshold(crestLimit, settings.number("annual_probability", PROBABILITY, 5e-4), fractile);
        } catch (OutOfModelException beyond) {
            throw settings.invalid("water_depth_m", beyond.reason() + "; check the depth and the climate");
        }
        return new Unmanning(
                climate,
                crestLimit,
                fractile,
                threshold,
                LeadMargin.read(settings, "forecast_margin_m"),
                settings.input("forecast", InputKind.FORECAST),
                settings.duration("max_forecast_gap", 6 * Nanos.HOUR),
                settings.has("sea") ? settings.input("sea", InputKind.HEAVE, InputKind.SEA_STATE) : null,
                settings.has("evacuation") ? Evacuation.read(settings.section("evacuation")) : null);
    }

    /** Too many years would thin out the storms and raise the threshold. Leaving out calm seas explains only so much. */
    private static void checkYears(Settings source, CrestClimate climate) {
        double counted = climate.scatter().countAbove(0) / SEA_STATES_A_YEAR;
        if (counted > 1.02 * climate.years() || counted < 0.25 * climate.years()) {
            throw source.invalid(
                    "years",
                    "the diagram's counts add up to " + Words.number(counted, 1)
                            + " years of three-hour sea states; check the years, and that it counts such sea states");
        }
    }
}
