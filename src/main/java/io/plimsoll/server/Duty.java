package io.plimsoll.server;

import io.plimsoll.kernel.HeardVerdict;
import io.plimsoll.kernel.KernelListener;
import io.plimsoll.kernel.Speaker;
import io.plimsoll.kernel.Takeover;
import io.plimsoll.server.mqtt.Endpoint;
import io.plimsoll.wire.mqtt.Message;
import io.vertx.core.Vertx;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The part that a {@link KernelRuntime} plays: that of a single server, of a cluster's speaker, or of a server that is cut off. */
public sealed interface Duty {
    /** The kernel to run. */
    HeldKernel kernel();

    /** The server's id in its cluster, or null if it is not in one. */
    default @Nullable String node() {
        return null;
    }

    /** Whether the server may connect, publish and take commands now. Any thread may ask. */
    default boolean mayAct() {
        return true;
    }

    /** A server that is not in a cluster, with what it has recovered. */
    record Single(HeldKernel kernel, Recovery.Result recovered) implements Duty {}

    /** The lease of a speaker, which its own writes to the cluster's log renew. Any thread may use it. */
    interface Lease {
        boolean valid();

        /** The disk whose writes go to the log, each with the time that the kernel has reached. */
        JournalRecorder.Disk log(Vertx vertx, LongSupplier kernelTime);

        /** Ends the lease for good. */
        void end(String why);

        /** Whether another server is about to take over from this one by plan. */
        boolean handingOver();
    }

    /**
     * The embedded broker of a cluster's other server.
     *
     * @param heard whether that server is present and has passed on its warnings. Any thread may ask
     */
    record OtherBroker(String node, Endpoint endpoint, BooleanSupplier heard) {}

    /**
     * The speaker of a cluster.
     *
     * @param founding whether the log has no state yet, and must begin with this kernel's
     * @param missedReports the sea states and forecasts that this server took while it was isolated
     * @param otherBroker the other server's embedded broker, or null if the broker is external
     */
    record Speaking(
            HeldKernel kernel,
            Takeover takeover,
            boolean founding,
            Lease lease,
            List<Message> missedReports,
            @Nullable OtherBroker otherBroker)
            implements Duty {
        @Override
        public String node() {
            return takeover.speaker().node();
        }

        @Override
        public boolean mayAct() {
            return lease.valid();
        }
    }

    /**
     * A server that hears no speaker and cannot become one. It warns on topics of its own, and never says GO.
     *
     * @param prompt as in a {@link Takeover}
     * @param earlier the warnings of an earlier isolation that have not reached the log
     * @param watcher hears its output
     * @param disk keeps its inputs for the next speaker
     * @param diskFailed whether a restart would lose warnings or reports. Any thread may ask
     */
    record Isolated(
            HeldKernel kernel,
            Speaker speaker,
            String reason,
            boolean prompt,
            Map<String, HeardVerdict> earlier,
            KernelListener watcher,
            JournalRecorder.Disk disk,
            BooleanSupplier diskFailed)
            implements Duty {
        @Override
        public String node() {
            return speaker.node();
        }
    }
}
