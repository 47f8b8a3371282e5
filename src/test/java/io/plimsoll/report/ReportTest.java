package io.plimsoll.report;

import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Client;
import io.plimsoll.testing.ServedSite;
import io.plimsoll.testing.Sites;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {

    private static final String MARKUP = "<script>alert('x')</script>";
    private static final String ESCAPED = "&lt;script&gt;alert('x')&lt;/script&gt;";

    @Test
    void aReportShowsWhatWasKnownWhoDidWhatAndWhenNobodyWasWatching() throws Exception {
        Path site = Sites.write("site.yaml", "# " + MARKUP + "\n" + Sites.GAUGE + ServedSite.addresses());
        var now = new AtomicReference<>(Instant.parse("2026-01-01T00:00:00Z"));
        for (String load : List.of("50", "95")) {
            try (var rig = new ServedSite(site, now::get);
                    var gateway = new Client(rig.mqtt())) {
                for (int step = 0; step < 45; step++) {
                    gateway.publish("plimsoll/rig/in/bow-axial", load);
                    now.updateAndGet(time -> time.plusSeconds(4));
                }
                rig.post(
                        "/api/v1/alarms/leg-pull/bow/axial_now/acknowledge",
                        "{\"by\": \"" + MARKUP + "\", \"reason\": \"seen " + MARKUP + "\"}");
                assertThat(rig.get("/api/v1/operations/leg-pull/report").body()).contains("Verdict timeline");
                assertThat(rig.get("/api/v1/operations/leg-pull/report?from=yesterday")
                                .statusCode())
                        .isEqualTo(400);
            }
            now.updateAndGet(time -> time.plus(ofMinutes(17)));
        }
        Files.writeString(site, Sites.edit(Files.readString(site), "axial_mn: 90", "axial_mn: 123"));

        String html = Cli.run("report", site, "leg-pull").succeeded().out();

        assertThat(html)
                .contains(
                        "bow axial force is 95.0 MN (limit 90.0 MN)",
                        "axial_mn: 90",
                        "# " + ESCAPED,
                        "<td>" + ESCAPED,
                        "seen " + ESCAPED)
                .containsPattern("NO_GO</text><text[^>]*>3 min<")
                .containsPattern("NOT WATCHED</text><text[^>]*>17 min<")
                .doesNotContain("axial_mn: 123", "<script", "src=", "href=");
        Cli.run("report", site, "leg-pull", "--from", "2030-01-01T00:00Z")
                .refusedWith("nothing of leg-pull in that period");
    }

    @ParameterizedTest
    @ValueSource(strings = {"upending", "leg-pull", "storm-watch", "jacket"})
    void everyTypeOfPlanHasPlotsAndNeedsNothingElse(String operation) {
        String html = Cli.run("plan", "config/demo.yaml", operation, "--html")
                .succeeded()
                .out();

        assertThat(html).contains("<figure>", "<table>").doesNotContain("NaN", "Infinity", "src=", "href=");
    }

    @Test
    void anAxisEndsOnRoundNumbers() {
        assertThat(Axis.around(3, 97, Axis.Scale.LINEAR).ticks()).containsExactly(0, 20, 40, 60, 80, 100);
        assertThat(Axis.around(3, 970, Axis.Scale.LOGARITHMIC).place(100)).isCloseTo(2.0 / 3, within(1e-12));
    }
}
