package io.plimsoll.kernel.input;

import io.plimsoll.kernel.stored.Stored;
import java.util.Locale;

/** Why a message, or one number in it, was not taken. */
public record Refusal(
        @Stored("cause") Cause cause, @Stored("detail") String detail) {

    public enum Cause {
        @Stored("MALFORMED")
        MALFORMED,
        @Stored("OVERSIZED")
        OVERSIZED,
        @Stored("NON_FINITE")
        NON_FINITE,
        @Stored("FUTURE")
        FUTURE,
        /** Retained with no time of its own, so of unknown age. */
        @Stored("UNDATED")
        UNDATED,
        /** Well formed, but no sensor or sea could give it. */
        @Stored("IMPOSSIBLE")
        IMPOSSIBLE,
        /** An upload that is older than the forecast in use. */
        @Stored("SUPERSEDED")
        SUPERSEDED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
