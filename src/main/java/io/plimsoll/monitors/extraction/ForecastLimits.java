package io.plimsoll.monitors.extraction;

import io.plimsoll.kernel.input.Forecast;
import io.plimsoll.kernel.monitor.Memo;
import io.plimsoll.physics.OutOfModelException;
import io.plimsoll.physics.jackup.ResponseTable.Component;
import io.plimsoll.physics.jackup.Stage;
import io.plimsoll.physics.waves.JonswapShape;
import io.plimsoll.physics.waves.SeaState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The model run over a forecast: at each point, the Hs that the rest of the job could stand in a sea of that make-up. */
final class ForecastLimits {

    /** A separate system with at least this peak period, in s, takes the swell's shape. */
    private static final double SWELL_FROM = 10;

    /** The steepest plausible sea has a peak period of this many seconds times √Hs. */
    private static final double STEEPEST = 3.6;

    /** If the systems hold this share of the total's variance, the rest is rounding. */
    private static final double NEARLY_ALL = 0.9;

    /** Limits are kept between these, in m, so that ratios of them stay finite. */
    private static final double LOWEST = 1e-3;

    private static final double HIGHEST = 30;

    /** What the model says of one point. */
    sealed interface Limit {

        /** A limiting Hs in m, with the stage and the load that set it. */
        record Known(double hs, Stage stage, Load load) implements Limit {

            String governs() {
                return load.subject() + " with " + Stages.describe(stage);
            }
        }

        record Unknown(String why) implements Limit {}
    }

    /** With its Hs in m. */
    record Point(long time, double hs, boolean periodAssumed, Limit limit) {}

    /** A system, or the whole sea, with its share of the variance. */
    private record Part(SeaState.Bulk sea, double share, boolean apart) {}

    private record Run(List<Forecast.Point> points, Situation situation) {}

    private final Memo<Run, List<Point>> runs = new Memo<>(run ->
            run.points().stream().map(point -> at(point, run.situation())).toList());
    private final Extraction extraction;
    private final Extraction.Weather weather;

    ForecastLimits(Extraction extraction, Extraction.Weather weather) {
        this.extraction = extraction;
        this.weather = weather;
    }

    /** Any thread may ask. */
    List<Point> over(Forecast forecast, Situation situation) {
        return runs.get(new Run(forecast.points(), situation));
    }

    private Point at(Forecast.Point point, Situation situation) {
        double inSystems = point.systems().stream()
                .mapToDouble(system -> system.hs() * system.hs())
                .sum();
        double hs = Math.max(point.hs(), Math.sqrt(inSystems));
        List<Part> parts = parts(point, inSystems, hs * hs);
        List<Component> unitSea = parts.stream()
                .map(part -> component(part, hs, situation.job().heading()))
                .toList();
        boolean assumed = parts.stream()
                .anyMatch(part -> part.sea().tp() == null && part.sea().tz() == null);
        return new Point(point.time(), hs, assumed, limit(unitSea, situation));
    }

    /** Whatever the systems leave of the total is one more, with the total's period and direction. */
    private static List<Part> parts(Forecast.Point point, double inSystems, double total) {
        var whole = new SeaState.Bulk(point.hs(), point.tp(), point.tz(), point.fromDegrees());
        if (inSystems == 0) {
            return List.of(new Part(whole, 1, false));
        }
        boolean complete = inSystems >= NEARLY_ALL * total;
        List<Part> parts = new ArrayList<>();
        for (SeaState.Bulk system : point.systems()) {
            if (system.hs() > 0) {
                parts.add(new Part(system, system.hs() * system.hs() / (complete ? inSystems : total), true));
            }
        }
        if (!complete) {
            parts.add(new Part(whole, 1 - inSystems / total, false));
        }
        return parts;
    }

    /** Given both periods, it spans the peak periods that they imply; given neither, all that are plausible. */
    private Component component(Part part, double hs, @Nullable Double heading) {
        JonswapShape usual = extraction.exposure().shape();
        Double tp = part.sea().tp();
        Double tz = part.sea().tz();
        Double offBow = extraction.exposure().offBow(heading, part.sea().fromDegrees());
        double height = Math.sqrt(part.share());
        if (tp == null && tz == null) {
            double shortest = Math.min(STEEPEST * Math.sqrt(height * hs), weather.longestTp());
            return new Component(height, usual, shortest, weather.longestTp(), offBow);
        }
        double peak =
                tp != null ? tp : usual.withTz(1, Objects.requireNonNull(tz)).tp();
        JonswapShape shape = part.apart() && peak >= SWELL_FROM ? weather.swell() : usual;
        double fromTz = tz == null ? peak : shape.withTz(1, tz).tp();
        double stated = tp == null ? fromTz : tp;
        return new Component(height, shape, Math.min(stated, fromTz), Math.max(stated, fromTz), offBow);
    }

    private Limit limit(List<Component> unitSea, Situation situation) {
        Limit.Known least = null;
        try {
            for (StageModel model : situation.models().values()) {
                Limits.Headroom headroom = extraction.limits().assuredHeadroom(model.loads(unitSea));
                double hs = Math.min(Math.max(headroom.factor(), LOWEST), HIGHEST);
                if (least == null || hs < least.hs()) {
                    least = new Limit.Known(hs, model.stage(), headroom.governing());
                }
            }
        } catch (OutOfModelException beyond) {
            return new Limit.Unknown(beyond.reason());
        }
        return Objects.requireNonNull(least);
    }
}
