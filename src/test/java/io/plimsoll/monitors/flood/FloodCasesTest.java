package io.plimsoll.monitors.flood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Needs;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Recordings from physics that is not ours, each with the answer that its maker gives. */
class FloodCasesTest {

    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    @Test
    void aSealedLegThatLosesAirIsNeverGoAgain() {
        NavigableMap<Long, JsonNode> verdicts = changes("sealed-leg-loses-air");

        assertThat(states(verdicts, 30, 120)).containsOnly("GO");
        assertThat(states(verdicts, 135, 9000)).doesNotContain("GO");
        assertThat(states(verdicts, 6557 - 600, 9000)).containsOnly("NO_GO");
    }

    @Test
    void aPortThatPlugsDuringALeakLeavesItNoGo() {
        assertThat(states(changes("port-plugs-during-leak"), 315, 2400)).containsOnly("NO_GO");
    }

    @Test
    void theCountdownGoesOnAfterTheSensorIsLost() {
        JsonNode check =
                check(replay("countdown-after-sensor-loss", "--until", "2026-01-01T00:30:00Z"), "leg1/time_to_flood");

        assertThat(check.get("state").asText()).isEqualTo("NO_GO");
        assertThat(check.get("value").asDouble()).isCloseTo(954, withinPercentage(10));
        assertThat(check.get("reason").asText()).contains("reckoned", "at 1 Jan 00:45 UTC");
    }

    @Test
    void unseenWaterDoesNotRaiseTheMetacentricHeight() {
        JsonNode check = check(replay("unseen-water-raises-gm"), "metacentric_height");

        assertThat(check.get("state").asText()).isEqualTo("NO_GO");
        assertThat(check.get("value").asDouble()).isBetween(0.89, 0.90);
    }

    @Test
    void waterThatNobodyOrderedIsACaution() {
        NavigableMap<Long, JsonNode> verdicts = changes("water-nobody-ordered");

        assertThat(states(verdicts, 0, 200)).doesNotContain("GO");
        assertThat(check(verdicts, "leg1/water").get("state").asText()).isEqualTo("CAUTION");
    }

    @Test
    void aSlowLeakOnTowIsACautionInTime() {
        NavigableMap<Long, JsonNode> verdicts = changes("slow-leak-on-tow");

        assertThat(states(verdicts, 600, 3600)).containsOnly("GO");
        assertThat(states(verdicts, (long) (16.8 * 3600), 30 * 3600)).containsOnly("CAUTION");
    }

    @Test
    void ballastInHeaveIsGo() {
        assertThat(states(changes("ballast-in-heave"), 600, 2400)).containsOnly("GO");
    }

    private static NavigableMap<Long, JsonNode> changes(String name) {
        return replay(name, "--changes");
    }

    /** The verdicts by their seconds from the start. */
    private static NavigableMap<Long, JsonNode> replay(String name, String... options) {
        String path = "cases/verdicts/" + name;
        Object[] arguments = Stream.concat(
                        Stream.of("replay", Needs.shared(path + ".yaml"), Needs.shared(path + ".jsonl.gz")),
                        Arrays.stream(options))
                .toArray();
        NavigableMap<Long, JsonNode> verdicts = new TreeMap<>();
        Cli.run(arguments).jsonLines().stream()
                .filter(line -> line.get("topic").asText().contains("/state/"))
                .map(line -> line.get("payload"))
                .forEach(verdict -> verdicts.put(
                        Duration.between(START, Instant.parse(verdict.get("t").asText()))
                                .toSeconds(),
                        verdict));
        return verdicts;
    }

    private static List<String> states(NavigableMap<Long, JsonNode> verdicts, long from, long to) {
        return verdicts.subMap(verdicts.floorKey(from), true, to, true).values().stream()
                .map(verdict -> verdict.get("state").asText())
                .toList();
    }

    private static JsonNode check(NavigableMap<Long, JsonNode> verdicts, String id) {
        return verdicts.lastEntry()
                .getValue()
                .get("checks")
                .valueStream()
                .filter(check -> check.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
