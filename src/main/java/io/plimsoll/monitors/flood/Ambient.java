package io.plimsoll.monitors.flood;

import io.plimsoll.kernel.input.SampleInput;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.monitors.flood.Readings.Mean;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The recent past of a depth or a temperature, for reading a pressure by. */
final class Ambient {

    private final Readings readings;
    private final NavigableMap<Long, Double> means = new TreeMap<>();

    Ambient(SampleInput input, double leastJump, Runnable onRestart) {
        readings = new Readings(input, leastJump, this::add, () -> {
            means.clear();
            onRestart.run();
        });
    }

    Readings readings() {
        return readings;
    }

    /** Whether there is no point in waiting for more readings before asking about this time. */
    boolean reaches(long time) {
        return !means.isEmpty() && time - means.lastKey() <= readings.patience();
    }

    /** The last value at or before a time; NaN if there is none, or it is too old. */
    double at(long time) {
        var entry = means.floorEntry(time);
        return entry == null || time - entry.getKey() > readings.patience() ? Double.NaN : entry.getValue();
    }

    /** A line through the last stretch, against seconds from the newest reading. There must be one. */
    LineFit trend(long stretch) {
        long newest = means.lastKey();
        var line = new LineFit();
        means.tailMap(newest - stretch).forEach((time, value) -> line.add(Nanos.seconds(time - newest), value));
        return line;
    }

    private void add(Mean mean) {
        means.put(mean.time(), mean.value());
        while (means.firstKey() < mean.time() - Trace.SPAN - Nanos.MINUTE) {
            means.pollFirstEntry();
        }
    }
}
