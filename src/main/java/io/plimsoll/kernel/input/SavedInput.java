package io.plimsoll.kernel.input;

import io.plimsoll.kernel.units.Unit;
import io.plimsoll.physics.waves.MeasuredSpectrum;
import io.plimsoll.physics.waves.SeaState;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An input's data in a checkpoint, stored by the names of its components. Each kind fills in its own part. */
public record SavedInput(
        InputKind kind,
        Unit unit,
        InputSpec.@Nullable Calibration calibration,
        long latest,
        @Nullable History history,
        SeaState.@Nullable Bulk bulk,
        @Nullable Bins spectrum,
        @Nullable Forecast forecast,
        @Nullable List<Forecast.Stamp> replaced) {

    /** Nobody may change the arrays. */
    @SuppressWarnings("ArrayRecordComponent")
    public record History(long[] times, double[] values) {}

    @SuppressWarnings("ArrayRecordComponent")
    public record Bins(
            double[] frequencies,
            double[] densities,
            @Nullable Double fromDegrees) {}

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
