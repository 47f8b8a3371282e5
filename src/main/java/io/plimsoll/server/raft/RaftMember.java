package io.plimsoll.server.raft;

import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.site.ClusterSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.apache.ratis.client.RaftClient;
import org.apache.ratis.conf.Parameters;
import org.apache.ratis.conf.RaftProperties;
import org.apache.ratis.protocol.Message;
import org.apache.ratis.protocol.RaftClientReply;
import org.apache.ratis.protocol.RaftClientRequest;
import org.apache.ratis.protocol.RaftGroup;
import org.apache.ratis.protocol.RaftGroupId;
import org.apache.ratis.protocol.RaftPeer;
import org.apache.ratis.protocol.RaftPeerId;
import org.apache.ratis.protocol.SetConfigurationRequest;
import org.apache.ratis.protocol.TransferLeadershipRequest;
import org.apache.ratis.protocol.exceptions.AlreadyClosedException;
import org.apache.ratis.protocol.exceptions.RaftException;
import org.apache.ratis.retry.RetryPolicies;
import org.apache.ratis.rpc.CallId;
import org.apache.ratis.server.RaftServer;
import org.apache.ratis.server.protocol.TermIndex;
import org.apache.ratis.server.storage.RaftStorage;
import org.apache.ratis.thirdparty.com.google.protobuf.ByteString;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One run of this node's Ratis server, in one generation of the cluster. A new generation begins when an operator runs a server
 * alone, and is a new Raft group. Any thread may use this object.
 */
