package io.plimsoll.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.plimsoll.formats.text.BadFileException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code init} command, which writes a starter site. */
@Command(
        name = "init",
        description =
                "Writes a starter site, its data files, a schema for editors and the manual. It overwrites nothing.")
final class InitCommand extends Subcommand {

    /** For each type of operation, the example data that its starter names. */
    private static final Map<String, List<String>> DATA = Map.of(
            "flood",
            List.of("jacket_joints.csv", "jacket_members.csv"),
            "extraction",
            List.of(),
            "unmanning",
            List.of("scatter.csv"),
            "jacket-loads",
            List.of("growth_2024.csv"),
            "weather",
            List.of());

    private static final String SITE = "site.yaml";
    private static final String CERTIFICATE_SCRIPT = "make-certificates";

    /** The recommended form of a flood site, which follows the jacket at any attitude. */
    private static final String WITH_HULL = "upending.yaml";

    @Parameters(
            index = "0",
            paramLabel = "TYPE",
            description = "flood, extraction, unmanning, jacket-loads or weather.")
    String type;

    @Parameters(index = "1", arity = "0..1", paramLabel = "FOLDER", description = "The current one by default.")
    Path folder = Path.of("");

    @Option(names = "--standby", description = "Add a cluster of two servers and a witness, all on this machine.")
    boolean standby;

    @Option(
            names = "--hosts",
            split = ",",
            paramLabel = "HOST",
            description = "Add a cluster on three machines: the two servers, and then the witness.")
    List<String> hosts = new ArrayList<>();

    @Override
    public void run() {
        Map<Path, String> files = starter();
        files.keySet().forEach(InitCommand::requireRoomFor);
        files.forEach(this::write);
        Path manual = folder.resolve("manual");
        if (Files.exists(manual, LinkOption.NOFOLLOW_LINKS)) {
            note(manual + " already exists, and was left as it is; plimsoll manual FOLDER writes the manual elsewhere");
        } else {
            note("Wrote the manual. Open " + ManualCommand.write(manual) + " in a browser.");
        }
        if (files.containsKey(folder.resolve(WITH_HULL))) {
            note(folder.resolve(WITH_HULL) + " is the recommended form, for a jacket that lies flat or turns. " + SITE
                    + " takes the jacket to be upright.");
        }
        if (!hosts.isEmpty()) {
            note("Make the nodes' certificates with: bash " + folder.resolve(CERTIFICATE_SCRIPT) + " "
                    + String.join(" ", hosts));
        }
        note("Replace every value marked EXAMPLE, and then run: plimsoll check " + folder.resolve(SITE));
    }

    private Map<Path, String> starter() {
        List<String> data = DATA.get(type);
        if (data == null) {
            throw new UsageException("there is no type of operation called " + type + "; use one of "
                    + String.join(", ", new TreeSet<>(DATA.keySet())));
        }
        Map<Path, String> files = new LinkedHashMap<>();
        String body = resource("/starter/" + type + ".yaml");
        // A starter that names its own site is whole, and leaves the server's settings at their defaults.
        files.put(folder.resolve(SITE), body.contains("\nsite:") ? body : resource("/starter/head.yaml") + body);
        if (type.equals("flood")) {
            files.put(folder.resolve(WITH_HULL), resource("/starter/head.yaml") + resource("/starter/" + WITH_HULL));
        }
        String cluster = clusterSection();
        // A node that was started in another folder must not find its log gone.
        files.replaceAll((file, site) ->
                site + (hosts.isEmpty() || site.contains("\ndata_dir:") ? "" : "data_dir: plimsoll-data\n") + cluster);
        if (!hosts.isEmpty()) {
            files.put(folder.resolve(CERTIFICATE_SCRIPT), resource("/cluster/" + CERTIFICATE_SCRIPT));
        }
        files.put(folder.resolve("site.schema.json"), schema());
        data.forEach(
                name -> files.put(folder.resolve("data").resolve(name), resource("/examples/config/data/" + name)));
        return files;
    }

    private String clusterSection() {
        if (!hosts.isEmpty()) {
            return ClusterSection.onHosts(resource("/cluster/cluster.yaml"), hosts);
        }
        return standby
                ? ClusterSection.onLoopback(
                        new ClusterSection.Ports(9871, 8080, 1883), new ClusterSection.Ports(9872, 8081, 1884), 9873)
                : "";
    }

    private static void requireRoomFor(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new BadFileException(file, "already exists, so nothing was written; name another folder");
        }
        for (Path above = file.getParent(); above != null; above = above.getParent()) {
            if (Files.exists(above, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(above)) {
                throw new BadFileException(above, "is not a folder, so nothing was written; name another folder");
            }
        }
    }

    private void write(Path file, String text) {
        try {
            Path parent = file.toAbsolutePath().resolveSibling(".");
            if (!Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        } catch (IOException failure) {
            throw BadFileException.of(file, failure);
        }
        note("Wrote " + file);
    }

    /** It is kept as YAML, whose anchors make each key one line. Editors want JSON. */
    private static String schema() {
        var options = new LoaderOptions();
        options.setMaxAliasesForCollections(10_000);
        Map<String, Object> schema = new Yaml(options).load(resource("/starter/site.schema.yaml"));
        schema.remove("pieces");
        try {
            return new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(schema) + "\n";
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(InitCommand.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
