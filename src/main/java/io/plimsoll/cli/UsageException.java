package io.plimsoll.cli;

/** The arguments do not fit the site. The message says what would. */
final class UsageException extends RuntimeException {

    UsageException(String problem) {
        super(problem);
    }
}
