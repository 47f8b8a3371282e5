package io.plimsoll.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.plimsoll.cli.Plimsoll;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;

/** One run of the command line, in this process. */
public record Cli(int exit, String out, String err) {

    private static final ObjectMapper JSON = new ObjectMapper();

    public static Cli run(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int exit = Plimsoll.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Cli(exit, out.toString(), err.toString());
    }

    public static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException broken) {
            throw new AssertionError("not JSON: " + text, broken);
        }
    }

    public Cli succeeded() {
        assertThat(exit).as(err).isZero();
        return this;
    }

    public List<JsonNode> jsonLines() {
        return succeeded().out.lines().map(Cli::json).toList();
    }

    public void refusedWith(String... words) {
        assertThat(exit).as(err).isEqualTo(2);
        assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
    }
}
