package io.plimsoll.monitors.unmanning;

import io.plimsoll.kernel.input.SeaInput;
import io.plimsoll.kernel.monitor.Assessment;
import io.plimsoll.kernel.monitor.Ceiling;
import io.plimsoll.kernel.monitor.Check;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.physics.waves.SeaState;
import io.plimsoll.physics.waves.WaveStatistics;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sea that is really there, against the same limits as the forecast but with no margin for its error. */
final class MeasuredSea {

    private record Analysed(SeaState sea, SeaCrests expected) {}

    private final Unmanning site;
    private final SeaInput input;
    private final Ceiling hsLimit;
    private final Ceiling crestLimit;
    private final Check height;
    private final Check crest;
    private @Nullable Analysed last;

    MeasuredSea(Unmanning site, SeaInput input, Wiring wiring) {
        this.site = site;
        this.input = input;
        hsLimit = wiring.ceiling(site.threshold().hs(), Unit.METRE);
        crestLimit = wiring.ceiling(site.criteria().crestLimit(), Unit.METRE);
        height = wiring.check("measured_hs", Unit.METRE, hsLimit.limit(), List.of(input));
        crest = wiring.check("measured_crest", Unit.METRE, crestLimit.limit(), List.of(input));
    }

    SeaInput input() {
        return input;
    }

    /**
     * Reports both checks, and returns the worse.
     *
     * @param level of still water, in m above the datum
     */
    Finding assess(long now, double level, Assessment assessment) {
        if (!input.canShowDanger(now)) {
            assessment.value("measured_hs_m", null);
            assessment.value("air_gap_m", null);
            return Finding.unknown(input.health(now).reason());
        }
        Finding plain = hsLimit.judge("the measured Hs", input.sea().hs());
        Finding hs = plain.as(plain.state(), plain.reason() + site.thresholdCause());
        Finding highest = crest(input.sea(), level);
        assessment.report(height, hs);
        assessment.report(crest, highest);
        assessment.value("measured_hs_m", hs.value());
        assessment.value("air_gap_m", airGap(highest));
        Finding worse = Collections.max(List.of(hs, highest), Finding.SEVERITY);
        return worse.state() == State.NO_GO || input.fresh(now)
                ? worse
                : Finding.unknown(input.health(now).reason());
    }

    /** From a crest up to its limit, in m. */
    static @Nullable Double airGap(Finding crest) {
        Double value = crest.value();
        Double limit = crest.limit();
        return value == null || limit == null || crest.state() == State.UNKNOWN ? null : limit - value;
    }

    @SuppressWarnings("ReferenceEquality") // An input keeps the same object until the sea changes.
    private Finding crest(SeaState sea, double level) {
        if (last == null || last.sea() != sea) {
            last = new Analysed(
                    sea, SeaCrests.of(site, sea.spectra(site.climate().model().shape())));
        }
        Finding expected = last.expected().judge(crestLimit, "the crest to expect of the measured sea", level);
        WaveStatistics waves = sea instanceof SeaState.Measured measured ? measured.waves() : null;
        if (waves == null) {
            return expected;
        }
        Finding seen = crestLimit.judge(
                "the highest recent crest, which a buoy understates,",
                level + site.climate().model().factor() * waves.crest());
        return Collections.max(List.of(expected, seen), Finding.SEVERITY);
    }
}
