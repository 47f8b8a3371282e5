package io.plimsoll.sim;

import io.plimsoll.kernel.monitor.Range;
import io.plimsoll.kernel.monitor.Settings;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.physics.waves.JonswapShape;
import io.plimsoll.physics.waves.Spectrum;

/**
 * A wind sea or a swell, whose height may change steadily between two times, in seconds after the start.
 *
 * @param unit its spectrum at an Hs of one metre
 */
record WaveSystem(Spectrum unit, double firstHs, double lastHs, double changeFrom, double changeUntil) {

    private static final Range HEIGHT = Range.between(0, 20);

    static WaveSystem read(Settings settings) {
        var shape = new JonswapShape(
                settings.number("gamma", Range.between(JonswapShape.LEAST_GAMMA, JonswapShape.GREATEST_GAMMA), 1));
        Spectrum unit = shape.withTp(1, settings.number("tp_s", Range.between(3, 30)));
        double hs = settings.number("hs_m", HEIGHT);
        if (!settings.has("builds")) {
            return new WaveSystem(unit, hs, hs, 0, 0);
        }
        Settings builds = settings.section("builds");
        double from = Nanos.seconds(builds.duration("from", 0));
        return new WaveSystem(
                unit, hs, builds.number("to_hs_m", HEIGHT), from, from + Nanos.seconds(builds.duration("over")));
    }

    double hs(double seconds) {
        if (seconds >= changeUntil) {
            return lastHs;
        }
        double part = seconds <= changeFrom ? 0 : (seconds - changeFrom) / (changeUntil - changeFrom);
        return firstHs + part * (lastHs - firstHs);
    }
}
