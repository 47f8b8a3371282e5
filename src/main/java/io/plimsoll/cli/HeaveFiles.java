package io.plimsoll.cli;

import io.plimsoll.formats.DatawellRaw;
import io.plimsoll.formats.HeaveFile;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** The buoy files that a command was given. */
final class HeaveFiles {

    private HeaveFiles() {}

    /** Oldest first. All are read before any is used, so that a bad one stops the command before it has done anything. */
    static List<HeaveFile> read(List<Path> paths, Consumer<String> warnings) {
        List<HeaveFile> files = paths.stream()
                .map(DatawellRaw::read)
                .sorted(Comparator.comparing(HeaveFile::start))
                .toList();
        for (HeaveFile file : files) {
            if (file.flagged() > 0) {
                warnings.accept("warning: " + file.path() + " has " + file.flagged()
                        + " samples marked with a radio error; they are kept");
            }
        }
        return files;
    }
}
