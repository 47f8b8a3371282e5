package io.plimsoll.monitors.jacket;

import io.plimsoll.kernel.input.Forecast;
import io.plimsoll.kernel.input.Forecast.Point;
import io.plimsoll.kernel.input.ForecastInput;
import io.plimsoll.kernel.monitor.Assessment;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.Memo;
import io.plimsoll.kernel.monitor.Monitor;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.kernel.stored.Stored;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Words;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The loads over the forecast, worked out again when a new one comes or one of its points passes. */
final class LoadOutlook implements Monitor {

    /** When the last overload that was forecast is due. A forecast that stops before then cannot clear it. */
    record Overload(@Stored("time") long time) {}

    private record Reading(
            Forecast forecast,
            List<Judged> all,
            int pointsLeft,
            long horizon,
            List<Finding> findings,
            @Nullable Overload latest,
            @Nullable Double utilisation,
            @Nullable Instant firstOverload,
            Map<String, Object> chart) {}

    private record Judged(Loading loading, List<Finding> findings) {}

    private final Jacket jacket;
    private final ForecastInput input;
    private final CapacityChecks checks;
    private final Memo<List<Point>, List<Judged>> judged =
            new Memo<>(points -> points.stream().map(this::judge).toList());
    private @Nullable Reading last;
    private @Nullable Overload overload;

    LoadOutlook(Jacket jacket, ForecastInput input, Wiring wiring) {
        this.jacket = jacket;
        this.input = input;
        checks = new CapacityChecks("forecast_", jacket.capacity(), input, wiring);
        wiring.remember("overload", Overload.class, () -> overload, saved -> overload = saved);
        wiring.onForecastComing(input, coming -> judged.get(coming.points()));
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // An input keeps the same object until the next issue.
    public void assess(long now, Assessment assessment) {
        Reading shown = null;
        if (input.fresh(now)) {
            Forecast forecast = input.forecast();
            if (forecast.end() < now) {
                var over = Finding.unknown(input.ended());
                checks.report(List.of(over, over), assessment);
            } else {
                long horizon = forecast.horizon(jacket.lookAhead(), now + Forecast.LEAST_COVER, jacket.longestGap());
                if (last == null
                        || last.horizon() != horizon
                        || last.forecast() != forecast
                        || last.pointsLeft() != forecast.from(now).size()) {
                    last = read(forecast, horizon, now);
                }
                shown = last;
                checks.report(allowingForGaps(shown, now), assessment);
                assessment.chart("forecast", shown.chart());
            }
        }
        assessment.value("forecast_utilisation", shown == null ? null : shown.utilisation());
        assessment.value("overload_at", shown == null ? null : shown.firstOverload());
    }

    private Reading read(Forecast forecast, long horizon, long now) {
        List<Point> ahead = forecast.from(now);
        List<Judged> all =
                last != null && last.forecast().equals(forecast) ? last.all() : judged.get(forecast.points());
        List<Judged> left = all.subList(all.size() - ahead.size(), all.size());
        List<Loading> loadings = left.stream().map(Judged::loading).toList();

        List<Finding> worst = new ArrayList<>(Collections.nCopies(2, new Finding(State.GO, null, null, -1, "")));
        Instant first = null;
        Overload latest = null;
        for (int i = 0; i < ahead.size(); i++) {
            long time = ahead.get(i).time();
            List<Finding> findings = left.get(i).findings();
            for (int check = 0; check < findings.size(); check++) {
                Finding finding = findings.get(check);
                if (finding.state() == State.NO_GO) {
                    first = first != null ? first : Nanos.instant(time);
                    latest = time <= horizon ? new Overload(time) : latest;
                }
                if (time > horizon && i > 0 && finding.state() != State.GO) {
                    finding = finding.as(
                            State.CAUTION,
                            finding.reason() + ": an outlook, beyond " + Words.duration(jacket.lookAhead()));
                }
                worst.set(check, Collections.max(List.of(worst.get(check), finding), Finding.SEVERITY));
            }
        }
        Double utilisation = loadings.stream().anyMatch(loading -> loading.refusal() != null)
                ? null
                : loadings.stream()
                        .mapToDouble(loading -> loading.load().shareOf(jacket.capacity()))
                        .max()
                        .orElseThrow();
        return new Reading(
                forecast, all, ahead.size(), horizon, worst, latest, utilisation, first, chart(ahead, loadings));
    }

    private Judged judge(Point point) {
        Loading loading = Loading.of(jacket, point);
        return new Judged(loading, checks.judge(loading, " forecast for " + Words.time(point.time())));
    }

    /** Unlike the loads, what is missing changes with the time. */
    private List<Finding> allowingForGaps(Reading reading, long now) {
        String missing = missing(reading.forecast(), now);
        Overload latest = reading.latest();
        if (missing == null || overload == null || (latest != null && latest.time() > overload.time())) {
            overload = latest;
        }
        return reading.findings().stream()
                .map(finding -> missing == null || finding.state() == State.NO_GO ? finding : Finding.unknown(missing))
                .toList();
    }

    /** What the forecast leaves out that could hide an overload. */
    private @Nullable String missing(Forecast forecast, long now) {
        long horizon = Math.max(forecast.issued() + jacket.lookAhead(), now + Forecast.LEAST_COVER);
        Forecast.Hole hole = forecast.firstHole(now, horizon, jacket.longestGap());
        if (hole != null) {
            return "the forecast has " + hole.inWords();
        }
        if (forecast.end() - now < Forecast.LEAST_COVER) {
            return "the forecast ends at " + Words.time(forecast.end()) + ", and must run for another "
                    + Words.duration(Forecast.LEAST_COVER);
        }
        return overload != null && forecast.end() < overload.time()
                ? "the latest forecast stops before the overload expected at " + Words.time(overload.time())
                : null;
    }

    private Map<String, Object> chart(List<Point> points, List<Loading> loadings) {
        Map<String, Object> chart = new TreeMap<>();
        chart.put("t", points.stream().map(point -> Nanos.instant(point.time())).toList());
        chart.put("hs_m", loadings.stream().map(Loading::hs).toList());
        chart.put(
                "base_shear",
                loadings.stream()
                        .map(each -> each.load().shear() / jacket.capacity().shear())
                        .toList());
        chart.put(
                "overturning",
                loadings.stream()
                        .map(each ->
                                each.load().overturning() / jacket.capacity().overturning())
                        .toList());
        chart.put(
                "out_of_model",
                loadings.stream().map(each -> each.refusal() != null).toList());
        return Collections.unmodifiableMap(chart);
    }
}
