package io.plimsoll.server.standby;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.plimsoll.journal.Journal;
import io.plimsoll.journal.JournalItem;
import io.plimsoll.journal.Retention;
import io.plimsoll.kernel.HeardVerdict;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.server.Duty;
import io.plimsoll.server.raft.LogCodec;
import io.plimsoll.server.raft.LogRecord;
import io.plimsoll.site.Site;
import io.plimsoll.site.SiteKernel;
import io.plimsoll.testing.Payloads;
import io.plimsoll.testing.Sites;
import io.plimsoll.testing.Watchkeeper;
import io.plimsoll.wire.mqtt.Message;
import io.plimsoll.wire.recording.RecordedMessage;
import io.plimsoll.wire.recording.TakeoverCodec;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnsentInputsTest {
    private static final long START = Watchkeeper.START;
    private static final long LATER = START + Nanos.HOUR;
    private static final Site SITE = Sites.load(Sites.merged("rig", Sites.GAUGE, """
            inputs:
              - {id: buoy, kind: sea-state}
              - {id: outlook, kind: forecast}
            operations:
              - {id: lift, type: weather, limits: {hs_m: 1.5}, sea: buoy, forecast: outlook, job: {duration: 1h}}
            """));

    @TempDir
    Path folder;

    private final Vertx vertx = Vertx.vertx();
    private final List<LogRecord.Inputs> log = new ArrayList<>();
    private final List<String> sentAsInUse = new ArrayList<>();
    private Journal journal;
    private UnsentInputs unsent;
    private InputForwarder forwarder;

    @BeforeEach
    void open() throws Exception {
        journal = new Journal(folder, new Retention(Nanos.HOUR, Nanos.HOUR, 1L << 30));
        journal.prepare();
        restart();
    }

    @AfterEach
    void close() {
        journal.close();
        vertx.close().await();
    }

    @Test
    void nothingIsSentIfTheSpeakerHadItAll() throws Exception {
        List<RecordedMessage> lines = List.of(load(0, 50), sea(1, 1, 2.0), forecast(2, 0, 3.0), load(3, 95));
        isolated(lines);
        speakerReceives(lines, 2 * Nanos.SECOND);

        assertThat(drain()).isEmpty();
        assertThat(missedOperations()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 300, 40_000})
    void whatTheSpeakerLacksReachesItsJournalEvenAfterARestart(int count) throws Exception {
        List<RecordedMessage> lines = IntStream.range(0, count)
                .mapToObj(i -> load(i / 100.0, 50 + i / 1e4))
                .toList();
        isolated(lines);
        speakerReceives(lines.subList(0, count / 2), 0);
        restart();

        assertThat(drain()).isEqualTo(texts(lines.subList(count / 2, count)));
        assertThat(missedOperations()).containsExactly("leg-pull");
        assertThat(new UnsentInputs(folder, () -> SITE).isEmpty()).isTrue();
    }

    @Test
    void theReportsInUseGoFirstAndWhatTheyCorrectedGoesAsHistory() throws Exception {
        List<RecordedMessage> lines = List.of(load(0, 50), forecast(1, 0, 1.0), forecast(2, 0, 4.0), sea(3, 3, 2.0));
        isolated(lines);

        assertThat(forwarder.missedReports())
                .allMatch(Message::retained)
                .extracting(Message::text)
                .isEqualTo(texts(lines.subList(2, 4)));
        assertThat(drain().stream().distinct())
                .isEqualTo(texts(List.of(lines.get(2), lines.get(3), lines.get(0), lines.get(1))));
        assertThat(sentAsInUse).isEqualTo(texts(lines.subList(2, 4)));
        assertThat(missedOperations()).containsExactly("leg-pull", "lift");
    }

    @Test
    void aBrokersRetainedMessageIsNotPassedOn() throws Exception {
        Message storm = forecast(0, 0, 4.0).message();
        isolated(List.of(new RecordedMessage(START, new Message(storm.topic(), storm.payload(), true))));

        assertThat(drain()).isEmpty();
    }

    @Test
    void aDiskThatWorksAgainGetsTheWarningsAndTheReports() throws Exception {
        var backlog = new Backlog("b", folder, () -> SITE);
        Path noSpool = Files.writeString(folder.resolve("unsent-inputs"), "a file where the folder should be");
        Path noFile = Files.createDirectories(folder.resolve("unsent-warnings/a folder where the file should be"));
        Duty.Isolated duty = backlog.beginIsolation(null, 1, false, verdict -> {}, vertx);
        RecordedMessage storm = forecast(1, 0, 4.0);
        duty.disk().write(entries(List.of(load(0, 95), storm))).await();
        duty.watcher()
                .verdict(new Watchkeeper(Sites.GAUGE).send("bow-axial", "95").verdict());
        backlog.saveWarnings();
        backlog.retryDisk();
        assertThat(duty.diskFailed().getAsBoolean()).isTrue();

        for (Path obstacle : List.of(noSpool, noFile, noFile.getParent())) {
            Files.delete(obstacle);
        }
        backlog.retryDisk();
        restart();

        assertThat(duty.diskFailed().getAsBoolean()).isFalse();
        assertThat(new UnsentWarnings(folder).heard()).containsOnlyKeys("leg-pull");
        assertThat(drain()).containsOnly(storm.message().text());
    }

    @ParameterizedTest
    @CsvSource({"0, true", "10, false", "-10, false"})
    void aForecastThatTheSpeakerHadOnlyLateOrAtAnotherTimeCountsAsMissed(int seconds, boolean retained)
            throws Exception {
        RecordedMessage storm = forecast(20, 0, 4.0);
        isolated(List.of(storm));
        speakerReceives(
                List.of(new RecordedMessage(
                        storm.time(),
                        new Message(storm.message().topic(), storm.message().payload(), retained))),
                seconds * Nanos.SECOND);
        drain();

        assertThat(missedOperations()).containsExactly("lift");
    }

    @Test
    void aRepeatThatTheSpeakerLacksCountsAsMissed() throws Exception {
        List<RecordedMessage> lines = List.of(forecast(1, 0, 4.0), forecast(1.1, 0, 1.0), forecast(1.2, 0, 4.0));
        isolated(lines);
        speakerReceives(lines.subList(0, 2), 0);
        drain();

        assertThat(missedOperations()).containsExactly("lift");
    }

    @Test
    void aForecastIsSentThoughAnOlderIssueCameLater() throws Exception {
        RecordedMessage storm = forecast(1, 0, 4.0);
        isolated(List.of(storm));
        speakerReceives(List.of(forecast(600, -3600, 1.0)), 0);

        assertThat(drain()).containsOnly(storm.message().text());
    }

    @Test
    void messagesAreSentAgainUntilTheJournalHasThem() throws Exception {
        isolated(List.of(load(0, 95)));
        forwarder.passOn(LATER, log::add);
        forwarder.passOn(LATER + InputForwarder.PATIENCE - 1, log::add);
        assertThat(log).hasSize(1);
        forwarder.passOn(LATER + InputForwarder.PATIENCE, log::add);

        assertThat(log).hasSize(2);
        assertThat(unsent.isEmpty()).isFalse();
    }

    @Test
    void aFailedDiskKeepsTheReportsAndPutsEveryWarningInForce() throws Exception {
        Files.writeString(folder.resolve("unsent-inputs"), "a file where the folder should be");
        RecordedMessage rough = sea(1, 1, 2.0);
        isolated(List.of(load(0, 95), rough));

        assertThat(drain()).containsExactly(rough.message().text());
        assertThat(missedOperations()).containsExactly("leg-pull", "lift");
    }

    @Test
    void aFullSpoolStillKeepsTheReportsThroughARestart() throws Exception {
        fillTheSpool();
        restart();
        RecordedMessage storm = forecast(1, 0, 4.0);
        isolated(List.of(load(0, 95), storm));
        restart();

        assertThat(drain()).containsOnly(storm.message().text());
    }

    @ParameterizedTest
    @CsvSource({"sound, false", "full, true", "failed, true"})
    void aWarningWhoseInputsWereNotKeptCountsEvenAfterARestart(String spool, boolean counts) throws Exception {
        if (spool.equals("full")) {
            fillTheSpool();
        }
        var backlog = new Backlog("b", folder, () -> SITE);
        if (spool.equals("failed")) {
            Files.writeString(folder.resolve("unsent-inputs"), "a file where the folder should be");
        }
        Duty.Isolated duty = backlog.beginIsolation(null, 1, false, verdict -> {}, vertx);
        duty.disk().write(entries(List.of(load(0, 95)))).await();
        duty.watcher()
                .verdict(new Watchkeeper(Sites.GAUGE).send("bow-axial", "95").verdict());
        backlog.saveWarnings();

        assertThat(StandingWarnings.newsAt(START - Nanos.HOUR, Map.of(), new UnsentWarnings(folder).get())
                        .containsKey("leg-pull"))
                .isEqualTo(counts);
    }

    @Test
    void aFileThatWasCutShortGivesWhatItHolds() throws Exception {
        isolated(List.of(load(0, 50), load(1, 95)));
        Path file = new InputSpool(folder).files().get(0);
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length - 5));
        restart();

        assertThat(drain()).isEqualTo(texts(List.of(load(0, 50))));
        assertThat(missedOperations()).containsExactly("leg-pull", "lift");
    }

    @Test
    void aWarningAfterATakeoverCountsOnlyIfTheSpeakerMissedItsData() {
        var noGo = new HeardVerdict(0, Map.of("hs", new Finding(State.NO_GO, null, null, 1, "rough")));
        String heard = new String(TakeoverCodec.encode(Map.of("lift", noGo, "leg-pull", noGo)), UTF_8);
        var warnings = new UnsentWarnings(folder);
        warnings.set(new LogRecord.Warnings("b", heard, Map.of("lift", LATER, "leg-pull", LATER)));
        assertThat(StandingWarnings.newsAt(START, Map.of(), warnings.get())).isEmpty();

        warnings.insistOn(Set.of("lift"));

        assertThat(StandingWarnings.newsAt(START, Map.of(), new UnsentWarnings(folder).get()))
                .containsOnlyKeys("lift");
    }

    @ParameterizedTest
    @CsvSource({"NO_GO, false, false", "CAUTION, false, true", "NO_GO, true, true"})
    void aWarningThatTheSpeakerHeldWhenItTookOverCountsOnlyIfItMissedItsData(
            State held, boolean missed, boolean counts) {
        var noGo = new HeardVerdict(0, Map.of("hs", new Finding(State.NO_GO, null, null, 1, "rough")));
        var record = new LogRecord.Warnings(
                "b",
                new String(TakeoverCodec.encode(Map.of("lift", noGo)), UTF_8),
                missed ? Map.of() : Map.of("lift", START));

        assertThat(StandingWarnings.newsAt(LATER, Map.of("lift", Map.of("hs", held)), record)
                        .containsKey("lift"))
                .isEqualTo(counts);
    }

    private void restart() {
        unsent = new UnsentInputs(folder, () -> SITE);
        forwarder = new InputForwarder(folder, () -> SITE, unsent);
    }

    private void fillTheSpool() throws IOException {
        for (int file = 1; file <= InputSpool.FULL_FILES; file++) {
            Files.createFile(
                    Files.createDirectories(folder.resolve("unsent-inputs")).resolve("%012d".formatted(file)));
        }
    }

    private void isolated(List<RecordedMessage> lines) {
        unsent.disk(vertx).write(entries(lines)).await();
        forwarder.isolationEnded(lines.get(lines.size() - 1).time());
    }

    private void speakerReceives(List<RecordedMessage> lines, long delay) throws SQLException {
        journal.write(entries(lines.stream()
                .map(line -> new RecordedMessage(line.time() + delay, line.message()))
                .toList()));
    }

    /** Plays a speaker that journals all that it is sent, and returns the payloads. */
    private List<String> drain() throws Exception {
        List<RecordedMessage> received = new ArrayList<>();
        for (long now = LATER; !unsent.isEmpty() && now < LATER + Nanos.MINUTE; now += Nanos.SECOND) {
            forwarder.passOn(now, log::add);
            for (LogRecord.Inputs record : log) {
                byte[] encoded = LogCodec.encode(record);
                assertThat(encoded.length).as("Ratis's limit").isLessThan(4_000_000);
                List<RecordedMessage> lines = InputForwarder.late((LogRecord.Inputs) LogCodec.decode(encoded)).stream()
                        .map(message -> new RecordedMessage(0, message))
                        .toList();
                speakerReceives(lines, now);
                received.addAll(lines);
                sentAsInUse.addAll(record.inUse() ? texts(lines) : List.of());
            }
            log.clear();
        }
        assertThat(unsent.isEmpty()).isTrue();
        return texts(received);
    }

    private Set<String> missedOperations() {
        return unsent.takeMissedOperations(SiteKernel.of(SITE, verdict -> {}));
    }

    private static List<JournalItem> entries(List<RecordedMessage> lines) {
        return lines.stream().<JournalItem>map(JournalItem.Entry::new).toList();
    }

    private static List<String> texts(List<RecordedMessage> lines) {
        return lines.stream().map(line -> line.message().text()).toList();
    }

    private static RecordedMessage load(double seconds, double meganewtons) {
        return line(seconds, "bow-axial", "{\"t\":\"" + at(seconds) + "\",\"v\":" + meganewtons + "}");
    }

    private static RecordedMessage sea(double seconds, double measured, double hs) {
        return line(seconds, "buoy", "{\"t\":\"" + at(measured) + "\",\"hs_m\":" + hs + ",\"tp_s\":8}");
    }

    private static RecordedMessage forecast(double seconds, double issued, double hs) {
        return line(seconds, "outlook", Payloads.forecast(at(issued), 12, hour -> Payloads.sea(hs, 8)));
    }

    private static RecordedMessage line(double seconds, String input, String payload) {
        return new RecordedMessage(
                Nanos.of(at(seconds)), new Message(SITE.topics().input(input), payload.getBytes(UTF_8), false));
    }

    private static Instant at(double seconds) {
        return Nanos.instant(START).plusMillis(Math.round(1000 * seconds));
    }
}
