package io.plimsoll.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.site.ClusterSettings;
import io.plimsoll.site.Site;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** The three processes of {@code demo --standby}. It kills the speaker once, and then starts it again. */
final class DemoCluster implements AutoCloseable {
    private static final long START_TIMEOUT = 2 * Nanos.MINUTE;
    private static final long POLL = 100 * Nanos.MILLISECOND;
    private static final int KILL_AFTER_SECONDS = 20;
    private static final int RESTART_AFTER_SECONDS = 35;

    private final Site site;
    private final Consumer<String> lines;
    private final Map<String, Process> processes = new ConcurrentHashMap<>();
    private final ScheduledExecutorService script = Executors.newSingleThreadScheduledExecutor();
    private boolean closed;

    DemoCluster(Site site, Consumer<String> lines) {
        this.site = site;
        this.lines = lines;
    }

    /** Starts the nodes, and returns the console of the first speaker. */
    String start() {
        ClusterSection.NODES.forEach(this::launch);
        ClusterSettings.Node first = awaitSpeaker();
        var unusedKill = script.schedule(() -> kill(first.id()), KILL_AFTER_SECONDS, TimeUnit.SECONDS);
        var unusedRestart = script.schedule(
                () -> {
                    lines.accept(">>> Starting " + first.id() + " again. It catches up, and becomes the standby.");
                    launch(first.id());
                },
                RESTART_AFTER_SECONDS,
                TimeUnit.SECONDS);
        return first.http().url();
    }

    @Override
    public synchronized void close() {
        closed = true;
        script.shutdownNow();
        processes.values().forEach(process -> process.destroyForcibly().onExit().join());
    }

    private void kill(String node) {
        lines.accept(">>> Killing " + node + ", as a power cut would.");
        long killedAt = System.nanoTime();
        Objects.requireNonNull(processes.remove(node))
                .destroyForcibly()
                .onExit()
                .join();
        String next = awaitSpeaker().id();
        lines.accept(String.format(
                Locale.ROOT, ">>> %s has taken over, after %.1f s.", next, (System.nanoTime() - killedAt) / 1e9));
    }

    private ClusterSettings.Node awaitSpeaker() {
        long deadline = System.nanoTime() + START_TIMEOUT;
        while (System.nanoTime() - deadline < 0
                && !Thread.currentThread().isInterrupted()
                && processes.values().stream().allMatch(Process::isAlive)) {
            Optional<ClusterSettings.Node> speaker = CommandClient.speakingNode(Objects.requireNonNull(site.cluster()));
            if (speaker.isPresent()) {
                return speaker.orElseThrow();
            }
            LockSupport.parkNanos(POLL);
        }
        throw new UsageException("no server of the demo has begun to speak; see their messages above");
    }

    private synchronized void launch(String node) {
        if (closed) {
            return;
        }
        try {
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            // Four programs start at once on one machine, so these are set for a quick start.
                            "-XX:TieredStopAtLevel=1",
                            "-XX:+UseSerialGC",
                            "-Xmx512m",
                            "-Dorg.sqlite.tmpdir="
                                    + site.file().toAbsolutePath().getParent(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            Plimsoll.class.getName(),
                            "serve",
                            site.file().toString(),
                            "--node",
                            node)
                    .redirectErrorStream(true)
                    .start();
            processes.put(node, process);
            var relay = new Thread(() -> relay(node, process), "demo-" + node);
            relay.setDaemon(true);
            relay.start();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void relay(String node, Process process) {
        try (var output = process.inputReader(UTF_8)) {
            output.lines()
                    .forEach(line -> lines.accept("[" + node + "] " + line.replaceFirst("^\\S+Z (INFO )? ?", "")));
        } catch (IOException | UncheckedIOException ended) {
            LoggerFactory.getLogger(DemoCluster.class).debug("{} has ended", node, ended);
        }
    }
}
