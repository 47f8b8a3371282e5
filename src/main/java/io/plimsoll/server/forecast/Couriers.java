package io.plimsoll.server.forecast;

import io.plimsoll.kernel.Checkpoint;
import io.plimsoll.kernel.WatchedInput;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.site.ForecastSource;
import io.plimsoll.site.Site;
import io.plimsoll.wire.Loss;
import io.plimsoll.wire.Message;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps each of a site's couriers going, on threads of their own. It belongs to the context that it is started on. */
public final class Couriers {

    private static final Logger LOG = LoggerFactory.getLogger(Couriers.class);
    private static final long LONGEST_TRIP_MINUTES = 6;

    /** Hears on that context. */
    public interface Recipient {
        void deliver(Message forecast);

        void report(Loss loss);

        /** What is wrong with any of them; null when nothing is. */
        void forecastTrouble(@Nullable String trouble);
    }

    private final List<Courier> couriers = new ArrayList<>();
    private final Map<String, String> troubles = new TreeMap<>();
    private final InstantSource clock;
    private boolean stopped;

    public Couriers(Site site, Checkpoint past, String version, InstantSource clock) {
        this.clock = clock;
        for (ForecastSource source : site.senders().forecasts()) {
            WatchedInput.Saved saved = past.inputs().get(source.input().id());
            couriers.add(new Courier(site, source, version, saved == null ? null : saved.data()));
        }
    }

    public void start(Vertx vertx, Recipient recipient) {
        for (Courier courier : couriers) {
            send(
                    courier,
                    vertx,
                    vertx.createSharedWorkerExecutor(
                            "forecast-" + courier.input(), 1, LONGEST_TRIP_MINUTES, TimeUnit.MINUTES),
                    recipient);
        }
    }

    public void stop() {
        stopped = true;
    }

    private void send(Courier courier, Vertx vertx, WorkerExecutor thread, Recipient recipient) {
        thread.executeBlocking(() -> courier.go(Nanos.of(clock.instant())), false)
                .otherwise(bug -> {
                    LOG.error("Fetching a forecast for {} has failed", courier.input(), bug);
                    return new Courier.Trip(
                            null, null, courier.input() + " gets no forecast; see the server's log", 10 * Nanos.MINUTE);
                })
                .onSuccess(trip -> {
                    if (!stopped) {
                        vertx.setTimer(trip.pause() / Nanos.MILLISECOND, id -> send(courier, vertx, thread, recipient));
                        report(courier, trip, recipient);
                    }
                });
    }

    private void report(Courier courier, Courier.Trip trip, Recipient recipient) {
        if (trip.forecast() != null) {
            recipient.deliver(trip.forecast());
        }
        if (trip.loss() != null) {
            recipient.report(trip.loss());
        }
        troubles.compute(courier.input(), (input, before) -> trip.trouble());
        recipient.forecastTrouble(troubles.isEmpty() ? null : String.join("; ", troubles.values()));
    }
}
