package io.plimsoll.physics;

/** An equation was asked about conditions in which it does not hold. */
public final class OutOfModelException extends RuntimeException {

    private final String reason;

    public OutOfModelException(String reason) {
        super(reason);
        this.reason = reason;
    }

    /** In words fit for an operator. */
    public String reason() {
        return reason;
    }
}
