package io.plimsoll.kernel.alarm;

/**
 * An alarm as its latest transition left it. Immutable, and stored in checkpoints by the names of its components.
 * Times may be {@code Nanos.NEVER}.
 *
 * @param seq counts its transitions
 * @param announcement counts the times that it has called for attention
 * @param level the level that stands, or the last that did
 * @param active whether its condition is present, after deadband and delays
 * @param by who caused this transition, and with what comment; both empty if nobody did
 */
public record Notice(
        String id,
        long time,
        long seq,
        Transition transition,
        AlarmState state,
        Level level,
        boolean active,
        Priority priority,
        Cause cause,
        String guidance,
        long announcement,
        long announcedAt,
        long shelvedUntil,
        String by,
        String comment) {

    /** The name in place of an operation's, in the id of an alarm about the monitoring itself. */
    public static final String SYSTEM = "system";

    public boolean system() {
        return id.startsWith(SYSTEM + "/");
    }
}
