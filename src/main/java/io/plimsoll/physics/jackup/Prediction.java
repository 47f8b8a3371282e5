package io.plimsoll.physics.jackup;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The dynamic responses of one stage in one sea.
 *
 * @param surge m
 * @param sway m
 * @param approach m; zero if the model has none
 * @param legs in the order of the stage's held legs
 * @param shareOutsideBand of the wave variance, from 0 to 1
 */
public record Prediction(Mpme surge, Mpme sway, Mpme approach, List<LegLoads> legs, double shareOutsideBand) {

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
                approach.max(other.approach),
                worst,
                Math.max(shareOutsideBand, other.shareOutsideBand));
    }
}
