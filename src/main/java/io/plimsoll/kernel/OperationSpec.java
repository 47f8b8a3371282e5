package io.plimsoll.kernel;

import io.plimsoll.kernel.monitor.Operation;

/**
 * An operation as the site file declares it.
 *
 * @param clearAfter how long a check must be better before it eases, in nanoseconds
 * @param cautionAt the fraction of a limit from which a check is CAUTION
 */
public record OperationSpec(String id, String type, long clearAfter, double cautionAt, Operation operation) {}
