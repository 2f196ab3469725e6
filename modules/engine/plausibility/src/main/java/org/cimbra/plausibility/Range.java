package org.cimbra.plausibility;

import static org.cimbra.plausibility.Texts.TEXT;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.base.Units;

/** The values that a quantity takes in sound buildings, in SI units, and a typical one. */
record Range(double low, double typical, double high, Dimension dimension) implements Text {
    private record Unit(String name, double si) {}

    private static final double KGF = Units.GRAVITY;
    private static final double LBF = ForceUnit.LBF.newtons();
    private static final double INCH = LengthUnit.IN.metres();
    private static final double FOOT = LengthUnit.FT.metres();

    /** The units in which engineers have each quantity in mind. */
    private static final Map<Dimension, List<Unit>> CUSTOMARY = Map.of(
            Dimension.LENGTH,
            List.of(
                    new Unit("m", 1),
                    new Unit("cm", 0.01),
                    new Unit("mm", 0.001),
                    new Unit("in", INCH),
                    new Unit("ft", FOOT)),
            Dimension.AREA,
            List.of(new Unit("m²", 1), new Unit("cm²", 1e-4), new Unit("mm²", 1e-6)),
            Dimension.STRESS,
            List.of(
                    new Unit("kN/m²", 1e3),
                    new Unit("MPa", 1e6),
                    new Unit("GPa", 1e9),
                    new Unit("kgf/m²", KGF),
                    new Unit("tf/m²", 1e3 * KGF),
                    new Unit("kgf/cm²", 1e4 * KGF),
                    new Unit("psf", LBF / FOOT / FOOT),
                    new Unit("psi", LBF / INCH / INCH),
                    new Unit("ksi", 1e3 * LBF / INCH / INCH)),
            Dimension.UNIT_WEIGHT,
            List.of(
                    new Unit("kN/m³", 1e3),
                    new Unit("kgf/m³", KGF),
                    new Unit("tf/m³", 1e3 * KGF),
                    new Unit("kgf/cm³", 1e6 * KGF),
                    new Unit("lbf/ft³", LBF / Math.pow(FOOT, 3))),
            Dimension.FORCE_PER_LENGTH,
            List.of(new Unit("kN/m", 1e3), new Unit("kgf/m", KGF), new Unit("tf/m", 1e3 * KGF)));

    static Range metres(double low, double typical, double high) {
        return new Range(low, typical, high, Dimension.LENGTH);
    }

    static Range kilopascals(double low, double typical, double high) {
        return new Range(1e3 * low, 1e3 * typical, 1e3 * high, Dimension.STRESS);
    }

    static Range megapascals(double low, double typical, double high) {
        return kilopascals(1e3 * low, 1e3 * typical, 1e3 * high);
    }

    static Range kilonewtonsPerCubicMetre(double low, double typical, double high) {
        return new Range(1e3 * low, 1e3 * typical, 1e3 * high, Dimension.UNIT_WEIGHT);
    }

    static Range ratio(double low, double typical, double high) {
        return new Range(low, typical, high, Dimension.NONE);
    }

    /** Its ends are inside it, in whatever units they were written. */
    boolean holds(double value) {
        return value >= low * (1 - 1e-9) && value <= high * (1 + 1e-9);
    }

    /** Names the unit in which the number, as it is written, would come nearest to the typical value. */
    Text likelyCause(double value, Units units) {
        if (dimension == Dimension.NONE) {
            return holds(value / 100) ? TEXT.get("cause.percent", value / 100) : TEXT.get("cause.decimal");
        }
        double written = units.fromSi(value, dimension);
        return CUSTOMARY.getOrDefault(dimension, List.of()).stream()
                .filter(unit -> holds(written * unit.si))
                .min(Comparator.comparingDouble(unit -> Math.abs(Math.log(written * unit.si / typical))))
                .map(unit -> TEXT.get("cause.unit", written, unit.name, new Quantity(written * unit.si, dimension)))
                .orElse(TEXT.get("cause.units"));
    }

    @Override
    public String in(Display display) {
        return TEXT.get("range", display.number(low, dimension), new Quantity(high, dimension))
                .in(display);
    }
}
