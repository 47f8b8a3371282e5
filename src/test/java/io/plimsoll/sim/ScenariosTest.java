package io.plimsoll.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Sites;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shipped scenarios, written as recordings and replayed against the demo site. */
class ScenariosTest {

    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    @ParameterizedTest
    @CsvSource({
        "leaking-leg,       upending,    UNKNOWN GO CAUTION NO_GO",
        "building-swell,    leg-pull,    UNKNOWN GO CAUTION NO_GO",
        "approaching-storm, storm-watch, UNKNOWN GO NO_GO",
        "fouled-jacket,     jacket,      UNKNOWN GO NO_GO"
    })
    void eachTellsItsStoryWithinTenMinutes(String scenario, String operation, String story) {
        List<String> states = new ArrayList<>();
        for (JsonNode verdict : replay(scenario, operation, "10m")) {
            String state = verdict.get("state").asText();
            if (states.isEmpty() || !states.get(states.size() - 1).equals(state)) {
                states.add(state);
                if (states.size() == 2) {
                    assertThat(Instant.parse(verdict.get("t").asText())).isEqualTo(START);
                }
            }
        }

        assertThat(String.join(" ", states)).isEqualTo(story);
    }

    @Test
    void theMonitorFindsTheHolesThatTheSimulatorOpened() {
        List<JsonNode> verdicts = replay("leaking-leg", "upending", "10m");
        JsonNode compartments = verdicts.get(verdicts.size() - 1).at("/values/compartments");

        assertThat(compartments.at("/lower-leg/hole_mm").asDouble()).isCloseTo(Math.hypot(45, 65), withinPercentage(1));
        assertThat(compartments.at("/sleeve/hole_mm").asDouble()).isCloseTo(60, withinPercentage(1));
    }

    @Test
    void theSimulatedSeaHasTheHeightAskedForAndTheGaugesAgreeWithTheModel() {
        List<JsonNode> verdicts = replay("building-swell", "leg-pull", "30m");
        JsonNode last = verdicts.get(verdicts.size() - 1);

        assertThat(last.at("/values/hs_m").asDouble()).isCloseTo(Math.hypot(0.9, 1.5), withinPercentage(10));
        assertThat(last.at("/checks/5/id").asText()).isEqualTo("bow/moment_mpme");
        // Ten minutes of a narrow resonance hold only a dozen independent groups of waves.
        assertThat(last.at("/checks/5/value").asDouble())
                .isCloseTo(last.at("/checks/2/value").asDouble(), withinPercentage(25));
    }

    @Test
    void aScenarioAndItsReplayComeOutTheSameEachTime() {
        assertThat(replay("building-swell", "leg-pull", "1m")).isEqualTo(replay("building-swell", "leg-pull", "1m"));
    }

    @Test
    void aScenarioMustFitTheSite() {
        Cli.run("simulate", Sites.write("site.yaml", Sites.RIG), "simulators/leaking-leg.yaml", "--out", "-")
                .refusedWith("leaking-leg.yaml:2: type: the site rig has no operation of this type");
    }

    @Test
    void aRecordingIsNeverOverwritten() {
        Cli.run("simulate", "config/demo.yaml", "simulators/leaking-leg.yaml", "--out", Sites.write("old.jsonl", "old"))
                .refusedWith("already exists");
    }

    private static List<JsonNode> replay(String scenario, String operation, String length) {
        Path recording = Sites.folder().resolve("recording.jsonl");
        Cli.run(
                        "simulate",
                        "config/demo.yaml",
                        "simulators/" + scenario + ".yaml",
                        "--out",
                        recording,
                        "--start",
                        START,
                        "--for",
                        length)
                .succeeded();
        return Cli.run("replay", "config/demo.yaml", recording).jsonLines().stream()
                .filter(line -> line.get("topic").asText().endsWith("/state/" + operation))
                .map(line -> line.get("payload"))
                .toList();
    }
}
