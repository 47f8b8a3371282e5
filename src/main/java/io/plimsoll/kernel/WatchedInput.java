package io.plimsoll.kernel;

import io.plimsoll.kernel.input.Health;
import io.plimsoll.kernel.input.Input;
import io.plimsoll.kernel.input.InputKind;
import io.plimsoll.kernel.input.Refusal;
import io.plimsoll.kernel.input.SavedInput;
import io.plimsoll.kernel.units.Nanos;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An input, the operations that read it, and what its recent messages say about its sender. */
public final class WatchedInput {

    /** Stored in checkpoints by the names of its components. */
    public record Saved(
            SavedInput data, boolean heard, @Nullable Refusal refusal, long futureAt, long fillingSince) {}

    /** How long a sender's clock stays suspect after a message from the future. */
    static final long SKEW_MEMORY = Nanos.MINUTE;

    /** Heave needs ten minutes; longer than this, and it is not going to get there. */
    private static final long LONGEST_FILLING = 15 * Nanos.MINUTE;

    private static final long SHORTEST_GRACE = 30 * Nanos.SECOND;
    private static final long LONGEST_GRACE = 2 * Nanos.MINUTE;

    private final Input input;
    private final List<WatchedOperation> readers = new ArrayList<>();

    /** Whether a message has come since we last began to listen. */
    private boolean heard;

    /** Of the latest message, if it was refused. */
    private @Nullable Refusal refusal;

    private long futureAt = Nanos.NEVER;
    private long fillingSince = Nanos.NEVER;

    WatchedInput(Input input) {
        this.input = input;
    }

    Input input() {
        return input;
    }

    List<WatchedOperation> readers() {
        return readers;
    }

    void accepted() {
        heard = true;
        refusal = null;
    }

    void refused(Refusal why, long now) {
        refusal = why;
        if (why.cause() == Refusal.Cause.FUTURE) {
            futureAt = now;
        }
    }

    /** We have not been listening, so its silence so far is not its own fault. */
    void listenAfresh() {
        heard = false;
        futureAt = Nanos.NEVER;
        fillingSince = Nanos.NEVER;
    }

    boolean skewed(long now) {
        return futureAt != Nanos.NEVER
                && (now - futureAt < SKEW_MEMORY || (refusal != null && refusal.cause() == Refusal.Cause.FUTURE));
    }

    /** Whether it has yet to be given a fair chance since we began to listen. */
    boolean inGrace(long listening) {
        return !heard && listening < Math.min(Math.max(input.spec().staleAfter(), SHORTEST_GRACE), LONGEST_GRACE);
    }

    /** What is wrong with it, if anything. */
    @Nullable
    String trouble(long now) {
        Health health = input.health(now);
        if (health.status() != Health.Status.FILLING) {
            fillingSince = Nanos.NEVER;
        } else if (fillingSince == Nanos.NEVER) {
            fillingSince = now;
        }
        String refused =
                refusal == null ? "" : "the last message on " + input.id() + " was refused: " + refusal.detail();
        if (health.fresh()) {
            // The next sample makes up for a bad one, but the next forecast may be hours away.
            boolean rare =
                    input.spec().kind() == InputKind.FORECAST || input.spec().kind() == InputKind.SEA_STATE;
            return rare && refusal != null ? refused : null;
        }
        if (fillingSince != Nanos.NEVER && now - fillingSince < LONGEST_FILLING) {
            return null;
        }
        return refusal == null ? health.reason() : health.reason() + "; " + refused;
    }

    Saved save() {
        return new Saved(input.save(), heard, refusal, futureAt, fillingSince);
    }

    void restore(Saved saved) {
        if (saved.data().fits(input.spec())) {
            input.restore(saved.data());
            heard = saved.heard();
            refusal = saved.refusal();
            futureAt = saved.futureAt();
            fillingSince = saved.fillingSince();
        }
    }
}
