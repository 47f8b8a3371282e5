package io.plimsoll.server.standby;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.plimsoll.testing.Browser;
import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Client;
import io.plimsoll.testing.Loopback;
import io.plimsoll.testing.ServedSite;
import io.plimsoll.testing.Sites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The procedures of the manual's page on the standby, with real processes. */
@Tag("long")
class PlannedWorkTest {
    private static final String LIFT = """
            site: rig
            inputs: [{id: buoy, kind: sea-state}]
            operations: [{id: lift, type: weather, limits: {hs_m: 1.5}, sea: buoy, clear_after: 1s, job: {duration: 1h}}]
            """;
    private static final String SHELVE = "/api/v1/alarms/system/clock/shelve";
    private static final String SHELF = "{\"by\":\"test\",\"reason\":\"kept\",\"for\":\"1h\"}";

    @Test
    void aRollingRestartDuringALeakLeavesNoGap() throws Exception {
        try (var nodes = new Nodes(Sites.JACKET, null).start("a", "b", "w");
                var display = new Display(nodes.site());
                var gateway = new Gateway(nodes.site())) {
            String first = nodes.awaitWhole();
            leak(gateway);
            long leaking = display.awaitAfter(0, shown -> shown.is("upending", "NO_GO"))
                    .arrived();
            for (String node : List.of("w", Nodes.other(first), first)) {
                nodes.stop(node);
                nodes.start(node).process(node).awaitOutput("Serving");
                nodes.awaitWhole();
                display.awaitAfter(System.currentTimeMillis() + 4000, shown -> true);
            }
            assertThat(Cli.run("cluster", "handover", nodes.file()).succeeded().out())
                    .contains(first + ": speaking");
            display.awaitAfter(
                    System.currentTimeMillis() + 1000,
                    shown -> shown.text("node").equals(first));
            Cli.run("cluster", "status", nodes.file()).succeeded();

            long gap = display.longestGap("upending", leaking);
            System.out.printf("The longest gap in a rolling restart was %d ms%n", gap);
            assertThat(gap).isLessThan(2000);
            assertThat(display.all())
                    .filteredOn(shown -> shown.arrived() > leaking + 100)
                    .allMatch(shown -> shown.is("upending", "NO_GO") && !shown.isolated());
        }
    }

    @Test
    void withoutAQuorumAServerWarnsAndCanThenRunAloneAndBeRejoined() throws Exception {
        try (var nodes = new Nodes(Sites.JACKET, null).start("a", "b", "w");
                var display = new Display(nodes.site());
                var gateway = new Gateway(nodes.site())) {
            String dead = nodes.awaitWhole();
            String last = Nodes.other(dead);
            Cli.run("cluster", "alone", nodes.file(), "--node", last, "--others-are-off")
                    .refusedWith(dead + " is speaking");
            nodes.kill(dead);
            nodes.kill("w");
            nodes.awaitRole(last, "isolated");
            leak(gateway);
            display.awaitAfter(0, shown -> shown.isolated() && shown.is("upending", "NO_GO"));
            assertThat(Loopback.post(nodes.console(last) + SHELVE, SHELF).statusCode())
                    .isEqualTo(503);
            Cli.run("cluster", "status", nodes.file()).refusedWith("not whole");

            Cli.run("cluster", "alone", nodes.file(), "--node", last, "--others-are-off")
                    .succeeded();
            assertThat(Loopback.post(nodes.console(last) + SHELVE, SHELF).statusCode())
                    .isEqualTo(200);
            assertThat(nodes.start(dead, "w").awaitWhole()).isEqualTo(last);
            takeOverFrom(last, nodes, display, "upending");
            assertThat(display.all()).noneMatch(shown -> shown.text("state").equals("GO"));
        }
    }

