package io.plimsoll.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Sites;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {

    private static final Path SITE = Sites.write("site.yaml", Sites.RIG);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"tst\":\"2026-01-01T00:00:00.500000Z+0000\",\"topic\":\"plimsoll/rig/in/bow-axial\",\"qos\":0,\"retain\":0,\"payloadlen\":8,\"payload\":{\"v\":95}}",
                "{\"tst\":\"2026-01-01T01:00:00.500000+0100\",\"topic\":\"plimsoll/rig/in/bow-axial\",\"payload\":\"{\\\"v\\\":95}\"}",
                "{\"tst\":1767225600.5,\"topic\":\"plimsoll/rig/in/bow-axial\",\"payload\":\"95\"}",
                "{\"payload\": 95, \"topic\": \"plimsoll/rig/in/bow-axial\", \"tst\": \"2026-01-01T00:00:00.5Z\"}",
                "{\"payload\" : {\"v\": 95} , \"topic\": \"plimsoll/rig/in/bow-axial\", \"tst\": 1767225600500}"
            })
    void everyFormOfRecordingGivesTheSameVerdict(String line) {
        List<JsonNode> lines = states(replay(line));

        assertThat(lines.get(1).get("topic").asText()).isEqualTo("plimsoll/rig/state/leg-pull");
        assertThat(lines.get(1).get("tst").asText()).isEqualTo("2026-01-01T00:00:00.500Z");
        assertThat(lines.get(1).at("/payload/reason").asText()).isEqualTo("bow axial force is 95.0 MN (limit 90.0 MN)");
    }

    @Test
    void aVerdictHasTheContractsFields() {
        JsonNode verdict = states(replay(sample(0, "95"))).get(1).get("payload");

        assertThat(verdict.get("operation").asText()).isEqualTo("leg-pull");
        assertThat(verdict.get("type").asText()).isEqualTo("extraction");
        assertThat(verdict.get("t").asText()).isEqualTo("2026-01-01T00:00:00Z");
        assertThat(verdict.get("seq").asInt()).isEqualTo(2);
        assertThat(verdict.get("valid_until").asText()).isEqualTo("2026-01-01T00:00:05Z");
        assertThat(verdict.get("state").asText()).isEqualTo("NO_GO");
        assertThat(verdict.at("/checks/4").toString())
                .startsWith("{\"id\":\"bow/axial_now\",\"state\":\"NO_GO\",\"value\":95,\"limit\":90,\"unit\":\"MN\"");
        assertThat(verdict.at("/values/limiting_hs_m").isNull()).isTrue();
    }

    @Test
    void untilRunsPastTheEndOrStopsBeforeIt() {
        String recording = sample(0, "50") + sample(20, "95");

        assertThat(last(replay(recording, "--until", "2026-01-01T00:00:10Z"))
                        .get("state")
                        .asText())
                .isEqualTo("UNKNOWN");
        assertThat(last(replay(recording, "--until", "2026-01-01T00:05:00Z"))
                        .get("t")
                        .asText())
                .isEqualTo("2026-01-01T00:05:00Z");
    }

    @Test
    void aBrokenPayloadIsRefusedAsItWouldBeLiveAndACutLastLineIsLeftOut() {
        Cli run = replay(sample(0, "50") + sample(1, "5o}{") + sample(2, "NaN") + sample(3, "95") + "{\"tst\":176");

        assertThat(last(run).get("state").asText()).isEqualTo("NO_GO");
        assertThat(run.err())
                .contains("1 on bow-axial (malformed)", "1 on bow-axial (non_finite)", ":5: the last line is cut off");
    }

    @Test
    void whatIsNotARecordingIsRefusedWithItsLine() {
        replay(sample(0, "50") + "hello\n" + sample(1, "50"))
                .refusedWith("recording.jsonl:2: expected one JSON object");
        replay(sample(0, "50") + sample(90_000_000, "50")).refusedWith(":2: tst jumps");
        replay("").refusedWith("holds no messages");
        Cli.run("replay", SITE, "absent.jsonl").refusedWith("no such file");
        Cli.run("replay", SITE, SITE, "--until", "noon").refusedWith("ISO 8601");
    }

    private static String sample(long seconds, String payload) {
        return "{\"tst\":" + (1_767_225_600 + seconds) + ",\"topic\":\"plimsoll/rig/in/bow-axial\",\"payload\":"
                + payload + "}\n";
    }

    private static Cli replay(String recording, String... options) {
        return Cli.run(
                Stream.concat(Stream.of("replay", SITE, Sites.write("recording.jsonl", recording)), Stream.of(options))
                        .toArray());
    }

    private static List<JsonNode> states(Cli run) {
        return run.jsonLines().stream()
                .filter(line -> line.get("topic").asText().contains("/state/"))
                .toList();
    }

    private static JsonNode last(Cli run) {
        return states(run).get(states(run).size() - 1).get("payload");
    }
}
