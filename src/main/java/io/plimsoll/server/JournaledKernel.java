package io.plimsoll.server;

import io.plimsoll.journal.JournalItem;
import io.plimsoll.journal.SiteFiles;
import io.plimsoll.kernel.Checkpoint;
import io.plimsoll.kernel.CommandRequest;
import io.plimsoll.kernel.Delivery;
import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.HeardVerdict;
import io.plimsoll.kernel.Kernel;
import io.plimsoll.kernel.KernelListener;
import io.plimsoll.kernel.ServerFault;
import io.plimsoll.kernel.Speaker;
import io.plimsoll.kernel.Takeover;
import io.plimsoll.kernel.Verdict;
import io.plimsoll.kernel.alarm.AlarmEvent;
import io.plimsoll.kernel.input.Refusal;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.site.Site;
import io.plimsoll.site.SiteKernel;
import io.plimsoll.wire.Outbound;
import io.plimsoll.wire.checkpoint.CheckpointCodec;
import io.plimsoll.wire.mqtt.Message;
import io.plimsoll.wire.mqtt.Topics;
import io.plimsoll.wire.recording.ControlRecords;
import io.plimsoll.wire.recording.MessageLoss;
import io.plimsoll.wire.recording.RecordedMessage;
import io.plimsoll.wire.recording.SiteSnapshot;
import io.plimsoll.wire.recording.TakeoverCodec;
import java.time.InstantSource;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The server's kernel, together with its journal. Each input is queued for the journal before the kernel sees it, in
 * the form that {@link io.plimsoll.replay.Replayer} reads. Each output is published first and journaled second. One
 * thread owns this object.
 */
final class JournaledKernel implements KernelListener {

    /**
     * The longest delay for which missed seconds are made up. A longer step, or a step back of more than a second,
     * means that the clock has been set. Ours: it is well beyond a garbage collection.
     */
    private static final long MAX_CATCH_UP = 10 * Nanos.SECOND;

    /**
     * The shortest wait after which a reading with no time is timed by its arrival, and not by its turn. Ours: a shorter one
     * is small beside any stale_after, and noting it would double the journal's entries under load.
     */
    static final long MIN_NOTED_WAIT = 500 * Nanos.MILLISECOND;

    private static final long TREND_STEP = 10 * Nanos.SECOND;

    private final InstantSource clock;
    private final JournalRecorder recorder;
    private final OutputPublisher publisher;

    private final ListenerSwitch output;
    private Outbound outbound;
    private final ControlRecords controlRecords;

    private final CheckpointSchedule schedule;
    private final Map<ServerFault, Event.FaultReport> faults = new EnumMap<>(ServerFault.class);
    private long lastEntryTime = Nanos.NEVER;
    private long entries;

    /** When the clock was last read, on a clock that is never set. It tells a pause from a setting of the other. */
    private long lookedAtClock = System.nanoTime();

    private JournalItem.Snapshot.@Nullable Kind wantedCheckpoint;

    /** The site in force. The web reads it too, to describe the site. */
    private volatile SiteKernel running;

    /** Creates a new kernel for a site. */
    JournaledKernel(Site site, InstantSource clock, JournalRecorder recorder, OutputPublisher publisher) {
        this(new ListenerSwitch(verdict -> {}), site, clock, recorder, publisher);
    }

    private JournaledKernel(
            ListenerSwitch output,
            Site site,
            InstantSource clock,
            JournalRecorder recorder,
            OutputPublisher publisher) {
        this(SiteKernel.of(site, output), output, site.topics(), clock, recorder, publisher);
    }

    /** Takes on a kernel whose output goes through a switch, and publishes on the given topics. */
    JournaledKernel(
            SiteKernel adopted,
            ListenerSwitch output,
            Topics topics,
            InstantSource clock,
            JournalRecorder recorder,
            OutputPublisher publisher) {
        this.clock = clock;
        this.recorder = recorder;
        this.publisher = publisher;
        this.output = output;
        running = adopted;
        outbound = new Outbound(topics);
        controlRecords = adopted.site().controlRecords();
        schedule = new CheckpointSchedule(adopted.site().storage().mostBytes());
        output.switchTo(this);
    }

    /** The listener for a kernel that is to replace this one. */
    ListenerSwitch listener() {
        return output;
    }

    /** The kernel itself, for queries. Events must go through this class, so that they are journaled. */
    Kernel kernel() {
        return running.kernel();
    }

    SiteKernel running() {
        return running;
    }

    /** Restores the kernel from a checkpoint. This may be slow, and may run on another thread before {@link #start}. */
    void restore(Checkpoint past) {
        kernel().restore(past, CheckpointCodec::recall);
    }

