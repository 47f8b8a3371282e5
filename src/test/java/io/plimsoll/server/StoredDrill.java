package io.plimsoll.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.plimsoll.command.CommandPreparer;
import io.plimsoll.journal.Journal;
import io.plimsoll.journal.JournalItem;
import io.plimsoll.journal.Retention;
import io.plimsoll.kernel.Checkpoint;
import io.plimsoll.kernel.CommandRequest;
import io.plimsoll.kernel.Delivery;
import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.ServerFault;
import io.plimsoll.kernel.Speaker;
import io.plimsoll.kernel.Takeover;
import io.plimsoll.kernel.Verdict;
import io.plimsoll.kernel.alarm.AlarmEvent;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.site.JournalSettings;
import io.plimsoll.site.Site;
import io.plimsoll.site.SiteFile;
import io.plimsoll.wire.Outbound;
import io.plimsoll.wire.mqtt.Message;
import io.vertx.core.Future;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload;

/**
 * Writes a journal whose checkpoints hold every stored record, with values that are not defaults. It drives the server's
 * own engine by a clock of its own, and each format's fixture is what the drill wrote when that format was the newest.
 *
 * <p>Run it from the repository's root, with the fixture's folder as its argument. See docs/contributing.md.
 */
public final class StoredDrill implements OutputPublisher, JournalRecorder.Disk {

    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    private final Site site;
    private final Journal journal;
    private final Deque<Runnable> commits = new ArrayDeque<>();
    private final JournalRecorder recorder = new JournalRecorder(this, (millis, task) -> commits.add(task), () -> 0);
    private Instant now = START;
    private JournaledKernel engine;

