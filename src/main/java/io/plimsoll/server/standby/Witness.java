package io.plimsoll.server.standby;

import io.plimsoll.server.Server;
import io.plimsoll.server.raft.MemberDetails;
import io.plimsoll.server.raft.Membership;
import io.plimsoll.site.Site;

/** The third node of a cluster. It holds the log and votes, and never judges or speaks. */
public final class Witness implements AutoCloseable {
    private final Membership membership;

    public Witness(Site site) {
        var details = new MemberDetails(Server.version(), MemberDetails.Readiness.READY, 0, false, false, 0, "", "");
        membership = new Membership(site, (record, state) -> {}, () -> details);
    }

    @Override
    public void close() {
        membership.prepareToLeave();
        membership.close();
    }
}