    void start(Checkpoint past, SiteSnapshot files) {
        lastEntryTime = Nanos.of(clock.instant());
        SiteFiles.items(lastEntryTime, files, Server.version(), false).forEach(recorder::add);
        recorder.add(new JournalItem.Snapshot(lastEntryTime, JournalItem.Snapshot.Kind.START, past));
        kernel().start(lastEntryTime);
    }

    /** Starts as the speaker of a cluster. */
    void start(Takeover takeover) {
        long now = Nanos.of(clock.instant());
        journalEntry(
                now,
                controlRecords.controlRecord(
                        ControlRecords.Kind.TAKEOVER, TakeoverCodec.encode(takeover, kernel().now())));
        running.inbound().loseTrack();
        kernel().start(takeover, now);
    }

    /** Puts the whole state into the cluster's log, for a server that cannot follow without it. */
    void shareState(SiteSnapshot files) {
        Checkpoint state = running.checkpoint();
        recorder.add(new JournalItem.SharedState(
                state.time() == Nanos.NEVER ? Nanos.of(clock.instant()) : state.time(),
                Server.version(),
                files,
                state));
    }

    void hear(Map<String, HeardVerdict> warnings) {
        advanceToClock();
        journalEntry(
                kernel().now(),
                controlRecords.controlRecord(ControlRecords.Kind.WARNED, TakeoverCodec.encode(warnings)));
        kernel().accept(new Event.Warned(warnings));
    }

    /** Takes a checkpoint if one is due, or arranges for the next second to collect it. Call it once a second. */
    void keepJournal() {
        recorder.checkDiskSpeed();
        JournalItem.Snapshot.Kind due = schedule.due(recorder.wantsResume());
        if (due == JournalItem.Snapshot.Kind.RESUME) {
            checkpoint(due);
        } else if (due != null && wantedCheckpoint != JournalItem.Snapshot.Kind.MILESTONE) {
            wantedCheckpoint = due;
        }
        if (due != null) {
            recorder.prune(kernel().now());
        }
    }

    /** Brings the kernel's time up to the clock's, and does all the routine work on the way. */
    void advanceToClock() {
        followClock();
        kernel().advanceTo(kernel().now());
    }

    /** Brings the kernel's time up to the clock's, and leaves the routine work of the last second to {@link KernelTurns}. */
    void followClock() {
        long now = Nanos.of(clock.instant());
        long last = kernel().now();
        long lookedAt = lookedAtClock;
        lookedAtClock = System.nanoTime();
        if (now - last > MAX_CATCH_UP || last - now > Nanos.SECOND) {
            kernel().advanceTo(last);
            boolean set = Math.abs(now - last - (lookedAtClock - lookedAt)) > MAX_CATCH_UP;
            journalEntry(now, controlRecords.jump(last, set));
            if (set) {
                kernel().setClockTo(now);
            } else {
                kernel().jumpTo(now);
            }
            return;
        }
        if (wantedCheckpoint != null && Nanos.floor(now, Nanos.SECOND) > last) {
            beginCheckpoint(Nanos.floor(now, Nanos.SECOND), wantedCheckpoint);
            wantedCheckpoint = null;
        }
        kernel().moveTo(now);
    }

    private void beginCheckpoint(long second, JournalItem.Snapshot.Kind kind) {
        kernel().advanceTo(second - 1);
        journalEntry(second, controlRecords.tick());
        long place = entries;
        Map<String, Object> sessions = running.inbound().sessions();
        kernel().moveToCheckpoint(
                        second,
                        state -> recorder.add(
                                new JournalItem.Snapshot(second, kind, state.with(sessions), entries - place)));
    }

    /** Takes a message that has not had to wait. */
    List<Event.InputEvent> receive(Message message, @Nullable DecodedMessage decoded) {
        return receive(message, decoded, 0, Delivery.DIRECT);
    }

    /**
     * Journals a message and gives it to the kernel, at the kernel's present time.
     *
     * @param decoded null if the message has not been decoded yet
     * @param waited nanoseconds since the message arrived
     * @return the events that the message held
     */
    List<Event.InputEvent> receive(Message message, @Nullable DecodedMessage decoded, long waited, Delivery way) {
        if (!running.inbound().isRelevant(message.topic())) {
            return List.of();
        }
        List<Event.InputEvent> events =
                decoded != null ? decoded.events() : running.inbound().events(message);
        long arrived = decoded != null && decoded.arrived() != Nanos.NEVER
                ? decoded.arrived()
                : waited >= MIN_NOTED_WAIT ? kernel().now() - waited : Nanos.NEVER;
        boolean timed = arrived != Nanos.NEVER && events.stream().anyMatch(Event.InputEvent::undatedReading);
        if (timed || (!way.equals(Delivery.DIRECT) && events.stream().anyMatch(event -> event.dependsOn(way)))) {
            Delivery delivery = timed ? way.at(arrived) : way;
            journalEntry(kernel().now(), controlRecords.arrival(delivery));
            events = events.stream().map(event -> event.by(delivery)).toList();
        }
        journalEntry(kernel().now(), message);
        if (decoded != null && decoded.modelled() != null) {
            kernel().accept(decoded.modelled());
        }
        for (Event.InputEvent event : events) {
            kernel().accept(event);
        }
        return events;
    }

