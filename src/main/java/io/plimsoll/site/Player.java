package io.plimsoll.site;

import io.plimsoll.kernel.Checkpoint;
import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.Kernel;
import io.plimsoll.kernel.Output;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.wire.Checkpoints;
import io.plimsoll.wire.CommandCodec;
import io.plimsoll.wire.Inbound;
import io.plimsoll.wire.Marks;
import io.plimsoll.wire.Message;
import io.plimsoll.wire.Recorded;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells a kernel what a recording says that it was told. Both {@code replay} and recovery after a crash are this. */
public final class Player {

    private final Site site;
    private final Output output;
    private final Inbound inbound;
    private final Marks marks;
    private final Set<String> ignored = new HashSet<>();
    private Kernel kernel;

    public Player(Site site, Output output) {
        this.site = site;
        this.output = output;
        inbound = site.inbound();
        marks = site.marks();
        kernel = site.kernel(output);
    }

    /** A start or a checkpoint replaces it. */
    public Kernel kernel() {
        return kernel;
    }

    /** From now on, what the lines say of this input is passed over. */
    public void ignore(String input) {
        ignored.add(input);
    }

    /** Whether time runs on unbroken up to this line. */
    public boolean followsOn(Recorded line) {
        Marks.Kind kind = marks.kind(line.message());
        return kind != Marks.Kind.START
                && kind != Marks.Kind.CHECKPOINT
                && (kind != Marks.Kind.CLOCK || Marks.jumpedFrom(line.message()) == Nanos.NEVER);
    }

    /**
     * Plays one line, and returns whether it was on one of the site's inputs.
     *
     * @throws IllegalArgumentException if a mark is damaged
     * @throws Commands.RefusedCommandException if a command does not fit this site
     */
    public boolean play(Recorded line) {
        Message message = line.message();
        Marks.Kind kind = marks.kind(message);
        if (kind == null) {
            kernel.advanceTo(line.time());
            tell(line.time(), inbound.events(message));
            return inbound.hears(message.topic());
        }
        switch (kind) {
            case START -> {
                begin(message);
                kernel.start(line.time());
            }
            case CHECKPOINT -> begin(message);
            case CLOCK -> clock(line.time(), Marks.jumpedFrom(message));
            case FAULT -> {
                Event.Reported report = Marks.report(message);
                inbound.note(report);
                kernel.accept(line.time(), report);
            }
            case LOSS -> tell(line.time(), inbound.events(Marks.lossIn(message)));
            case COMMAND ->
                kernel.accept(line.time(), Commands.prepare(kernel, CommandCodec.decode(message.payload())));
        }
        return false;
    }

    private void tell(long time, List<Event.OnInput> events) {
        for (Event.OnInput event : events) {
            if (!ignored.contains(event.input())) {
                kernel.accept(time, event);
            }
        }
    }

    private void begin(Message mark) {
        kernel = site.kernel(output);
        Checkpoint past = Checkpoints.decode(mark.payload());
        kernel.restore(past, Checkpoints::recall);
        inbound.resume(past).forEach(doubt -> kernel.accept(past.time(), doubt));
    }

    private void clock(long time, long from) {
        kernel.advanceTo(from == Nanos.NEVER ? time : from);
        if (from != Nanos.NEVER) {
            kernel.jumpTo(time);
        }
    }
}
