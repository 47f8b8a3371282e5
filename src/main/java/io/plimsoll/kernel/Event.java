package io.plimsoll.kernel;

import io.plimsoll.kernel.input.Health;
import io.plimsoll.kernel.input.Reading;
import io.plimsoll.kernel.input.Refusal;
import io.plimsoll.kernel.input.Samples;
import io.plimsoll.kernel.monitor.OperatorCommand;
import org.jspecify.annotations.Nullable;

/** Everything but time that can change what the kernel says. */
public sealed interface Event {

    /** An operator's command, checked and ready. */
    record Ordered(Instruction command, OperatorCommand.Order order) implements Event {}

    /** Something that came on an input's topic. */
    sealed interface OnInput extends Event {
        String input();
    }

    /** A message for an input. If it is retained, a broker has kept it, and its sender may not be there any more. */
    record Received(String input, Reading reading, boolean retained) implements OnInput {
        public Received(String input, Reading reading) {
            this(input, reading, false);
        }
    }

    /** Samples that their sender stored while it was cut off. */
    record Backfilled(String input, Samples samples) implements OnInput {}

    /** The sender's word that an input is no good: a bad quality code, or its own death. */
    record Doubted(String input, Health health) implements OnInput {}

    /** A message for an input that could not be read. */
    record Unreadable(String input, Refusal refusal) implements OnInput {}

    /**
     * The server's news of its own surroundings.
     *
     * @param detail what is wrong; null when it is right again
     */
    record Reported(Fault fault, @Nullable String detail) implements Event {}
}
