package io.plimsoll.monitors.unmanning;

import io.plimsoll.kernel.input.Forecast;
import io.plimsoll.kernel.input.Forecast.Point;
import io.plimsoll.kernel.input.ForecastInput;
import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.monitor.Assessment;
import io.plimsoll.kernel.monitor.Check;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.Monitor;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.kernel.units.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds each forecast against the threshold, and says by when the platform must be empty. */
final class UnmanningMonitor implements Monitor {

    /** What a forecast says, which changes only when a new one comes or one of its points passes. */
    private record Reading(
            Forecast forecast,
            int pointsLeft,
            Finding height,
            Finding crest,
            long completeBy,
            long latestStart,
            @Nullable Double probability) {}

    private final Unmanning site;
    private final double cautionAt;
    private final ForecastInput input;
    private final long neededCover;
    private final Check height;
    private final Check crest;
    private final Check cover;
    private final @Nullable MeasuredSea measured;
    private @Nullable Reading last;

    /** The latest reading that said to unman, until a forecast that covers its storm says otherwise. */
    private @Nullable Reading standing;

    UnmanningMonitor(Unmanning site, Wiring wiring) {
        this.site = site;
        cautionAt = wiring.cautionAt();
        input = wiring.forecast(site.forecast());
        Evacuation evacuation = site.evacuation();
        neededCover = evacuation == null ? 0 : evacuation.duration();
        height = wiring.check("forecast_hs", Unit.METRE, site.forecastThreshold(0), List.of(input));
        crest = wiring.check("forecast_crest", Unit.METRE, site.crestLimit(), List.of(input));
        cover = wiring.check("forecast_cover", Unit.SECOND, Nanos.seconds(neededCover), List.of(input));
        InputSpec sea = site.sea();
        measured = sea == null ? null : new MeasuredSea(site, wiring.sea(sea), wiring);
    }

    @Override
    public void assess(long now, Assessment assessment) {
        if (input.fresh(now)) {
            judge(input.forecast(), now, assessment);
        }
        // A deadline outlives a stale forecast, as its NO_GO does: that is when it is needed most.
        Reading shown = standing != null ? standing : last;
        long completeBy = shown == null ? Nanos.NEVER : shown.completeBy();
        long latestStart = shown == null ? Nanos.NEVER : shown.latestStart();
        assessment.value("hs_threshold_m", site.threshold().hs());
        assessment.value("storm_probability", last != null && input.fresh(now) ? last.probability() : null);
        assessment.value("complete_by", completeBy == Nanos.NEVER ? null : Nanos.instant(completeBy));
        assessment.value("latest_start", latestStart == Nanos.NEVER ? null : Nanos.instant(latestStart));
        if (measured != null) {
            measured.assess(now, assessment);
        }
    }

    @SuppressWarnings("ReferenceEquality") // An input keeps the same object until the next issue.
    private void judge(Forecast forecast, long now, Assessment assessment) {
        if (forecast.end() < now) {
            var over = Finding.unknown("the forecast from " + input.id() + " ended at " + Words.time(forecast.end()));
            List.of(height, crest, cover).forEach(check -> assessment.report(check, over));
            return;
        }
        List<Point> ahead = forecast.from(now);
        if (last == null || last.forecast() != forecast || last.pointsLeft() != ahead.size()) {
            last = read(forecast, now);
        }
        Finding covered = cover(forecast, ahead, now);
        assessment.report(cover, covered);
        if (last.height().state() == State.NO_GO || last.crest().state() == State.NO_GO) {
            standing = last;
        } else if (standing != null && (covered.state() != State.GO || forecast.end() < standing.completeBy())) {
            // A forecast with the storm missing from it is lost data, and must not clear the order to unman.
            var silent = Finding.unknown("the latest forecast does not cover that storm");
            assessment.report(height, silent);
            assessment.report(crest, silent);
            return;
        } else {
            standing = null;
        }
        assessment.report(height, last.height());
        assessment.report(crest, last.crest());
    }

    private Reading read(Forecast forecast, long now) {
        var outlook = new StormOutlook(site, cautionAt, forecast, now);
        long completeBy = outlook.firstCrossing();
        long latestStart = Nanos.NEVER;
        Evacuation evacuation = site.evacuation();
        if (completeBy != Nanos.NEVER) {
            completeBy = Nanos.floor(completeBy, Nanos.SECOND);
            latestStart = evacuation == null ? Nanos.NEVER : evacuation.latestStart(completeBy, forecast.points());
        }
        return new Reading(
                forecast,
                forecast.from(now).size(),
                withDeadline(outlook.height(), completeBy, latestStart),
                withDeadline(outlook.crest(), completeBy, latestStart),
                completeBy,
                latestStart,
                outlook.probability());
    }

    private static Finding withDeadline(Finding finding, long completeBy, long latestStart) {
        if (finding.state() != State.NO_GO) {
            return finding;
        }
        String start = latestStart == Nanos.NEVER ? "" : "start by " + Words.time(latestStart) + " and ";
        return finding.as(State.NO_GO, finding.reason() + "; " + start + "be off by " + Words.time(completeBy));
    }

    /** How far ahead the forecast runs before its end or its first hole. Holes in the outlook do not count. */
    private Finding cover(Forecast forecast, List<Point> ahead, long now) {
        long horizon = forecast.issued() + site.margin().horizon();
        long reached = Math.min(now, ahead.get(0).time());
        for (Point point : ahead) {
            if (point.time() - reached > site.longestGap() && reached < horizon) {
                return covered(
                        State.UNKNOWN,
                        Math.max(0, reached - now),
                        "the forecast has nothing from " + Words.time(reached) + " to " + Words.time(point.time())
                                + " (max_forecast_gap is " + Words.duration(site.longestGap()) + ")");
            }
            reached = point.time();
        }
        String runs = "the forecast runs for another " + Words.duration(reached - now);
        return reached - now < neededCover
                ? covered(
                        State.UNKNOWN, reached - now, runs + ", but an evacuation takes " + Words.duration(neededCover))
                : covered(State.GO, reached - now, runs);
    }

    private static Finding covered(State state, long duration, String reason) {
        return new Finding(state, Nanos.seconds(duration), null, 0, reason);
    }
}
