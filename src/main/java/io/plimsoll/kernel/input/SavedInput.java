package io.plimsoll.kernel.input;

import io.plimsoll.kernel.stored.Stored;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.physics.waves.MeasuredSpectrum;
import io.plimsoll.physics.waves.SeaState;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An input's data in a checkpoint. Each kind fills in its own part. */
public record SavedInput(
        @Stored("kind") InputKind kind,
        @Stored("unit") Unit unit,
        @Stored("calibration") InputSpec.@Nullable Calibration calibration,
        @Stored("latest") long latest,
        @Stored("history") @Nullable History history,
        @Stored("bulk") SeaState.@Nullable Bulk bulk,
        @Stored("spectrum") @Nullable Bins spectrum,
        @Stored("forecast") @Nullable Forecast forecast,

        @Stored(value = "replaced", optionalInFormat1 = true) @Nullable
        List<Forecast.Stamp> replaced) {

    /** Nobody may change the arrays. */
    @SuppressWarnings("ArrayRecordComponent")
    public record History(long[] times, double[] values) {}

    @SuppressWarnings("ArrayRecordComponent")
    public record Bins(
            @Stored("frequencies") double[] frequencies,
            @Stored("densities") double[] densities,
            @Stored("fromDegrees") @Nullable Double fromDegrees) {

        /** Throws {@link IllegalArgumentException} if they are not a spectrum, so that damage shows when they are read. */
        public Bins {
            var unused = new MeasuredSpectrum(frequencies, densities);
        }
    }

    /** Whether it has the part that its kind needs. Without that, the time of its newest data vouches for nothing. */
    public boolean whole() {
        return switch (kind) {
            case FORECAST ->
                forecast == null ? latest == Nanos.NEVER : !forecast.points().isEmpty();
            case SEA_STATE -> bulk == null || bulk.tp() != null || bulk.tz() != null;
            default -> history != null;
        };
    }

    /** A change of unit or calibration usually corrects a mistake, which the old data share. */
    public boolean fits(InputSpec spec) {
        return kind == spec.kind()
                && unit == spec.unit()
                && spec.calibration().equals(Objects.requireNonNullElse(calibration, InputSpec.Calibration.NONE));
    }

    SavedInput with(History samples) {
        return new SavedInput(kind, unit, calibration, latest, samples, null, null, null, null);
    }

    SavedInput with(Forecast issue, List<Forecast.Stamp> earlier) {
        return new SavedInput(kind, unit, calibration, latest, null, null, null, issue, earlier);
    }

    SavedInput with(SeaState sea) {
        if (sea instanceof SeaState.Measured measured) {
            var bins = new Bins(
                    measured.spectrum().frequencies(), measured.spectrum().densities(), sea.fromDegrees());
            return new SavedInput(kind, unit, calibration, latest, null, null, bins, null, null);
        }
        return new SavedInput(kind, unit, calibration, latest, null, (SeaState.Bulk) sea, null, null, null);
    }

    @Nullable
    SeaState sea() {
        return spectrum == null
                ? bulk
                : new SeaState.Measured(
                        new MeasuredSpectrum(spectrum.frequencies(), spectrum.densities()),
                        null,
                        spectrum.fromDegrees());
    }
}
