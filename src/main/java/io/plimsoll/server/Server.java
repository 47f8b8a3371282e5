package io.plimsoll.server;

import io.plimsoll.kernel.Output;
import io.plimsoll.server.metrics.Metrics;
import io.plimsoll.server.mqtt.BrokerVerticle;
import io.plimsoll.server.web.Board;
import io.plimsoll.server.web.WebVerticle;
import io.plimsoll.site.Site;
import io.vertx.core.Deployable;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;

/** One site, served. Its verticles start in order and stop in reverse, so that the broker outlives its clients. */
public final class Server implements AutoCloseable {

    private final Vertx vertx = Vertx.vertx(new VertxOptions()
            .setEventLoopPoolSize(3)
            .setFileSystemOptions(new FileSystemOptions().setClassPathResolvingEnabled(false)));
    private final Deque<String> deployments = new ArrayDeque<>();

    private Server() {}

    /**
     * Returns once verdicts are being given. An external broker need not be up yet.
     *
     * @param observer hears all that the kernel says, on the kernel's thread
     * @throws io.plimsoll.server.mqtt.NetworkException if a port is taken
     */
    public static Server start(Site site, InstantSource clock, Output observer) {
        var server = new Server();
        try {
            var board = new Board(site);
            var metrics = new Metrics(site);
            metrics.watchBroker(board::brokerConnected);
            if (site.mqtt().embedded()) {
                server.deploy(new BrokerVerticle(site.mqtt().port()));
            }
            // Before the kernel: a second copy started by mistake must fail before it takes the first one's place.
            server.deploy(new WebVerticle(site, board, metrics));
            server.deploy(new KernelVerticle(site, clock, board, metrics, observer));
            return server;
        } catch (RuntimeException failure) {
            server.close();
            throw failure;
        }
    }

    @Override
    public synchronized void close() {
        while (!deployments.isEmpty()) {
            vertx.undeploy(deployments.pop()).await();
        }
        vertx.close().await();
    }

    private void deploy(Deployable verticle) {
        deployments.push(vertx.deployVerticle(verticle).await());
    }
}
