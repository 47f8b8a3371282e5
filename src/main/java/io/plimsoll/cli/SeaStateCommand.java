package io.plimsoll.cli;

import io.plimsoll.formats.HeaveFile;
import io.plimsoll.kernel.monitor.Table;
import io.plimsoll.kernel.monitor.Table.Column;
import io.plimsoll.physics.waves.SeaState;
import io.plimsoll.physics.waves.WaveStatistics;
import io.plimsoll.wire.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "seastate", description = "Prints the sea state in each buoy file, oldest first.")
final class SeaStateCommand extends Subcommand {

    private static final List<Column> COLUMNS = List.of(
            Column.text("t"),
            new Column("hs_m", 2),
            new Column("tp_s", 2),
            new Column("tz_s", 2),
            new Column("h13_m", 2),
            new Column("hmax_m", 2),
            new Column("crest_m", 2),
            new Column("waves", 0),
            new Column("flagged", 0));

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Datawell .raw files.")
    List<Path> files;

    @Option(names = "--json", description = "Print JSON Lines.")
    boolean json;

    @Override
    public void run() {
        var rows = HeaveFiles.read(files, this::note).stream()
                .map(SeaStateCommand::row)
                .toList();
        var table =
                new Table("seastate", "A buoy rides round the highest crests, and so understates them.", COLUMNS, rows);
        if (json) {
            TextTable.objects(table).forEach(row -> printJson(Json.of(row)));
        } else {
            TextTable.print(table, out());
            out().flush();
            note(table.caption());
        }
    }

    private static List<Object> row(HeaveFile file) {
        SeaState.Measured sea = file.analyse();
        WaveStatistics waves = Objects.requireNonNull(sea.waves());
        return List.of(
                file.start().toString(),
                sea.hs(),
                sea.spectrum().tp(),
                sea.spectrum().tz(),
                waves.h13(),
                waves.hmax(),
                waves.crest(),
                waves.count(),
                file.flagged());
    }
}
