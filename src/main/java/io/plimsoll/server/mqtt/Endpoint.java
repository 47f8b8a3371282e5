package io.plimsoll.server.mqtt;

import io.plimsoll.site.Site;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;

/** A broker, and how to get in. */
public record Endpoint(String url) {

    public static Endpoint of(Site site) {
        return new Endpoint(site.mqtt().url());
    }

    MqttConnectOptions options() {
        return Paho.options();
    }
}
