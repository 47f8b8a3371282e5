package io.plimsoll.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Client;
import io.plimsoll.testing.Needs;
import io.plimsoll.testing.ServedSite;
import io.plimsoll.testing.Sites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sixteen hours of a real Waverider, against its maker's own statistics. */
class WaveriderTest {

    private final Path folder = Needs.shared("data/heave/datawell");

    @Test
    void seastateGivesTheVendorsHeights() throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("seastate", "--json"));
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> file.toString().endsWith(".raw"))
                    .sorted(Comparator.reverseOrder())
                    .forEach(arguments::add);
        }
        List<JsonNode> ours = Cli.run(arguments.toArray()).jsonLines();
        List<String> waves = Files.readAllLines(folder.resolve("buoy}2005-07.hiw"));
        List<String> spectra = Files.readAllLines(folder.resolve("buoy}2005-07.his"));

        assertThat(ours).hasSize(32);
        double worstThird = 0;
        double worstHighest = 0;
        for (int i = 0; i < 32; i++) {
            String[] vendor = waves.get(i).split(",", -1);
            JsonNode row = ours.get(i);
            assertThat(row.get("t").asText()).startsWith(vendor[0].substring(0, 16));
            worstThird = Math.max(worstThird, miss(100 * row.get("h13_m").asDouble(), vendor[6]));
            worstHighest = Math.max(worstHighest, miss(100 * row.get("hmax_m").asDouble(), vendor[2]));
            // The vendor's spectra are of half hours that start some twelve minutes earlier.
            String[] spectral = spectra.get(i).split(",", -1);
            assertThat(miss(100 * row.get("hs_m").asDouble(), spectral[5])).isLessThan(0.1);
            assertThat(miss(row.get("tz_s").asDouble(), spectral[4])).isLessThan(0.1);
        }
        System.out.printf("Waverider: worst H1/3 %.2f %%, Hmax %.2f %%%n", 100 * worstThird, 100 * worstHighest);
        assertThat(worstThird).isLessThan(0.015);
        assertThat(worstHighest).isLessThan(0.015);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kind: heave, rate_hz: 1.28", "kind: sea-state"})
    void fedOverMqttTheFilesDriveTheExtractionVerdict(String buoy) throws Exception {
        String yaml = Sites.edit(Sites.RIG, "kind: sea-state", buoy) + ServedSite.addresses();
        try (var rig = new ServedSite(yaml);
                var client = new Client(rig.mqtt(), "plimsoll/rig/state/#")) {
            client.awaitState("plimsoll/rig/state/leg-pull", "UNKNOWN");

            Cli.run("feed", rig.file(), "buoy", "--now", raw("00h30"), raw("01h00"))
                    .succeeded();

            // A separate Welch analysis gives 3.58 m for the second half hour, and the vendor 3.57 m.
            JsonNode verdict = client.awaitLatest(
                    "plimsoll/rig/state/leg-pull",
                    state -> Math.abs(state.at("/values/hs_m").asDouble() / 3.58 - 1) < 0.01);
            assertThat(verdict.get("state").asText()).isEqualTo("NO_GO");
            assertThat(verdict.get("governing").asText()).startsWith("predicted/");
        }
    }

    @Test
    void atTheirOwnTimesTheyMakeARecordingThatReplays() {
        Path site = Sites.write("site.yaml", Sites.edit(Sites.RIG, "kind: sea-state", "kind: heave, rate_hz: 1.28"));
        Path recording = site.resolveSibling("buoy.jsonl");
        Cli.run("feed", site, "buoy", raw("00h00"), raw("00h30"), "--out", recording)
                .succeeded();

        List<JsonNode> lines = Cli.run("replay", site, recording).jsonLines();

        JsonNode last = lines.get(lines.size() - 1).get("payload");
        assertThat(last.get("t").asText()).startsWith("2005-07-01T00:59");
        assertThat(last.at("/values/hmax_m").asDouble()).isCloseTo(4.66, within(0.01));
    }

    private Path raw(String time) {
        return folder.resolve("buoy}2005-07-01T" + time + "Z.raw");
    }

    private static double miss(double ours, String vendor) {
        return Math.abs(ours / Double.parseDouble(vendor) - 1);
    }
}
