package io.plimsoll.physics.jackup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Numbers a stage's responses: surge, sway, each held leg's force and moment, then any approach. */
record Responses(Stage stage, @Nullable Approach approach) {

    static final int SURGE = 0;
    static final int SWAY = 1;

    static int axial(int leg) {
        return 2 + 2 * leg;
    }

    static int moment(int leg) {
        return axial(leg) + 1;
    }

    int count() {
        return axial(stage.held().size()) + (approach == null ? 0 : 1);
    }

    /** For each response, the components whose variances add up to its own. */
    List<List<Probe>> probes(Structure structure, double omega) {
        List<List<Probe>> probes = new ArrayList<>(List.of(List.of(Probe.SURGE), List.of(Probe.SWAY)));
        for (Rig.Leg leg : stage.held()) {
            probes.add(List.of(structure.axial(leg, omega)));
            probes.add(List.of(structure.foreAftMoment(leg, omega), structure.athwartMoment(leg, omega)));
        }
        if (approach != null) {
            probes.add(List.of(approach.probe()));
        }
        return probes;
    }

    Prediction prediction(IntFunction<Mpme> response, double shareOutsideBand) {
        List<Prediction.LegLoads> legs = new ArrayList<>();
        for (Rig.Leg leg : stage.held()) {
            legs.add(new Prediction.LegLoads(
                    leg, response.apply(axial(legs.size())), response.apply(moment(legs.size()))));
        }
        return new Prediction(
                response.apply(SURGE),
                response.apply(SWAY),
                approach == null ? Mpme.NONE : response.apply(count() - 1),
                legs,
                shareOutsideBand);
    }
}
