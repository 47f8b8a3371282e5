package io.plimsoll.kernel;

import io.plimsoll.kernel.monitor.Finding;
import java.util.Map;

/**
 * A server of a cluster starts to give the verdicts.
 *
 * @param planned whether the last speaker passed on all that it knew. If not, no check is GO for its {@code clear_after}
 * @param prompt whether this server was following the last speaker until some seconds ago. A longer step is then the clocks' difference
 * @param heard by operation
 */
public record Takeover(Speaker speaker, boolean planned, boolean prompt, Map<String, HeardVerdict> heard) {

    static final Finding DOUBT = Finding.unknown("a server has taken over, and data may have been missed");
}
