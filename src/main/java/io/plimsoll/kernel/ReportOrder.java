package io.plimsoll.kernel;

import io.plimsoll.kernel.input.Input;
import io.plimsoll.kernel.input.Report;
import io.plimsoll.kernel.stored.Stored;
import io.plimsoll.kernel.units.Nanos;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the place of each sea state or forecast among those that its input has had. Time alone does not always tell: a correction has
 * the time of what it corrects, and some reports have none. A cluster also gets them by several ways. Each way keeps its own order,
 * but may lag or lose some.
 */
public final class ReportOrder {
    enum Place {
        NEWEST,
        OLD,
        /** It may be the newest, or an old one that comes late. */
        UNSURE
    }

    /**
     * The stored state. Each list holds one way's fingerprints, oldest first.
     *
     * @param time that of the newest dated report by its sender's clock, or {@code Nanos.NEVER}
     * @param versions the reports with that time
     * @param unmatched the reports of any time that no other way has brought yet
     */
    public record Saved(
            @Stored("time") long time,
            @Stored("versions") Map<String, List<Long>> versions,
            @Stored("unmatched") Map<String, List<Long>> unmatched) {}

    /** The way of an upload, a poll or a single server's broker. Nothing overtakes it, so its newest version is the right one. */
    private static final String DIRECT = "(direct)";

    /** How many fingerprints are kept for each way. Ours: a report is seldom corrected even twice. */
    private static final int MAX_KEPT = 16;

    /** How far ahead of the server's a sender's clock may commonly be. It is the default of {@code clock_tolerance}. */
    private static final long USUAL_LEAD = 2 * Nanos.SECOND;

    private final Input input;
    private final Map<String, List<Long>> versions = new TreeMap<>();
    private final Map<String, List<Long>> unmatched = new TreeMap<>();
    private long time = Nanos.NEVER;

    ReportOrder(Input input) {
        this.input = input;
    }

    /** Notes a report, and returns its place. */
    Place note(Report report, boolean retained, Delivery delivery, long now) {
        String way = Objects.requireNonNullElse(delivery.via(), DIRECT);
        boolean live = way.equals(DIRECT) || !retained || delivery.queued();
        boolean lags = match(live ? way : DIRECT, 31 * report.version() + report.time());
        if (!report.dated()) {
            if (!lags) {
                begin(Nanos.NEVER);
            }
            return lags ? Place.UNSURE : Place.NEWEST;
        }
        long limit = now + input.spec().clockTolerance();
        // A checkpoint of an older format holds no time.
        long newest = time == Nanos.NEVER ? input.latest() : time;
        if (report.time() > limit) {
            // The input will refuse it.
            return Place.NEWEST;
        } else if (report.time() == newest) {
            return placeOfVersion(report, way, live, delivery);
        } else if (report.time() < input.latest()) {
            return Place.OLD;
        } else if (report.time() < newest && newest <= limit) {
            // The input counts the newest as older than its own time, which was ahead of the server's clock, or has
            // been left there by a step back. The sender's clock may have gone back too.
            return newest - report.time() <= USUAL_LEAD ? Place.OLD : Place.UNSURE;
        }
        begin(report.time());
        append(versions, way, report.version());
        return Place.NEWEST;
    }

    @Nullable
    Saved save() {
        return time == Nanos.NEVER && unmatched.isEmpty()
                ? null
                : new Saved(time, new TreeMap<>(versions), new TreeMap<>(unmatched));
    }

    void restore(@Nullable Saved saved) {
        if (saved != null) {
            time = saved.time();
            versions.putAll(saved.versions());
            unmatched.putAll(saved.unmatched());
        }
    }

    private void begin(long newTime) {
        time = newTime;
        versions.clear();
    }

    private Place placeOfVersion(Report report, String way, boolean live, Delivery delivery) {
        if (delivery.isHistory()) {
            return Place.OLD;
        } else if (way.equals(DIRECT)) {
            versions.clear();
        }
        time = report.time();
        append(versions, way, report.version());
        return live && leads(Objects.requireNonNull(versions.get(way))) ? Place.NEWEST : Place.UNSURE;
    }

    /**
     * Whether a way's last version is the newest of all. Every other way must end with it too, or have brought only what this way
     * has also brought. That is not enough for a version that has come back, since a sender may be repeating an old message.
     */
    private boolean leads(List<Long> own) {
        boolean cameBack = own.indexOf(last(own)) < own.size() - 1;
        return versions.values().stream()
                .allMatch(other -> last(other) == last(own) || (!cameBack && holdsInOrder(own, other)));
    }

    /** Matches a report with another way's copy, and returns whether something has already come after that. */
    private boolean match(String way, long report) {
        if (way.equals(DIRECT)) {
            List.copyOf(unmatched.keySet()).forEach(other -> append(unmatched, other, report));
            return false;
        }
        for (String other : List.copyOf(unmatched.keySet())) {
            List<Long> ahead = Objects.requireNonNull(unmatched.get(other));
            if (!other.equals(way) && ahead.contains(report)) {
                List<Long> later = List.copyOf(ahead.subList(ahead.indexOf(report) + 1, ahead.size()));
                unmatched.clear();
                if (!later.isEmpty()) {
                    unmatched.put(other, later);
                }
                return !later.isEmpty();
            }
        }
        append(unmatched, way, report);
        return false;
    }

    /** A repeat of a way's last is left out. No list is changed, since a checkpoint may hold it. */
    private static void append(Map<String, List<Long>> byWay, String way, long fingerprint) {
        List<Long> before = byWay.getOrDefault(way, List.of());
        if (before.isEmpty() || last(before) != fingerprint) {
            byWay.put(
                    way,
                    Stream.concat(before.stream().skip(before.size() / MAX_KEPT), Stream.of(fingerprint))
                            .toList());
        }
    }

    private static boolean holdsInOrder(List<Long> whole, List<Long> part) {
        int found = 0;
        for (long version : whole) {
            found += found < part.size() && part.get(found) == version ? 1 : 0;
        }
        return found == part.size();
    }

    private static long last(List<Long> fingerprints) {
        return fingerprints.get(fingerprints.size() - 1);
    }
}
