package io.plimsoll.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.function.BiFunction;
import javax.net.SocketFactory;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/**
 * The floor: Paho in and Paho out with TCP_NODELAY, and nothing between. It answers at the QoS that it is sent. Its
 * arguments are a URL and two topics.
 */
public class Echo implements MqttCallback {
    final MqttAsyncClient out;
    final String topic;

    Echo(MqttAsyncClient out, String topic) {
        this.out = out;
        this.topic = topic;
    }

    public static void main(String[] arguments) throws MqttException {
        serve(arguments, Echo::new);
    }

    static void serve(String[] arguments, BiFunction<MqttAsyncClient, String, Echo> answerer) throws MqttException {
        MqttAsyncClient in = connect(arguments[0], arguments[1]);
        in.setCallback(answerer.apply(connect(arguments[0], arguments[2]), arguments[2]));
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
        var options = new MqttConnectOptions();
        options.setSocketFactory(new PlainSockets());
        options.setMaxInflight(65_535);
        client.connect(options).waitForCompletion();
        return client;
    }

    /** With TCP_NODELAY and no more. Paho asks only for the unconnected kind. */
    private static final class PlainSockets extends SocketFactory {
        @Override
        public Socket createSocket() throws IOException {
            var socket = new Socket();
            socket.setTcpNoDelay(true);
            return socket;
        }

        @Override
        public Socket createSocket(String host, int port) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(String host, int port, InetAddress local, int localPort) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(InetAddress host, int port) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
            throw new UnsupportedOperationException();
        }
    }
}
