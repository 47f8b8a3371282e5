package io.plimsoll.site;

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

/** Tells a kernel what a recording says that it was told. Both {@code replay} and recovery after a crash are this. */
public final class Player {

    private final Site site;
    private final Output output;
    private final Inbound inbound;
    private final Marks marks;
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
            Event event = inbound.decode(message);
            if (event != null) {
                kernel.accept(line.time(), event);
            }
            return event != null;
        }
        switch (kind) {
            case START -> {
                begin(message);
                kernel.start(line.time());
            }
            case CHECKPOINT -> begin(message);
            case CLOCK -> clock(line.time(), Marks.jumpedFrom(message));
            case FAULT -> kernel.accept(line.time(), Marks.report(message));
            case COMMAND ->
                kernel.accept(line.time(), Commands.prepare(kernel, CommandCodec.decode(message.payload())));
        }
        return false;
    }

    private void begin(Message mark) {
        kernel = site.kernel(output);
        kernel.restore(Checkpoints.decode(mark.payload()), Checkpoints::recall);
    }

    private void clock(long time, long from) {
        kernel.advanceTo(from == Nanos.NEVER ? time : from);
        if (from != Nanos.NEVER) {
            kernel.jumpTo(time);
        }
    }
}
