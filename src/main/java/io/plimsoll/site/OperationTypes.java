package io.plimsoll.site;

import io.plimsoll.kernel.monitor.OperationType;
import io.plimsoll.monitors.extraction.Extraction;
import io.plimsoll.monitors.flood.Flood;
import io.plimsoll.monitors.jacket.Jacket;
import io.plimsoll.monitors.unmanning.Unmanning;
import java.util.List;

/** The types of operation that a site file can name. */
final class OperationTypes {

    static final List<OperationType> ALL = List.of(Flood.TYPE, Extraction.TYPE, Unmanning.TYPE, Jacket.TYPE);

    private OperationTypes() {}
}
