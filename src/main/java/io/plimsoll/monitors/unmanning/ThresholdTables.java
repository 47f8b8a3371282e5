package io.plimsoll.monitors.unmanning;

import io.plimsoll.kernel.monitor.Table;
import io.plimsoll.kernel.monitor.Table.Column;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.physics.OutOfModelException;
import io.plimsoll.physics.extremes.CrestClimate;
import io.plimsoll.physics.extremes.Crests;
import java.util.ArrayList;
import java.util.List;

/** The tables from which a platform's unmanning procedure is written. */
final class ThresholdTables {

    private static final double STEP = 0.5;

    private ThresholdTables() {}

    /** Lian, Hagen and Haver's table, over the whole climate. */
    static Table thresholds(Unmanning site) {
        CrestClimate climate = site.climate();
        String caption = "The deck that each unmanning threshold needs: the crest passed while manned with an annual"
                + " probability of 5e-4 and 1e-4, and the 95 % crest of three hours at the threshold.";
        List<List<Object>> rows = new ArrayList<>();
        try {
            for (int step = 2; step * STEP < climate.scatter().highestHs(); step++) {
                rows.add(row(climate, step * STEP));
            }
        } catch (OutOfModelException beyond) {
            caption += " It stops early: " + beyond.reason() + ".";
        }
        return new Table(
                "thresholds",
                caption,
                List.of(
                        new Column("hs_m", 1),
                        new Column("crest_5e4_m", 2),
                        new Column("crest_1e4_m", 2),
                        new Column("crest_p95_m", 2),
                        new Column("return_period_y", 1),
                        new Column("fractile_5e4", 4),
                        new Column("fractile_1e4", 4)),
                rows);
    }

    static Table forecastThresholds(Unmanning site) {
        String cause = switch (site.threshold().governing()) {
            case ANNUAL_PROBABILITY -> "the annual probability";
            case STORM_CONSTRAINT -> "the storm constraint";
            case END_OF_CLIMATE -> "the highest sea in the climate, in which both criteria still hold";
        };
        return new Table(
                "forecast_thresholds",
                "The forecast Hs at which to unman, by time since issue. For a crest limit of "
                        + Unit.METRE.show(site.crestLimit()) + " the threshold itself is "
                        + Unit.METRE.show(site.threshold().hs()) + ", set by " + cause + ".",
                List.of(new Column("lead_h", 0), new Column("hs_m", 2)),
                site.margin().leads().stream()
                        .map(lead -> List.<Object>of(Nanos.seconds(lead) / 3600, site.forecastThreshold(lead)))
                        .toList());
    }

    private static List<Object> row(CrestClimate climate, double hs) {
        Crests crests = climate.typicalCrests(hs);
        double likelier = climate.mannedCrest(hs, 5e-4);
        double rarer = climate.mannedCrest(hs, 1e-4);
        return List.of(
                hs,
                likelier,
                rarer,
                crests.threeHourFractile(0.95),
                climate.returnPeriod(hs),
                1 - crests.exceedance(likelier, Crests.THREE_HOURS),
                1 - crests.exceedance(rarer, Crests.THREE_HOURS));
    }
}
