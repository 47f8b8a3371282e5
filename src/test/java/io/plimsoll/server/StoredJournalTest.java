package io.plimsoll.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.plimsoll.access.Account;
import io.plimsoll.access.Accounts;
import io.plimsoll.journal.Journal;
import io.plimsoll.journal.JournalReader;
import io.plimsoll.journal.Retention;
import io.plimsoll.kernel.Checkpoint;
import io.plimsoll.kernel.Kernel;
import io.plimsoll.site.Site;
import io.plimsoll.site.SiteFile;
import io.plimsoll.testing.Cli;
import io.plimsoll.testing.ServedSite;
import io.plimsoll.testing.Sites;
import io.plimsoll.wire.Inbound;
import io.plimsoll.wire.checkpoint.CheckpointCodec;
import io.plimsoll.wire.json.Json;
import io.plimsoll.wire.mqtt.Message;
import io.plimsoll.wire.recording.ControlRecords;
import io.plimsoll.wire.recording.RecordedMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A data folder of each format, as a server left it after a drill: a storm forecast, an evacuation started with 41 on
 * board, a change of stage, an open valve, a shelved overload and two gauges that disagree. The folders
 * named drill hold what {@link StoredDrill} wrote; that of format 1 was written by the released build. These files never
 * change.
 */
class StoredJournalTest {

    private static final Path STORED = Path.of("src/test/resources/stored");
    private static final Pattern DEFAULT = Pattern.compile("=(0|0\\.0|false|\"\"|\"NONE\"|" + Long.MIN_VALUE + ")$");

    @ParameterizedTest
    @ValueSource(strings = "format-1")
    void aServerStartsOnItAndKnowsWhatItWasTold(String format) throws IOException {
        Path site = unpack(format);
        try (var server = new ServedSite(site, InstantSource.fixed(Instant.parse("2026-12-20T21:00:00Z")))) {
            JsonNode states = Cli.json(server.get("/api/v1/states").body());
            Map<String, String> alarms = Cli.json(server.get("/api/v1/alarms").body())
                    .valueStream()
                    .collect(Collectors.toMap(
                            alarm -> alarm.get("alarm").asText(),
                            alarm -> alarm.get("state").asText()));

            assertThat(states.at("/1/state").asText()).isEqualTo("NO_GO");
            assertThat(states.at("/1/values/pinned")).hasToString("[\"bow\",\"port\"]");
            assertThat(states.at("/2/state").asText()).isEqualTo("NO_GO");
            assertThat(states.at("/2/values/persons_on_board").asInt()).isEqualTo(41);
            assertThat(states.at("/2/values/started_at").isTextual()).isTrue();
            assertThat(alarms)
                    .containsEntry("storm-watch/forecast_hs", "ACKNOWLEDGED")
                    .containsEntry("leg-pull/bow/axial_now", "SHELVED")
                    .doesNotContainKey("system/journal");
        }
        assertThat(Cli.run("export", site, "--csv").succeeded().out().lines().filter(row -> row.contains(",command,")))
                .hasSize(6);
    }

