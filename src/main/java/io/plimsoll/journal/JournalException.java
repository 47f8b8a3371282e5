package io.plimsoll.journal;

/** The journal cannot be used, and trying again will not help. The message says why, and needs no stack trace. */
public final class JournalException extends RuntimeException {

    public JournalException(String problem) {
        super(problem);
    }

    public JournalException(String problem, Throwable cause) {
        super(problem, cause);
    }
}
