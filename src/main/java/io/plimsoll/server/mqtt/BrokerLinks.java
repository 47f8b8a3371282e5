package io.plimsoll.server.mqtt;

import io.plimsoll.kernel.Delivery;
import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.ServerFault;
import io.plimsoll.kernel.input.Link;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.site.Site;
import io.plimsoll.wire.Inbound;
import io.plimsoll.wire.Outbound;
import io.plimsoll.wire.mqtt.Message;
import io.plimsoll.wire.mqtt.Topics;
import io.vertx.core.Context;
import io.vertx.core.Future;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A site's three connections to the broker: for inputs, for outputs and for Sparkplug. One Vert.x context owns this
 * object.
 */
public final class BrokerLinks {

    /**
     * The least time between rebirth requests to one node. A node answers with all its metrics, and needs time to do
     * so.
     */
    private static final long REBIRTH_PAUSE = 5 * Nanos.SECOND;

    /** How often the input link is asked for losses. Ours: a GO that rests on them should not last long. */
    private static final long LOSS_CHECK_MILLIS = 100;

    /** How many operations' verdicts are read back. Ours: Paho reads so slowly that a large site's would delay its alarms. */
    private static final int MAX_ECHOED_STATES = 50;

    private static final String OUT = "out";

    /**
     * How a server reaches a broker.
     *
     * @param via the name of this broker in a cluster, as in {@link Delivery}; otherwise null
     * @param mayAct whether it may connect and publish now
     * @param mayResumeSparkplug whether a lost link for Sparkplug may connect again. Its new data would hide a danger that only an isolated server has seen
     */
    public record Access(
            Endpoint endpoint,
            @Nullable String via,
            Topics topics,
            BooleanSupplier mayAct,
            BooleanSupplier mayResumeSparkplug) {}

    private final Context context;
    private final Endpoint endpoint;
    private final String brokerName;
    private final Topics topics;
    private final BooleanSupplier mayAct;
    private final BooleanSupplier mayResumeSparkplug;
    private final String answerTopic;
    private final Outbound outbound;
    private final Inbox inbox;
    private final BrokerLink.Recipient toInbox;
    private final BrokerLink in;
    private final BrokerLink out;
    private @Nullable BrokerLink sparkplug;
    private final Map<String, Long> rebirthsAsked = new HashMap<>();
    private final Outbox outbox;
    private final OutputEcho echo;
    private List<String> senderTopics;
    private final Consumer<Event.FaultReport> faults;
    private final AtomicLong droppedByBroker = new AtomicLong();
    private long reportedDroppedByBroker;
    private long reportedShedByOutbox;
    private long lossTimer = -1;
    private boolean wasLosing;

    /**
     * Creates the links without connecting them.
     *
     * @param alarmIds of all the site's alarms
     * @param probeAnswers takes what {@link #answerProbe} has sent, on Paho's thread, as it comes back
     * @param faults told what is wrong with the broker or a connection, and told again when all is well
     */
    public BrokerLinks(
            Context context,
            Site site,
            List<String> alarmIds,
            Access access,
            Outbox outbox,
            Inbox inbox,
            Consumer<Message> probeAnswers,
            Consumer<Event.FaultReport> faults) {
        this.context = context;
        this.faults = faults;
        endpoint = access.endpoint();
        mayAct = access.mayAct();
        mayResumeSparkplug = access.mayResumeSparkplug();
        outbox.fence(mayAct);
        brokerName = site.mqtt().embedded() ? "the embedded broker" : "the broker at " + endpoint.url();
        topics = access.topics();
        outbound = new Outbound(topics);
        answerTopic = topics.heartbeat(OUT);
        senderTopics = site.inbound().senderTopics();

        echo = new OutputEcho(echoed(site, alarmIds));
        this.inbox = inbox;
        var live = new Delivery(Nanos.NEVER, access.via(), false);
        var kept = new Delivery(Nanos.NEVER, access.via(), true);
        toInbox = (message, nanoTime, acknowledgement, queued) ->
                inbox.offer(message, nanoTime, acknowledgement, queued ? kept : live);
        in = new BrokerLink(
                context,
                endpoint,
                new BrokerLink.Role(
                        clientId(topics, "in"),
                        topics.heartbeat("in"),
                        site.inbound().topics(),
                        topics.isolatedNode() == null,
                        null),
                mayAct,
                toInbox);
        out = new BrokerLink(
                context,
                endpoint,
                new BrokerLink.Role(
                        clientId(topics, OUT), topics.heartbeat(OUT), List.of(), false, outbound.status(false)),
                mayAct,
                (message, nanoTime, acknowledgement, queued) -> {
                    if (message.topic().equals(answerTopic)) {
                        probeAnswers.accept(message);
                    } else {
                        echo.heard(message, System.nanoTime());
                    }
                    if (acknowledgement != null) {
                        acknowledgement.run();
                    }
                });
        List<String> nodes = site.inbound().sparkplugFilters();
        sparkplug = nodes.isEmpty() ? null : sparkplugLink(nodes);
        this.outbox = outbox;
    }

