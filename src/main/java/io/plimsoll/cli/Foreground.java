package io.plimsoll.cli;

import io.plimsoll.kernel.Output;
import io.plimsoll.server.Server;
import io.plimsoll.site.Site;
import java.time.InstantSource;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** A server that runs until its command ends. Ctrl-C and SIGTERM interrupt the command, and wait for it to close. */
final class Foreground implements AutoCloseable {

    private static final long GRACE_SECONDS = 15;

    private final Server server;
    private final CountDownLatch closed = new CountDownLatch(1);

    Foreground(Site site, Output observer) {
        server = Server.start(site, InstantSource.system(), observer);
        Thread command = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (closed.getCount() > 0) {
                command.interrupt();
                awaitClose(GRACE_SECONDS);
            }
        }));
    }

    static String addresses(Site site) {
        return "MQTT at " + site.mqtt().url() + (site.mqtt().embedded() ? " (embedded)" : "") + ", states at "
                + site.http().url() + "/api/v1/states";
    }

    void runUntilInterrupted() {
        awaitClose(Long.MAX_VALUE);
    }

    @Override
    public void close() {
        boolean interrupted = Thread.interrupted();
        try {
            server.close();
        } finally {
            closed.countDown();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void awaitClose(long seconds) {
        try {
            var unused = closed.await(seconds, TimeUnit.SECONDS);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }
}
