package io.plimsoll.kernel.monitor;

import io.plimsoll.kernel.input.ForecastInput;
import io.plimsoll.kernel.input.Input;
import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.input.SampleInput;
import io.plimsoll.kernel.input.SeaInput;
import io.plimsoll.kernel.units.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the kernel offers a monitor while it is being built. */
public interface Wiring {

    SampleInput samples(InputSpec input);

    SeaInput sea(InputSpec input);

    ForecastInput forecast(InputSpec input);

    /** Declares a check. Verdicts list checks in the order of these calls. */
    Check check(String id, Unit unit, @Nullable Double limit, List<? extends Input> inputs);

    /** The operation's {@code caution_at}. */
    double cautionAt();

    default Ceiling ceiling(double limit, Unit unit) {
        return new Ceiling(limit, cautionAt(), unit);
    }
}