public final class RaftMember implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(RaftMember.class);

    /** The epochs of a generation begin at its number times this, so that epochs rise from one generation to the next. */
    private static final long EPOCHS_A_GENERATION = 1_000_000;

    private static final long RETRY_PAUSE = 30 * Nanos.MILLISECOND;

    /** What became of a record. */
    public enum Outcome {
        ACCEPTED,
        REFUSED,
        UNKNOWN
    }

    private final ClusterSettings cluster;
    private final RaftGroupId groupId;
    private final GroupMachine machine;
    private final RaftServer server;
    private final RaftServer.Division division;
    private final RaftClient client;
    private final AtomicLong calls = new AtomicLong();
    private volatile boolean closed;

    /**
     * Starts the server.
     *
     * @param firstMembers the group's members if its folder is new. With none, the node waits to be admitted
     */
    RaftMember(
            ClusterSettings cluster,
            Path folder,
            RaftGroupId groupId,
            List<ClusterSettings.Node> firstMembers,
            LogListener listener)
            throws IOException {
        this.cluster = cluster;
        this.groupId = groupId;
        machine = new GroupMachine(listener, this::replaced);
        RaftProperties properties = RaftSettings.properties(cluster.own(), folder);
        Parameters parameters = RaftSettings.parameters(cluster.own());
        server = RaftServer.newBuilder()
                .setServerId(RaftPeerId.valueOf(cluster.own().id()))
                .setGroup(RaftGroup.valueOf(groupId, peers(firstMembers)))
                .setStateMachine(machine)
                .setProperties(properties)
                .setParameters(parameters)
                .setOption(
                        Files.exists(folder.resolve(groupId.getUuid().toString()))
                                ? RaftStorage.StartupOption.RECOVER
                                : RaftStorage.StartupOption.FORMAT)
                .build();
        try {
            server.start();
            division = server.getDivision(groupId);
        } catch (IOException | RuntimeException failure) {
            server.close();
            throw new IOException(failure);
        }
        client = RaftClient.newBuilder()
                .setRaftGroup(RaftGroup.valueOf(groupId, peers(cluster.nodes())))
                .setProperties(properties)
                .setParameters(parameters)
                .setRetryPolicy(RetryPolicies.noRetry())
                .build();
    }

    public GroupState state() {
        return machine.state();
    }

    /** Nanoseconds since the last claim or batch of {@link #state} reached this node, or since its start. */
    public long silence() {
        return System.nanoTime() - machine.speakerHeardAt();
    }

    /** Lets {@link #silence} count from a record's arrival. Call it often. */
    public void noteReceipts() {
        try {
            Optional.ofNullable(division.getRaftLog().getLastEntryTermIndex()).ifPresent(machine::noteReceipt);
        } catch (IllegalStateException logClosed) {
            LOG.debug("The log is closed", logClosed);
        }
    }

    /** A claim to follow a state. */
    public LogRecord.Claim claimAfter(GroupState state) {
        return new LogRecord.Claim(
                cluster.own().id(),
                UUID.randomUUID().toString(),
                Math.max(state.epoch(), generation() * EPOCHS_A_GENERATION) + 1,
                state.epoch(),
                state.serial());
    }

    /** Offers a record to the log once, and waits briefly. An accepted record is on a majority's disks. */
    public Outcome propose(LogRecord record) {
        RaftPeerId leader = closed ? null : division.getInfo().getLeaderId();
        try {
            RaftClientReply reply = leader == null
                    ? null
                    : send(leader, record).get(RaftSettings.REQUEST_MILLIS, TimeUnit.MILLISECONDS);
            if (reply != null && reply.isSuccess()) {
                return reply.getMessage().getContent().equals(GroupMachine.ACCEPTED.getContent())
                        ? Outcome.ACCEPTED
                        : Outcome.REFUSED;
            }
        } catch (IOException | ExecutionException | TimeoutException | RuntimeException failure) {
            LOG.debug("The log's leader {} has not taken a record: {}", leader, failure.toString());
            reconnect(leader, failure instanceof ExecutionException ? failure.getCause() : failure);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
        LockSupport.parkNanos(RETRY_PAUSE);
        return Outcome.UNKNOWN;
    }

    public long generation() {
        return groupId.getUuid().getLeastSignificantBits();
    }

    /** Whether the server still runs. It stops when its disk fails. */
    public boolean running() {
        return !closed && !machine.logFailed() && division.getInfo().isAlive();
    }

    /** The generation that another node is in, if it answers. */
    OptionalLong generationOf(ClusterSettings.Node node) {
        var peer = RaftPeerId.valueOf(node.id());
        try {
            return client.getGroupManagementApi(peer).list().getGroupIds().stream()
                    .map(RaftGroupId::getUuid)
                    .filter(group ->
                            group.getMostSignificantBits() == groupId.getUuid().getMostSignificantBits())
                    .mapToLong(UUID::getLeastSignificantBits)
                    .max();
        } catch (IOException | RuntimeException silent) {
            LOG.debug("{} does not answer: {}", node.id(), silent.toString());
            reconnect(peer, new IOException(silent));
            return OptionalLong.empty();
        }
    }

    /** Drops the log's connection to a node. After a cut cable, TCP itself may wait for minutes before it tries that one again. */
    void renewConnection(ClusterSettings.Node node) {
        server.getServerRpc()
                .handleException(RaftPeerId.valueOf(node.id()), new AlreadyClosedException("reconnecting"), true);
    }

    /** Whether this node leads a group that lacks the others. */
    boolean leadsAlone() {
        return division.getInfo().isLeader()
                && division.getRaftConf().getCurrentPeers().size()
                        < cluster.nodes().size();
    }

    void admitTheOthers() throws IOException {
        server.setConfiguration(new SetConfigurationRequest(
                client.getId(), server.getId(), groupId, calls.incrementAndGet(), peers(cluster.nodes())));
    }

    /** Makes another node the log's leader if this one is, so that its going causes no election. */
    void passLeadershipTo(ClusterSettings.Node node) {
        try {
            if (running() && division.getInfo().isLeader()) {
                server.transferLeadership(new TransferLeadershipRequest(
                        client.getId(),
                        server.getId(),
                        groupId,
                        calls.incrementAndGet(),
                        RaftPeerId.valueOf(node.id()),
                        2 * RaftSettings.REQUEST_MILLIS));
            }
        } catch (IOException failure) {
            LOG.debug("The log keeps its leader", failure);
        }
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (server) {
            client.close();
        } catch (IOException | RuntimeException failure) {
            LOG.debug("The log did not close cleanly", failure);
        }
    }

    private boolean replaced(TermIndex entry) {
        try {
            TermIndex held = server.getDivision(groupId).getRaftLog().getTermIndex(entry.getIndex());
            return held != null && !held.equals(entry);
        } catch (IOException | IllegalStateException notOpen) {
            return false;
        }
    }

    private CompletableFuture<RaftClientReply> send(RaftPeerId leader, LogRecord record) throws IOException {
        var request = RaftClientRequest.newBuilder()
                .setClientId(client.getId())
                .setServerId(leader)
                .setGroupId(groupId)
                .setCallId(CallId.getAndIncrement())
                .setType(RaftClientRequest.writeRequestType())
                .setMessage(Message.valueOf(ByteString.copyFrom(LogCodec.encode(record))))
                .build();
        return leader.equals(server.getId())
                ? server.submitClientRequestAsync(request)
                : client.getClientRpc().sendRequestAsyncUnordered(request);
    }

    /** Drops a connection that has failed, or gRPC would wait up to two minutes before it tried that node again. */
    private void reconnect(@Nullable RaftPeerId peer, @Nullable Throwable failure) {
        if (!closed
                && peer != null
                && failure instanceof IOException
                && !(failure instanceof RaftException && !(failure instanceof AlreadyClosedException))) {
            client.getClientRpc().handleException(peer, new AlreadyClosedException("reconnecting"), true);
        }
    }

    private static List<RaftPeer> peers(List<ClusterSettings.Node> nodes) {
        return nodes.stream()
                .map(node -> RaftPeer.newBuilder()
                        .setId(node.id())
                        .setAddress(node.address())
                        .build())
                .toList();
    }
}
