package io.plimsoll.monitors.unmanning;

import io.plimsoll.kernel.input.SeaInput;
import io.plimsoll.kernel.monitor.Assessment;
import io.plimsoll.kernel.monitor.Ceiling;
import io.plimsoll.kernel.monitor.Check;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.Monitor;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.physics.OutOfModelException;
import io.plimsoll.physics.waves.SeaState;
import io.plimsoll.physics.waves.WaveStatistics;
import java.util.List;

/** The sea that is really there, against the same limits as the forecast but with no margin for its error. */
final class MeasuredSea implements Monitor {

    private final Unmanning site;
    private final SeaInput input;
    private final Ceiling hsLimit;
    private final Ceiling crestLimit;
    private final Check height;
    private final Check crest;

    MeasuredSea(Unmanning site, SeaInput input, Wiring wiring) {
        this.site = site;
        this.input = input;
        hsLimit = wiring.ceiling(site.threshold().hs(), Unit.METRE);
        crestLimit = wiring.ceiling(site.crestLimit(), Unit.METRE);
        height = wiring.check("measured_hs", Unit.METRE, hsLimit.limit(), List.of(input));
        crest = wiring.check("measured_crest", Unit.METRE, crestLimit.limit(), List.of(input));
    }

    @Override
    public void assess(long now, Assessment assessment) {
        if (input.fresh(now)) {
            assessment.report(
                    height, hsLimit.judge("the measured Hs", input.sea().hs()));
            assessment.report(crest, crest(input.sea()));
        }
    }

    private Finding crest(SeaState sea) {
        WaveStatistics waves = sea instanceof SeaState.Measured measured ? measured.waves() : null;
        double seen = waves == null ? 0 : waves.crest();
        Finding highest = crestLimit.judge("the highest recent crest, which a buoy understates,", seen);
        try {
            double expected = sea.spectra(site.climate().shape()).stream()
                    .mapToDouble(spectrum -> site.climate().crests(spectrum).threeHourFractile(site.stormFractile()))
                    .max()
                    .orElseThrow();
            return seen > expected ? highest : crestLimit.judge("the crest to expect of the measured sea", expected);
        } catch (OutOfModelException beyond) {
            return seen >= crestLimit.limit() ? highest : Finding.unknown(beyond.reason());
        }
    }
}
