package io.plimsoll.server.raft;

import io.plimsoll.server.tls.Tls;
import io.plimsoll.site.ClusterSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.ratis.client.RaftClientConfigKeys;
import org.apache.ratis.conf.Parameters;
import org.apache.ratis.conf.RaftProperties;
import org.apache.ratis.grpc.GrpcConfigKeys;
import org.apache.ratis.grpc.GrpcTlsConfig;
import org.apache.ratis.server.RaftServerConfigKeys;
import org.apache.ratis.util.SizeInBytes;
import org.apache.ratis.util.TimeDuration;

/** The settings of Ratis. Its own defaults are the temporary folder, every interface, no TLS and no snapshots. The figures are ours. */
final class RaftSettings {
    /** How long one request may take. It is then sent again, perhaps to a new leader. */
    static final long REQUEST_MILLIS = 500;

    /** A snapshot is taken after this many records, which is some minutes. */
    private static final int SNAPSHOT_RECORDS = 4096;

    /** This many records are kept before a snapshot, so that a server which restarts need not be sent a whole state. */
    private static final int KEPT_RECORDS = 4 * SNAPSHOT_RECORDS;

    private RaftSettings() {}

    static RaftProperties properties(ClusterSettings.Node node, Path folder) {
        var properties = new RaftProperties();
        RaftServerConfigKeys.setStorageDir(properties, List.of(folder.toFile()));
        GrpcConfigKeys.Server.setHost(properties, node.host());
        GrpcConfigKeys.Server.setPort(properties, node.port());
        GrpcConfigKeys.Server.setHeartbeatChannel(properties, false);
        // An election must end well within a lease.
        RaftServerConfigKeys.Rpc.setTimeoutMin(properties, millis(400));
        RaftServerConfigKeys.Rpc.setTimeoutMax(properties, millis(700));
        RaftServerConfigKeys.Rpc.setRequestTimeout(properties, millis(1000));
        RaftClientConfigKeys.Rpc.setRequestTimeout(properties, millis(2 * REQUEST_MILLIS));
        // By default a leader that has lost its majority stands again only after 10 s, though it may have the longest
        // log.
        RaftServerConfigKeys.LeaderElection.setLeaderStepDownWaitTime(properties, millis(500));
        RaftServerConfigKeys.LeaderElection.setMemberMajorityAdd(properties, true);
        RaftServerConfigKeys.Log.Appender.setRetryPolicy(properties, "10ms,10, 200ms," + Integer.MAX_VALUE);
        // By default a pause of a minute shuts Ratis down for good.
        RaftServerConfigKeys.setCloseThreshold(properties, TimeDuration.valueOf(3650, TimeUnit.DAYS));
        RaftServerConfigKeys.RetryCache.setExpiryTime(properties, millis(2000));
        RaftServerConfigKeys.Snapshot.setAutoTriggerEnabled(properties, true);
        RaftServerConfigKeys.Snapshot.setAutoTriggerThreshold(properties, SNAPSHOT_RECORDS);
        RaftServerConfigKeys.Snapshot.setRetentionFileNum(properties, 2);
        RaftServerConfigKeys.Log.setPurgeUptoSnapshotIndex(properties, true);
        RaftServerConfigKeys.Log.setPurgePreservationLogNum(properties, KEPT_RECORDS);
        RaftServerConfigKeys.Log.setSegmentSizeMax(properties, SizeInBytes.valueOf("4MB"));
        RaftServerConfigKeys.Log.setSegmentCacheNumMax(properties, 2);
        // Otherwise appends are queued, and a heartbeat can commit a deposed leader's entries before they are replaced.
        RaftServerConfigKeys.Log.setAppendEntriesComposeEnabled(properties, false);
        RaftServerConfigKeys.Log.setLogMetadataEnabled(properties, false);
        return properties;
    }

    static Parameters parameters(ClusterSettings.Node node) {
        var parameters = new Parameters();
        ClusterSettings.MutualTls tls = node.tls();
        if (tls != null) {
            GrpcConfigKeys.TLS.setConf(
                    parameters,
                    new GrpcTlsConfig(
                            Tls.keys(tls.identity()).getKeyManagers()[0],
                            Tls.trust(tls.authority()).getTrustManagers()[0],
                            true));
        }
        return parameters;
    }

    private static TimeDuration millis(long count) {
        return TimeDuration.valueOf(count, TimeUnit.MILLISECONDS);
    }
}
