package org.cimbra.base;

/** A unit of force that a project may be written in. */
public enum ForceUnit {
    N("N", 1),
    KN("kN", 1000),
    KGF("kgf", Units.GRAVITY),
    TF("tf", 1000 * Units.GRAVITY),
    LBF("lbf", 0.45359237 * Units.GRAVITY),
    KIP("kip", 453.59237 * Units.GRAVITY);

    private final String symbol;
    private final double newtons;

    ForceUnit(String symbol, double newtons) {
        this.symbol = symbol;
        this.newtons = newtons;
    }

    public String symbol() {
        return symbol;
    }

    public double newtons() {
        return newtons;
    }
}
