package io.plimsoll.kernel;

import io.plimsoll.kernel.stored.Stored;
import java.util.Locale;

/** A failure of the server's own parts, which the kernel cannot see and must be told of. */
public enum ServerFault {
    @Stored("BROKER")
    BROKER("Check the broker and the network. No sensor data arrive, and no verdict goes out over MQTT."),
    @Stored("JOURNAL")
    JOURNAL("Free some disk space, or replace the disk. Monitoring goes on, but is not being recorded."),
    @Stored("OVERLOAD")
    OVERLOAD(
            "Some sensor data have been dropped. Find the publisher that sends too much, or lengthen the broker's queue."),
    @Stored("WEBHOOK")
    WEBHOOK("Check the webhook's receiver. Unacknowledged alarms are not being passed on."),
    @Stored("FORECAST")
    FORECAST("Check the forecast's provider or folder, or upload one. The last forecast counts until it is stale."),
    @Stored(value = "SELF_TEST", since = 3)
    SELF_TEST("Alarms may be late. Have the server's load, the broker and the network checked."),
    @Stored(value = "CLUSTER", since = 3)
    CLUSTER("Have the node, its clock or its network repaired. One more failure may stop every GO.");

    private final String guidance;

    ServerFault(String guidance) {
        this.guidance = guidance;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    String guidance() {
        return guidance;
    }
}
