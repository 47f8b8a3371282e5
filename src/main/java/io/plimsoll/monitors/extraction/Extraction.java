package io.plimsoll.monitors.extraction;

import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.monitor.Monitor;
import io.plimsoll.kernel.monitor.Operation;
import io.plimsoll.kernel.monitor.OperationType;
import io.plimsoll.kernel.monitor.Table;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.physics.jackup.Hydrodynamics;
import io.plimsoll.physics.jackup.ResponseModel;
import io.plimsoll.physics.jackup.Rig;
import io.plimsoll.physics.waves.JonswapShape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A jack-up pulling its legs, in SI.
 *
 * @param model of the present stage
 * @param gaugeWindow in nanoseconds
 */
public record Extraction(
        Rig rig,
        Hydrodynamics hydrodynamics,
        ResponseModel model,
        Exposure exposure,
        Limits limits,
        @Nullable InputSpec sea,
        List<LegGauges> gauges,
        long gaugeWindow)
        implements Operation {

    public static final OperationType TYPE = new OperationType("extraction", ExtractionSettings::read);

    /** On static plus dynamic. */
    public record Limits(double surge, @Nullable Double sway, double axial, double moment) {}

    /** A leg's gauges, of which there is at least one. */
    public record LegGauges(
            Rig.Leg leg,
            @Nullable InputSpec axial,
            @Nullable InputSpec moment) {}

    /**
     * How the rig lies to the sea. Directions are compass degrees.
     *
     * @param heading of the bow
     * @param wavesFrom to assume when the sea gives no direction
     * @param shape to assume when the sea gives no spectrum
     */
    public record Exposure(
            @Nullable Double heading, @Nullable Double wavesFrom, JonswapShape shape) {

        /** Degrees clockwise from the bow, or null if either direction is unknown and the worst must be taken. */
        public @Nullable Double offBow(@Nullable Double measuredFrom) {
            Double from = measuredFrom != null ? measuredFrom : wavesFrom;
            return from == null || heading == null ? null : (from - heading + 360) % 360;
        }
    }

    @Override
    public Monitor monitor(Wiring wiring) {
        return new ExtractionMonitor(this, wiring);
    }

    @Override
    public List<Table> plan() {
        return List.of(MpmeTable.of(this));
    }
}
