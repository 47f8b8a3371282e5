package io.plimsoll.monitors.unmanning;

import io.plimsoll.kernel.monitor.Ceiling;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.physics.OutOfModelException;
import io.plimsoll.physics.extremes.CrestModel;
import io.plimsoll.physics.extremes.Crests;
import io.plimsoll.physics.waves.Spectrum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The crests of one sea at the platform.
 *
 * @param height of the three-hour crest at the storm fractile, in m above still water
 * @param refusal why the sea is outside the model, if it is. The crests are then the least that they could be.
 */
record SeaCrests(Crests crests, double height, @Nullable String refusal) {

    /** The worst of the spectra that could describe it. */
    static SeaCrests of(Unmanning site, List<? extends Spectrum> spectra) {
        CrestModel model = site.climate().model();
        List<Crests> candidates = new ArrayList<>();
        String refusal = null;
        for (Spectrum spectrum : spectra) {
            try {
                candidates.add(model.crests(spectrum));
            } catch (OutOfModelException beyond) {
                candidates.add(model.leastCrests(spectrum));
                refusal = beyond.reason();
            }
        }
        double fractile = site.criteria().stormFractile();
        Crests worst =
                Collections.max(candidates, Comparator.comparingDouble(each -> each.threeHourFractile(fractile)));
        return new SeaCrests(worst, worst.threeHourFractile(fractile), refusal);
    }

    /** With still water at a level in m above the datum. */
    Finding judge(Ceiling limit, String subject, double level) {
        Finding finding = limit.judge(subject, level + height);
        if (refusal != null) {
            return finding.state() == State.NO_GO
                    ? finding.as(State.NO_GO, finding.reason() + " or more: " + refusal)
                    : finding.as(State.UNKNOWN, subject + " is not known: " + refusal);
        }
        return level == 0
                ? finding
                : finding.as(
                        finding.state(), finding.reason() + ", with " + Unit.METRE.show(level) + " of tide and surge");
    }
}
