package io.plimsoll.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Needs;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The recordings in {@code ../shared/cases/verdicts} that are about inputs. */
class SharedInputCasesTest {

    @Test
    void anOverloadBesideABadNumberIsNoGo() {
        List<String> states = replay("overload-beside-a-bad-number").stream()
                .flatMap(verdict -> verdict.get("checks").valueStream())
                .filter(check -> check.get("id").asText().equals("bow/axial_now"))
                .map(check -> check.get("state").asText())
                .dropWhile("UNKNOWN"::equals)
                .distinct()
                .toList();

        assertThat(states).containsExactly("GO", "NO_GO");
    }

    @Test
    void anOlderGoodAfterANewerBadLeavesItUnknown() {
        List<String> states = replay("older-good-after-newer-bad", "--until", "2026-01-01T00:05:00Z").stream()
                .map(verdict -> verdict.get("state").asText())
                .dropWhile("UNKNOWN"::equals)
                .toList();

        assertThat(states).startsWith("GO");
        assertThat(states.stream().dropWhile("GO"::equals))
                .hasSizeGreaterThan(239)
                .containsOnly("UNKNOWN");
    }

    private static List<JsonNode> replay(String name, String... more) {
        Stream<Object> files = Stream.of(
                "replay",
                Needs.shared("cases/verdicts/" + name + ".yaml"),
                Needs.shared("cases/verdicts/" + name + ".jsonl.gz"));
        return Cli.run(Stream.concat(files, Stream.of(more)).toArray()).jsonLines().stream()
                .map(line -> line.has("payload") ? line.get("payload") : line)
                .filter(line -> line.has("checks"))
                .toList();
    }
}
