package io.plimsoll.kernel.input;

import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.physics.waves.SeaState;
import io.plimsoll.physics.waves.SpectralDirections;
import java.util.Arrays;
import java.util.Objects;

/**
 * A buoy's own summary of the sea.
 *
 * @param partial whether some of its numbers were bad, and have been left out. The true sea may then be worse
 */
public record SeaReport(long time, SeaState sea, boolean partial) implements Report {

    public SeaReport(long time, SeaState sea) {
        this(time, sea, false);
    }

    @Override
    public boolean dated() {
        return time != Nanos.NEVER;
    }

    @Override
    public SeaReport datedAt(long measured) {
        return new SeaReport(measured, sea, partial);
    }

    @Override
    public long version() {
        long version = Objects.hash(hash(sea), partial);
        if (sea instanceof SeaState.Partitioned parts) {
            return 31 * version
                    + parts.systems().stream().map(SeaReport::hash).toList().hashCode();
        } else if (sea instanceof SeaState.Measured measured) {
            SpectralDirections byBin = measured.spectrum().directions();
            version = 31 * version + Arrays.hashCode(measured.spectrum().densities());
            return byBin == null ? version : 31 * version + Objects.hash(byBin.from(), byBin.spread());
        }
        return version;
    }

    private static int hash(SeaState sea) {
        return Objects.hash(sea.hs(), sea.tp(), sea.tz(), sea.fromDegrees());
    }
}
