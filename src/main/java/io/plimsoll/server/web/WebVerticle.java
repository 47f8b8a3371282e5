package io.plimsoll.server.web;

import io.plimsoll.server.metrics.Metrics;
import io.plimsoll.server.mqtt.NetworkException;
import io.plimsoll.site.Site;
import io.plimsoll.wire.Inbound;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;

/** Serves the states, the server's health and its metrics, on a thread of its own. */
public final class WebVerticle extends VerticleBase {

    private static final String TEXT = "text/plain; charset=utf-8";
    private static final String PROMETHEUS = "text/plain; version=0.0.4; charset=utf-8";

    private final Site site;
    private final Board board;
    private final Metrics metrics;
    private final CommandRoutes commands;

    public WebVerticle(Site site, Board board, Metrics metrics, Future<Desk> desk) {
        commands = new CommandRoutes(board, desk);
        this.site = site;
        this.board = board;
        this.metrics = metrics;
    }

    @Override
    public Future<?> start() {
        Router router = Router.router(vertx);
        router.get("/").handler(request -> Replies.send(request, 200, TEXT, index()));
        router.get("/api/v1/states").handler(request -> Replies.send(request, 200, Replies.JSON, board.states()));
        router.get("/api/v1/alarms").handler(request -> Replies.send(request, 200, Replies.JSON, board.alarms()));
        router.post("/api/*").handler(BodyHandler.create(false).setBodyLimit(Inbound.LARGEST_PAYLOAD));
        router.post("/api/v1/operations/:operation/commands/:command")
                .consumes(Replies.JSON)
                .handler(commands::operation);
        router.postWithRegex("/api/v1/alarms/(?<alarm>.+)/(?<command>[^/]+)")
                .consumes(Replies.JSON)
                .handler(commands::alarm);
        router.get("/health").handler(this::health);
        router.get("/metrics").handler(request -> Replies.send(request, 200, PROMETHEUS, metrics.scrape()));
        Site.Http http = site.http();
        return vertx.createHttpServer()
                .requestHandler(router)
                .listen(http.port(), http.host())
                .recover(failure -> Future.failedFuture(new NetworkException(
                        "cannot listen on " + http.url() + " (" + failure.getMessage()
                                + "); change http.host or http.port",
                        failure)));
    }

    private String index() {
        return "Plimsoll is watching " + site.name() + ".\n\n/api/v1/states\n/health\n/metrics\n";
    }

    /** Of the server, not of the operations: a NO_GO is a healthy answer. */
    private void health(RoutingContext request) {
        boolean kernel = board.kernelRunning();
        boolean broker = board.brokerConnected();
        var body = new JsonObject()
                .put("status", word(kernel && broker))
                .put("kernel", word(kernel))
                .put("broker", word(broker))
                .put("journal", word(board.journalWell()));
        Replies.send(request, kernel && broker ? 200 : 503, Replies.JSON, body.encode());
    }

    private static String word(boolean up) {
        return up ? "UP" : "DOWN";
    }
}
