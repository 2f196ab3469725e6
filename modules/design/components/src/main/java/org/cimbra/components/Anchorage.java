package org.cimbra.components;

import static org.cimbra.components.Texts.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cimbra.analysis.trace.ItemValues;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Dimension;
import org.cimbra.model.Vector3;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.cimbra.project.Field;
import org.cimbra.project.Item;

/** A component's bolts, and the tension and shear in the worst of them for the worst direction of the earthquake. */
record Anchorage(Item item, Surface surface, List<BoltGroup.Share> shares) {
    static final List<Field> FIELDS = List.of(
            Field.choice("anchors.surface", "floor ceiling wall"),
            Field.positive("anchors.countX", Dimension.NONE),
            Field.positive("anchors.countY", Dimension.NONE),
            Field.notNegative("anchors.sizeX", Dimension.LENGTH),
            Field.notNegative("anchors.sizeY", Dimension.LENGTH),
            Field.notNegative("anchors.height", Dimension.LENGTH),
            Field.number("anchors.x", Dimension.LENGTH),
            Field.number("anchors.y", Dimension.LENGTH),
            Field.positive("anchors.tension", Dimension.FORCE),
            Field.positive("anchors.shear", Dimension.FORCE),
            Field.points("anchors.points", Field.Kind.POINTS, Dimension.LENGTH));
    private static final int MOST_ON_A_SIDE = 50;

    /** What the component is fixed to. On a wall, y points up. */
    enum Surface {
        FLOOR,
        CEILING,
        WALL
    }

