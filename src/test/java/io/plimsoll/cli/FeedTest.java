package io.plimsoll.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Sites;
import org.junit.jupiter.api.Test;

class FeedTest {
    @Test
    void aForecastInOurOwnFormKeepsAllThatItHas() {
        String payload = """
                {"issued": "2026-01-01T00:00:00Z", "points": [
                  {"t": "2026-01-01T00:00:00Z", "hs_m": 4.5, "tp_s": 9.5, "tide_m": 1.5, "surge_m": -0.25,
                   "systems": [{"hs_m": 1.5, "tz_s": 12.5, "from_deg": 270.5}]}]}
                """;

        JsonNode sent = Cli.run(
                        "feed",
                        Sites.write("site.yaml", Sites.PLATFORM),
                        "forecast",
                        Sites.write("forecast.json", payload),
                        "--out",
                        "-")
                .jsonLines()
                .get(0)
                .get("payload");

        assertThat(sent).isEqualTo(Cli.json(payload));
    }
}
