package io.plimsoll.physics.jackup;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The dynamic responses of one stage in one sea.
 *
 * @param surge m
 * @param sway m
 * @param legs in the order of the stage's pinned legs
 * @param shareOutsideBand of the wave variance, from 0 to 1
 */
public record Prediction(Mpme surge, Mpme sway, List<LegLoads> legs, double shareOutsideBand) {

    /** Axial force in N, and the resultant bending moment at the lower guide in Nm. */
    public record LegLoads(Rig.Leg leg, Mpme axial, Mpme moment) {}

    /** The worse of two predictions for the same stage, response by response. */
    public Prediction max(Prediction other) {
        List<LegLoads> worst = IntStream.range(0, legs.size())
                .mapToObj(i -> new LegLoads(
                        legs.get(i).leg(),
                        legs.get(i).axial().max(other.legs.get(i).axial()),
                        legs.get(i).moment().max(other.legs.get(i).moment())))
                .toList();
        return new Prediction(
                surge.max(other.surge),
                sway.max(other.sway),
                worst,
                Math.max(shareOutsideBand, other.shareOutsideBand));
    }
}
