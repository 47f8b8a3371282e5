package io.plimsoll.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The files of {@code docs/api}, with their references followed. */
final class ApiDescription {

    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final Map<String, JsonNode> FILES = new HashMap<>();

    private ApiDescription() {}

    static JsonNode read(String file) {
        return resolved(file, raw(file));
    }

    /** More strictly than a client would: a field that is not described is a failure. */
    static void assertConforms(JsonNode value, JsonNode schema, String what) {
        assertThat(schema.isObject()).as("%s is described", what).isTrue();
        JsonNode strict = schema.deepCopy();
        close(strict);
        assertThat(REGISTRY.getSchema(strict)
                        .validate(value, run -> run.executionConfig(rules -> rules.formatAssertionsEnabled(true))))
                .as("%s: %s", what, value)
                .isEmpty();
    }

    /** A path or a topic with parameters in braces, as a regular expression. */
    static String pattern(String template) {
        return template.replaceAll("\\{(alarm|file)}", ".+").replaceAll("\\{\\w+}", "[^/]+");
    }

    private static void close(JsonNode schema) {
        if (schema instanceof ObjectNode object && schema.has("properties") && !schema.has("additionalProperties")) {
            object.put("additionalProperties", false);
        }
        schema.forEach(ApiDescription::close);
    }

    private static JsonNode resolved(String file, JsonNode node) {
        assertThat(node.isNull())
                .as("a key with no value in %s; is a comma unquoted?", file)
                .isFalse();
        if (node.has("$ref")) {
            String[] reference = node.get("$ref").asText().split("#", 2);
            String other = reference[0].isEmpty() ? file : reference[0];
            return resolved(other, raw(other).requiredAt(reference[1]));
        }
        if (node instanceof ObjectNode object) {
            ObjectNode copy = object.objectNode();
            object.forEachEntry((key, value) -> copy.set(key, resolved(file, value)));
            return copy;
        }
        if (node instanceof ArrayNode array) {
            return array.arrayNode()
                    .addAll(array.valueStream()
                            .map(item -> resolved(file, item))
                            .toList());
        }
        return node;
    }

    private static JsonNode raw(String file) {
        return FILES.computeIfAbsent(file, name -> {
            try {
                return new YAMLMapper().readTree(Path.of("docs/api", name).toFile());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }
}
