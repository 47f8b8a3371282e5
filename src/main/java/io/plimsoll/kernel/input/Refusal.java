package io.plimsoll.kernel.input;

import java.util.Locale;

/** Why a message was not taken. Nothing in it is used. */
public record Refusal(Cause cause, String detail) {

    public enum Cause {
        MALFORMED,
        OVERSIZED,
        NON_FINITE,
        FUTURE,
        /** Retained with no time of its own, so of unknown age. */
        UNDATED,
        /** Well formed, but no sensor or sea could give it. */
        IMPOSSIBLE,
        /** An upload that is older than the forecast in use. */
        SUPERSEDED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
