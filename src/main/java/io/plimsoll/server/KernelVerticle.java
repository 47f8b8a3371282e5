package io.plimsoll.server;

import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.Kernel;
import io.plimsoll.kernel.Output;
import io.plimsoll.kernel.Verdict;
import io.plimsoll.kernel.input.Refusal;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.server.metrics.Metrics;
import io.plimsoll.server.mqtt.Inbox;
import io.plimsoll.server.mqtt.Link;
import io.plimsoll.server.mqtt.Outbox;
import io.plimsoll.server.web.Board;
import io.plimsoll.site.Site;
import io.plimsoll.wire.Inbound;
import io.plimsoll.wire.Message;
import io.plimsoll.wire.Outbound;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The thread that owns the kernel, and the two connections that feed it and carry its verdicts. A message crosses one
 * thread boundary on its way in, and none on its way out.
 */
final class KernelVerticle extends VerticleBase {

    /** Up to this, missed seconds are made up. Beyond it, or back by more than one, the clock has been set. */
    private static final long LONGEST_CATCH_UP = 10 * Nanos.SECOND;

    private final Site site;
    private final InstantSource clock;
    private final Board board;
    private final Metrics metrics;
    private final Output observer;
    private @Nullable Running running;

    KernelVerticle(Site site, InstantSource clock, Board board, Metrics metrics, Output observer) {
        this.site = site;
        this.clock = clock;
        this.board = board;
        this.metrics = metrics;
        this.observer = observer;
    }

    @Override
    public Future<?> start() {
        running = new Running(context);
        return running.start();
    }

    @Override
    public Future<?> stop() {
        return running == null ? Future.succeededFuture() : running.stop();
    }

    private final class Running implements Output {
        private final Kernel kernel = site.kernel(this);
        private final Inbound inbound = site.inbound();
        private final Outbound outbound = new Outbound(site.topics());
        private final Link in;
        private final Link out;
        private final Outbox outbox;
        private Inbox.@Nullable Arrival cause;
        private long timer;
        private boolean stopped;

        Running(Context context) {
            var inbox = new Inbox(task -> context.runOnContext(nothing -> task.run()), this::receive);
            String url = site.mqtt().url();
            in = new Link(context, url, role("in", inbound.topics(), null), message -> {
                if (!inbox.offer(message)) {
                    metrics.shed();
                }
            });
            out = new Link(context, url, role("out", List.of(), outbound.status(false)), message -> {});
            outbox = new Outbox(out::publish);
        }

        Future<?> start() {
            outbox.send(outbound.status(true));
            tick();
            return Future.all(in.start(up -> showLinks()), out.start(up -> {
                outbox.linkChanged(up);
                showLinks();
            }));
        }

        /** A polite disconnection cancels the will, so we say it ourselves. */
        Future<?> stop() {
            stopped = true;
            vertx.cancelTimer(timer);
            outbox.linkChanged(false);
            return out.publish(outbound.status(false))
                    .timeout(1, TimeUnit.SECONDS)
                    .transform(either -> Future.join(in.stop(), out.stop()));
        }

        @Override
        public void verdict(Verdict verdict) {
            Message state = outbound.state(verdict);
            outbox.send(state);
            if (cause != null) {
                metrics.latency(System.nanoTime() - cause.nanoTime());
            }
            board.show(verdict.operation(), state);
            metrics.published(verdict);
            observer.verdict(verdict);
        }

        @Override
        public void refused(String input, Refusal refusal) {
            metrics.refused(input, refusal.cause());
            observer.refused(input, refusal);
        }

        @Override
        public void monitorFailed(String operation, RuntimeException failure) {
            observer.monitorFailed(operation, failure);
        }

        private void tick() {
            long now = Nanos.of(clock.instant());
            timer = vertx.setTimer(
                    (Nanos.SECOND - Math.floorMod(now, Nanos.SECOND)) / Nanos.MILLISECOND + 1, id -> tick());
            keepTime();
        }

        private void receive(Inbox.Arrival arrival) {
            Event.OnInput event = inbound.decode(arrival.message());
            if (event == null || stopped) {
                return;
            }
            metrics.received(event.input());
            keepTime();
            cause = arrival;
            try {
                kernel.accept(kernel.now(), event);
            } finally {
                cause = null;
            }
        }

        private void keepTime() {
            long now = Nanos.of(clock.instant());
            long last = kernel.now();
            if (last == Nanos.NEVER || now - last > LONGEST_CATCH_UP || last - now > Nanos.SECOND) {
                kernel.jumpTo(now);
            } else {
                kernel.advanceTo(now);
            }
        }

        private void showLinks() {
            board.brokerConnected(in.up() && out.up());
        }

        private Link.Role role(String name, List<String> topics, @Nullable Message will) {
            return new Link.Role(
                    "plimsoll-" + site.name() + "-" + name, site.topics().heartbeat(name), topics, will);
        }
    }
}
