package io.plimsoll.server.standby;

import io.plimsoll.formats.text.BadFileException;
import io.plimsoll.journal.JournalItem;
import io.plimsoll.server.raft.BatchCodec;
import io.plimsoll.wire.recording.RecordedMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The messages that a server has taken without a quorum, in numbered files. Any thread may use this object. */
final class InputSpool {
    /** A file is closed at this size, so that its messages fit into one record of the log. */
    static final int FILE_BYTES = 1 << 20;

    /** How many files make it full. Ours: this is most of an hour at 1,000 messages a second. */
    static final int FULL_FILES = 256;

    /** The rest is for sea states and forecasts, which no later message may make up for. */
    private static final int MAX_FILES = 2 * FULL_FILES;

    private final Path folder;
    private final Deque<Path> files = new ConcurrentLinkedDeque<>();
    private volatile @Nullable Path open;
    private long lastNumber;

    /** Finds the files that an earlier run has left. */
    InputSpool(Path dataDir) {
        folder = dataDir.resolve("unsent-inputs");
        if (!Files.exists(folder)) {
            return;
        }
        try (Stream<Path> found = Files.list(folder)) {
            found.filter(file -> file.getFileName().toString().matches("\\d{12}"))
                    .sorted()
                    .forEach(files::add);
        } catch (IOException failure) {
            throw BadFileException.of(folder, failure);
        }
        lastNumber = files.isEmpty()
                ? 0
                : Long.parseLong(files.getLast().getFileName().toString());
    }

    /** Returns when the messages are on the disk. */
    synchronized void append(List<RecordedMessage> lines) throws IOException {
        var bytes = new ByteArrayOutputStream();
        for (int i = 0; i < lines.size(); i++) {
            bytes.writeBytes(encode(List.of(lines.get(i))));
            if (bytes.size() >= FILE_BYTES / 4 || i == lines.size() - 1) {
                write(bytes.toByteArray());
                bytes.reset();
            }
        }
    }

    /** Lets the next messages begin a new file. This never waits for the disk. */
    void closeFile() {
        open = null;
    }

    boolean isFull() {
        return files.size() >= FULL_FILES;
    }

    /** Oldest first. */
    List<Path> files() {
        return List.copyOf(files);
    }

    /** Reads a file as far as it can be read, and returns whether that was to its end. */
    static boolean read(Path file, Consumer<RecordedMessage> lines) {
        try {
            decode(Files.readAllBytes(file), lines);
            return true;
        } catch (IOException | IllegalArgumentException damaged) {
            LoggerFactory.getLogger(InputSpool.class)
                    .warn("{} is cut short or damaged, so some inputs may be lost", file);
            return false;
        }
    }

    void delete(Path file) throws IOException {
        files.remove(file);
        Files.deleteIfExists(file);
    }

    static byte[] encode(List<RecordedMessage> lines) {
        return BatchCodec.encode(
                lines.stream().<JournalItem>map(JournalItem.Entry::new).toList());
    }

    static void decode(byte[] bytes, Consumer<RecordedMessage> lines) {
        BatchCodec.decode(
                bytes,
                item -> {
                    if (item instanceof JournalItem.Entry entry) {
                        lines.accept(entry.line());
                    }
                },
                mark -> {});
    }

    private void write(byte[] bytes) throws IOException {
        Path file = open;
        if (file == null) {
            if (files.size() >= MAX_FILES) {
                throw new IOException(folder + " is full");
            }
            file = Files.createDirectories(folder).resolve(String.format(Locale.ROOT, "%012d", ++lastNumber));
            files.add(file);
            open = file;
        }
        try {
            Files.write(file, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND, StandardOpenOption.SYNC);
        } catch (IOException failure) {
            closeFile();
            // Each new try would otherwise leave an empty file, until the spool was full of them.
            if (file.toFile().length() == 0) {
                delete(file);
            }
            throw failure;
        }
        if (Files.size(file) >= FILE_BYTES) {
            closeFile();
        }
    }
}
