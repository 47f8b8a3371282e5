package io.plimsoll.site;

import io.plimsoll.formats.BadFileException;
import io.plimsoll.formats.ScatterTable;
import io.plimsoll.formats.TextFile;
import io.plimsoll.formats.Wamit;
import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.monitor.Settings;
import io.plimsoll.physics.extremes.ScatterDiagram;
import io.plimsoll.physics.jackup.Hydrodynamics;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;

/** A YAML file being read as {@link Settings}. It is only composed, so that every value keeps its line and spelling. */
public final class SettingsFile {

    /** What a setting may name a file for. */
    private static final Map<Class<?>, Function<Path, Object>> READERS = Map.of(
            Hydrodynamics.class, Wamit::read,
            ScatterDiagram.class, ScatterTable::read,
            Path.class, path -> path);

    private final Path path;
    private final List<Section> sections = new ArrayList<>();
    private final Section root;
    private List<InputSpec> inputs = List.of();

    public SettingsFile(Path path) {
        this.path = path;
        if (!(compose(path) instanceof MappingNode mapping)) {
            throw new BadFileException(path, 1, "expected YAML settings, one 'key: value' to a line");
        }
        root = open(mapping);
    }

    public Settings root() {
        return root;
    }

    /** Sets the inputs that its settings may name. */
    public void declare(List<InputSpec> declared) {
        inputs = declared;
    }

    /** Refuses any key that was never asked about. */
    public void finish() {
        sections.forEach(Section::refuseUnknownKeys);
    }

    Section open(MappingNode mapping) {
        var section = new Section(this, mapping);
        sections.add(section);
        return section;
    }

    List<InputSpec> inputs() {
        return inputs;
    }

    /** Windows' backslashes are taken as separators everywhere, so that a site file can move between machines. */
    <T> T read(String name, Class<T> type) {
        Path named = path.resolveSibling(name.replace('\\', '/'));
        return type.cast(Objects.requireNonNull(READERS.get(type)).apply(named));
    }

    BadFileException error(Node at, String problem) {
        return new BadFileException(path, at.getStartMark().getLine() + 1, problem);
    }

    private static Node compose(Path path) {
        var options = new LoaderOptions();
        options.setMergeOnCompose(true);
        options.setMaxAliasesForCollections(10_000);
        try {
            return new Yaml(options).compose(new StringReader(TextFile.read(path)));
        } catch (MarkedYAMLException broken) {
            String context = broken.getContextMark() == null || broken.getContext() == null
                    ? ""
                    : ", " + broken.getContext() + " from line "
                            + (broken.getContextMark().getLine() + 1);
            throw new BadFileException(
                    path, broken.getProblemMark().getLine() + 1, "not valid YAML: " + broken.getProblem() + context);
        } catch (YAMLException broken) {
            throw new BadFileException(path, "not valid YAML: " + broken.getMessage());
        }
    }
}
