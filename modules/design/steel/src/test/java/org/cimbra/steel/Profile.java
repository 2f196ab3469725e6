package org.cimbra.steel;

import java.util.Locale;
import org.cimbra.model.Shape;
import org.cimbra.model.ShapeCatalog;

/**
 * A section's tabulated properties in inches, which are the givens of the hand calculations.
 *
 * @param keys those that describe it in a project
 * @param inch an inch in the units of {@code shape}
 */
record Profile(String keys, Shape shape, double inch) {
    static Profile rolled(String name) {
        return new Profile(
                "'shape': 'catalog', 'name': '" + name + "'",
                ShapeCatalog.lookUp(name).orElseThrow(),
                0.0254);
    }

    static Profile welded(Shape.Kind kind, double depth, double width, double web, double flange) {
        return new Profile(
                "'shape': '%s', 'depth': %s, 'width': %s, 'web': %s, 'flange': %s"
                        .formatted(kind.name().toLowerCase(Locale.ROOT), depth, width, web, flange),
                Shape.plated(kind, depth, width, web, flange),
                1);
    }

    static Profile pipe(double diameter, double wall) {
        return new Profile(
                "'shape': 'pipe', 'depth': %s, 'web': %s".formatted(diameter, wall), Shape.round(diameter, wall), 1);
    }

    boolean isWelded() {
        return shape.name().isEmpty();
    }

    boolean is(Shape.Kind kind) {
        return shape.kind() == kind;
    }

    /** By AISC's symbol; bt and ht are the slenderness of the flange and of the web. */
    double get(String symbol) {
        return switch (symbol) {
            case "d" -> shape.depth() / inch;
            case "bf" -> shape.width() / inch;
            case "tw" -> shape.web() / inch;
            case "tf" -> shape.flange() / inch;
            case "A" -> shape.properties().area() / Math.pow(inch, 2);
            case "Ix" -> shape.properties().i33() / Math.pow(inch, 4);
            case "Iy" -> shape.properties().i22() / Math.pow(inch, 4);
            case "J" -> shape.properties().torsion() / Math.pow(inch, 4);
            case "rx", "ry" ->
                isWelded() ? Math.sqrt(get("I" + symbol.charAt(1)) / get("A")) : shape.get(symbol) / inch;
            case "bt", "ht", "H" -> shape.get(symbol);
            case "Zx", "Zy", "Sx", "Sy" -> shape.get(symbol) / Math.pow(inch, 3);
            case "Cw" -> shape.get(symbol) / Math.pow(inch, 6);
            default -> shape.get(symbol) / inch;
        };
    }
}
