package io.plimsoll.monitors.extraction;

import io.plimsoll.kernel.input.Forecast;
import io.plimsoll.kernel.input.ForecastInput;
import io.plimsoll.kernel.input.Input;
import io.plimsoll.kernel.input.SeaInput;
import io.plimsoll.kernel.monitor.Assessment;
import io.plimsoll.kernel.monitor.Check;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.kernel.units.Words;
import io.plimsoll.monitors.extraction.Outlook.Kind;
import io.plimsoll.monitors.extraction.Outlook.Span;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Whether the rest of the job, through every stage to come, fits the weather if it goes on from now; and if not, when. */
final class WeatherWindow {

    private static final int MOST_LISTED = 8;

    private static final List<String> VALUES = List.of(
            "window_left_s",
            "window_closes",
            "next_window_start",
            "next_window_s",
            "earliest_start",
            "latest_start",
            "windows",
            "period_assumed");

    private final Limits limits;
    private final Extraction.Weather weather;
    private final ForecastLimits model;
    private final ForecastInput input;
    private final double cautionAt;
    private final Check check;

    private volatile @Nullable Forecast modelled;
    private @Nullable Situation modelledIn;
    private List<ForecastLimits.Point> points = List.of();
    private @Nullable Outlook outlook;
    private Map<String, Object> chart = Map.of();
    private long outlookRow;
    private double outlookCorrection;
    private @Nullable PresentSea measured;
    private ForecastLimits.Limit.@Nullable Known measuredLimit;

    WeatherWindow(
            Extraction extraction, Extraction.Weather weather, @Nullable SeaInput sea, Bridge bridge, Wiring wiring) {
        this.weather = weather;
        limits = extraction.limits();
        model = new ForecastLimits(extraction, weather);
        input = wiring.forecast(weather.forecast());
        wiring.onForecastComing(input, coming -> model.over(coming, bridge.situation()));
        bridge.onSituationComing(
                coming -> Optional.ofNullable(modelled).ifPresent(forecast -> model.over(forecast, coming)));
        cautionAt = wiring.cautionAt();
        List<Input> inputs = sea == null ? List.of(input) : List.of(input, sea);
        check = wiring.check(
                "window", Unit.SECOND, Nanos.seconds(extraction.opening().job().windowNeeded()), inputs);
    }

    /** The model's dynamic loads are multiplied by the correction. */
    void assess(long now, Situation situation, @Nullable PresentSea sea, double correction, Assessment assessment) {
        Job job = situation.job();
        assessment.value("window_needed_s", Nanos.seconds(job.windowNeeded()));
        VALUES.forEach(name -> assessment.value(name, null));
        if (!input.fresh(now)) {
            return;
        }
        // A forecast's errors grow from its issue, not from the start of the work.
        long age = Nanos.floor(Math.max(0, now - input.forecast().issued()), Nanos.HOUR);
        Long row = weather.alpha().rowFor(age + job.duration());
        if (row == null) {
            assessment.report(
                    check,
                    Finding.unknown("the job would end " + Words.duration(age + job.duration())
                            + " after the forecast's issue, and the alpha factors stop at "
                            + Words.duration(weather.alpha().longest())));
            return;
        }
        Outlook ahead = outlook(situation, row, correction);
        List<Span> spans = withMeasuredSea(ahead.from(now), now, sea, correction);
        long openUntil = spans.get(0).kind() == Kind.OPEN ? spans.get(0).end() : now;
        boolean assumed = ahead.periodAssumed(now, Math.max(openUntil, now + job.windowNeeded()));
        Finding finding = allowingForFlaws(judge(now, job.windowNeeded(), spans), now, job.windowNeeded());
        String caveats = (assumed ? "; the forecast gives no wave period, so the worst plausible one is assumed" : "")
                + ModelCheck.mention(correction);
        assessment.report(check, finding.as(finding.state(), finding.reason() + caveats));
        describe(now, job.windowNeeded(), spans, assessment);
        assessment.value("period_assumed", assumed);
        assessment.chart("window", chart);
    }

    @SuppressWarnings("ReferenceEquality") // An input keeps the same object until the next issue.
    private Outlook outlook(Situation situation, long row, double correction) {
        if (input.forecast() != modelled || situation != modelledIn) {
            points = model.over(input.forecast(), situation);
            modelled = input.forecast();
            modelledIn = situation;
            outlook = null;
        }
        if (outlook == null || row != outlookRow || correction != outlookCorrection) {
            outlookRow = row;
            outlookCorrection = correction;
            DoubleUnaryOperator alpha = weather.alpha().alpha(row);
            outlook = new Outlook(points, hs -> alpha.applyAsDouble(hs / correction) * hs / correction);
            chart = outlook.chart();
        }
        return outlook;
    }

