package io.plimsoll.kernel;

import io.plimsoll.kernel.stored.Stored;
import io.plimsoll.kernel.units.Nanos;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The versions of an input's newest sea state or forecast, in the order in which each way has brought them to a cluster. They all
 * have the same time, so only their order tells which is the correction. Each way keeps its own order, but may lag or lose some.
 *
 * <p>Reports without a time cannot be told from versions of each other. For those, each way holds only what no other has brought yet.
 *
 * @param time the reports' own, even if that was ahead of the server's clock, or {@code Nanos.NEVER} if they have none
 * @param byWay fingerprints, oldest first
 */
public record ReportVersions(
        @Stored("time") long time, @Stored("byWay") Map<String, List<Long>> byWay) {
    /** The way of an upload or a poll. It is never overtaken, so its newest version is the right one. */
    static final String DIRECT = "(direct)";

    /** How many versions are kept for each way. Ours: a report is seldom corrected even twice. */
    private static final int MAX_VERSIONS = 16;

    static final ReportVersions UNDATED = new ReportVersions(Nanos.NEVER, Map.of());

    static ReportVersions first(long time, String way, long version) {
        return new ReportVersions(time, Map.of(way, List.of(version)));
    }

    ReportVersions with(String way, long version) {
        if (way.equals(DIRECT)) {
            return first(time, way, version);
        }
        List<Long> before = byWay.getOrDefault(way, List.of());
        if (!before.isEmpty() && last(before) == version) {
            return this;
        }
        Map<String, List<Long>> next = new TreeMap<>(byWay);
        next.put(
                way,
                Stream.concat(before.stream().skip(before.size() / MAX_VERSIONS), Stream.of(version))
                        .toList());
        return new ReportVersions(time, next);
    }

    /**
     * Whether a way's last version is known to be the newest of all. Every other way must end with it too, or have brought only
     * what this way has also brought. That is not enough for a version that has come back, since a sender may be repeating an old message.
     */
    boolean leads(String way) {
        List<Long> own = Objects.requireNonNull(byWay.get(way));
        boolean cameBack = own.indexOf(last(own)) < own.size() - 1;
        return byWay.values().stream()
                .allMatch(other -> last(other) == last(own) || (!cameBack && holdsInOrder(own, other)));
    }

    /** Notes a report without a time. If another way has already brought it, the two ways are level up to there. */
    ReportVersions withUndated(String way, long version) {
        for (Map.Entry<String, List<Long>> other : byWay.entrySet()) {
            List<Long> ahead = other.getValue();
            if (!other.getKey().equals(way) && ahead.contains(version)) {
                return new ReportVersions(
                        time,
                        Map.of(other.getKey(), List.copyOf(ahead.subList(ahead.indexOf(version) + 1, ahead.size()))));
            }
        }
        return with(way, version);
    }

    /** Whether the report without a time that a way has just brought is a copy of one that another way has since replaced. */
    boolean lags(String way) {
        return !byWay.containsKey(way) && byWay.values().stream().anyMatch(ahead -> !ahead.isEmpty());
    }

    private static boolean holdsInOrder(List<Long> whole, List<Long> part) {
        int found = 0;
        for (long version : whole) {
            found += found < part.size() && part.get(found) == version ? 1 : 0;
        }
        return found == part.size();
    }

    private static long last(List<Long> versions) {
        return versions.get(versions.size() - 1);
    }
}
