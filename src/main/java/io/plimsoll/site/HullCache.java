package io.plimsoll.site;

import io.plimsoll.formats.hydrodynamics.HullSolutionFile;
import io.plimsoll.formats.text.BadFileException;
import io.plimsoll.formats.text.WholeFile;
import io.plimsoll.physics.diffraction.FrequencySweep;
import io.plimsoll.physics.diffraction.HullProblem;
import io.plimsoll.physics.diffraction.HullSolution;
import io.plimsoll.physics.hulls.Panel;
import io.plimsoll.physics.upending.Vector3;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Keeps solved hulls in files that are named by the content of their problems. A changed outline, draught or depth has
 * another name, so an old result can never be used for it.
 *
 * @param homes the folders that may hold the cache. The first that can be written to is used
 * @param recorded files from a journal, which are used whatever version of the method wrote them
 */
record HullCache(List<Path> homes, List<Path> recorded) {

    private static final String FOLDER = "plimsoll-hulls";
    private static final String EXTENSION = ".hull";

    /** A solution, and the file that it was read from. */
    record Entry(HullSolution solution, Path file) {}

    static HullCache in(List<Path> homes) {
        return new HullCache(homes, List.of());
    }

    static HullCache recordedIn(List<Path> files) {
        return new HullCache(
                List.of(),
                files.stream()
                        .filter(file -> file.toString().endsWith(EXTENSION))
                        .toList());
    }

    /** A missing or damaged file is not an error, because the hull can be solved again. */
    Optional<Entry> find(HullProblem problem) {
        String key = key(problem);
        return Stream.concat(recorded.stream(), homes.stream().map(home -> file(home, key)))
                .flatMap(file -> read(file, key).stream())
                .findFirst();
    }

    /** Writes a file whole or not at all, since a server and a command may be at work at the same time. */
    void keep(HullProblem problem, HullSolution solution) throws IOException {
        String key = key(problem);
        byte[] content = HullSolutionFile.encode(key, solution);
        List<String> failures = new ArrayList<>();
        for (Path home : homes) {
            Path file = file(home, key);
            try {
                Files.createDirectories(home.resolve(FOLDER));
                WholeFile.write(file, content);
                return;
            } catch (IOException failure) {
                failures.add(BadFileException.of(home.resolve(FOLDER), failure).getMessage());
            }
        }
        throw new IOException(String.join("; ", failures));
    }

    private static Optional<Entry> read(Path file, String key) {
        try {
            return Optional.of(new Entry(HullSolutionFile.decode(key, Files.readAllBytes(file)), file));
        } catch (IOException missingOrDamaged) {
            return Optional.empty();
        }
    }

    private static Path file(Path home, String key) {
        return home.resolve(FOLDER).resolve(key + "-" + FrequencySweep.VERSION + EXTENSION);
    }

    private static String key(HullProblem problem) {
        List<Double> numbers = Stream.concat(
                        Stream.of(problem.depth(), problem.wellDamping(), problem.panelScale(), problem.maxOmega()),
                        problem.shape().facets().stream()
                                .map(Panel::corners)
                                .flatMap(List::stream)
                                .map(Vector3::toList)
                                .flatMap(List::stream))
                .toList();
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.size());
        numbers.forEach(bytes::putDouble);
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes.array()));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
