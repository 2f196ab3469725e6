package org.cimbra.mesh;

import java.util.List;
import java.util.stream.IntStream;
import org.cimbra.model.Outline;
import org.cimbra.model.Vector3;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Takes openings out of a slab's outline. */
public final class SlabOpenings {
    private SlabOpenings() {}

    /** What is left, which may be several pieces or none. An outline that crosses itself is mended first. */
    public static List<Outline> without(List<Vector3> rim, List<List<Vector3>> openings) {
        Geometry whole = Bays.polygon(List.of(rim));
        Geometry left = GeometryFixer.fix(whole);
        for (List<Vector3> opening : openings) {
            Geometry hole = GeometryFixer.fix(Bays.polygon(List.of(opening)));
            left = left.getEnvelopeInternal().intersects(hole.getEnvelopeInternal())
                    ? OverlayNGRobust.overlay(left, hole, OverlayNG.DIFFERENCE)
                    : left;
        }
        double least = 1e-4 * whole.getArea();
        return IntStream.range(0, left.getNumGeometries())
                .mapToObj(left::getGeometryN)
                .filter(piece -> piece instanceof Polygon && piece.getArea() > least)
                .map(Polygon.class::cast)
                .map(Bays::outline)
                .toList();
    }
}
