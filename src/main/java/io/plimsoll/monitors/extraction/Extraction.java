package io.plimsoll.monitors.extraction;

import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.monitor.Monitor;
import io.plimsoll.kernel.monitor.Operation;
import io.plimsoll.kernel.monitor.OperationType;
import io.plimsoll.kernel.monitor.Settings;
import io.plimsoll.kernel.monitor.Table;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.physics.jackup.Basis;
import io.plimsoll.physics.jackup.Rig;
import io.plimsoll.physics.waves.JonswapShape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A jack-up pulling its legs, in SI.
 *
 * @param opening the situation that the site file describes, before any command
 */
public record Extraction(
        Modeller modeller,
        Situation opening,
        Exposure exposure,
        Limits limits,
        @Nullable InputSpec sea,
        Gauges gauges,
        @Nullable Weather weather)
        implements Operation {

    public static final OperationType TYPE = new OperationType("extraction", ExtractionSettings::read);

    /** An instrument on a leg, or with no leg, on the hull. */
    public record Gauge(Quantity quantity, Rig.@Nullable Leg leg, InputSpec input) {

        /** The stem of its checks' ids. */
        String id() {
            return (leg == null ? "hull" : leg.name()) + "/" + quantity.id();
        }

        String subject() {
            return quantity.of(leg);
        }
    }

    /**
     * The gauges, and how they are judged.
     *
     * @param window in nanoseconds
     * @param underPredictingAt measured over predicted, from which the model is wrong
     */
    public record Gauges(List<Gauge> all, long window, double underPredictingAt) {}

    /**
     * What to assume where the sea does not say.
     *
     * @param wavesFrom compass degrees
     */
    public record Exposure(@Nullable Double wavesFrom, JonswapShape shape) {

        /** Degrees clockwise from the bow, or null if either direction is unknown and the worst must be taken. */
        public @Nullable Double offBow(@Nullable Double heading, @Nullable Double measuredFrom) {
            Double from = measuredFrom != null ? measuredFrom : wavesFrom;
            return from == null || heading == null ? null : (from - heading + 360) % 360;
        }
    }

    /**
     * A forecast, and how far to trust it.
     *
     * @param swell the shape of a swell that the forecast lists apart
     * @param longestTp the longest plausible peak period, in s
     */
    public record Weather(InputSpec forecast, AlphaTable alpha, JonswapShape swell, double longestTp) {}

    public Basis basis() {
        return modeller.basis();
    }

    /** The job as it stands after a {@code stage} command with these arguments. */
    public Job afterStage(Job before, Settings arguments) {
        return Orders.NONE.withStage(arguments, basis().rig()).appliedTo(before, basis().rig());
    }

    @Override
    public Monitor monitor(Wiring wiring) {
        return new ExtractionMonitor(this, wiring);
    }

    @Override
    public List<Table> plan() {
        return new PlanTables(this).all();
    }
}
