package io.plimsoll.server;

import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.ServerFault;
import io.plimsoll.kernel.input.Link;
import io.plimsoll.server.web.LiveView;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Tells the kernel and the health route about failures of the server's own parts. A description of a problem is null when the part works again.
 */
final class ServerFaultReporter {

    /** How long no message must be dropped before the overload alarm clears. Ours: one alarm covers a run of bursts. */
    private static final int OVERLOAD_CLEAR_SECONDS = 10;

    /** How long a link may be down before its sea states and forecasts are in doubt. Ours: it allows for a broker's restart. */
    private static final int DEAF_AFTER_SECONDS = 20;

    private record Drop(String problem, long second) {}

    private final JournaledKernel kernel;
    private final LiveView liveView;
    private final Map<String, Drop> recentDrops = new TreeMap<>();
    private final Map<Link, Long> cutSince = new EnumMap<>(Link.class);
    private long seconds;
    private boolean stopped;

    ServerFaultReporter(JournaledKernel kernel, LiveView liveView) {
        this.kernel = kernel;
        this.liveView = liveView;
    }

    void journal(@Nullable String problem) {
        liveView.journalHealthy(problem == null);
        kernel.report(ServerFault.JOURNAL, problem);
    }

    void isolatedDisk(boolean failed) {
        kernel.report(
                ServerFault.JOURNAL,
                failed ? "this isolated server cannot write to its disk, so a restart would lose its warnings" : null);
    }

    /** Reports a failed recovery. The alarm is raised and cleared at once, so it stands until it is acknowledged. */
    void recovery(@Nullable String problem) {
        kernel.report(ServerFault.JOURNAL, problem);
        kernel.report(ServerFault.JOURNAL, null);
    }

    void broker(Event.FaultReport report) {
        if (!stopped) {
            liveView.brokerConnected(report.detail() == null);
            kernel.report(withLastingCuts(report));
        }
    }

    /** Takes what is wrong with each forecast source that is failing, by its input. */
    void forecast(Map<String, String> problems) {
        report(ServerFault.FORECAST, problems);
    }

    void selfTest(@Nullable String problem) {
        kernel.report(ServerFault.SELF_TEST, recentDrops.isEmpty() ? problem : null);
    }

    void cluster(Map<String, String> problemsByNode) {
        report(ServerFault.CLUSTER, problemsByNode);
    }

    void webhook(@Nullable String problem) {
        kernel.report(ServerFault.WEBHOOK, problem);
    }

    /**
     * Raises or clears the overload alarm. Call it once a second.
     *
     * @param drops where messages have been dropped in the last second, by culprit
     */
    void overload(Map<String, String> drops) {
        seconds++;
        drops.forEach((culprit, problem) -> recentDrops.put(culprit, new Drop(problem, seconds)));
        recentDrops.values().removeIf(drop -> seconds - drop.second() >= OVERLOAD_CLEAR_SECONDS);
        Map<String, String> problems = new TreeMap<>();
        recentDrops.forEach((culprit, drop) -> problems.put(culprit, drop.problem()));
        report(ServerFault.OVERLOAD, problems);
    }

    /** Stops reporting the broker's connections, since closing them at shutdown is no fault. */
    void stop() {
        stopped = true;
    }

    private Event.FaultReport withLastingCuts(Event.FaultReport report) {
        List<String> culprits = new ArrayList<>(report.culprits());
        for (Link link : Link.values()) {
            if (!report.cuts(link)) {
                cutSince.remove(link);
            } else if (seconds - cutSince.computeIfAbsent(link, first -> seconds) >= DEAF_AFTER_SECONDS) {
                culprits.add(link.lastingLabel());
            }
        }
        return new Event.FaultReport(report.fault(), report.detail(), culprits);
    }

    private void report(ServerFault fault, Map<String, String> problemsByCulprit) {
        kernel.report(new Event.FaultReport(
                fault,
                problemsByCulprit.isEmpty() ? null : String.join("; ", problemsByCulprit.values()),
                List.copyOf(problemsByCulprit.keySet())));
    }
}
