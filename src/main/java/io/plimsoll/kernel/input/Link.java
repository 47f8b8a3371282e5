package io.plimsoll.kernel.input;

/** The connection by which an input's data reach the server. A broken link excuses the silence of its own inputs only. */
public enum Link {
    /** The connection to the broker for inputs' topics. */
    TOPICS,
    /** The connection to the broker for Sparkplug nodes. */
    SPARKPLUG,
    /** No connection to the broker: the server fetches the input itself, or takes it from other inputs. */
    NONE;

    /** The culprit in the report of a fault that has cut this link for long. */
    public String lastingLabel() {
        return label() + " for long";
    }

    /** The link's name in the report of a fault. Journals hold these names, so they never change. */
    public String label() {
        return switch (this) {
            case TOPICS -> "in";
            case SPARKPLUG -> "sparkplug";
            case NONE -> "none";
        };
    }
}
