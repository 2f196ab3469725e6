package org.cimbra.box;

import static org.cimbra.box.Texts.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.model.Model;
import org.cimbra.model.Surface;
import org.cimbra.model.Wall;

/** A wall cut where its openings leave the least: the solid stretches, each from and to a distance along it. */
record WallSection(Wall wall, List<List<Double>> piers) {
    static WallSection of(Wall wall) {
        List<List<Double>> piers = new ArrayList<>();
        double reached = 0;
        for (Wall.Opening opening : wall.openings().stream()
                .sorted(Comparator.comparingDouble(Wall.Opening::at))
                .toList()) {
            piers.add(List.of(reached, opening.at()));
            reached = Math.max(reached, opening.at() + opening.width());
        }
        piers.add(List.of(reached, wall.length()));
        piers.removeIf(pier -> length(pier) <= Model.TOLERANCE);
        if (piers.isEmpty()) {
            throw new InputException(Diagnostic.error("invalid-input", TEXT.get("no-pier", wall.id()))
                    .at("walls", wall.id()));
        }
        return new WallSection(wall, piers);
    }

    private static double length(List<Double> pier) {
        return pier.get(1) - pier.get(0);
    }

    double area() {
        return wall.surface().thickness()
                * piers.stream().mapToDouble(WallSection::length).sum();
    }

    /** Of the piers acting together, for the farther edge. */
    double modulus() {
        double thickness = wall.surface().thickness();
        double centre = thickness
                * piers.stream()
                        .mapToDouble(pier -> length(pier) * (pier.get(0) + pier.get(1)) / 2)
                        .sum()
                / area();
        double inertia = thickness
                * piers.stream()
                        .mapToDouble(
                                pier -> (Math.pow(pier.get(1) - centre, 3) - Math.pow(pier.get(0) - centre, 3)) / 3)
                        .sum();
        return inertia
                / Math.max(
                        centre - piers.get(0).get(0),
                        piers.get(piers.size() - 1).get(1) - centre);
    }

    /** In flexure and shear. The strip that holds the openings is replaced by its piers, fixed at both ends. */
    double rigidity(boolean fixedTop) {
        double flexibility = flexibility(wall.length(), wall.height(), fixedTop);
        if (!wall.openings().isEmpty()) {
            double strip = wall.openings().stream()
                            .mapToDouble(opening -> opening.sill() + opening.height())
                            .max()
                            .orElseThrow()
                    - wall.openings().stream()
                            .mapToDouble(Wall.Opening::sill)
                            .min()
                            .orElseThrow();
            flexibility += 1
                            / piers.stream()
                                    .mapToDouble(pier -> 1 / flexibility(length(pier), strip, true))
                                    .sum()
                    - flexibility(wall.length(), strip, true);
        }
        return 1 / flexibility;
    }

    private double flexibility(double length, double height, boolean fixedTop) {
        Surface surface = wall.surface();
        double ratio = height / length;
        return ((fixedTop ? 1 : 4) * Math.pow(ratio, 3) / surface.material().elasticModulus()
                        + 1.2 * ratio / surface.material().shearModulus())
                / (surface.thickness() * surface.inPlane());
    }
}
