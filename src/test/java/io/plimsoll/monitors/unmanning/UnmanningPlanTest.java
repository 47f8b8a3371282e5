package io.plimsoll.monitors.unmanning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Needs;
import io.plimsoll.testing.Sites;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UnmanningPlanTest {

    @Test
    void aBuoysRecordIsPlannedWithAWarningThatItIsShort() {
        String files = Stream.of("A", "Ar")
                .map(name -> "'" + Needs.shared("data/hindcast/ec-benchmark-" + name + ".txt.gz") + "'")
                .collect(Collectors.joining(", "));
        String yaml = Sites.edit(Sites.PLATFORM, "21.1", "12")
                .replaceFirst("climate: .*", Matcher.quoteReplacement("climate: {series: [" + files + "]}"));
        Cli plan = Cli.run("plan", Sites.write("site.yaml", yaml), "storm-watch", "--json")
                .succeeded();
        JsonNode tables = Cli.json(plan.out()).get("tables");

        assertThat(plan.err()).contains("20.0 years of data are too few");
        assertThat(tables.at("/return_levels/3/hs_m").asDouble()).isCloseTo(11.00, withinPercentage(2));
        assertThat(tables.at("/return_levels/3/lower_m").asDouble()).isLessThan(11);
        assertThat(tables.at("/return_levels/3/upper_m").asDouble()).isGreaterThan(11.8);
        assertThat(tables.get("back_test")).anySatisfy(storm -> {
            assertThat(storm.get("peak_at").asText()).isEqualTo("2010-02-26T05:00:00Z");
            assertThat(storm.get("peak_hs_m").asDouble()).isEqualTo(11.7976);
        });
    }

    /** In Lian's table 15.5 m comes once in 138 years, and a 5e-4 crest of 20.8 m allows a threshold of 18.5 m. */
    @Test
    void thePlanSaysWhichCriterionGovernsAndHowOften() {
        JsonNode tables = tables(Sites.PLATFORM);

        assertThat(tables.at("/criteria/1/criterion").asText()).isEqualTo("storm_constraint");
        assertThat(tables.at("/criteria/1/governs").asText()).isEqualTo("yes");
        assertThat(tables.at("/criteria/0/governs").asText()).isEqualTo("no");
        assertThat(1 / tables.at("/forecast_thresholds/2/unmannings_per_year").asDouble())
                .isCloseTo(138.3, withinPercentage(10));
        assertThat(tables.at("/long_term_crests/3/all_sea_states_m").asDouble()).isCloseTo(23, within(0.2));
    }

    @Test
    void tideAndSurgeLowerTheThresholdAsALowerDeckWould() {
        assertThat(tables(Sites.edit(Sites.PLATFORM, "21.1", "23.1\n    tide_m: 1.25\n    surge_m: 0.75"))
                        .at("/forecast_thresholds/0/hs_m")
                        .asDouble())
                .isCloseTo(16.25, within(0.01));
    }

    @Test
    void aRecordWithTooFewStormsIsRefused() {
        Path series = Sites.write("series.csv", "time,hs_m,tp_s\n2020-01-01 00:00,1,7\n2020-01-01 01:00,5,9\n");
        String yaml = Sites.PLATFORM.replaceFirst(
                "climate: .*",
                Matcher.quoteReplacement("climate: {series: '" + series.toAbsolutePath() + "', threshold_m: 3.5}"));

        Cli.run("check", Sites.write("site.yaml", yaml))
                .refusedWith("series:", "1 storms above 3.5 m", "lower threshold_m");
    }

    private static JsonNode tables(String yaml) {
        return Cli.json(Cli.run("plan", Sites.write("site.yaml", yaml), "storm-watch", "--json")
                        .succeeded()
                        .out())
                .get("tables");
    }
}
