package io.plimsoll.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Sites;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ApproachingStormTest {

    /** The simulated buoy scatters by 4 % of an Hs near 3 m, and there are seven reports to average. */
    @Test
    void theMonitorFindsTheBiasThatTheForecasterWasGiven() {
        Path site = Sites.write(
                "site.yaml",
                Sites.edit(
                        Sites.PLATFORM,
                        "operations:",
                        "  - {id: buoy, kind: sea-state}\noperations:",
                        "forecast: forecast",
                        "forecast: forecast\n    sea: buoy"));
        Path scenario = Sites.write("storm.yaml", """
                title: a forecast that runs low
                type: unmanning
                duration: 1h
                wind: {calm_ms: 11, peak_ms: 20, peak_at: 60h, width: 20h}
                forecasts: {next_at: 6h, every: 6h, range: 72h, hs_bias_m: -0.8}
                """);
        Path recording = Sites.folder().resolve("recording.jsonl");
        Cli.run("simulate", site, scenario, "--out", recording).succeeded();

        String last = Cli.run("replay", site, recording)
                .succeeded()
                .out()
                .lines()
                .filter(line -> line.contains("/state/"))
                .reduce((earlier, later) -> later)
                .orElseThrow();

        assertThat(Cli.json(last).at("/payload/values/forecast_bias_m").asDouble())
                .isCloseTo(0.8, within(0.12));
    }
}
