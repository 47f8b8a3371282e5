package io.plimsoll.formats;

import io.plimsoll.physics.extremes.SeaSeries;
import java.nio.file.Path;
import java.util.List;

/** The one way in for a climate's time series, whatever its format. */
public final class SeaSeriesFile {

    private SeaSeriesFile() {}

    /** The sea states that a file holds. Those that it marks as missing are left out, and never become calms. */
    public static SeaSeries read(Path file) {
        var series = new SeaSeries(samples(file));
        if (series.usualStep() == 0) {
            throw new BadFileException(file, "holds fewer than two sea states");
        }
        if (series.usualStep() > SeaSeries.LONGEST_STEP) {
            throw new BadFileException(
                    file,
                    "has a sea state only every " + series.usualStep() / 3600
                            + " h, which misses storm peaks; a climate needs one at least every 6 h");
        }
        return series;
    }

    /** Where a format is recognised and its reader chosen. They may come in any order. */
    private static List<SeaSeries.Sample> samples(Path file) {
        return SeaSeriesTable.read(file);
    }
}
