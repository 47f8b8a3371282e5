package io.plimsoll.kernel.units;

/** The units in which sensors report and checks are shown. Everything between the two is SI. */
public enum Unit {
    PASCAL("Pa", 1, 0),
    KILOPASCAL("kPa", 1e3, 1),
    MEGAPASCAL("MPa", 1e6, 3),
    MILLIBAR("mbar", 1e2, 0),
    BAR("bar", 1e5, 3),
    PSI("psi", 6894.757293168, 2),
    NEWTON("N", 1, 0),
    KILONEWTON("kN", 1e3, 0),
    MEGANEWTON("MN", 1e6, 1),
    TONNE_FORCE("tf", 9806.65, 0),
    NEWTON_METRE("Nm", 1, 0),
    KILONEWTON_METRE("kNm", 1e3, 0),
    MEGANEWTON_METRE("MNm", 1e6, 0),
    METRE("m", 1, 2),
    CENTIMETRE("cm", 1e-2, 0),
    MILLIMETRE("mm", 1e-3, 0),
    FOOT("ft", 0.3048, 1),
    KELVIN("K", 1, 1),
    CELSIUS("degC", 1, 1),
    SECOND("s", 1, 0),
    FRACTION("fraction", 1, 3),
    PERCENT("percent", 1e-2, 1);

    private static final double ICE_POINT = 273.15;

    private final String symbol;
    private final double size;
    private final int decimals;

    Unit(String symbol, double size, int decimals) {
        this.symbol = symbol;
        this.size = size;
        this.decimals = decimals;
    }

    public String symbol() {
        return symbol;
    }

    public double toSi(double value) {
        return this == CELSIUS ? value + ICE_POINT : value * size;
    }

    public double fromSi(double value) {
        return this == CELSIUS ? value - ICE_POINT : value / size;
    }

    /** An SI value as an operator would read it in this unit: "72.4 MN", "42 min", "5.0 %". */
    public String show(double si) {
        return switch (this) {
            case SECOND -> Words.span(si);
            case FRACTION, PERCENT -> Words.number(100 * si, 1) + " %";
            default -> Words.number(fromSi(si), decimals) + " " + symbol;
        };
    }
}