    @ParameterizedTest
    @ValueSource(strings = "format-1")
    void everyValueInItsCheckpointIsRestored(String format) throws IOException {
        Site site = SiteFile.load(unpack(format));
        List<RecordedMessage> lines = new ArrayList<>();
        try (var journal = new JournalReader(site.storage().folder())) {
            journal.tail(site.controlRecords(), lines::add);
        }
        byte[] stored = lines.get(0).message().payload();

        assertThat(values(restoredAndSaved(site, stored), ""))
                .containsAll(restorable(Json.read(stored)))
                .contains("/operations/upending/memories/compartments/compartments/lower-leg/ballast/target=0.3");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theDrillHoldsEveryStoredNameAndEachValueIsRestored(int format) throws IOException {
        Path file = unpack("drill-" + format);
        Site site = SiteFile.load(file);
        Path exported = file.resolveSibling("all.jsonl");
        Cli.run("export", file, "--out", exported).succeeded();
        List<String> held = new ArrayList<>();

        for (String line : Files.readAllLines(exported)) {
            Message mark = RecordedMessage.parse(line).message();
            if (site.controlRecords().kind(mark) == ControlRecords.Kind.CHECKPOINT) {
                JsonNode stored = Json.read(mark.payload());
                assertThat(stored.path("version").asInt(1)).isEqualTo(format);
                assertThat(values(restoredAndSaved(site, mark.payload()), "")).containsAll(restorable(stored));
                held.addAll(paths(stored));
            }
        }

        List<String> unused = Files.readAllLines(STORED.resolve("names.txt")).stream()
                .map(line -> line.split(" ", -1))
                // Damage is noted when a checkpoint is read, so no server writes it.
                .filter(words -> Integer.parseInt(words[0]) <= format && !words[1].startsWith("damage"))
                .map(words -> words[1])
                .filter(name -> held.stream()
                        .noneMatch(Pattern.compile(name.replace(".", "/").replace("*", "[^/]+") + "[/=].*")
                                .asMatchPredicate()))
                .toList();
        assertThat(unused).isEmpty();
    }

    @Test
    void anUpgradeAsksForNoConfirmationAndShutsOutTheOlderRelease() throws IOException, SQLException {
        Site site = SiteFile.load(unpack("drill-1"));
        try (var journal =
                new Journal(site.storage().folder(), new Retention(Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE))) {
            Recovery.Result past = Recovery.of(site, journal);

            assertThat(past.problem()).isNull();
            // The drill leaves this one waiting.
            assertThat(past.checkpoint().operations())
                    .allSatisfy(
                            (id, saved) -> assertThat(saved.stateLost()).as(id).isEqualTo(id.equals("loads")));
        }
        try (var database = DriverManager.getConnection(
                        "jdbc:sqlite:" + site.storage().folder().resolve("journal.sqlite"));
                var version = database.createStatement().executeQuery("PRAGMA user_version")) {
            assertThat(version.getInt(1)).isEqualTo(4);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = "format-1")
    void itsAccountsStillOpen(String format) {
        String token = "2c4d8de2b7dbeb6a24f04b4d298fd0319a5c618fcd4b2aa469b27395b65bc0f6";

        assertThat(new Accounts(STORED.resolve(format))
                        .holding(Account.Kind.TOKEN, token)
                        .map(Account::name))
                .contains("display");
    }

    /** Returns its own site file, which it holds too, moved to free ports. */
    private static Path unpack(String format) throws IOException {
        Path stranger = Sites.write("site.yaml", Sites.JACKET + "data_dir: data\n");
        Path data = Files.createDirectory(stranger.resolveSibling("data"));
        try (var stored = new GZIPInputStream(Files.newInputStream(STORED.resolve(format + "/journal.sqlite.gz")))) {
            Files.copy(stored, data.resolve("journal.sqlite"));
        }
        Cli.run("export", stranger, "--files", stranger.resolveSibling("then")).succeeded();
        Path site = stranger.resolveSibling("then/site.yaml");
        String addresses = ServedSite.addresses().replace("data_dir: data", "data_dir: ../data");
        return Files.writeString(site, Sites.edit(Files.readString(site), "data_dir: kept\n", addresses));
    }

    private static JsonNode restoredAndSaved(Site site, byte[] stored) {
        Checkpoint past = CheckpointCodec.decode(stored);
        Kernel kernel = site.kernel(verdict -> {});
        Inbound inbound = site.inbound();
        kernel.restore(past, CheckpointCodec::recall);
        assertThat(past.damaged()).isEmpty();
        assertThat(inbound.resume(past)).isEmpty();
        return Json.read(CheckpointCodec.encode(kernel.checkpoint().with(inbound.sessions())));
    }

    /** The values of a checkpoint but its version, and each alarm's guidance, which always comes from the present site. */
    private static List<String> restorable(JsonNode checkpoint) {
        return values(checkpoint, "")
                .filter(value -> !value.startsWith("/version=") && !value.contains("/last/guidance="))
                .toList();
    }

    /** The values that are not defaults, each after its path as names.txt has it. */
    private static List<String> paths(JsonNode checkpoint) {
        Stream<String> memories = checkpoint
                .get("operations")
                .valueStream()
                .flatMap(operation -> values(
                        operation.get("memories"),
                        "/memories/" + operation.get("type").asText()));
        return Stream.concat(values(checkpoint, ""), memories)
                .filter(value -> !DEFAULT.matcher(value).find())
                .map(value -> value.substring(1))
                .toList();
    }

    private static Stream<String> values(JsonNode node, String path) {
        if (node.isArray()) {
            return IntStream.range(0, node.size()).boxed().flatMap(i -> values(node.get(i), path + "/" + i));
        }
        if (node.isObject()) {
            return node.propertyStream()
                    .flatMap(field ->
                            values(field.getValue(), path + "/" + field.getKey().replace('/', ':')));
        }
        return node.isNull() ? Stream.empty() : Stream.of(path + "=" + node);
    }
}
