package io.plimsoll.server.web;

import io.plimsoll.kernel.OperationSpec;
import io.plimsoll.kernel.Verdict;
import io.plimsoll.site.Site;
import io.plimsoll.wire.Message;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The latest of what has been published. The kernel's thread writes it and the web's reads it. */
public final class Board {

    private final List<String> operations;
    private final Map<String, Message> states = new ConcurrentHashMap<>();
    private volatile long lastVerdict = System.nanoTime();
    private volatile boolean brokerConnected;

    public Board(Site site) {
        operations = site.operations().stream().map(OperationSpec::id).toList();
    }

    public void show(String operation, Message state) {
        states.put(operation, state);
        lastVerdict = System.nanoTime();
    }

    public void brokerConnected(boolean connected) {
        brokerConnected = connected;
    }

    public boolean brokerConnected() {
        return brokerConnected;
    }

    boolean kernelRunning() {
        return System.nanoTime() - lastVerdict < Verdict.LIFETIME;
    }

    /** A JSON array, in the order of the site file. */
    String states() {
        return operations.stream()
                .map(states::get)
                .filter(Objects::nonNull)
                .map(Message::text)
                .collect(Collectors.joining(",", "[", "]"));
    }
}
