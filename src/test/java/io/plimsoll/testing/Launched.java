package io.plimsoll.testing;

import static org.awaitility.Awaitility.await;

import io.plimsoll.cli.Plimsoll;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The command line in a process of its own, which can be killed. */
public final class Launched implements AutoCloseable {

    private final Path log;
    private final Process process;

    /** For a quick start. */
    public Launched(Object... arguments) throws IOException {
        this(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"), arguments);
    }

    public Launched(List<String> javaOptions, Object... arguments) throws IOException {
        this(Sites.folder(), javaOptions, arguments);
    }

    private Launched(Path folder, List<String> javaOptions, Object[] arguments) throws IOException {
        this(
                folder,
                Stream.of(
                                Stream.of(jdkTool("java")),
                                javaOptions.stream(),
                                Stream.of(
                                        "-Dorg.sqlite.tmpdir=" + folder,
                                        "-cp",
                                        System.getProperty("java.class.path"),
                                        Plimsoll.class.getName()),
                                Arrays.stream(arguments))
                        .flatMap(words -> words));
    }

    private Launched(Path folder, Stream<?> command) throws IOException {
        log = folder.resolve("output.log");
        process = new ProcessBuilder(command.map(String::valueOf).toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** A program of the JDK that runs the tests. */
    public static String jdkTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** The packed jar, as users run it. */
    public static Launched byLauncher(Object... arguments) throws IOException {
        return new Launched(Sites.folder(), Stream.concat(Stream.of("./plimsoll"), Arrays.stream(arguments)));
    }

    public String output() {
        try {
            return Files.readString(log);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public Launched awaitOutput(String text) {
        await().atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(20))
                .until(this::output, output -> output.contains(text));
        return this;
    }

    public long pid() {
        return process.pid();
    }

    /** SIGTERM. */
    public void stop() {
        process.destroy();
        process.onExit().join();
    }

    /** SIGKILL. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
