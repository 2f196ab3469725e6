package org.cimbra.wind;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.analysis.trace.Calculation;
import org.cimbra.base.Direction;
import org.cimbra.design.DesignContext;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Vector3;
import org.cimbra.norm.Basis;

/** The directional procedure: its load cases, and the ways in which they act (ASCE 7-16 §27.1.5, §27.3 and figure 27.3-8). */
final class MainWindForceSystem {
    final List<LoadCase> cases = new ArrayList<>();
    final List<Map<String, Double>> winds = new ArrayList<>();
    private final WindParameters parameters;
    private final Roof roof;
    private final Supplier<WindLoadBuilder> newCase;
    private final double parapet;
    private final boolean hasTorsionCases;

    MainWindForceSystem(DesignContext context, WindParameters parameters, Roof roof, double parapet) {
        this.parameters = parameters;
        this.roof = roof;
        this.parapet = parapet;
        hasTorsionCases = WindLoadBuilder.hasDiaphragms(context.model());
        newCase = () -> new WindLoadBuilder(context.model(), context.analysis().stories(), parameters, roof);
    }

    void addCasesAlong(Direction direction, Calculation values) {
        values.by(WindParameters.MAIN).of("pWindward", "qh * G * CpWindward");
        values.of("pLeeward", "qh * G * CpLeeward");
        values.of("pSide", "qh * G * CpSide");
        values.of("pInternal", "qh * GCpi");
        if (roof.slope >= 10 && direction == roof.span) {
            values.is("CpRoofLower", RoofCoefficients.windward(roof.slope, values.get("h") / values.get("L"), true));
            values.is("CpRoofHigher", RoofCoefficients.windward(roof.slope, values.get("h") / values.get("L"), false));
            values.is("CpRoofLeeward", RoofCoefficients.leeward(roof.slope, values.get("h") / values.get("L")));
        } else {
            values.is("CpRoofEdge", RoofCoefficients.byDistance(0, 0.5, values.get("h") / values.get("L")));
            values.is("CpRoofHigher", -0.18);
        }
        String id = "W" + direction;
        for (int sign : new int[] {1, -1}) {
            for (boolean uplift : List.of(true, false)) {
                double internalPressure = values.get("pInternal") * (uplift ? 1 : -1);
                WindLoadBuilder all = walls(direction, sign, values, internalPressure);
                Stream.of(1, -1)
                        .forEach(side ->
                                all.wall(direction.other(), side, z -> values.get("pSide") - internalPressure, 0));
                all.roof(
                        (from, to, normal) -> values.get("qh")
                                        * values.get("G")
                                        * roofCoefficient(direction, sign, values, uplift, List.of(from, to), normal)
                                - internalPressure,
                        force -> force);
                cases.add(all.as(id + (sign > 0 ? "+" : "-") + (uplift ? "1" : "2")));
                winds.add(Map.of(cases.get(cases.size() - 1).id(), 1.0));
            }
        }
        WindLoadBuilder lateral = walls(direction, 1, values, 0);
        cases.add(lateral.as(id));
        if (hasTorsionCases) {
            cases.add(lateral.torques(
                    id + "t", direction, values.by(WindParameters.MAIN).is("eccentricity", 0.15)));
            Stream.of(0.75, -0.75)
                    .forEach(along -> Stream.of(0.75, -0.75)
                            .forEach(torsion -> winds.add(ordered(List.of(id, id + "t"), along, torsion))));
        }
        values.by(Basis.assumed("ASCE 7-16 §27.1.5")).is("pLeastWall", 770);
        values.is("pLeastRoof", 380);
        WindLoadBuilder minimum = newCase.get();
        Stream.of(1, -1)
                .forEach(side -> minimum.wall(
                        direction,
                        side,
                        z -> side * values.get("pLeastWall") / 2,
                        side * parapet * values.get("pLeastWall") / 2));
        minimum.roof(
                (from, to, normal) -> -Math.signum(normal.along(direction)) * values.get("pLeastRoof") / 2,
                force -> Vector3.unit(direction).times(force.along(direction)));
        cases.add(minimum.as(id + "min"));
        Stream.of(1.0, -1.0).forEach(sign -> winds.add(Map.of(id + "min", sign)));
    }

    /** Load cases 3 and 4, once both directions are there. */
    void addDiagonalCases() {
        for (int x : new int[] {1, -1}) {
            for (int y : new int[] {1, -1}) {
                winds.add(ordered(List.of("WX", "WY"), 0.75 * x, 0.75 * y));
                for (int torsion : hasTorsionCases ? new int[] {1, -1} : new int[0]) {
                    winds.add(ordered(
                            List.of("WX", "WY", "WXt", "WYt"), 0.563 * x, 0.563 * y, 0.563 * torsion, 0.563 * torsion));
                }
            }
        }
    }

    private static Map<String, Double> ordered(List<String> ids, double... factors) {
        Map<String, Double> combination = new LinkedHashMap<>();
        IntStream.range(0, factors.length).forEach(i -> combination.put(ids.get(i), factors[i]));
        return combination;
    }

    private WindLoadBuilder walls(Direction direction, int sign, Calculation values, double internalPressure) {
        WindLoadBuilder walls = newCase.get();
        double onParapet = parapet * parameters.pressure(parameters.high.z() + parapet);
        walls.wall(
                direction,
                sign,
                z -> values.get("pWindward") * parameters.pressure(z) / values.get("qh") - internalPressure,
                1.5 * onParapet);
        walls.wall(direction, -sign, z -> values.get("pLeeward") - internalPressure, -onParapet);
        return walls;
    }

    private double roofCoefficient(
            Direction direction, int sign, Calculation values, boolean uplift, List<Vector3> corners, Vector3 normal) {
        if (values.has("CpRoofLeeward") && normal.z() < 1 - 1e-6) {
            return values.get(
                    sign * normal.along(direction) > 0 ? "CpRoofLeeward" : uplift ? "CpRoofLower" : "CpRoofHigher");
        }
        DoubleSummaryStatistics extent = corners.stream()
                .mapToDouble(corner -> sign
                        * corner.minus(sign > 0 ? parameters.low : parameters.high)
                                .along(direction)
                        / values.get("h"))
                .summaryStatistics();
        return uplift
                ? RoofCoefficients.byDistance(extent.getMin(), extent.getMax(), values.get("h") / values.get("L"))
                : -0.18;
    }
}
