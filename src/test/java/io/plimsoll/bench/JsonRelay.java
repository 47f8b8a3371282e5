package io.plimsoll.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.plimsoll.testing.Cli;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttException;

/** The empty relay, but Jackson reads each sample and writes a verdict that was made beforehand. Nothing is judged or recorded. */
public final class JsonRelay extends Relay {
    private final ObjectMapper json = new ObjectMapper();
    private final JsonNode verdict = Cli.json(ColdCaches.verdict());

    private JsonRelay(MqttAsyncClient out, String topic) {
        super(out, topic);
    }

    public static void main(String[] arguments) throws MqttException {
        serve(arguments, JsonRelay::new);
    }

    @Override
    byte[] verdict(byte[] sample) {
        try {
            return json.writeValueAsBytes(((ObjectNode) json.readTree(sample)).set("verdict", verdict));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
