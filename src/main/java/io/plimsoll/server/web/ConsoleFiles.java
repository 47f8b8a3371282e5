package io.plimsoll.server.web;

import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The console's own files, from the jar. They hold nothing of any site, and need no account. */
final class ConsoleFiles {

    private static final Pattern PATH = Pattern.compile("/console/(?:[a-z]+/)?[a-z-]+\\.(js|css|svg)");
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
    private static final Map<String, String> ELSEWHERE = Map.of(
            "/", "/console/index.html",
            "/console/vendor/uplot.js", UPLOT + "uPlot.esm.js",
            "/console/vendor/uplot.css", UPLOT + "uPlot.min.css");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private final Map<String, Buffer> read = new HashMap<>();

    void serve(RoutingContext request) {
        String path = request.normalizedPath();
        String resource = ELSEWHERE.getOrDefault(path, PATH.matcher(path).matches() ? path : null);
        Buffer content = resource == null ? null : read.computeIfAbsent(resource, ConsoleFiles::load);
        if (resource == null || content == null) {
            throw new Replies.Refusal(404, "there is no such file");
        }
        request.response()
                .putHeader(
                        "Content-Type",
                        TYPES.get(resource.substring(resource.lastIndexOf('.') + 1)) + "; charset=utf-8")
                .putHeader("Cache-Control", "no-cache")
                .end(content);
    }

    private static @Nullable Buffer load(String resource) {
        try (InputStream in = ConsoleFiles.class.getResourceAsStream(resource)) {
            return in == null ? null : Buffer.buffer(in.readAllBytes());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
