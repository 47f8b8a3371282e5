package io.plimsoll.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** What a test needs from outside the repository. Without it the test skips, or with -Dplimsoll.noSkips fails. */
public final class Needs {

    private Needs() {}

    public static Path shared(String path) {
        Path file = Path.of("../shared").resolve(path).toAbsolutePath().normalize();
        return Files.exists(file) ? file : missing("../shared/" + path);
    }

    /** One that {@code .ci/run} installs. */
    public static Path file(String path) {
        return Files.exists(Path.of(path)) ? Path.of(path) : missing(path);
    }

    public static Path program(String name) {
        return Arrays.stream((System.getenv("PATH") + File.pathSeparator + "/usr/sbin").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseGet(() -> missing(name));
    }

    /** Runs such a program, which must succeed. */
    public static void run(String name, Object... arguments) throws IOException, InterruptedException {
        var command = Stream.concat(Stream.of(program(name)), Arrays.stream(arguments))
                .map(String::valueOf);
        Process process =
                new ProcessBuilder(command.toList()).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    private static Path missing(String what) {
        String message = "this test needs " + what + ", which is absent";
        if (Boolean.getBoolean("plimsoll.noSkips")) {
            return fail(message);
        }
        System.err.println("Skipped: " + message);
        return abort(message);
    }
}
