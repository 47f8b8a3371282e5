package io.plimsoll.bench;

import io.plimsoll.server.mqtt.Endpoint;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** The floor: Paho in and Paho out with TCP_NODELAY, and nothing between. It answers at the QoS that it is sent.
 *  Its arguments are a URL and two topics. */
public final class Echo implements MqttCallback {

    private final MqttAsyncClient out;
    private final String topic;

    private Echo(MqttAsyncClient out, String topic) {
        this.out = out;
        this.topic = topic;
    }

    public static void main(String[] arguments) throws MqttException {
        MqttAsyncClient in = connect(arguments[0], "echo-in");
        in.setCallback(new Echo(connect(arguments[0], "echo-out"), arguments[2]));
        in.subscribe(arguments[1], 1).waitForCompletion();
    }

    @Override
    public void messageArrived(String from, MqttMessage message) throws MqttException {
        out.publish(topic, message.getPayload(), message.getQos(), false);
    }

    @Override
    public void connectionLost(Throwable cause) {
        Runtime.getRuntime().halt(1);
    }

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {}

    private static MqttAsyncClient connect(String url, String id) throws MqttException {
        var client = new MqttAsyncClient(url, id, new MemoryPersistence());
        var options = Endpoint.plain(url, id, "").options();
        options.setMaxInflight(65_535);
        client.connect(options).waitForCompletion();
        return client;
    }
}
