package io.plimsoll.replay;

import io.plimsoll.command.CommandPreparer;
import io.plimsoll.kernel.Checkpoint;
import io.plimsoll.kernel.Delivery;
import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.Kernel;
import io.plimsoll.kernel.KernelListener;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.site.Site;
import io.plimsoll.site.SiteFile;
import io.plimsoll.site.SiteKernel;
import io.plimsoll.wire.checkpoint.CheckpointCodec;
import io.plimsoll.wire.mqtt.Message;
import io.plimsoll.wire.recording.CommandCodec;
import io.plimsoll.wire.recording.ControlRecords;
import io.plimsoll.wire.recording.RecordedMessage;
import io.plimsoll.wire.recording.SiteSnapshot;
import io.plimsoll.wire.recording.TakeoverCodec;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gives a kernel the events of a recording. Both {@code replay} and recovery after a crash use it. */
public final class Replayer {

    private final KernelListener listener;
    private final ControlRecords controlRecords;
    private final Set<String> ignored = new HashSet<>();
    private Site site;
    private SiteKernel running;
    private boolean keepsSite;
    private boolean skippedReload;

    /** How the message on the next line came, as the last line has said. */
    private Delivery nextDelivery = Delivery.DIRECT;

    public Replayer(Site site, KernelListener listener) {
        this.site = site;
        this.listener = listener;

        controlRecords = site.controlRecords();
        running = SiteKernel.of(site, listener);
    }

    /** The present kernel. A start, a checkpoint or a reload in the recording replaces it with a new one. */
    public Kernel kernel() {
        return running.kernel();
    }

    public SiteKernel running() {
        return running;
    }

    /** Passes over the site files that a recording holds, so that all of it is judged by the site that was given. */
    public void keepSite() {
        keepsSite = true;
    }

    /** Takes a site for the checkpoint that is played next. */
    public void useSite(Site next) {
        site = next;
    }

    /** Lets another site take over at a time, as a running server does when it is reloaded. */
    public void reload(long time, Site next) {
        kernel().advanceTo(time);
        Checkpoint present = running.checkpoint();
        site = next;
        running = SiteKernel.of(site, listener);
        running.restore(present);
        kernel().takeOver();
    }

    /** Goes on from a checkpoint, with a new kernel. */
    public void restore(Checkpoint past) {
        running = SiteKernel.of(site, listener);
        running.restore(past);
    }

    /** Skips all later lines for an input. */
    public void ignore(String input) {
        ignored.add(input);
    }

    /** Whether time runs on unbroken up to this line. */
    public boolean followsOn(RecordedMessage line) {
        ControlRecords.Kind kind = controlRecords.kind(line.message());
        return kind != ControlRecords.Kind.START
                && kind != ControlRecords.Kind.CHECKPOINT
                && kind != ControlRecords.Kind.SITE
                && kind != ControlRecords.Kind.TAKEOVER
                && (kind != ControlRecords.Kind.CLOCK || ControlRecords.jumpedFrom(line.message()) == Nanos.NEVER);
    }

    /**
     * Plays one line, and returns whether it was on one of the site's inputs.
     *
     * @throws IllegalArgumentException if a mark is damaged
     * @throws CommandPreparer.RefusedCommandException if a command does not fit this site
     */
    public boolean play(RecordedMessage line) {
        Message message = line.message();
        ControlRecords.Kind kind = controlRecords.kind(message);
        Delivery delivery = nextDelivery;
        nextDelivery = Delivery.DIRECT;
        if (kind == null) {
            kernel().advanceTo(line.time());
            List<Event.InputEvent> events = running.inbound().events(message);
            deliver(
                    line.time(),
                    delivery.equals(Delivery.DIRECT)
                            ? events
                            : events.stream().map(event -> event.by(delivery)).toList());
            return running.inbound().isRelevant(message.topic());
        }
        switch (kind) {
            case START -> {
                // With a kept site, the recorded state is that of whichever site was then in force.
                begin(
                        keepsSite && kernel().now() != Nanos.NEVER
                                ? kernel().checkpoint()
                                : CheckpointCodec.decode(message.payload()));
                kernel().start(line.time());
            }
            case CHECKPOINT -> resume(CheckpointCodec.decode(message.payload()));
            case CLOCK -> clock(line.time(), message);
            case FAULT -> {
                Event.FaultReport report = ControlRecords.report(message);
                running.inbound().onFault(report);
                kernel().accept(line.time(), report);
            }
            case LOSS -> deliver(line.time(), running.inbound().events(ControlRecords.lossIn(message)));
            case SITE -> useSite(siteIn(message));
            case RELOAD -> {
                if (keepsSite) {
                    kernel().advanceTo(line.time());
                    skippedReload = true;
                } else {
                    reload(line.time(), siteIn(message));
                }
            }
            case TAKEOVER -> {
                long from = ControlRecords.jumpedFrom(message);
                if (from != Nanos.NEVER) {
                    kernel().advanceTo(from);
                }
                running.inbound().loseTrack();
                kernel().start(TakeoverCodec.decode(message.payload()), line.time());
            }
            case WARNED -> kernel().accept(line.time(), new Event.Warned(TakeoverCodec.decodeHeard(message.payload())));
            case ARRIVAL -> nextDelivery = ControlRecords.deliveryIn(message);
            case COMMAND ->
                kernel().accept(line.time(), CommandPreparer.prepare(kernel(), CommandCodec.decode(message.payload())));
        }
        return false;
    }

    private void deliver(long time, List<Event.InputEvent> events) {
        for (Event.InputEvent event : events) {
            if (!ignored.contains(event.input())) {
                kernel().accept(time, event);
            }
        }
    }

    /** Goes on from a recorded checkpoint, unless that is the state of a site which the replay has passed over. */
    private void resume(Checkpoint recorded) {
        if (!skippedReload) {
            begin(recorded);
        } else if (recorded.time() - kernel().now() > Nanos.SECOND) {
            kernel().markAllStateLost("the recording has a gap");
            kernel().start(recorded.time());
        }
    }

    private void begin(Checkpoint past) {
        running = SiteKernel.of(site, listener);
        running.restore(past);
    }

    private Site siteIn(Message mark) {
        return keepsSite ? site : SiteFile.load(SiteSnapshot.decode(mark.payload()));
    }

    private void clock(long time, Message mark) {
        long from = ControlRecords.jumpedFrom(mark);
        kernel().advanceTo(from == Nanos.NEVER ? time : from);
        if (ControlRecords.wasSet(mark)) {
            kernel().setClockTo(time);
        } else if (from != Nanos.NEVER) {
            kernel().jumpTo(time);
        }
    }
}
