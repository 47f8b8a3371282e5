package io.plimsoll.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Papers;
import io.plimsoll.testing.Sites;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code plan} against the three papers. */
class PlanTest {

    private static final Map<String, List<JsonNode>> TABLES = new HashMap<>();

    private record Miss(double tz, double share) {}

    @Test
    void matchesZhangAndDrakes168Values() {
        List<Miss> misses = new ArrayList<>(misses(rig(70), "paper_table2_70m.csv"));
        misses.addAll(misses(rig(90), "paper_table3_90m.csv"));
        double[] sorted = misses.stream().mapToDouble(Miss::share).sorted().toArray();
        double median = (sorted[83] + sorted[84]) / 2;
        double worstLong = worst(misses.stream().filter(miss -> miss.tz() >= 7).toList());
        System.out.printf("Zhang and Drake: median %.2f %%, worst from 7 s %.2f %%%n", 100 * median, 100 * worstLong);

        assertThat(misses).hasSize(168);
        assertThat(median).isLessThan(0.015);
        assertThat(worstLong).isLessThan(0.03);
    }

    @ParameterizedTest
    @CsvSource({
        "70, 50, reference_mpme_70m.csv",
        "90, 50, reference_mpme_90m.csv",
        "70, 0, reference_mpme_70m_kh0.csv",
        "90, 0, reference_mpme_90m_kh0.csv"
    })
    void matchesTheThreeDegreeReference(int depth, int pull, String file) {
        double worst = worst(misses(Sites.edit(rig(depth), "pull_mn: 50", "pull_mn: " + pull), file));
        System.out.printf("%s: worst %.2f %%%n", file, 100 * worst);

        assertThat(worst).isLessThan(0.01);
    }

    @Test
    void listsEveryLegOfEverySetOfPinnedLegs() {
        List<JsonNode> rows = table(rig(70), "leg-pull", "mpme");

        assertThat(rows.stream().map(row -> row.get("pinned").toString()).distinct())
                .hasSize(7);
        assertThat(rows).hasSize((3 + 3 * 2 + 3) * 14);
    }

    @Test
    void matchesLians36Crests() {
        List<JsonNode> rows = table(Sites.PLATFORM, "storm-watch", "thresholds");
        List<Double> misses = new ArrayList<>();
        for (Map<String, Double> paper : Papers.table("paper_thresholds.csv")) {
            JsonNode row = find(rows, each -> each.get("hs_m").asDouble() == paper.get("hs_m"));
            for (String crest : List.of("crest_5e4_m", "crest_1e4_m", "crest_p95_m")) {
                misses.add(Math.abs(row.get(crest).asDouble() - paper.get(crest)));
            }
            for (String fractile : List.of("fractile_5e4", "fractile_1e4")) {
                assertThat(row.get(fractile).asDouble()).isCloseTo(paper.get(fractile), within(0.005));
            }
            // The diagram's counts are whole numbers, and only 24 of them lie above the last row's 18.5 m.
            assertThat(row.get("return_period_y").asDouble())
                    .isCloseTo(paper.get("return_period_y"), withinPercentage(100 / Math.sqrt(24)));
        }
        System.out.printf("Lian: worst crest %.3f m%n", Collections.max(misses));

        assertThat(misses).hasSize(36).allSatisfy(miss -> assertThat(miss).isLessThan(0.15));
    }

    @Test
    void takesTheForecastMarginsOffTheThreshold() {
        List<JsonNode> rows = table(Sites.PLATFORM, "storm-watch", "forecast_thresholds");

        assertThat(rows.stream().map(row -> row.get("lead_h").asInt())).containsExactly(24, 48, 72);
        assertThat(rows.stream().mapToDouble(row -> row.get("hs_m").asDouble()).toArray())
                .containsExactly(new double[] {16.25, 15.85, 15.45}, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"170, 10.081", "190, 11.267", "900, 53.372", "6000, 355.81"})
    void matchesKuntesScreeningTimes(int volume, double hours) {
        List<JsonNode> rows =
                table(Sites.edit(Sites.JACKET, "volume_m3: 190", "volume_m3: " + volume), "upending", "screening");
        double ours = find(rows, row -> row.get("hole_mm").asInt() == 50)
                        .get("time_s")
                        .asDouble()
                / 3600;
        System.out.printf("Kunte, %d m3: %.4f %%%n", volume, 100 * (ours / hours - 1));

        assertThat(rows).hasSize(2 * 99);
        assertThat(ours).isCloseTo(hours, withinPercentage(0.1));
    }

    @Test
    void printsTablesForPeopleToo() {
        Cli run = Cli.run("plan", Sites.write("site.yaml", Sites.JACKET), "upending")
                .succeeded();

        assertThat(run.out())
                .contains("constant head of 0.52 m")
                .containsPattern("lower-leg +50 +0.004684 +4056[0-9]\\R");
    }

    @Test
    void namesTheOperationsWhenAskedForAnother() {
        Cli.run("plan", Sites.write("site.yaml", Sites.JACKET), "lowering").refusedWith("lowering", "upending");
    }

    private static String rig(int depth) {
        return Sites.edit(Sites.RIG, "length_m: 70", "length_m: " + depth, "jackup_70m", "jackup_" + depth + "m");
    }

    private static List<Miss> misses(String site, String file) {
        List<JsonNode> rows = table(site, "leg-pull", "mpme");
        List<Miss> misses = new ArrayList<>();
        for (Map<String, Double> expected : Papers.table(file)) {
            double tz = expected.get("t2_s");
            for (String pinned : List.of("bow", "all")) {
                JsonNode row = find(
                        rows,
                        each -> each.get("tz_s").asDouble() == tz
                                && each.get("leg").asText().equals("bow")
                                && each.get("pinned").size() == (pinned.equals("bow") ? 1 : 3));
                for (String column : List.of("surge_m", "axial_MN", "moment_MNm")) {
                    double ours = row.get(column.toLowerCase(Locale.ROOT)).asDouble();
                    misses.add(new Miss(tz, Math.abs(ours / expected.get(pinned + "_" + column) - 1)));
                }
            }
        }
        return misses;
    }

    private static double worst(List<Miss> misses) {
        return misses.stream().mapToDouble(Miss::share).max().orElseThrow();
    }

    private static JsonNode find(List<JsonNode> rows, Predicate<JsonNode> test) {
        return rows.stream().filter(test).findFirst().orElseThrow();
    }

    private static List<JsonNode> table(String site, String operation, String name) {
        return TABLES.computeIfAbsent(
                site + name,
                key -> Cli.run("plan", Sites.write("site.yaml", site), operation, "--json")
                        .jsonLines()
                        .get(0)
                        .get("tables")
                        .get(name)
                        .valueStream()
                        .toList());
    }
}
