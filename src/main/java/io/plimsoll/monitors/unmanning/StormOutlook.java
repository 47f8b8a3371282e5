package io.plimsoll.monitors.unmanning;

import io.plimsoll.kernel.input.Forecast;
import io.plimsoll.kernel.input.Forecast.Point;
import io.plimsoll.kernel.monitor.Ceiling;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.kernel.units.Words;
import io.plimsoll.physics.OutOfModelException;
import io.plimsoll.physics.extremes.Crests;
import io.plimsoll.physics.waves.SeaState;
import io.plimsoll.physics.waves.Spectrum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The points of one forecast that are still to come, each judged by its height and by its crests. */
final class StormOutlook {

    /** With no period given, only this share of the climate's seas of that height are taken to be steeper. */
    private static final double STEEP_SHARE = 0.05;

    private static final Comparator<Finding> SEVERITY =
            Comparator.comparing(Finding::state).thenComparingDouble(Finding::utilisation);

    private record Judged(
            Point point,
            Finding height,
            Finding crest,
            @Nullable Crests crests) {}

    private final Unmanning site;
    private final double cautionAt;
    private final long issued;
    private final List<Judged> points = new ArrayList<>();

    StormOutlook(Unmanning site, double cautionAt, Forecast forecast, long now) {
        this.site = site;
        this.cautionAt = cautionAt;
        issued = forecast.issued();
        forecast.from(now).forEach(point -> points.add(judge(point)));
    }

    Finding height() {
        return points.stream().map(Judged::height).max(SEVERITY).orElseThrow();
    }

    Finding crest() {
        return points.stream().map(Judged::crest).max(SEVERITY).orElseThrow();
    }

    /** When either check first reaches its limit, between points too; {@code Nanos.NEVER} if neither does. */
    long firstCrossing() {
        for (int i = 0; i < points.size(); i++) {
            Judged at = points.get(i);
            if (at.height().utilisation() >= 1 || at.crest().utilisation() >= 1) {
                if (i == 0) {
                    return at.point().time();
                }
                Judged before = points.get(i - 1);
                double part = Math.min(crossing(before.height(), at.height()), crossing(before.crest(), at.crest()));
                long from = before.point().time();
                return from + Nanos.ofSeconds(part * Nanos.seconds(at.point().time() - from));
            }
        }
        return Nanos.NEVER;
    }

    /** The chance that some crest passes the limit before the forecast ends, each point standing for the time nearest it. */
    @Nullable
    Double probability() {
        double logSurvival = 0;
        for (int i = 0; i < points.size(); i++) {
            Crests crests = points.get(i).crests();
            if (crests == null) {
                return null;
            }
            long from = points.get(Math.max(i - 1, 0)).point().time();
            long to = points.get(Math.min(i + 1, points.size() - 1)).point().time();
            double seconds = points.size() == 1 ? Crests.THREE_HOURS : Nanos.seconds(to - from) / 2;
            logSurvival += Math.log1p(-crests.exceedance(site.crestLimit(), seconds));
        }
        return Math.abs(Math.expm1(logSurvival));
    }

    private static double crossing(Finding before, Finding after) {
        if (after.utilisation() < 1) {
            return 1;
        }
        Double from = before.value();
        Double to = after.value();
        Double limitFrom = before.limit();
        Double limitTo = after.limit();
        if (from == null || to == null || limitFrom == null || limitTo == null) {
            return 0;
        }
        return (limitFrom - from) / (limitFrom - from + to - limitTo);
    }

    private Judged judge(Point point) {
        long lead = point.time() - issued;
        String when = " for " + Words.time(point.time());
        Finding height = new Ceiling(site.forecastThreshold(lead), cautionAt, Unit.METRE)
                .judge("the forecast Hs" + when, point.hs());
        try {
            Crests crests = Collections.max(
                    spectra(point).stream().map(site.climate()::crests).toList(),
                    Comparator.comparingDouble(each -> each.threeHourFractile(site.stormFractile())));
            Finding crest = new Ceiling(site.crestLimit(), cautionAt, Unit.METRE)
                    .judge("the forecast crest" + when, crests.threeHourFractile(site.stormFractile()));
            if (point.tp() == null && point.tz() == null) {
                crest = crest.as(crest.state(), crest.reason() + ", assuming a steep sea as no period is forecast");
            }
            return new Judged(point, soften(height, lead), soften(crest, lead), crests);
        } catch (OutOfModelException beyond) {
            return new Judged(point, soften(height, lead), soften(Finding.unknown(beyond.reason()), lead), null);
        }
    }

    private List<Spectrum> spectra(Point point) {
        Double tp = point.tp();
        if (tp == null && point.tz() == null) {
            tp = site.climate().scatter().tpFractile(point.hs(), STEEP_SHARE);
        }
        return new SeaState.Bulk(point.hs(), tp, point.tz(), null)
                .spectra(site.climate().shape());
    }

    private Finding soften(Finding finding, long lead) {
        long horizon = site.margin().horizon();
        return lead > horizon && finding.state() != State.GO
                ? finding.as(State.CAUTION, finding.reason() + ": an outlook, beyond " + Words.duration(horizon))
                : finding;
    }
}
