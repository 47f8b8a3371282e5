package io.plimsoll.kernel;

import io.plimsoll.kernel.stored.Stored;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The versions of an input's newest sea state or forecast, in the order in which each way has brought them to a cluster. They all
 * have the same time, so only their order tells which is the correction. Each way keeps its own order, but may lag or lose some.
 *
 * @param time the reports' own, even if that was ahead of the server's clock
 * @param byWay fingerprints, oldest first
 */
public record ReportVersions(
        @Stored("time") long time, @Stored("byWay") Map<String, List<Long>> byWay) {
    /** The way of an upload, a poll or an external broker. It is never overtaken, so its newest version is the right one. */
    static final String DIRECT = "(direct)";

    /** How many versions are kept for each way. Ours: a report is seldom corrected even twice. */
    private static final int MAX_VERSIONS = 16;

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
     * what this way has also brought.
     */
    boolean leads(String way) {
        List<Long> own = Objects.requireNonNull(byWay.get(way));
        return byWay.values().stream().allMatch(other -> last(other) == last(own) || holdsInOrder(own, other));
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
