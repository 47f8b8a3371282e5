package io.plimsoll.formats.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Replaces a file whole or not at all, even if the power fails or the disk is full. */
public final class WholeFile {
    private WholeFile() {}

    public static void write(Path file, byte[] content) throws IOException {
        replace(file, file.resolveSibling(UUID.randomUUID() + ".part"), content);
    }

    /** Writes a file that only its owner can read. */
    public static void writePrivately(Path file, byte[] content) throws IOException {
        replace(file, Files.createTempFile(file.resolveSibling("."), "draft", ".part"), content);
    }

    private static void replace(Path file, Path draft, byte[] content) throws IOException {
        try {
            Files.write(draft, content, StandardOpenOption.CREATE, StandardOpenOption.SYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