    /** A sea that is already too high for a stage to come shuts a window that the forecast calls open. */
    private List<Span> withMeasuredSea(List<Span> spans, long now, @Nullable PresentSea sea, double correction) {
        if (sea == null || spans.get(0).kind() == Kind.CLOSED) {
            return spans;
        }
        if (sea.beyondModel() != null) {
            return withPresent(spans, Kind.UNKNOWN, now, "the measured sea cannot be judged: " + sea.beyondModel());
        }
        if (measuredLimit == null || !sea.equals(measured)) {
            measured = sea;
            measuredLimit = sea.situation().models().values().stream()
                    .map(stage -> {
                        Limits.Headroom headroom = limits.headroom(sea.loads(stage));
                        return new ForecastLimits.Limit.Known(
                                sea.sea().hs() * headroom.factor(), stage.stage(), headroom.governing());
                    })
                    .min(Comparator.comparingDouble(ForecastLimits.Limit.Known::hs))
                    .orElseThrow();
        }
        double allowed = measuredLimit.hs() / correction;
        if (!(sea.sea().hs() >= allowed)) {
            return spans;
        }
        String cause = "whatever the forecast says, Hs is measured at "
                + Unit.METRE.show(sea.sea().hs()) + ", and " + measuredLimit.governs() + " allows "
                + Unit.METRE.show(allowed);
        return withPresent(spans, Kind.CLOSED, now, cause);
    }

    private static List<Span> withPresent(List<Span> spans, Kind kind, long now, String cause) {
        List<Span> changed = new ArrayList<>(spans);
        changed.set(0, new Span(kind, now, spans.get(0).end(), cause));
        return changed;
    }

    private Finding judge(long now, long needed, List<Span> spans) {
        Span present = spans.get(0);
        double left = present.kind() == Kind.OPEN ? Nanos.seconds(present.end() - now) : 0;
        double limit = Nanos.seconds(needed);
        String need = "the job needs " + Words.duration(needed) + " with contingency";
        Span closure = spans.stream()
                .filter(span -> span.kind() == Kind.CLOSED)
                .findFirst()
                .orElse(null);
        if (closure != null && closure.start() < now + needed) {
            String state = closure.start() <= now
                    ? "the weather window is closed"
                    : "the weather window closes in " + Words.duration(closure.start() - now) + ", and " + need;
            return new Finding(
                    State.NO_GO, left, limit, 1, state + ": " + closure.cause() + "; " + whenToGo(now, needed, spans));
        }
        Span after = present.kind() == Kind.OPEN ? spans.get(1) : present;
        if (left < limit) {
            return new Finding(State.UNKNOWN, null, limit, 0, need + ", but " + after.cause());
        }
        boolean closes = after.kind() == Kind.CLOSED;
        State state = closes && limit >= cautionAt * left ? State.CAUTION : State.GO;
        String reason = closes
                ? "the weather window closes in " + Words.span(left) + ", and " + need + ": " + after.cause()
                : "the weather window is open for at least " + Words.span(left) + ", and " + need;
        return new Finding(state, left, limit, limit / left, reason);
    }

    /** A point that had a bad number may have closed the window, or brought its end near enough for a CAUTION. */
    private Finding allowingForFlaws(Finding finding, long now, long needed) {
        Forecast.Hole flaw =
                input.forecast().firstFlaw(now, now + Math.round(Math.min((double) needed / cautionAt, 1e18)));
        return flaw == null || finding.state() == State.NO_GO
                ? finding
                : Finding.unknown("the forecast has " + flaw.inWords());
    }

    private static String whenToGo(long now, long needed, List<Span> spans) {
        Span fitting = firstToFit(now, needed, spans);
        return fitting == null
                ? "no window in the forecast is long enough"
                : "the next that is long enough opens at " + Words.time(fitting.start()) + " for "
                        + Words.duration(length(fitting, now));
    }

    private static void describe(long now, long needed, List<Span> spans, Assessment assessment) {
        Span present = spans.get(0);
        if (present.kind() != Kind.UNKNOWN) {
            boolean open = present.kind() == Kind.OPEN;
            assessment.value("window_left_s", open ? Nanos.seconds(present.end() - now) : 0.0);
            assessment.value(
                    "window_closes", open && spans.get(1).kind() == Kind.CLOSED ? instant(present.end()) : null);
        }
        List<Span> windows = spans.stream()
                .filter(span -> span.kind() == Kind.OPEN && span.end() > span.start())
                .toList();
        windows.stream().filter(span -> span.start() > now).findFirst().ifPresent(next -> {
            assessment.value("next_window_start", instant(next.start()));
            assessment.value("next_window_s", Nanos.seconds(length(next, now)));
        });
        Span fitting = firstToFit(now, needed, spans);
        if (fitting != null) {
            assessment.value("earliest_start", instant(Math.max(now, fitting.start())));
            assessment.value("latest_start", instant(fitting.end() - needed));
        }
        assessment.value(
                "windows",
                windows.stream()
                        .limit(MOST_LISTED)
                        .map(span -> listed(span, now, needed))
                        .toList());
    }

    private static Map<String, Object> listed(Span window, long now, long needed) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("start", instant(Math.max(now, window.start())));
        entry.put("end", instant(window.end()));
        entry.put("fits", length(window, now) >= needed);
        return Collections.unmodifiableMap(entry);
    }

    private static @Nullable Span firstToFit(long now, long needed, List<Span> spans) {
        return spans.stream()
                .filter(span -> span.kind() == Kind.OPEN && length(span, now) >= needed)
                .findFirst()
                .orElse(null);
    }

    private static long length(Span span, long now) {
        return span.end() - Math.max(now, span.start());
    }

    private static Instant instant(long time) {
        return Nanos.instant(Nanos.floor(time, Nanos.SECOND));
    }
}
