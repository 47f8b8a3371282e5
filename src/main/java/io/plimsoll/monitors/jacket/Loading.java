package io.plimsoll.monitors.jacket;

import static io.plimsoll.physics.Sea.GRAVITY;

import io.plimsoll.kernel.input.Forecast;
import io.plimsoll.kernel.monitor.Ceiling;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.units.Words;
import io.plimsoll.physics.morison.DesignWave;
import io.plimsoll.physics.morison.Load;
import io.plimsoll.physics.morison.SeaLoads;
import io.plimsoll.physics.waves.JonswapShape;
import io.plimsoll.physics.waves.SeaState;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one sea does to the jacket: the worst of every wave that could stand for it.
 *
 * @param wave the one that comes nearest to capacity
 * @param refusal why one of them is outside the model; the load is then only the least that it could be
 */
record Loading(
        double hs, DesignWave wave, Load load, @Nullable String refusal) {

    private static final double TZ_OVER_TP = new JonswapShape(3.3).tzOverTp();

    /** 2πHs/(gTp²), from a young wind sea to a swell, for a forecast with no period. */
    private static final List<Double> STEEPNESSES = List.of(1 / 18.0, 1 / 25.0, 1 / 40.0, 1 / 70.0);

    private static final double SHORTEST_TP = 3;
    private static final double LONGEST_TP = 20;

    static Loading of(Jacket jacket, SeaState sea) {
        List<DesignWave> waves = sea instanceof SeaState.Measured measured
                ? waves(sea.hs(), measured.spectrum().tp(), measured.spectrum().tz())
                : waves(sea.hs(), ((SeaState.Bulk) sea).tp(), ((SeaState.Bulk) sea).tz());
        return worst(jacket, sea.hs(), waves, sea.fromDegrees(), jacket.wind());
    }

    static Loading of(Jacket jacket, Forecast.Point point) {
        // The table is for one water level. A wave higher by twice the excess has its crest at least that much higher.
        double level = Objects.requireNonNullElse(point.tide(), 0.0) + Objects.requireNonNullElse(point.surge(), 0.0);
        boolean levelKnown = point.tide() != null || point.surge() != null;
        double raised = levelKnown ? 2 * Math.max(0, level - jacket.structure().level()) : 0;
        List<DesignWave> waves = waves(point.hs(), point.tp(), point.tz());
        // Crossing systems have no one direction.
        Double from = point.systems().size() > 1 ? null : point.fromDegrees();
        double wind = Objects.requireNonNullElse(point.wind(), jacket.wind());
        Loading plain = worst(jacket, point.hs(), waves, from, wind);
        if (raised == 0) {
            return plain;
        }
        // The period grows with it, so that the allowance alone does not make a short wave break.
        List<DesignWave> higher = waves.stream()
                .map(wave -> new DesignWave(
                        wave.height() + raised,
                        Math.max(wave.period(), Math.sqrt(2 * Math.PI * (wave.height() + raised) / (GRAVITY * 0.12)))))
                .toList();
        return worst(
                jacket,
                point.hs(),
                Stream.concat(waves.stream(), higher.stream()).toList(),
                from,
                wind);
    }

    /** A load is refused only if it is not known to be too much already. */
    Finding judge(Ceiling capacity, String subject, double value) {
        Finding finding = capacity.judge(subject, value);
        if (refusal != null && finding.state() != State.NO_GO) {
            return Finding.unknown(subject + " is not known: " + refusal);
        }
        String cause = refusal == null
                ? " in a wave of " + Words.number(wave.height(), 1) + " m and " + Words.number(wave.period(), 1) + " s"
                : " or more: " + refusal;
        return finding.as(finding.state(), finding.reason() + cause);
    }

    private static List<DesignWave> waves(double hs, @Nullable Double tp, @Nullable Double tz) {
        if (tp != null) {
            double crossing = tz != null ? tz : tp * TZ_OVER_TP;
            // In a mixed sea the peak may belong to either system, so the period that Tz implies is tried too.
            return tz == null
                    ? List.of(wave(hs, tp, crossing))
                    : List.of(wave(hs, tp, tz), wave(hs, tz / TZ_OVER_TP, tz));
        }
        if (tz != null) {
            return List.of(wave(hs, tz / TZ_OVER_TP, tz));
        }
        return STEEPNESSES.stream()
                .map(steepness -> Math.min(
                        Math.max(Math.sqrt(2 * Math.PI * hs / (GRAVITY * steepness)), SHORTEST_TP), LONGEST_TP))
                .map(period -> wave(hs, period, period * TZ_OVER_TP))
                .toList();
    }

    private static DesignWave wave(double hs, double tp, double tz) {
        return DesignWave.of(hs, tp, tz, DesignWave.MOST_PROBABLE);
    }

    private static Loading worst(Jacket jacket, double hs, List<DesignWave> waves, @Nullable Double from, double wind) {
        Double heading = jacket.heading();
        Double towards = from == null || heading == null ? null : Math.toRadians(heading - from - 180);
        DesignWave governing = waves.get(0);
        Load load = Load.NONE;
        String refusal = null;
        for (DesignWave wave : waves) {
            SeaLoads.Estimate estimate = jacket.loads().estimate(wave, towards, wind);
            if (estimate.load().shareOf(jacket.capacity()) > load.shareOf(jacket.capacity())) {
                governing = estimate.wave();
            }
            load = load.max(estimate.load());
            refusal = refusal != null ? refusal : estimate.refusal();
        }
        return new Loading(hs, governing, load, refusal);
    }
}
