package io.plimsoll.physics.jackup;

import java.util.List;

/**
 * One step of an extraction.
 *
 * @param pinned the legs whose spudcans are still held, at least one
 * @param pull the total that they share equally, N
 */
public record Stage(List<Rig.Leg> pinned, double pull) {

    public Stage {
        pinned = List.copyOf(pinned);
        if (pinned.isEmpty()) {
            throw new IllegalArgumentException("an extraction stage needs a pinned leg");
        }
    }

    /** The static axial force in each pinned leg, in N. */
    public double pullPerLeg() {
        return pull / pinned.size();
    }
}
