package org.cimbra.model;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The geometry of a cross-section, before any modifier.
 *
 * @param name empty unless it comes from a catalogue
 * @param depth along axis 2; {@code width} is along axis 3
 * @param design what member design needs, in SI units and by AISC's names: Zx, Sx, Zy, Sy, Cw and so on
 */
public record Shape(
        Kind kind,
        String name,
        double depth,
        double width,
        double web,
        double flange,
        SectionProperties properties,
        Map<String, Double> design) {
    /** The outline. */
    public enum Kind {
        GENERAL,
        RECTANGLE,
        CIRCLE,
        I,
        CHANNEL,
        TEE,
        ANGLE,
        DOUBLE_ANGLE,
        BOX,
        PIPE
    }

    public static Shape general(SectionProperties properties) {
        return new Shape(Kind.GENERAL, "", 0, 0, 0, 0, properties, Map.of());
    }

    public static Shape rectangle(double width, double depth) {
        return new Shape(Kind.RECTANGLE, "", depth, width, 0, 0, SectionProperties.rectangle(width, depth), Map.of());
    }

    /** Solid where the wall is half the diameter. */
    public static Shape round(double diameter, double wall) {
        double inner = diameter - 2 * wall;
        double area = Math.PI / 4 * (diameter * diameter - inner * inner);
        double inertia = Math.PI / 64 * (Math.pow(diameter, 4) - Math.pow(inner, 4));
        double shear = area * (inner > 0 ? 0.5 : 0.9);
        double plastic = (Math.pow(diameter, 3) - Math.pow(inner, 3)) / 6;
        double elastic = 2 * inertia / diameter;
        return new Shape(
                inner > 0 ? Kind.PIPE : Kind.CIRCLE,
                "",
                diameter,
                diameter,
                wall,
                wall,
                new SectionProperties(area, inertia, inertia, 2 * inertia, shear, shear, area),
                Map.of("Zx", plastic, "Zy", plastic, "Sx", elastic, "Sy", elastic, "bt", diameter / wall));
    }

    /** An I, channel, tee, angle or box of flat plates. */
    public static Shape plated(Kind kind, double depth, double width, double web, double flange) {
        return PlatedShape.of(kind, depth, width, web, flange);
    }

    /** One of the design values; NaN if the shape has none of that name. */
    public double get(String key) {
        return design.getOrDefault(key, Double.NaN);
    }

    /** Points along axes 3 and 2, from the middle of the shape, for drawing it. */
    public List<Vector3> outline() {
        double side = Math.sqrt(properties.weightArea());
        double x = (kind == Kind.GENERAL ? side : width) / 2;
        double y = (kind == Kind.GENERAL ? side : depth) / 2;
        double w = web / 2;
        double[] points =
                switch (kind) {
                    case I ->
                        new double[] {
                            -x, -y, x, -y, w, flange - y, w, y - flange, x, y, -x, y, -w, y - flange, -w, flange - y
                        };
                    case TEE -> new double[] {-w, -y, w, -y, w, y - flange, x, y, -x, y, -w, y - flange};
                    case DOUBLE_ANGLE ->
                        new double[] {-web, -y, web, -y, web, y - flange, width, y, -width, y, -web, y - flange};
                    case CHANNEL -> new double[] {-x, -y, x, -y, web - x, flange - y, web - x, y - flange, x, y, -x, y};
                    case ANGLE -> new double[] {-x, -y, x, -y, web - x, flange - y, -x, y};
                    case CIRCLE, PIPE ->
                        IntStream.range(0, 16)
                                .mapToDouble(i -> x * Math.cos(Math.PI / 4 * Math.floorDiv(i, 2) - i % 2 * Math.PI / 2))
                                .toArray();
                    case GENERAL, RECTANGLE, BOX -> new double[] {-x, -y, x, -y, x, y, -x, y};
                };
        return IntStream.range(0, points.length / 2)
                .mapToObj(i -> new Vector3(points[2 * i], points[2 * i + 1], 0))
                .toList();
    }
}
