package io.plimsoll.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Launched;
import io.plimsoll.testing.Needs;
import io.plimsoll.testing.ServedSite;
import io.plimsoll.testing.Sites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusterFilesTest {
    private final Path folder = Sites.folder();
    private final Path site = folder.resolve("site.yaml");

    @Test
    void theStarterOnOneMachineIsValidForEachNode() {
        Cli.run("init", "weather", folder, "--standby").succeeded();

        ClusterSection.NODES.forEach(
                node -> Cli.run("check", site, "--node", node).succeeded());
        Cli.run("serve", site).refusedWith("say which node");
        Cli.run("export", site, "--node", "w").refusedWith("is the witness");
    }

    @Test
    void theStarterOnThreeMachinesFitsItsCertificates() throws Exception {
        Needs.program("openssl");
        Cli.run("init", "weather", folder, "--hosts", "one.example,two.example,192.0.2.3")
                .succeeded();
        Cli.run("check", site, "--node", "w").refusedWith("cluster-ca.pem");

        Needs.run("bash", folder.resolve("make-certificates"), "one.example", "two.example", "192.0.2.3");

        Cli.run("check", site, "--node", "w").succeeded();
        Cli.run("check", site, "--node", "b").refusedWith("needs accounts");
        Cli.run("user", "token", site, "robot", "--node", "b").succeeded();
        Cli.run("user", "device", site, "gauge", "--node", "b").succeeded();
        Cli.run("check", site, "--node", "b").succeeded();
        assertThat(folder.resolve("plimsoll-data/accounts.json")).exists();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            witness: true  | witness: false | two servers, and one node with witness: true
            id: b          | id: a          | another node is already called a
            127.0.0.1:9873 | 127.0.0.1:9871 | both would use port 9871
            127.0.0.1:9873 | 127.0.0.1      | must be a host and a port
            """)
    void aMistakeInTheNodesIsNamed(String right, String wrong, String error) throws IOException {
        Cli.run("init", "weather", folder, "--standby").succeeded();
        Files.writeString(site, Sites.edit(Files.readString(site), right, wrong));

        Cli.run("check", site).refusedWith(error);
    }

    @Test
    void nodesOffLoopbackMustUseTls() throws IOException {
        Cli.run("init", "weather", folder, "--standby").succeeded();
        Files.writeString(site, Sites.edit(Files.readString(site), "127.0.0.1:9873", "192.0.2.3:9873"));

        Cli.run("check", site).refusedWith("every node needs tls");
    }

    @Test
    void aSiteWithoutAClusterLoadsNothingOfRatis() throws IOException {
        Path classes = folder.resolve("classes.log");
        Files.writeString(site, Sites.GAUGE + ServedSite.addresses());

        try (var server = new Launched(
                        List.of("-XX:TieredStopAtLevel=1", "-Xlog:class+load:file=" + classes), "serve", site)
                .awaitOutput("Serving")) {
            server.stop();
        }

        assertThat(Files.readString(classes)).contains("KernelRuntime").doesNotContain("org.apache.ratis");
    }
}
