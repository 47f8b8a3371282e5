/** Counters and latencies, for Prometheus. */
@NullMarked
package io.plimsoll.server.metrics;

import org.jspecify.annotations.NullMarked;
