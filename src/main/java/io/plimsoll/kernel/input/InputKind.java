package io.plimsoll.kernel.input;

import io.plimsoll.kernel.units.Unit;
import java.util.List;

/** What an input measures. */
public enum InputKind {
    PRESSURE("pressure", 1e9, Unit.PASCAL, Unit.KILOPASCAL, Unit.MEGAPASCAL, Unit.MILLIBAR, Unit.BAR, Unit.PSI),
    FORCE("force", 1e13, Unit.NEWTON, Unit.KILONEWTON, Unit.MEGANEWTON, Unit.TONNE_FORCE),
    MOMENT("moment", 1e15, Unit.NEWTON_METRE, Unit.KILONEWTON_METRE, Unit.MEGANEWTON_METRE),
    DISPLACEMENT("displacement", 1e4, Unit.METRE, Unit.CENTIMETRE, Unit.MILLIMETRE, Unit.FOOT),
    TEMPERATURE("temperature", 2e3, Unit.CELSIUS, Unit.KELVIN),
    HEAVE("heave", 40, Unit.METRE, Unit.CENTIMETRE, Unit.MILLIMETRE, Unit.FOOT),
    SEA_STATE("sea-state", 30, Unit.METRE),
    FORECAST("forecast", 30, Unit.METRE);

    private final String label;
    private final double greatest;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Unit> units;

    InputKind(String label, double greatest, Unit... units) {
        this.label = label;
        this.greatest = greatest;
        this.units = List.of(units);
    }

    /** Its name in a site file. */
    public String label() {
        return label;
    }

    public List<Unit> units() {
        return units;
    }

    /**
     * The greatest magnitude, in SI, that is physically possible. It is far beyond any limit on purpose: an overload
     * or a freak crest must never be taken for a fault.
     */
    public double greatest() {
        return greatest;
    }
}
