package io.plimsoll.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The example sites and scenarios that are packed with the classes, in a temporary folder until this is closed. */
final class UnpackedExamples implements AutoCloseable {

    private final Path folder;

    UnpackedExamples() {
        URI site = URI.create(Objects.requireNonNull(getClass().getResource("/examples/config/demo.yaml"))
                .toString());
        try {
            folder = Files.createTempDirectory("plimsoll-demo-");
            if (site.getScheme().equals("jar")) {
                try (var jar = FileSystems.newFileSystem(site, Map.of())) {
                    copy(jar.getPath("/examples"));
                }
            } else {
                copy(Path.of(site.resolve("..")));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Path folder() {
        return folder;
    }

    @Override
    public void close() {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void copy(Path from) throws IOException {
        try (Stream<Path> all = Files.walk(from)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                Path to = folder.resolve(from.relativize(file).toString());
                Files.createDirectories(to.getParent());
                Files.copy(file, to);
            }
        }
    }
}