    /** Follows a reloaded site's topics, without leaving the broker. */
    public void siteChanged(Site site, List<String> alarmIds) {
        Inbound inbound = site.inbound();
        senderTopics = inbound.senderTopics();
        in.listenTo(inbound.topics());
        Set<String> before = Set.copyOf(echo.topics());
        echo.watch(echoed(site, alarmIds));
        out.subscribeTo(
                echo.topics().stream().filter(topic -> !before.contains(topic)).toList(), 0);
        if (sparkplug != null) {
            sparkplug.listenTo(inbound.sparkplugFilters());
        } else if (!inbound.sparkplugFilters().isEmpty()) {
            sparkplug = sparkplugLink(inbound.sparkplugFilters());
            sparkplug.start(up -> context.runOnContext(nothing -> report()));
        }
    }

    /** Every MQTT client id that the server uses. */
    public static Set<String> clientIds(Topics topics) {
        return Stream.of("in", OUT, "sparkplug", "sweep", "strays", "watch")
                .map(connection -> clientId(topics, connection))
                .collect(Collectors.toSet());
    }

    public static String clientId(Topics topics, String connection) {
        return "plimsoll-" + topics.site() + "-" + topics.own(connection);
    }

    /** Starts to connect, and completes when each connection has been tried once. */
    public Future<?> start() {
        outbox.replace(outbound.status(true));
        lossTimer = context.owner().setPeriodic(LOSS_CHECK_MILLIS, id -> checkForLoss());
        Future<?> nodes = sparkplug == null ? Future.succeededFuture() : sparkplug.start(up -> report());
        return Future.all(nodes, in.start(up -> report()), out.start(up -> {
            echo.forgetWaits();
            if (up) {
                out.subscribeTo(echo.topics(), 0);
            }
            outbox.sendThrough(up ? this::publish : null);
            report();
            if (up && topics.isolatedNode() == null) {
                RetainedTopicCleaner.run(context, endpoint, topics, outbox::clearIfForeign);
            }
        }));
    }

    /**
     * Publishes the offline status and disconnects. A clean disconnection cancels the will, so the broker would not
     * publish it.
     */
    public Future<?> stop() {
        outbox.sendThrough(null);
        context.owner().cancelTimer(lossTimer);
        return out.publish(outbound.status(false)).timeout(1, TimeUnit.SECONDS).transform(either -> leave(true));
    }

    /** Disconnects without a word. Unless that is done politely, the broker publishes the offline status as the server's will. */
    public Future<?> leave(boolean politely) {
        outbox.sendThrough(null);
        context.owner().cancelTimer(lossTimer);
        return Future.join(links().map(link -> link.stop(politely)).toList());
    }

    /** Sends each rebirth request that was not sent recently, at QoS 0 as Sparkplug requires. */
    public void requestRebirths(List<Message> requests) {
        long now = System.nanoTime();
        for (Message request : requests) {
            Long asked = rebirthsAsked.get(request.topic());
            if (sparkplug != null
                    && sparkplug.up()
                    && mayAct.getAsBoolean()
                    && (asked == null || now - asked >= REBIRTH_PAUSE)) {
                rebirthsAsked.put(request.topic(), now);
                sparkplug.publish(request, 0);
            }
        }
    }

    /** The topic on which the self-test's samples reach the inbox. */
    public static String probeTopic(Topics topics) {
        return topics.heartbeat("in");
    }

    /** Sends a sample of the self-test to the broker, which passes it back as it would a sensor's. */
    public void sendProbe(byte[] sample) {
        in.send(new Message(probeTopic(topics), sample, false));
    }

    /** Sends an output of the self-test as a verdict is sent, but on a private topic. Any thread may call this. */
    public Future<?> answerProbe(Message output) {
        return publish(new Message(answerTopic, output.payload(), false));
    }

    /** Whether the connections for inputs and outputs are both up. */
    public boolean up() {
        return in.up() && out.up();
    }

    /** How many incoming and outgoing messages have been dropped. Any thread may call this. */
    public long shed() {
        return inbox.shed() + outbox.shed() + droppedByBroker.get();
    }

