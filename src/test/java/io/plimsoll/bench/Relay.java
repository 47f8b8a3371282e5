package io.plimsoll.bench;

import java.util.Arrays;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;

/**
 * The least that the contract asks, to show what that alone costs. A sample is handed to one thread, and a change of state
 * sends a verdict and an alarm, retained and at QoS 1. Both are only padding: nothing is parsed, judged or recorded.
 */
public class Relay extends Echo {
    private static final int VERDICT_BYTES = 800;
    private static final int ALARM_BYTES = 500;

    private final Executor kernel = Executors.newSingleThreadExecutor();
    private boolean over;

    Relay(MqttAsyncClient out, String topic) {
        super(out, topic);
    }

    public static void main(String[] arguments) throws MqttException {
        serve(arguments, Relay::new);
    }

    @Override
    public void messageArrived(String from, MqttMessage message) {
        kernel.execute(() -> take(message.getPayload()));
    }

    byte[] verdict(byte[] sample) {
        return Arrays.copyOf(sample, Math.max(sample.length, VERDICT_BYTES));
    }

    private void take(byte[] sample) {
        if (over != overLimit(sample)) {
            over = !over;
            try {
                out.publish(topic, verdict(sample), 1, true);
                out.publish(topic + "/alarm", new byte[ALARM_BYTES], 1, true);
            } catch (MqttException failure) {
                connectionLost(failure);
            }
        }
    }

    /** The last load is 50 or 95, and ends the payload. */
    private static boolean overLimit(byte[] sample) {
        int start = sample.length - 1;
        while (sample[start - 1] != ':' && sample[start - 1] != ',' && sample[start - 1] != ' ') {
            start--;
        }
        return sample[start] == '9';
    }
}
