package io.plimsoll.server.raft;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.plimsoll.formats.text.BadFileException;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.server.mqtt.NetworkException;
import io.plimsoll.site.ClusterSettings;
import io.plimsoll.site.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.ratis.protocol.RaftGroupId;
import org.apache.ratis.util.ExitUtils;
import org.apache.ratis.util.FileUtils;
import org.apache.ratis.util.function.CheckedRunnable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a node in its cluster, whether it is a server or the witness. It runs the node's log, starts it again after a failure,
 * tells the others that the node is there, and follows them into a new generation. Any thread may use this object.
 */
public final class Membership implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Membership.class);

    /** A node is missing when the log has had no word from it for this long. Ours: it allows for an election. */
    private static final long MISSING_AFTER = 4 * Nanos.SECOND;

    private static final long PRESENCE_MILLIS = 500;
    private static final long REPAIR_MILLIS = 2000;

    private final ClusterSettings cluster;
    private final long siteId;
    private final Path folder;
    private final LogListener listener;
    private final Supplier<MemberDetails> details;
    private final String run = UUID.randomUUID().toString();
    private final Map<String, Long> seenAt = new ConcurrentHashMap<>();
    private final Map<String, Integer> answersSinceSilence = new ConcurrentHashMap<>();
    private final ScheduledExecutorService threads =
            Executors.newScheduledThreadPool(2, work -> new Thread(work, "cluster-membership"));
    private volatile RaftMember member;
    private volatile boolean askedAround;

    private boolean closed;

    /**
     * Starts the node's log.
     *
     * @throws NetworkException if its port or its folder cannot be used
     */
    public Membership(Site site, LogListener listener, Supplier<MemberDetails> details) {
        this.listener = listener;
        this.details = details;
        cluster = Objects.requireNonNull(site.cluster());
        siteId = UUID.nameUUIDFromBytes(site.name().getBytes(UTF_8)).getMostSignificantBits();
        folder = cluster.own().dataDir().resolve("cluster-log");
        // Ratis would end the whole process when its port is taken or its disk fails.
        ExitUtils.disableSystemExit();
        ExitUtils.setTerminateOnUncaughtException(false);
        try {
            makePrivateFolder();
            member = open(storedGeneration(), false);
        } catch (IOException | RuntimeException failure) {
            threads.shutdown();
            throw failure instanceof BadFileException certificate
                    ? certificate
                    : new NetworkException(
                            "cannot run the cluster's log on " + cluster.own().address() + " in " + folder + " ("
                                    + rootCause(failure) + "); check the node's address and data_dir",
                            failure);
        }
        every(PRESENCE_MILLIS, this::announce);
        every(REPAIR_MILLIS, this::repair);
    }

    /** The present run of the log. A failure or a new generation replaces it. */
    public RaftMember member() {
        return member;
    }

    public boolean isPresent(String node) {
        Long seen = seenAt.get(node);
        return seen != null && System.nanoTime() - seen < MISSING_AFTER;
    }

    /** Whether this node has a quorum, has read the whole log, and has found no newer generation. */
    public boolean inTouch() {
        return askedAround && isPresent(cluster.own().id());
    }

    /** Starts the log again, which repeats the records since its last snapshot. Some work is done while it is closed. */
    public synchronized void restart(Runnable meanwhile) {
        if (!closed) {
            LOG.warn("This node's journal cannot be written, and is being opened again. Check its disk");
            member.close();
            meanwhile.run();
            guarded(() -> replace(member.generation(), false));
        }
    }

    /** Begins a new generation with this node as its only member. The others join it when both are back. */
    public synchronized void runAlone() throws IOException {
        replace(member.generation() + 1, true);
    }

    /** Hands the log's leadership to a node that is present, and the witness if it is. */
    public void prepareToLeave() {
        cluster.nodes().stream()
                .filter(node -> !node.equals(cluster.own()) && isPresent(node.id()))
                .max(Comparator.comparing(ClusterSettings.Node::witness))
                .ifPresent(member::passLeadershipTo);
    }

    @Override
    public synchronized void close() {
        closed = true;
        threads.shutdownNow();
        member.close();
    }

    private void every(long millis, CheckedRunnable<IOException> work) {
        var unused = threads.scheduleWithFixedDelay(() -> guarded(work), 0, millis, TimeUnit.MILLISECONDS);
    }

    private void announce() {
        // Until this node has read the whole log, what it knows of its own last details may be old.
        MemberDetails present = details.get();
        member.propose(new LogRecord.Presence(
                cluster.own().id(),
                run,
                member.state().time(),
                inTouch()
                                && present.equals(member.state()
                                        .members()
                                        .get(cluster.own().id()))
                        ? null
                        : present));
    }

    private void repair() throws IOException {
        RaftMember present = member;
        long[] others = cluster.nodes().stream()
                .filter(node -> !node.equals(cluster.own()))
                .flatMapToLong(node -> ask(present, node).stream())
                .toArray();
        long newest = Arrays.stream(others).reduce(present.generation(), Math::max);
        synchronized (this) {
            if (closed || !present.equals(member)) {
                return;
            } else if (newest > present.generation()) {
                LOG.warn(
                        "An operator has run another server alone. This node drops its own log, and joins that server");
                replace(newest, false);
            } else if (!present.running()) {
                LOG.warn("This node's log cannot be written, and is being opened again. Check its disk");
                replace(newest, false);
            }
        }
        askedAround = true;
        if (present.equals(member)
                && present.leadsAlone()
                && Arrays.stream(others).filter(other -> other == newest).count()
                        == cluster.nodes().size() - 1) {
            present.admitTheOthers();
        }
    }

    /** Asks a node for its generation. If it answers twice after a silence and is still missing, the log's connection to it has hung. */
    private OptionalLong ask(RaftMember present, ClusterSettings.Node node) {
        OptionalLong generation = present.generationOf(node);
        if (generation.isEmpty()) {
            answersSinceSilence.put(node.id(), 0);
        } else if (isPresent(node.id())) {
            answersSinceSilence.remove(node.id());
        } else if (Objects.equals(answersSinceSilence.computeIfPresent(node.id(), (id, count) -> count + 1), 2)) {
            present.renewConnection(node);
        }
        return generation;
    }

    private void replace(long generation, boolean alone) throws IOException {

        long before = member.generation();
        member.close();
        seenAt.clear();
        if (generation != before) {
            // The new generation's folder comes first, so that a crash cannot bring the old one back.
            Files.createDirectories(groupFolder(generation));
        }
        member = open(generation, alone);
    }

    private RaftMember open(long generation, boolean alone) throws IOException {
        for (long older : storedGenerations()) {
            if (older < generation) {
                FileUtils.deleteFully(groupFolder(older));
            }
        }
        EmptiedFiles.mend(groupFolder(generation), cluster.own().id(), System.currentTimeMillis());
        return new RaftMember(
                cluster,
                folder,
                RaftGroupId.valueOf(new UUID(siteId, generation)),
                alone ? List.of(cluster.own()) : generation == 0 ? cluster.nodes() : List.of(),
                new LogListener() {
                    @Override
                    public void accepted(LogRecord record, GroupState state) {
                        // This node's words from an earlier run say nothing of its quorum now.
                        if (record instanceof LogRecord.Presence presence
                                && presence.isCurrentAt(state)
                                && (presence.run().equals(run)
                                        || isPresent(cluster.own().id()))) {
                            seenAt.put(presence.node(), System.nanoTime());
                        }
                        listener.accepted(record, state);
                    }

                    @Override
                    public void misled() {
                        listener.misled();
                    }

                    @Override
                    public boolean stored() {
                        return listener.stored();
                    }
                });
    }

    private Path groupFolder(long generation) {
        return folder.resolve(new UUID(siteId, generation).toString());
    }

    private long storedGeneration() throws IOException {
        return Arrays.stream(storedGenerations()).max().orElse(0);
    }

    private long[] storedGenerations() throws IOException {
        try (Stream<Path> groups = Files.list(folder)) {
            return groups.map(group -> group.getFileName().toString())
                    .filter(name -> name.matches("[0-9a-f-]{36}"))
                    .map(UUID::fromString)
                    .filter(group -> group.getMostSignificantBits() == siteId)
                    .mapToLong(UUID::getLeastSignificantBits)
                    .toArray();
        }
    }

    /** The log holds the accounts and the brokers' passwords. */
    private void makePrivateFolder() throws IOException {
        var view = Files.getFileAttributeView(Files.createDirectories(folder), PosixFileAttributeView.class);
        if (view != null) {
            view.setPermissions(PosixFilePermissions.fromString("rwx------"));
        }
    }

    private static String rootCause(Throwable failure) {
        return failure.getCause() == null ? String.valueOf(failure.getMessage()) : rootCause(failure.getCause());
    }

    private static void guarded(CheckedRunnable<IOException> work) {
        try {
            work.run();
        } catch (IOException | RuntimeException failure) {
            LOG.warn("The cluster's log has a fault, and will be tried again: {}", rootCause(failure));
        }
    }
}
