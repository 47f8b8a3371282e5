package io.plimsoll.kernel.alarm;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Keeps a check's alarm at its level until the value has retreated well inside the threshold that raised it. */
public final class Deadband {

    private final double width;
    private final double cautionAt;

    /** By level, the lowest utilisation known to give it. A countdown's warning comes long before {@code cautionAt}. */
    private final Map<Level, Double> thresholds = new EnumMap<>(Level.class);

    public Deadband(double width, double cautionAt) {
        this.width = width;
        this.cautionAt = cautionAt;
    }

    /**
     * The level to demand of the alarm.
     *
     * @param shown the check's own level
     * @param standing the alarm's
     */
    public Level demand(Level shown, double utilisation, Level standing) {
        if (shown != Level.NONE) {
            thresholds.put(shown, Math.min(threshold(shown), utilisation));
        } else if (standing == Level.NONE) {
            thresholds.clear();
        }
        for (Level level : List.of(Level.NO_GO, Level.CAUTION)) {
            double threshold = threshold(level);
            if (level.above(shown)
                    && !level.above(standing)
                    && width > 0
                    && threshold > 0
                    && utilisation > threshold * (1 - width)) {
                return level;
            }
        }
        return shown;
    }

    public Map<Level, Double> save() {
        return new EnumMap<>(thresholds);
    }

    public void restore(Map<Level, Double> saved) {
        thresholds.putAll(saved);
    }

    private double threshold(Level level) {
        return thresholds.getOrDefault(level, level == Level.NO_GO ? 1 : cautionAt);
    }
}