    @Test
    void aSingleServerBecomesAClusterAndDeadNodesAreReplaced() throws Exception {
        try (var nodes = new Nodes(Sites.GAUGE, null);
                var display = new Display(nodes.site())) {
            Path single = Files.writeString(
                    nodes.file().resolveSibling("single.yaml"),
                    Sites.GAUGE + ServedSite.addresses().replace("data_dir: data", "data_dir: b"));
            try (var old = new ServedSite(single, InstantSource.system());
                    var client = new Client(old.mqtt())) {
                client.publish("plimsoll/rig/in/bow-axial", "95");
                assertThat(old.post(SHELVE, SHELF).statusCode()).isEqualTo(200);
            }
            assertThat(nodes.start("a", "b", "w").awaitWhole()).isEqualTo("b");
            for (String node : List.of("w", "a")) {
                nodes.kill(node);
                Files.move(single.resolveSibling(node), single.resolveSibling("dead-" + node));
                await().atMost(Duration.ofSeconds(20))
                        .until(
                                () -> nodes.get("b", "alarms").toString(),
                                alarms -> alarms.contains(node + " is missing"));
                nodes.start(node).awaitWhole();
            }
            Cli.run("user", "device", nodes.file(), "gauge", "--node", "b").succeeded();
            await().atMost(Duration.ofSeconds(20))
                    .until(
                            () -> Cli.run("user", "list", nodes.file(), "--node", "a")
                                    .out(),
                            list -> list.contains("gauge"));
            Cli.run("user", "remove", nodes.file(), "gauge", "--node", "a").succeeded();
            await().atMost(Duration.ofSeconds(20))
                    .until(
                            () -> Cli.run("user", "list", nodes.file(), "--node", "b")
                                    .out(),
                            list -> !list.contains("gauge"));
            nodes.kill("b");
            nodes.awaitRole("a", "speaker");
            assertThat(nodes.get("a", "states").get(0).path("state").asText()).isEqualTo("NO_GO");
            assertThat(nodes.get("a", "alarms").toString()).contains("SHELVED");
            assertThat(Files.readString(nodes.export("b"))).contains("in/bow-axial");
            assertThat(display.all()).noneMatch(shown -> shown.text("state").equals("GO"));
        }
    }

    @Test
    void aReloadReachesTheStandbyAndItsConsoleFollowsATakeover() throws Exception {
        try (var nodes = new Nodes(Sites.GAUGE, null).start("a", "b", "w");
                var gateway = new Gateway(nodes.site());
                var browser = new Browser()) {
            String first = nodes.awaitWhole();
            gateway.every(200, "bow-axial", now -> "\"v\":" + (70 + now % 97 / 100.0));
            Files.writeString(nodes.file(), Sites.edit(Files.readString(nodes.file()), "axial_mn: 90", "axial_mn: 60"));
            Cli.run("reload", nodes.file()).succeeded();
            browser.open(nodes.console(first));
            browser.awaitText(".cluster", "Server " + first + " is speaking");

            nodes.kill(first);

            browser.awaitText(".cluster", "This is server " + Nodes.other(first));
            browser.awaitText(".cluster", "Server " + first + " is missing");
            browser.awaitText("main", "limit 60.0 MN");
            assertThat(browser.seriousViolations()).isEmpty();
        }
    }

    @Test
    void anIsolatedServerDoesNotStallItsGatewayAndKeepsItsWarningsThroughARestart() throws Exception {
        try (var nodes = new Nodes(LIFT, null).start("a", "b", "w");
                var display = new Display(nodes.site())) {
            String last = nodes.awaitWhole();
            var hs = new AtomicReference<>(1.0);
            try (var gateway = new Gateway(nodes.site())) {
                gateway.every(250, "buoy", now -> "\"hs_m\":" + (hs.get() + now % 89 / 1000.0) + ",\"tp_s\":8");
                display.awaitAfter(0, shown -> shown.is("lift", "GO"));
                nodes.kill(Nodes.other(last));
                nodes.kill("w");
                long isolated = display.awaitAfter(System.currentTimeMillis(), Display.Shown::isolated)
                        .arrived();
                hs.set(1.7);
                // The broker would keep the gateway waiting for 10 s.
                assertThat(display.awaitAfter(isolated, shown -> shown.is("lift", "NO_GO"))
                                        .arrived()
                                - isolated)
                        .isLessThan(5000);
            }
            long warned = display.awaitAfter(System.currentTimeMillis() + 500, Display.Shown::isolated)
                    .arrived();
            nodes.kill(last);
            nodes.start("a", "b", "w").awaitWhole();

            Display.Shown later = display.awaitAfter(System.currentTimeMillis() + 3000, shown -> !shown.isolated());
            assertThat(later.text("state")).isEqualTo("NO_GO");
            assertThat(later.text("reason")).contains("confirm_state");
            assertThat(display.all())
                    .noneMatch(shown ->
                            shown.arrived() > warned && shown.text("state").equals("GO"));
        }
    }