    /**
     * The Sparkplug rebirth requests that are due. They change no state, so only the births that answer them are
     * journaled.
     */
    List<Message> rebirthRequests() {
        return running.inbound().rebirthRequests(kernel().now());
    }

    void carryOut(Event.Command ordered) {
        followClock();
        journalEntry(kernel().now(), controlRecords.command(ordered.command()));
        recordCommand(ordered.command());
        kernel().accept(ordered);
    }

    /**
     * Lets another site take over from the present state. No time passes between the two kernels, so no second is missed.
     *
     * @param next a new kernel for that site, with this object's {@link #listener}
     * @param beforeOutput runs when the site can no longer be refused, and before its first verdict
     */
    void reload(SiteKernel next, SiteSnapshot files, Runnable beforeOutput) {
        advanceToClock();
        long now = kernel().now();
        next.restore(running.checkpoint());
        running = next;
        SiteFiles.items(now, files, Server.version(), true).forEach(recorder::add);
        journalEntry(now, controlRecords.controlRecord(ControlRecords.Kind.RELOAD, SiteFiles.listing(files)));
        beforeOutput.run();
        kernel().takeOver();
        checkpoint(JournalItem.Snapshot.Kind.MILESTONE);
    }

    /** Records who did something, and why. */
    void recordCommand(CommandRequest done) {
        journalDecision(
                kernel().now(), JournalItem.Decision.Kind.COMMAND, done.subject(), controlRecords.command(done));
    }

    /** Raises a server fault, or clears it if the detail is null. Repeating the last report does nothing. */
    void report(ServerFault fault, @Nullable String detail) {
        report(new Event.FaultReport(fault, detail));
    }

    void report(Event.FaultReport report) {
        boolean changed = report.detail() == null
                ? faults.remove(report.fault()) != null
                : !report.equals(faults.put(report.fault(), report));
        if (changed) {
            advanceToClock();
            journalEntry(kernel().now(), controlRecords.fault(report));
            running.inbound().onFault(report);
            kernel().accept(report);
        }
    }

    void report(MessageLoss loss) {
        followClock();
        journalEntry(kernel().now(), controlRecords.loss(loss));
        running.inbound().events(loss).forEach(event -> kernel().accept(event));
    }

    /** Takes a checkpoint in one turn. */
    void checkpoint(JournalItem.Snapshot.Kind kind) {
        kernel().advanceTo(kernel().now());
        journalEntry(kernel().now(), controlRecords.tick());
        recorder.add(new JournalItem.Snapshot(kernel().now(), kind, running.checkpoint()));
    }

    @Override
    public void verdict(Verdict verdict) {
        if (verdict.changed()) {
            journalDecision(
                    verdict.time(),
                    JournalItem.Decision.Kind.VERDICT,
                    verdict.operation(),
                    publisher.urgent(verdict, outbound));
        } else {
            publisher.routine(verdict, outbound);
        }
        if (verdict.changed() || verdict.time() % TREND_STEP == 0) {
            recorder.add(new JournalItem.Figures(verdict));
        }
    }

    @Override
    public void speakerChanged(@Nullable Speaker speaker) {
        outbound = outbound.by(speaker);
    }

    @Override
    public void alarm(AlarmEvent event) {
        Message message = outbound.alarm(event);
        publisher.alarm(event, message);
        journalDecision(event.time(), JournalItem.Decision.Kind.ALARM, event.id(), message);
    }

    @Override
    public void refused(String input, Refusal refusal) {
        publisher.refused(input, refusal, kernel().now());
    }

    @Override
    public void monitorFailed(String operation, RuntimeException failure) {
        publisher.monitorFailed(operation, failure);
    }

    /** Journals a decision. If time alone caused it, a clock record goes first, so that a replay reaches that time. */
    private void journalDecision(long time, JournalItem.Decision.Kind kind, String subject, Message message) {
        if (time > lastEntryTime) {
            journalEntry(time, controlRecords.tick());
        }
        recorder.add(new JournalItem.Decision(time, kind, subject, message.text()));
    }

    private void journalEntry(long time, Message message) {
        lastEntryTime = time;
        entries++;
        var entry = new JournalItem.Entry(new RecordedMessage(time, message));
        schedule.countEntry(entry.bytes());
        recorder.add(entry);
    }
}
