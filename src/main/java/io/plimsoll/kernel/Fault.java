package io.plimsoll.kernel;

import java.util.Locale;

/** What can go wrong around the kernel, which only the server can see. */
public enum Fault {
    BROKER("Check the broker and the network. No sensor data arrive, and no verdict goes out over MQTT."),
    JOURNAL("Free some disk space, or replace the disk. Monitoring goes on, but is not being recorded."),
    OVERLOAD("Find the publisher that is sending too much. Some sensor data have been dropped."),
    WEBHOOK("Check the webhook's receiver. Unacknowledged alarms are not being passed on."),
    FORECAST("Check the forecast's provider or folder, or upload one. The last forecast counts until it is stale.");

    private final String guidance;

    Fault(String guidance) {
        this.guidance = guidance;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    String guidance() {
        return guidance;
    }
}
