package io.plimsoll.server.mqtt;

import io.plimsoll.site.Site;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import org.apache.activemq.artemis.core.config.Configuration;
import org.apache.activemq.artemis.core.config.WildcardConfiguration;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.ActiveMQServers;
import org.apache.activemq.artemis.core.settings.impl.AddressFullMessagePolicy;
import org.apache.activemq.artemis.core.settings.impl.AddressSettings;

/** The embedded broker: Artemis, in memory, speaking only MQTT and only on loopback. */
public final class BrokerVerticle extends VerticleBase {

    /** What one topic may hold for a subscriber that has stalled, before the broker drops what follows. */
    private static final long MOST_BYTES_A_TOPIC = 64 << 20;

    private final int port;
    private final ActiveMQServer broker;

    public BrokerVerticle(Site site) {
        port = site.mqtt().port();
        var gate = new AckGate(site.topics(), site.inbound().topics());
        broker = ActiveMQServers.newActiveMQServer(configuration(port), false);
        broker.registerBrokerPlugin(gate);
        broker.getServiceRegistry().addOutgoingInterceptor(gate);
    }

    @Override
    public Future<?> start() {
        return vertx.executeBlocking(() -> {
            broker.start();
            // start() only logs its failures.
            var acceptor = broker.isActive() ? broker.getRemotingService().getAcceptor("mqtt") : null;
            if (acceptor == null || !acceptor.isStarted()) {
                broker.stop();
                throw new NetworkException("the embedded broker cannot listen on " + Site.LOOPBACK + ":" + port
                        + "; if another broker is there, set mqtt.url to use it, or mqtt.port to move ours");
            }
            return broker;
        });
    }

    @Override
    public Future<?> stop() {
        return vertx.executeBlocking(() -> {
            broker.stop();
            return broker;
        });
    }

    private static Configuration configuration(int port) {
        var configuration = new ConfigurationImpl()
                .setPersistenceEnabled(false)
                .setSecurityEnabled(false)
                .setJMXManagementEnabled(false)
                .setMaxDiskUsage(-1)
                .setWildCardConfiguration(new WildcardConfiguration()
                        .setDelimiter('/')
                        .setSingleWord('+')
                        .setAnyWords('#'))
                .addAddressSetting(
                        "#",
                        new AddressSettings()
                                .setMaxSizeBytes(MOST_BYTES_A_TOPIC)
                                .setAddressFullMessagePolicy(AddressFullMessagePolicy.DROP));
        try {
            return configuration.addAcceptorConfiguration(
                    "mqtt", "tcp://" + Site.LOOPBACK + ":" + port + "?protocols=MQTT");
        } catch (Exception malformed) {
            throw new IllegalStateException("the acceptor's address is ours, and must parse", malformed);
        }
    }
}
