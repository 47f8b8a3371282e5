package io.plimsoll.server.raft;

/**
 * What a node tells the others of itself.
 *
 * @param journalEnd the time of the last decision in its journal when it started, or zero
 * @param holdsWarnings whether it has warnings from an isolation that a speaker may not have heard
 * @param reachesBroker whether, as a standby, it is connected to its own broker, or to the external one
 * @param clockAhead the seconds by which its clock is ahead of the speaker's, or zero if they are close enough
 * @param brokerPassword with which the other server signs in to its embedded broker; empty if it has none
 * @param brokerCertificate that broker's certificate in PEM; empty if it has none
 */
public record MemberDetails(
        String version,
        Readiness readiness,
        long journalEnd,
        boolean holdsWarnings,
        boolean reachesBroker,
        long clockAhead,
        String brokerPassword,
        String brokerCertificate) {
    /** How well a server's own kernel follows the speaker's. */
    public enum Readiness {
        READY,
        /** It has every input, but has come to another verdict, as another version or processor may. It can still take over. */
        DIVERGED,
        /** It has missed a part of the log, and cannot take over until the speaker shares its state. */
        BEHIND
    }

    @Override
    public String toString() {
        return version + ", " + readiness;
    }
}
