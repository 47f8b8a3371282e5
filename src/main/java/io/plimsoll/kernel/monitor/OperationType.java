package io.plimsoll.kernel.monitor;

import java.util.function.Function;

/**
 * A kind of operation that a site file can name.
 *
 * @param reader turns its settings into an operation, or throws what {@link Settings#invalid} returns
 */
public record OperationType(String name, Function<Settings, Operation> reader) {}
