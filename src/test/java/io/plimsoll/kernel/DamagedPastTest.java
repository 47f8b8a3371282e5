package io.plimsoll.kernel;

import static io.plimsoll.kernel.monitor.State.GO;
import static io.plimsoll.kernel.monitor.State.UNKNOWN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.plimsoll.command.CommandPreparer;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.testing.Payloads;
import io.plimsoll.testing.Sites;
import io.plimsoll.testing.Watchkeeper;
import io.plimsoll.wire.checkpoint.CheckpointCodec;
import io.plimsoll.wire.mqtt.Message;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What cannot be restored, or no longer fits the site file, never ends in a GO without a word. */
class DamagedPastTest {

    private static final String SITE = Sites.merged("both", Sites.RIG, Sites.PLATFORM);
    private static final String CALM = "{\"hs_m\": 0.5, \"tz_s\": 7}";

    private final Map<String, Verdict> verdicts = new HashMap<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 "persons":41                | "people":41                             | its memory on-board is damaged (persons is missing)
 "persons":41                | "persons":41,"pets":1                   | pets is unknown
 "persons":41                | "persons":null                          | persons is null
 "persons":41                | "persons":4.1                           | persons cannot be
 {"persons":41}              | null                                    | its memory on-board is damaged
 "on-board":                 | "aboard":                               | its memory aboard has no place
 "forecast_hs":{"everKnown"  | "forecast_hs":{"known"                  | check storm-watch/forecast_hs is damaged
 "type":"unmanning","seq"    | "type":"unmanning","number"             | operation storm-watch is damaged (seq is missing)
 "storm-watch/forecast_hs":{ | "storm-watch/forecast_hs":{"latch":true, | alarm storm-watch/forecast_hs is damaged
 """)
    void damageStopsOnlyItsOwnOperationUntilItIsConfirmed(String right, String wrong, String reason) {
        Kernel kernel = restored(Sites.edit(stored(), right, wrong));

        assertThat(verdicts.get("leg-pull").state()).isEqualTo(GO);
        assertThat(verdicts.get("storm-watch").state()).isEqualTo(UNKNOWN);
        restored(new String(CheckpointCodec.encode(kernel.checkpoint()), UTF_8));
        assertThat(verdicts.get("storm-watch").reason()).contains(reason, "confirm_state");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 "kind":"FORECAST" | "kind":"OUTLOOK" | data.kind cannot be
 "issued":         | "made":          | data.forecast.issued is missing
 """)
    void aDamagedInputNeedsNewDataAndNoConfirmation(String right, String wrong, String reason) {
        Kernel kernel = restored(Sites.edit(stored(), right, wrong));
        assertThat(verdicts.get("leg-pull").state()).isEqualTo(GO);
        assertThat(verdicts.get("storm-watch").reason()).contains("input forecast is damaged", reason);

        kernel.accept(
                kernel.now(),
                Sites.load(SITE)
                        .inbound()
                        .decode(new Message(
                                "plimsoll/both/in/forecast", forecast(3).getBytes(UTF_8), false)));
        kernel.advanceTo(kernel.now() + Nanos.MINUTE);

        assertThat(verdicts.get("storm-watch").state()).isEqualTo(GO);
    }

    @Test
    void damageToWhatNoVerdictRestsOnStopsNothing() {
        String damaged = Sites.edit(stored(), "listeningSince", "heardSince");

        restored(damaged);

        assertThat(verdicts.values()).map(Verdict::state).containsExactly(GO, GO);
        assertThat(CheckpointCodec.decode(damaged.getBytes(UTF_8)).damaged()).hasSize(1);
    }

    @Test
    void aNewerFormatIsRefusedByName() {
        assertThatThrownBy(() -> restored(Sites.edit(stored(), "\"version\":4", "\"version\":5")))
                .isInstanceOf(CheckpointCodec.NewerFormatException.class)
                .hasMessageContaining("format 5, and this Plimsoll knows up to 4");
    }

    @Test
    void formatTwoMayNotLeaveOutWhatFormatOneLacked() {
        restored(Sites.edit(stored(), ",\"losses\":null", ""));

        assertThat(verdicts.get("storm-watch").reason()).contains("losses is missing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 bow:         | fore:     | [bow] | [fore] | the check bow/axial_now was NO_GO
 id: leg-pull | id: lift  | [bow] | [bow]  | operation leg-pull had a NO_GO
 """)
    void aHeldNoGoOutlastsARename(String name, String renamed, String pinned, String nowPinned, String reason) {
        var rig = new Watchkeeper(Sites.GAUGE)
                .send("bow-axial", "95")
                .sensor("bow-axial", seconds -> 50)
                .runFor(ofSeconds(2));

        rig.restart(Sites.load(Sites.edit(Sites.GAUGE, name, renamed, pinned, nowPinned)), ofSeconds(1))
                .runFor(ofMinutes(12));

        assertThat(rig.verdict().reason()).contains(reason);
        assertThat(rig.command("confirm_state", "{}").runFor(ofMinutes(1)).state())
                .isEqualTo(GO);
    }

    @Test
    void anOrderToUnmanOutlastsARenameOfItsOperation() {
        var platform =
                new Watchkeeper(Sites.PLATFORM).send("forecast", forecast(3)).command("start", "{}");

        platform.restart(Sites.load(Sites.edit(Sites.PLATFORM, "storm-watch", "storms")), ofSeconds(1))
                .runFor(ofMinutes(1));

        assertThat(platform.state()).isEqualTo(UNKNOWN);
    }

    @Test
    void aCommandedStageOutlastsARenameOfItsLeg() {
        var rig = healthy(Sites.GAUGE).command("stage", "{\"pinned\": [\"port\"], \"pull_mn\": 44}");

        rig.restart(Sites.load(Sites.edit(Sites.GAUGE, "port:", "aft:")), ofSeconds(1));
        assertThat(rig.verdict().reason()).contains("the commanded stage names port, which the rig no longer has");

        assertThat(rig.command("confirm_state", "{}").value("pull_mn")).isEqualTo(44);
    }

    @Test
    void aGaugeThatFoundTheModelLowIsMissed() {
        restored(Sites.edit(
                stored(), "\"memories\":{},", "\"memories\":{\"excesses\":{\"ratios\":{\"aft/axial\":1.6}}},"));

        assertThat(verdicts.get("leg-pull").reason()).contains("aft/axial had found the model low");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 axial_mn: 90              | axial_mn: 80
 id: leg-pull              | id: lift
 {bow: {axial: bow-axial}} | {bow: {axial: bow-axial}, port: {axial: bow-axial}}
 """)
    void anOrdinaryEditNeedsNoConfirmation(String before, String after) {
        var rig = healthy(Sites.GAUGE).restart(Sites.load(Sites.edit(Sites.GAUGE, before, after)), ofSeconds(1));

        assertThat(rig.state()).isEqualTo(GO);
    }

    private static Watchkeeper healthy(String site) {
        return new Watchkeeper(site).sensor("bow-axial", seconds -> 50).runFor(ofMinutes(2));
    }

    private static String stored() {
        Watchkeeper watch =
                healthy(SITE).send("buoy", CALM).send("forecast", forecast(3)).runFor(ofMinutes(1));
        var persons = new CommandRequest(
                CommandRequest.Target.OPERATION, "storm-watch", "persons", "{\"persons\": 41}", "test", "a test");
        watch.kernel().accept(watch.kernel().now(), CommandPreparer.prepare(watch.kernel(), persons));
        return new String(CheckpointCodec.encode(watch.kernel().checkpoint()), UTF_8);
    }

    private Kernel restored(String stored) {
        Kernel kernel = Sites.load(SITE).kernel(verdict -> verdicts.put(verdict.operation(), verdict));
        kernel.restore(CheckpointCodec.decode(stored.getBytes(UTF_8)), CheckpointCodec::recall);
        kernel.start(kernel.now());
        return kernel;
    }

    private static String forecast(double hs) {
        return Payloads.forecast(Nanos.instant(Watchkeeper.START), 96, hour -> Payloads.sea(hs, 9));
    }
}
