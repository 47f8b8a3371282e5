package io.plimsoll.kernel.input;

import io.plimsoll.physics.waves.SeaState;

/** The present sea, whether it is reported or worked out from heave. */
public abstract sealed class SeaInput extends Input permits HeaveInput, SeaReportInput {

    SeaInput(InputSpec spec) {
        super(spec);
    }

    /** Only while the input is fresh. It stays the same object until the sea changes, so results can be cached. */
    public abstract SeaState sea();
}
