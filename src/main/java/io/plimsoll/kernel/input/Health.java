package io.plimsoll.kernel.input;

/**
 * Whether an input can be trusted now.
 *
 * @param reason names the input; when it is fresh, empty unless quality control has something to say
 */
public record Health(Status status, String reason) {

    public static final Health FRESH = new Health(Status.FRESH, "");

    public enum Status {
        FRESH,
        /** Nothing has arrived yet. */
        WAITING,
        STALE,
        /** Data are arriving, but there are too few yet to analyse. */
        FILLING,
        /** Data are arriving, but cannot be right. */
        FAULTY
    }

    public boolean fresh() {
        return status == Status.FRESH;
    }
}
