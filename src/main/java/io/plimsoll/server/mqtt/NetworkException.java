package io.plimsoll.server.mqtt;

/** A port or a broker cannot be had. The message says which and what to do, and needs no stack trace. */
public final class NetworkException extends RuntimeException {

    public NetworkException(String problem, Throwable cause) {
        super(problem, cause);
    }

    public NetworkException(String problem) {
        super(problem);
    }
}
