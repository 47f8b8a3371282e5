package io.plimsoll.formats;

import io.plimsoll.physics.jackup.Hydrodynamics;
import java.nio.file.Path;
import java.util.List;

/** A panel code's output, whichever code wrote it. */
public final class PanelFiles {

    private PanelFiles() {}

    public static Hydrodynamics read(Path file) {
        return Wamit.read(file);
    }

    /** Every file that {@link #read} opens. */
    public static List<Path> parts(Path file) {
        return List.of(file, Wamit.forceFile(file));
    }
}
