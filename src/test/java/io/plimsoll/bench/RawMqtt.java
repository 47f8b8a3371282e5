package io.plimsoll.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.UUID;

/** The least MQTT 3.1.1 that will do, on loopback and with no thread or queue of its own, so that it adds no delay. */
final class RawMqtt implements AutoCloseable {

    private static final int CONNECT = 0x10;
    private static final int PUBLISH = 0x30;
    private static final int SUBSCRIBE = 0x82;

    private final Socket socket;
    private final DataInputStream in;
    private final OutputStream out;
    private int packets;

    RawMqtt(int port) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setTcpNoDelay(true);
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        out = socket.getOutputStream();
        byte[] cleanSessionWithNoKeepAlive = {4, 2, 0, 0};
        send(CONNECT, text("MQTT"), cleanSessionWithNoKeepAlive, text("bench-" + UUID.randomUUID()));
        in.readNBytes(4);
    }

    /** At QoS 0. */
    void subscribe(String filter) throws IOException {
        send(SUBSCRIBE, new byte[] {0, 1}, text(filter), new byte[] {0});
    }

    /** At QoS 0. It blocks while the broker is not reading. */
    void publish(String topic, String payload) throws IOException {
        publish(topic, payload, 0);
    }

    /** At QoS 1 it does not wait for the acknowledgement. */
    void publish(String topic, String payload, int qos) throws IOException {
        packets = packets % 0xffff + 1;
        byte[] id = qos == 0 ? new byte[0] : new byte[] {(byte) (packets >> 8), (byte) packets};
        send(PUBLISH | qos << 1, text(topic), id, payload.getBytes(UTF_8));
    }

    /** The next message's payload. */
    String receive() throws IOException {
        while (true) {
            int type = in.readUnsignedByte();
            int length = 0;
            for (int shift = 0, part = 0x80; part >= 0x80; shift += 7) {
                part = in.readUnsignedByte();
                length |= (part & 0x7f) << shift;
            }
            byte[] body = in.readNBytes(length);
            if ((type & 0xf0) == PUBLISH) {
                int start = 2 + ByteBuffer.wrap(body).getShort();
                return new String(body, start, length - start, UTF_8);
            }
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private void send(int type, byte[]... parts) throws IOException {
        var packet = new ByteArrayOutputStream();
        packet.write(type);
        int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
        for (; length > 0x7f; length >>= 7) {
            packet.write((length & 0x7f) | 0x80);
        }
        packet.write(length);
        Arrays.stream(parts).forEach(packet::writeBytes);
        packet.writeTo(out);
    }

    private static byte[] text(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return ByteBuffer.allocate(2 + bytes.length)
                .putShort((short) bytes.length)
                .put(bytes)
                .array();
    }
}
