package io.plimsoll.physics.waves;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of the sea at one time: a few bulk values, or a whole spectrum. */
public sealed interface SeaState {

    /** Significant wave height, in m. */
    double hs();

    /** The compass direction that the waves come from, in degrees, if it is known. */
    @Nullable
    Double fromDegrees();

    /**
     * The spectra that fit what is known. There is one, unless the bulk values contradict every single-peaked sea;
     * a cautious caller then takes the worst.
     *
     * @param usual the shape to assume where the sea does not tell its own
     */
    List<Spectrum> spectra(JonswapShape usual);

    /** Height with a peak period, a zero-crossing period or both, in s. */
    record Bulk(
            double hs,
            @Nullable Double tp,
            @Nullable Double tz,
            @Nullable Double fromDegrees) implements SeaState {

        @Override
        public List<Spectrum> spectra(JonswapShape usual) {
            if (tp != null && tz != null) {
                if (tz / tp > JonswapShape.SHARPEST.tzOverTp()) {
                    return List.of(JonswapShape.SHARPEST.withTp(hs, tp), usual.withTz(hs, tz));
                }
                var broadest = JonswapShape.PIERSON_MOSKOWITZ;
                return tz / tp < broadest.tzOverTp()
                        ? List.of(broadest.withTp(hs, tp), broadest.withTz(hs, tz))
                        : List.of(JonswapShape.withPeriodRatio(tz / tp).withTp(hs, tp));
            }
            if (tp != null) {
                return List.of(usual.withTp(hs, tp));
            }
            if (tz != null) {
                return List.of(usual.withTz(hs, tz));
            }
            throw new IllegalStateException("a sea state needs a period");
        }
    }

    /** A spectrum, with the individual waves if it came from an elevation record. */
    record Measured(
            MeasuredSpectrum spectrum,
            @Nullable WaveStatistics waves,
            @Nullable Double fromDegrees) implements SeaState {

        @Override
        public double hs() {
            return spectrum.hs();
        }

        @Override
        public List<Spectrum> spectra(JonswapShape usual) {
            return List.of(spectrum);
        }
    }
}
