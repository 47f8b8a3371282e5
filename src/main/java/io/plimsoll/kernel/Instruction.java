package io.plimsoll.kernel;

/**
 * What an operator has asked for, with who and why.
 *
 * @param subject an operation's id, or an alarm's
 * @param arguments a JSON object
 */
public record Instruction(Target target, String subject, String name, String arguments, String by, String reason) {

    public enum Target {
        OPERATION,
        ALARM
    }
}