    static Anchorage read(Item item) {
        List<Vector3> points = item.has("anchors.points") ? item.points("anchors.points") : perimeter(item);
        if (points.isEmpty() || points.size() > 4 * MOST_ON_A_SIDE) {
            throw item.invalid(TEXT.get("bolt-count", 4 * MOST_ON_A_SIDE));
        }
        Vector3 centroid = points.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / points.size());
        Vector3 gravity = new Vector3(
                item.number("anchors.x", centroid.x()),
                item.number("anchors.y", centroid.y()),
                item.number("anchors.height"));
        return new Anchorage(
                item,
                item.has("anchors.surface") ? item.choice("anchors.surface", Surface.class) : Surface.FLOOR,
                new BoltGroup(points.stream()
                                .map(point -> point.minus(centroid))
                                .toList())
                        .shares(gravity.minus(centroid))
                        .orElseThrow(() -> item.invalid(TEXT.get("bolts-in-line"))));
    }

    /** Evenly spaced around a rectangle whose centre is the origin. */
    private static List<Vector3> perimeter(Item item) {
        int alongX = item.count("anchors.countX", 2, MOST_ON_A_SIDE);
        int alongY = item.count("anchors.countY", 2, MOST_ON_A_SIDE);
        double stepX = alongX == 1 ? 0 : item.number("anchors.sizeX") / (alongX - 1);
        double stepY = alongY == 1 ? 0 : item.number("anchors.sizeY") / (alongY - 1);
        List<Vector3> points = new ArrayList<>();
        for (int i = 0; i < alongX; i++) {
            for (int j = 0; j < alongY; j++) {
                if (i == 0 || j == 0 || i == alongX - 1 || j == alongY - 1) {
                    points.add(new Vector3((i - (alongX - 1) / 2.0) * stepX, (j - (alongY - 1) / 2.0) * stepY, 0));
                }
            }
        }
        return points;
    }

    /** A bolt's tension for a unit horizontal force in its worst direction. */
    private double tensionPerHorizontalForce(BoltGroup.Share share) {
        return Math.hypot(
                share.tension().x(),
                surface == Surface.WALL ? share.tension().z() : share.tension().y());
    }

    /** A bolt's tension for a unit downward force. */
    private double tensionPerDownwardForce(BoltGroup.Share share) {
        return switch (surface) {
            case FLOOR -> -share.tension().z();
            case CEILING -> share.tension().z();
            case WALL -> -share.tension().y();
        };
    }

    /** Weight counts 1.2 times where it adds to the earthquake, and 0.9 times where it opposes it. */
    void size(Worksheet sheet, ItemValues values, Basis basis) {
        Value horizontal = values.find("Fa").or(() -> values.find("Fp")).orElseThrow();
        Value vertical = values.find("Fv").orElseThrow();
        Value weight = values.find("W").orElseThrow();
        double down = 1.2 * weight.number() + vertical.number();
        double up = 0.9 * weight.number() - vertical.number();
        sheet.define("anchorCount", basis).as("n", Dimension.NONE).entered(shares.size());
        BoltGroup.Share worst = Collections.max(
                shares,
                Comparator.comparingDouble(share -> tensionPerHorizontalForce(share) * horizontal.number()
                        + tensionPerDownwardForce(share) * (tensionPerDownwardForce(share) > 0 ? down : up)));
        List<Value> inputs = new ArrayList<>(List.of(
                horizontal,
                vertical,
                weight,
                sheet.define("kH", basis).as("k_H", Dimension.NONE).measured(tensionPerHorizontalForce(worst)),
                sheet.define("kV", basis)
                        .as("k_V", Dimension.NONE)
                        .measured(Math.abs(tensionPerDownwardForce(worst)))));
        Optional<TracedValue> support = values.find("supportForce");
        support.ifPresent(force -> inputs.addAll(List.of(
                force,
                sheet.define("kR", basis)
                        .as("k_R", Dimension.NONE)
                        .measured(shares.stream()
                                .mapToDouble(this::tensionPerDownwardForce)
                                .max()
                                .orElseThrow()))));
        Value tension = sheet.define("anchorTension", basis)
                .as("T_a", Dimension.FORCE)
                .compute(
                        tensionFormula(
                                hasOverstrength(horizontal), tensionPerDownwardForce(worst) > 0, support.isPresent()),
                        inputs.toArray(Value[]::new));
        Value shear = shear(
                sheet, horizontal, Math.max(down, support.map(Value::number).orElse(0.0)), basis);
        if (item.has("anchors.tension") || item.has("anchors.shear")) {
            sheet.define("anchorRatio", basis)
                    .compute(
                            "anchorTension / tensionStrength + anchorShear / shearStrength",
                            tension,
                            shear,
                            sheet.define("tensionStrength", basis)
                                    .as("φT_n", Dimension.FORCE)
                                    .entered(item.number("anchors.tension")),
                            sheet.define("shearStrength", basis)
                                    .as("φV_n", Dimension.FORCE)
                                    .entered(item.number("anchors.shear")));
        }
    }

    private static boolean hasOverstrength(Value horizontal) {
        return horizontal.name().equals("Fa");
    }

    private static String tensionFormula(boolean overstrength, boolean weightAdds, boolean supportForce) {
        if (overstrength) {
            return supportForce
                    ? (weightAdds
                            ? "max(0, kH * Fa + kV * (1.2 * W + Fv), kR * supportForce)"
                            : "max(0, kH * Fa - kV * (0.9 * W - Fv), kR * supportForce)")
                    : (weightAdds ? "max(0, kH * Fa + kV * (1.2 * W + Fv))" : "max(0, kH * Fa - kV * (0.9 * W - Fv))");
        }
        return supportForce
                ? (weightAdds
                        ? "max(0, kH * Fp + kV * (1.2 * W + Fv), kR * supportForce)"
                        : "max(0, kH * Fp - kV * (0.9 * W - Fv), kR * supportForce)")
                : (weightAdds ? "max(0, kH * Fp + kV * (1.2 * W + Fv))" : "max(0, kH * Fp - kV * (0.9 * W - Fv))");
    }

    private Value shear(Worksheet sheet, Value horizontal, double down, Basis basis) {
        Definition shear = sheet.define("anchorShear", basis).as("V_a", Dimension.FORCE);
        if (surface != Surface.WALL) {
            return shear.compute(
                    hasOverstrength(horizontal) ? "kS * Fa" : "kS * Fp",
                    horizontal,
                    sheet.define("kS", basis)
                            .as("k_S", Dimension.NONE)
                            .measured(shares.stream()
                                    .mapToDouble(BoltGroup.Share::worstShear)
                                    .max()
                                    .orElseThrow()));
        }
        return shear.note(TEXT.get("wall-shear"))
                .is(shares.stream()
                        .flatMapToDouble(share -> DoubleStream.of(1, -1)
                                .map(sign -> share.shearOfX()
                                        .times(sign * horizontal.number())
                                        .minus(share.shearOfY().times(down))
                                        .length()))
                        .max()
                        .orElseThrow());
    }
}