    private StoredDrill(Site site, Journal journal) throws IOException {
        this.site = site;
        this.journal = journal;
        engine = start();
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "drill");
        Site site = site(folder);
        JournalSettings storage = site.storage();
        try (var journal = new Journal(
                storage.folder(), new Retention(storage.keepSamples(), storage.keepDecisions(), storage.mostBytes()))) {
            new StoredDrill(site, journal).play();
        }
        Path fixture = Files.createDirectories(Path.of(arguments[0])).resolve("journal.sqlite.gz");
        try (var packed = new GZIPOutputStream(Files.newOutputStream(fixture))) {
            Files.copy(storage.folder().resolve("journal.sqlite"), packed);
        }
    }

    /** Puts the drill's site file, and the files that it names, in an empty folder. */
    public static Site site(Path folder) throws IOException {
        Files.copy(Path.of("src/test/resources/stored/drill.yaml"), folder.resolve("site.yaml"));
        for (String name :
                List.of("jackup_70m.1", "jackup_70m.3", "scatter.csv", "jacket_joints.csv", "jacket_members.csv")) {
            Files.copy(Path.of("config/data", name), folder.resolve(name));
        }
        return SiteFile.load(folder.resolve("site.yaml"));
    }

    private void play() throws IOException {
        loseACommand();
        forecasts();
        command("upending", "accept_sensor", "'compartment': 'sleeve'");
        command("upending", "accept_sensor", "'compartment': 'gauged'");
        command("upending", "open_valve", "'compartment': 'filling', 'target_fill': 0.5");
        command(
                "leg-pull",
                "stage",
                "'pinned': ['bow'], 'loosened': ['port'], 'pull_mn': 44, 'heading_deg': 10, 'leg_length_m': 68");
        command("leg-pull", "job", "'duration': '2h', 'contingency': '1h'");
        command("storm-watch", "persons", "'persons': 41");
        command("storm-watch", "start", "");
        command("turning", "declare_water", "'compartment': 'leg', 'fill': 0.01");
        command("lift", "start", "'duration': '2h'");
        command("gauged-pull", "stage", "");
        command("storm-watch", "helicopters", "'helicopters': 1, 'seats': 12");
        send(
                "in/buoy",
                "{'hs_m': 0.5, 'tp_s': 9, 'tz_s': 7, 'from_deg': 20, 'systems': [{'hs_m': 0.5, 'tp_s': 9, 'tz_s': 7, 'from_deg': 25}]}");
        send(
                "in/spectra",
                "{'f_hz': [0.1, 0.2], 's_m2_hz': [0.4, 0.2], 'from_deg': [200, 210], 'spread_deg': [20, 30], 'record_s': 1800}");
        for (int second = 0; second < 420; second++) {
            sense(second);
            senseMoreWater(second);
            floatFlat(second);
        }
        command("turning", "calibrate", "");
        command("turning", "phase", "'phase': 'upend'");
        command("upending", "deballast", "'compartment': 'gauged', 'target_fill': 0.1");
        command("upending", "close_valve", "'compartment': 'gauged'");
        command("upending", "close_valve", "'compartment': 'passing', 'target_fill': 0.1");
        command("upending", "open_valve", "'compartment': 'leg', 'target_fill': 0.3");
        order(CommandRequest.Target.ALARM, "leg-pull/bow/axial_mpme", "shelve", "'for': '1h'");
        order(CommandRequest.Target.ALARM, "system/webhook", "remove_from_service", "");
        sparkplug();
        checkpoint();
        faults();
        command("leg-pull", "finish", "");
        command("lift", "finish", "");
        command("gauged-pull", "finish", "");
        send("in/radar", "{'v': [20.1, 20.3]}");
        checkpoint();
    }

    /** A command that a restart cannot repeat leaves its operation waiting for confirm_state. */
    private void loseACommand() throws IOException {
        engine.carryOut(new Event.Command(
                new CommandRequest(
                        CommandRequest.Target.OPERATION, "loads", "no_such_command", "{}", "drill", "a drill"),
                time -> {}));
        commit();
        now = now.plusSeconds(1);
        engine = start();
    }

    /** Two old forecasts for the buoy to score, and then a storm and its correction. */
    private void forecasts() {
        for (int[] minutes : new int[][] {{-14 * 60, 0}, {-9 * 60, 20}}) {
            send(
                    "in/forecast",
                    "{'issued': '" + START.plus(Duration.ofMinutes(minutes[0])) + "', 'points': [{'t': '"
                            + START.plus(Duration.ofMinutes(minutes[1])) + "', 'hs_m': 0.4, 'tp_s': 9}]}");
        }
        for (double peak : new double[] {16, 17}) {
            String points = IntStream.rangeClosed(0, 16)
                    .mapToObj(i -> "{'t': '" + START.plus(Duration.ofHours(3L * i)) + "', 'hs_m': "
                            + (i == 8 ? peak : i == 1 ? 2.5 : 0.3)
                            + ", 'tp_s': 14, 'tz_s': 10, 'wind_ms': " + (i == 7 ? 35 : 9)
                            + ", 'from_deg': 30, 'tide_m': 0.4, 'surge_m': 0.2, 'current_ms': 0.3,"
                            + (i % 2 == 0
                                    ? " 'hs_members_m': [0.2, 0.4],"
                                    : " 'hs_percentiles_m': {'10': 0.2, '90': 0.4},")
                            + " 'systems': [{'hs_m': 0.2, 'tp_s': 12, 'tz_s': 9, 'from_deg': 40}]}")
                    .collect(Collectors.joining(","));
            send("in/forecast", "{'issued': '" + START + "', 'points': [" + points + "]}");
        }
    }

    /** The leg fills, two tanks lose their air, the sleeve's sensor falls, the rig rocks and two gauges disagree. */
    private void sense(int second) {
        pass(1);
        send("in/leg-p", Double.toString(0.09 * second));
        send("in/tank-p", Double.toString(Math.max(110, 300 - 1.5 * Math.max(0, second - 120))));
        send("in/holed-p", Double.toString(340 - 0.1 * Math.max(0, second - 120)));
        send("in/sleeve-p", second < 400 ? "20" : "0");
        send("in/bow-axial", Double.toString(44 + (second < 415 ? 50 : 30) * Math.sin(second)));
        send("in/gauge-a", second == 410 ? "900" : Double.toString(50 + 0.01 * second));
        send("in/gauge-b", "70");
    }

    /** Two sensors freeze, a tear grows while the jacket is lowered, one leak stops, and two compartments fill. */
    private void senseMoreWater(int second) {
        send("in/gauged-p", Double.toString(60 + (second < 300 ? 0.1 * Math.sin(second) : 0)));
        send("in/gauged-level", Double.toString(second < 300 ? 6 + 0.01 * Math.sin(second) : 0));
        send("in/depth", Double.toString(40 + 0.01 * second));
        send("in/torn-p", Double.toString(5 * Math.exp(second / 200.0)));
        send("in/filling-p", Double.toString(0.09 * Math.min(second, 380)));
        send("in/passing-p", Double.toString(0.05 * second));
    }

    private void floatFlat(int second) {
        send("in/pitch", Double.toString(84 + 0.01 * Math.sin(second)));
        send("in/roll", "0.05");
        send("in/draught", "14.9");
    }

    private void sparkplug() {
        var metric = Payload.Metric.newBuilder()
                .setName("Air")
                .setAlias(7)
                .setDatatype(10)
                .setDoubleValue(21.5);
        var number = Payload.Metric.newBuilder().setName("bdSeq").setLongValue(3);
        send("spBv1.0/Rig/NBIRTH/Edge", Payload.newBuilder().setSeq(0).addMetrics(number));
        send("spBv1.0/Rig/DBIRTH/Edge/Legs", Payload.newBuilder().setSeq(1).addMetrics(metric));
    }

    /** The clock jumps, a link and a provider fail, and messages are lost or spoilt. */
    private void faults() {
        pass(15);
        engine.report(new Event.FaultReport(ServerFault.FORECAST, "no forecast", List.of("forecast", "office")));
        engine.report(new Event.FaultReport(ServerFault.FORECAST, "no forecast", List.of("forecast")));
        engine.report(new Event.FaultReport(ServerFault.BROKER, "no connection", List.of("in")));
        engine.report(ServerFault.BROKER, null);
        send("in/depth", "{'t': '" + now.minusSeconds(12) + "', 'v': 44.2}");
        send("spBv1.0/Rig/NDATA/Edge", Payload.newBuilder().setSeq(9));
        send("in/heave", "{'v': [0.1, 0.3, -0.2]}");
        send("in/tagged", "{'v': 4, 'q': 'Bad'}");
        send("in/gauge-b", "{'t': '2030-01-01T00:00:00Z', 'v': 70}");
        send("in/bow-axial", "{'dt': 0.1, 'v': [50, null]}");
        send(
                "in/forecast",
                "{'points': [{'t': '" + START + "', 'hs_m': 1}, {'t': '" + START.plusSeconds(3600)
                        + "', 'hs_m': null}]}");
        pass(1);
    }

    private JournaledKernel start() throws IOException {
        Checkpoint past = Recovery.of(site, journal).checkpoint();
        if (past.time() != Nanos.NEVER) {
            // The drill has one site file, so it makes up an operation that an earlier file had.
            past = new Checkpoint(
                    past.time(),
                    past.inputs(),
                    past.operations(),
                    past.alarms(),
                    past.systemState(),
                    past.sessions(),
                    past.damage(),
                    Map.of("old-lift", new Checkpoint.RemovedOperation("weather", "a NO_GO", past.time(), true)));
        }
        var started = new JournaledKernel(site, () -> now, recorder, this);
        started.restore(past);
        started.start(past, site.snapshot());
        if (past.time() != Nanos.NEVER) {
            started.start(new Takeover(new Speaker("a", 1), true, false, Map.of()));
        }
        return started;
    }

    private void pass(int seconds) {
        now = now.plusSeconds(seconds);
        engine.advanceToClock();
    }

    private void send(String topic, String json) {
        engine.receive(
                new Message(
                        site.topics().root() + topic, json.replace('\'', '"').getBytes(UTF_8), false),
                null,
                0,
                new Delivery(Nanos.NEVER, "a", false));
    }

    private void send(String topic, Payload.Builder payload) {
        engine.receive(
                new Message(
                        topic, payload.setTimestamp(now.toEpochMilli()).build().toByteArray(), false),
                null);
    }

    private void command(String operation, String name, String arguments) {
        order(CommandRequest.Target.OPERATION, operation, name, arguments);
    }

    private void order(CommandRequest.Target target, String subject, String name, String arguments) {
        var instruction =
                new CommandRequest(target, subject, name, "{" + arguments.replace('\'', '"') + "}", "drill", "a drill");
        engine.carryOut(CommandPreparer.prepare(engine.kernel(), instruction));
    }

    /** Of the kind that an export always includes. */
    private void checkpoint() {
        engine.checkpoint(JournalItem.Snapshot.Kind.RESUME);
        commit();
    }

    private void commit() {
        while (!commits.isEmpty()) {
            commits.remove().run();
        }
    }

    @Override
    public Future<?> write(List<JournalItem> items) {
        try {
            journal.write(items);
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
        return Future.succeededFuture();
    }

    @Override
    public Future<Boolean> prune(long time) {
        return Future.succeededFuture(false);
    }

    /** The journal is the drill's only audience. */
    @Override
    public Message urgent(Verdict verdict, Outbound outbound) {
        return outbound.state(verdict);
    }

    @Override
    public void alarm(AlarmEvent notice, Message message) {}

    @Override
    public void monitorFailed(String operation, RuntimeException failure) {
        throw failure;
    }
}
