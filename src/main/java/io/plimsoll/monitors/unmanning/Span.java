package io.plimsoll.monitors.unmanning;

import io.plimsoll.kernel.stored.Stored;
import io.plimsoll.kernel.units.Nanos;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stretch of time, in nanoseconds since 1970. */
record Span(@Stored("from") long from, @Stored("to") long to) {

    /** Later than any time: a deadline that never comes, or an end that is not in sight. Never subtract it. */
    static final long OPEN = Long.MAX_VALUE;

    /** In order, with those that touch made one. */
    static List<Span> merged(Stream<Span> spans) {
        List<Span> merged = new ArrayList<>();
        for (Span span : spans.sorted(Comparator.comparingLong(Span::from)).toList()) {
            int last = merged.size() - 1;
            if (last >= 0 && span.from <= merged.get(last).to) {
                merged.set(last, new Span(merged.get(last).from, Math.max(merged.get(last).to, span.to)));
            } else {
                merged.add(span);
            }
        }
        return List.copyOf(merged);
    }

    static @Nullable Instant instant(long time) {
        return time == OPEN ? null : Nanos.instant(time);
    }
}
