package io.plimsoll.formats;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** A Waverider's half hour of displacements: rows of status, heave, north and west, the last three in cm. */
public final class DatawellRaw {

    private static final double RATE = 1.28;

    /** The buoy's message holds twelve bits with a sign. */
    private static final int GREATEST_CM = 2048;

    private static final Pattern START = Pattern.compile("(?i)(\\d{4}-\\d\\d-\\d\\d)T(\\d\\d)h(\\d\\d)Z");
    private static final Pattern ROW = Pattern.compile("(\\d{1,3})" + "(?:\\s*[,;]\\s*|\\s+)([-+]?\\d{1,6})".repeat(3));

    private DatawellRaw() {}

    public static HeaveFile read(Path file) {
        String text = TextFile.read(file);
        List<String> lines = text.lines().toList();
        var heave = DoubleStream.builder();
        int flagged = 0;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            var row = ROW.matcher(line);
            if (row.matches()) {
                int centimetres = Integer.parseInt(row.group(2));
                if (Math.abs(centimetres) > GREATEST_CM) {
                    throw new BadFileException(
                            file, i + 1, "a Waverider cannot report a heave of " + centimetres + " cm");
                }
                heave.add(centimetres / 100.0);
                flagged += Integer.parseInt(row.group(1)) == 0 ? 0 : 1;
            } else if (!line.isEmpty() && !cutOff(text, lines, i)) {
                throw new BadFileException(
                        file,
                        i + 1,
                        "not a row of a Datawell .raw file, which has four whole numbers: status, heave, north, west");
            }
        }
        double[] samples = heave.build().toArray();
        if (samples.length == 0) {
            throw new BadFileException(file, "holds no samples");
        }
        return new HeaveFile(file, start(file), RATE, samples, flagged);
    }

    /** A file that is still being written ends in the middle of a row. */
    private static boolean cutOff(String text, List<String> lines, int index) {
        return index > 0 && index == lines.size() - 1 && !text.endsWith("\n");
    }

    private static Instant start(Path file) {
        var time = START.matcher(String.valueOf(file.getFileName()));
        if (!time.find()) {
            throw new BadFileException(
                    file,
                    "a Datawell .raw file has its time only in its name; name it like buoy}2005-07-01T00h30Z.raw");
        }
        try {
            return LocalDate.parse(time.group(1))
                    .atTime(Integer.parseInt(time.group(2)), Integer.parseInt(time.group(3)))
                    .toInstant(ZoneOffset.UTC);
        } catch (DateTimeException impossible) {
            throw new BadFileException(file, time.group() + " in its name is not a real time");
        }
    }
}
