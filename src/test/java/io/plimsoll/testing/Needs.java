package io.plimsoll.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What a test needs from outside the repository. Without it the test skips, or with -Dplimsoll.noSkips fails. */
public final class Needs {

    private Needs() {}

    public static Path shared(String path) {
        Path file = Path.of("../shared").resolve(path).toAbsolutePath().normalize();
        return Files.exists(file) ? file : missing("../shared/" + path);
    }

    public static Path program(String name) {
        return Arrays.stream((System.getenv("PATH") + File.pathSeparator + "/usr/sbin").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseGet(() -> missing(name));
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
