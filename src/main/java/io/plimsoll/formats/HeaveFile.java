package io.plimsoll.formats;

import io.plimsoll.physics.waves.SeaState;
import io.plimsoll.physics.waves.WaveStatistics;
import io.plimsoll.physics.waves.Welch;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;

/** An evenly sampled record of the sea surface. */
public final class HeaveFile {

    private final Path path;
    private final Instant start;
    private final double rate;
    private final double[] heave;
    private final int flagged;

    HeaveFile(Path path, Instant start, double rate, double[] heave, int flagged) {
        this.path = path;
        this.start = start;
        this.rate = rate;
        this.heave = heave;
        this.flagged = flagged;
    }

    public Path path() {
        return path;
    }

    public Instant start() {
        return start;
    }

    /** Samples a second. */
    public double rate() {
        return rate;
    }

    /** In m, upwards. */
    public double[] heave() {
        return heave.clone();
    }

    /** How many samples the instrument marked as doubtful. They are kept, since one may be the crest that matters. */
    public int flagged() {
        return flagged;
    }

    public SeaState.Measured analyse() {
        var welch = new Welch(rate);
        if (heave.length < welch.segmentLength()) {
            throw new BadFileException(
                    path, "has " + heave.length + " samples, and a spectrum needs " + welch.segmentLength());
        }
        if (Arrays.stream(heave).allMatch(sample -> sample == heave[0])) {
            throw new BadFileException(path, "shows no movement at all, which means no data and not a calm sea");
        }
        List<double[]> runs = List.of(heave);
        return new SeaState.Measured(welch.estimate(runs), WaveStatistics.of(runs), null);
    }
}
