package io.plimsoll.physics.jackup;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * One step of an extraction. A leg in neither list hangs clear of the sea bed.
 *
 * @param pinned the legs whose spudcans are still held, at least one
 * @param loosened the legs that have come free but are still in the soil
 * @param pull the total that the pinned legs share equally, N
 */
public record Stage(List<Rig.Leg> pinned, List<Rig.Leg> loosened, double pull) {

    public Stage {
        pinned = List.copyOf(pinned);
        loosened = List.copyOf(loosened);
        if (pinned.isEmpty() || !Collections.disjoint(pinned, loosened)) {
            throw new IllegalArgumentException(
                    "an extraction stage needs a pinned leg, and none that is also loosened");
        }
    }

    public Stage(List<Rig.Leg> pinned, double pull) {
        this(pinned, List.of(), pull);
    }

    /** The legs that the sea bed loads: the pinned ones, then the loosened ones. */
    public List<Rig.Leg> held() {
        return loosened.isEmpty()
                ? pinned
                : Stream.concat(pinned.stream(), loosened.stream()).toList();
    }

    /** The static axial force in each pinned leg, in N. */
    public double pullPerLeg() {
        return pull / pinned.size();
    }

    /** The static axial force in any leg, in N. */
    public double pullOn(Rig.Leg leg) {
        return pinned.contains(leg) ? pullPerLeg() : 0;
    }
}