    @Test
    void whatOnlyAnIsolatedServerReceivedCountsOnceThereIsASpeaker() throws Exception {
        try (var nodes = new Nodes(LIFT, null).start("a", "b", "w");
                var display = new Display(nodes.site())) {
            String first = nodes.awaitWhole();
            sendSea(nodes, first, 0.4);
            display.awaitAfter(0, shown -> shown.is("lift", "GO"));

            // These seas raise no warning, so only the messages themselves can tell a speaker of them.
            nodes.kill(Nodes.other(first));
            nodes.kill("w");
            display.awaitAfter(System.currentTimeMillis(), Display.Shown::isolated);
            long sent = sendSea(nodes, first, 0.5);
            nodes.kill(first);
            nodes.start(first, "w");
            assertThat(display.awaitAfter(sent, shown -> shown.is("lift", "GO"))
                            .verdict()
                            .at("/checks/0/value")
                            .asDouble())
                    .isEqualTo(0.5);

            nodes.kill("w");
            display.awaitAfter(System.currentTimeMillis(), Display.Shown::isolated);
            sent = sendSea(nodes, first, 0.6);
            nodes.kill(first);
            nodes.start(first).partition(first, true);
            nodes.start("w", Nodes.other(first)).awaitRole(Nodes.other(first), "speaker");
            nodes.partition(first, false);
            display.awaitAfter(
                    sent,
                    shown -> shown.is("lift", "GO")
                            && shown.verdict().at("/checks/0/value").asDouble() == 0.6);
            // A verdict does not wait for the journal.
            await().atMost(Duration.ofSeconds(20))
                    .untilAsserted(() -> assertThat(Files.readString(nodes.export(Nodes.other(first))))
                            .contains("\"hs_m\":0.5", "\"hs_m\":0.6"));
        }
    }

    @Test
    void aNodeWhoseVoteWasEmptiedByAFullDiskRejoins() throws Exception {
        try (var nodes = new Nodes(Sites.GAUGE, null).start("a", "b", "w")) {
            String speaker = nodes.awaitWhole();
            nodes.kill("w");
            try (Stream<Path> files = Files.walk(nodes.file().resolveSibling("w"))) {
                List<Path> small = files.filter(
                                file -> file.getFileName().toString().startsWith("raft-meta"))
                        .toList();
                assertThat(small).hasSize(2);
                for (Path file : small) {
                    Files.writeString(file, "");
                }
            }
            await().atMost(Duration.ofSeconds(20))
                    .until(() -> nodes.get(speaker, "alarms").toString(), alarms -> alarms.contains("w is missing"));

            String next = nodes.start("w").awaitWhole();
            nodes.kill(next);

            nodes.awaitRole(Nodes.other(next), "speaker");
        }
    }

    /** Sends a sea state to one server's broker alone, and returns the time at which it was acknowledged. */
    private static long sendSea(Nodes nodes, String server, double hs) throws Exception {
        try (var client = new Client(nodes.broker(server))) {
            client.publish(
                    "plimsoll/rig/in/buoy",
                    "{\"t\":" + System.currentTimeMillis() + ",\"hs_m\":" + hs + ",\"tp_s\":8}");
        }
        return System.currentTimeMillis();
    }

    private static void takeOverFrom(String speaker, Nodes nodes, Display display, String operation)
            throws IOException {
        nodes.kill(speaker);
        Display.Shown next = display.awaitAfter(
                System.currentTimeMillis(),
                shown -> !shown.isolated() && !shown.text("node").equals(speaker));
        assertThat(next.is(operation, "NO_GO")).as(next.toString()).isTrue();
        assertThat(nodes.get(Nodes.other(speaker), "alarms").toString()).contains("SHELVED");
    }

    /** Water rises in the lower leg at 2 cm a second, after five dry seconds. */
    private static void leak(Gateway gateway) {
        long start = System.currentTimeMillis() + 5000;
        gateway.every(250, "lower-leg-p", now -> "\"v\":" + (Math.max(0, now - start) * 0.0002 + now % 7 / 1000.0));
        gateway.every(250, "sleeve-p", now -> "\"v\":" + now % 7 / 1000.0);
    }
}
