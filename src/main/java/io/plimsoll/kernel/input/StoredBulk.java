package io.plimsoll.kernel.input;

import io.plimsoll.kernel.stored.Stored;
import io.plimsoll.physics.waves.SeaState;
import org.jspecify.annotations.Nullable;

/** The stored form of {@link SeaState.Bulk}. The physics know nothing of checkpoints, so its stored names are here. */
public record StoredBulk(
        @Stored("hs") double hs,
        @Stored("tp") @Nullable Double tp,
        @Stored("tz") @Nullable Double tz,
        @Stored("fromDegrees") @Nullable Double fromDegrees) {

    public static StoredBulk of(SeaState.Bulk sea) {
        return new StoredBulk(sea.hs(), sea.tp(), sea.tz(), sea.fromDegrees());
    }

    public SeaState.Bulk sea() {
        return new SeaState.Bulk(hs, tp, tz, fromDegrees);
    }
}