    /** Says where messages have been dropped since the last call, by culprit. */
    public Map<String, String> takeDrops() {
        Map<String, String> drops = new TreeMap<>();
        inbox.takeShedStreams().forEach(stream -> drops.put(stream, "messages on " + stream + " are being dropped"));
        if (outbox.shed() > reportedShedByOutbox) {
            drops.put(topics.alarm("#"), "messages on " + topics.alarm("#") + " are being dropped");
        }
        if (droppedByBroker.get() > reportedDroppedByBroker) {
            drops.put(
                    "the broker",
                    brokerName + " has dropped input messages; lengthen its queue (in Mosquitto, max_queued_messages)");
        }
        reportedShedByOutbox = outbox.shed();
        reportedDroppedByBroker = droppedByBroker.get();
        return drops;
    }

    /** Checks that the broker passes on this server's output, and nobody else's in its name. Call it once a second. */
    public void checkOutput() {
        long now = System.nanoTime();
        outbox.adaptToLink();
        echo.dueAgain(now).forEach(outbox::repeat);
        if (!echo.contested(now).isEmpty()) {
            // Two servers share one session, so each gets only a part of the messages.
            senderTopics.forEach(
                    topic -> inbox.markLoss(topic, "another server with this site's name takes its messages"));
        }
        report();
    }

    /** The embedded broker denies the server nothing, and lets no other server in, so its echo is not checked. */
    private List<String> echoed(Site site, List<String> alarmIds) {
        return site.mqtt().embedded() || topics.isolatedNode() != null
                ? List.of()
                : site.outputTopics(MAX_ECHOED_STATES, alarmIds);
    }

    private BrokerLink sparkplugLink(List<String> nodes) {
        return new BrokerLink(
                context,
                endpoint,
                new BrokerLink.Role(clientId(topics, "sparkplug"), topics.heartbeat("sparkplug"), nodes, false, null),
                () -> mayAct.getAsBoolean()
                        && (sparkplug == null || sparkplug.problem() == null || mayResumeSparkplug.getAsBoolean()),
                toInbox);
    }

    private Future<?> publish(Message message) {
        LongConsumer acknowledged = echo.sending(message, System.nanoTime());
        return out.send(message).onSuccess(delivered -> acknowledged.accept(System.nanoTime()));
    }

    /** Puts every input of the link in doubt if its queue has lost messages, since nothing tells whose they were. When the losses end, it subscribes again, which brings the newest retained message of each topic. */
    private void checkForLoss() {
        long missing = in.takeMissing();
        if (missing > 0) {
            droppedByBroker.addAndGet(missing);
            senderTopics.forEach(topic -> inbox.markLoss(topic, Event.MessagesLost.DROPPED_BY_BROKER));
        } else if (wasLosing) {
            in.subscribeTo(senderTopics, 1);
        }
        wasLosing = missing > 0;
    }

    private Stream<BrokerLink> links() {
        return sparkplug == null ? Stream.of(in, out) : Stream.of(in, out, sparkplug);
    }

    private void report() {
        long now = System.nanoTime();
        Map<String, String> problems = new LinkedHashMap<>();
        if (!echo.contested(now).isEmpty()) {
            problems.put(
                    "rival",
                    "another server also publishes on " + topics.state("#")
                            + "; stop it, or give it another site name");
        }
        noteIfDown(problems, Link.TOPICS.label(), in);
        noteIfDown(problems, out.willRefused() ? "will" : OUT, out);
        if (sparkplug != null) {
            noteIfDown(problems, Link.SPARKPLUG.label(), sparkplug);
        }
        List<String> swallowed = echo.swallowed(now);
        for (String branch : List.of(topics.state(""), topics.alarm(""))) {
            if (swallowed.stream().anyMatch(topic -> topic.startsWith(branch))) {
                problems.put(
                        branch, brokerName + " does not pass on " + branch + "#; let the server write and read it");
            }
        }
        if (!problems.isEmpty()) {
            String detail = problems.values().stream().distinct().collect(Collectors.joining("; "));
            faults.accept(new Event.FaultReport(ServerFault.BROKER, detail, List.copyOf(problems.keySet())));
        } else if (links().allMatch(BrokerLink::up)) {
            faults.accept(new Event.FaultReport(ServerFault.BROKER, null));
        }
    }

    private void noteIfDown(Map<String, String> problems, String culprit, BrokerLink link) {
        if (link.problem() != null) {
            problems.put(culprit, "no connection to " + brokerName + ": " + link.problem());
        }
    }
}
