package io.plimsoll.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.plimsoll.formats.BadFileException;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.server.mqtt.Publisher;
import io.plimsoll.wire.Message;
import io.plimsoll.wire.Recorded;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.InstantSource;
import java.util.concurrent.locks.LockSupport;

/** Where a command that plays a sensor sends its messages. */
interface Destination extends AutoCloseable {

    /** Returns false if there is no point in going on. */
    boolean reach(long time);

    void send(long time, Message message);

    @Override
    void close();

    /** A live broker. It waits for each time to come, until the thread is interrupted. */
    static Destination broker(String url, InstantSource clock) {
        var publisher = new Publisher(url);
        return new Destination() {
            @Override
            public boolean reach(long time) {
                long wait;
                while (!Thread.currentThread().isInterrupted() && (wait = time - Nanos.of(clock.instant())) > 0) {
                    LockSupport.parkNanos(wait);
                }
                return !Thread.currentThread().isInterrupted();
            }

            @Override
            public void send(long time, Message message) {
                publisher.publish(message);
            }

            @Override
            public void close() {
                try (publisher) {
                    publisher.flush();
                }
            }
        };
    }

    /** A new recording, or standard output for {@code -}. It is written as fast as it is made. */
    static Destination recording(Path file, PrintWriter standardOutput) {
        boolean own = !file.toString().equals("-");
        PrintWriter out = own ? create(file) : standardOutput;
        return new Destination() {
            @Override
            public boolean reach(long time) {
                return time % Nanos.MINUTE != 0 || !out.checkError();
            }

            @Override
            public void send(long time, Message message) {
                out.write(new String(new Recorded(time, message).line(), UTF_8));
                out.write('\n');
            }

            @Override
            public void close() {
                if (own) {
                    out.close();
                    if (out.checkError()) {
                        throw new BadFileException(file, "could not be written in full; is the disk full?");
                    }
                }
            }
        };
    }

    private static PrintWriter create(Path file) {
        if (Files.exists(file)) {
            throw new BadFileException(file, "already exists; remove it or choose another name");
        }
        try {
            return new PrintWriter(Files.newBufferedWriter(file, UTF_8, StandardOpenOption.CREATE_NEW));
        } catch (IOException failure) {
            throw BadFileException.of(file, failure);
        }
    }
}
