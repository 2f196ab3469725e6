package org.cimbra.mesh;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cimbra.model.Model;
import org.cimbra.model.Outline;
import org.cimbra.model.Vector3;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Adds and subtracts areas in plan. Slits and slivers narrower than {@link Model#NEAR_MISS} are dropped. */
public final class Regions {
    private static final double SLIT = Model.NEAR_MISS / 2;

    /** Shrinking this much more parts two areas that meet only at a corner, which round-off would otherwise decide. */
    private static final double PINCH = 1e-6;

    private Regions() {}

    /** The separate parts that some areas make together. */
    public static List<Outline> union(Collection<Outline> areas) {
        List<Vector3> drawn = areas.stream()
                .flatMap(area -> area.rings().stream())
                .flatMap(List::stream)
                .distinct()
                .toList();
        return outlines(grown(geometry(outlines(grown(geometry(areas), SLIT))), -SLIT - PINCH)).stream()
                .map(part -> new Outline(part.rings().stream()
                        .map(ring -> ring.stream()
                                .map(corner -> asDrawn(corner, drawn))
                                .toList())
                        .toList()))
                .toList();
    }

    /** Growing and shrinking moves a corner by some microns, which would make an area depend on how the plan is turned. */
    private static Vector3 asDrawn(Vector3 corner, List<Vector3> drawn) {
        return drawn.stream()
                .filter(point ->
                        Math.abs(point.x() - corner.x()) + Math.abs(point.y() - corner.y()) < Model.TOLERANCE / 10)
                .findFirst()
                .orElse(corner);
    }

    /** The separate parts of some areas that others leave uncovered. The areas of each list do not overlap. */
    public static List<Outline> difference(Collection<Outline> areas, Collection<Outline> taken) {
        if (areas.isEmpty() || taken.isEmpty()) {
            return List.copyOf(areas);
        }
        return outlines(grown(
                geometry(outlines(OverlayNGRobust.overlay(
                        grown(geometry(areas), -SLIT), grown(geometry(taken), SLIT), OverlayNG.DIFFERENCE))),
                SLIT - PINCH));
    }

    /** The separate areas that some lines close in. Each line is its two ends. */
    public static List<Outline> enclosedBy(Collection<List<Vector3>> lines) {
        List<SegmentString> strings = new ArrayList<>();
        for (List<Vector3> line : lines) {
            if (line.get(0).minus(line.get(1)).flat().length() > Model.TOLERANCE) {
                strings.add(new NodedSegmentString(
                        new Coordinate[] {Bays.coordinate(line.get(0)), Bays.coordinate(line.get(1))}, line));
            }
        }
        SnappingNoder noder = new SnappingNoder(Nodes.MERGE);
        noder.computeNodes(strings);
        Set<Bays.Edge> edges = new LinkedHashSet<>();
        for (Object noded : noder.getNodedSubstrings()) {
            SegmentString piece = (SegmentString) noded;
            for (int i = 1; i < piece.size(); i++) {
                edges.add(Bays.Edge.of(Bays.vector(piece.getCoordinate(i - 1)), Bays.vector(piece.getCoordinate(i))));
            }
        }
        Polygonizer polygonizer = new Polygonizer();
        edges.stream()
                .filter(edge -> !edge.a().equals(edge.b()))
                .forEach(edge -> polygonizer.add(Bays.GEOMETRY.createLineString(
                        new Coordinate[] {Bays.coordinate(edge.a()), Bays.coordinate(edge.b())})));
        return union(outlines(polygonizer.getGeometry()));
    }

    /** A ring without the points that lie in line with their neighbours. */
    public static List<Vector3> corners(List<Vector3> ring) {
        List<Vector3> corners = new ArrayList<>(ring);
        for (int i = 0, kept = 0; corners.size() > 2 && kept < corners.size(); ) {
            int count = corners.size();
            i %= count;
            Vector3 before = corners.get((i + count - 1) % count);
            Vector3 chord = corners.get((i + 1) % count).minus(before);
            if (chord.cross(corners.get(i).minus(before)).length() <= Model.TOLERANCE * chord.length()) {
                corners.remove(i);
                kept = 0;
            } else {
                i++;
                kept++;
            }
        }
        return corners;
    }

    private static Geometry geometry(Collection<Outline> areas) {
        return Bays.GEOMETRY.createMultiPolygon(
                areas.stream().map(area -> Bays.polygon(area.rings())).toArray(Polygon[]::new));
    }

    private static Geometry grown(Geometry geometry, double distance) {
        return BufferOp.bufferOp(
                geometry,
                distance,
                new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 100));
    }

    private static List<Outline> outlines(Geometry geometry) {
        List<Outline> outlines = new ArrayList<>();
        for (Object part : PolygonExtracter.getPolygons(geometry)) {
            List<List<Vector3>> rings = Bays.outline((Polygon) part).rings().stream()
                    .map(Regions::corners)
                    .toList();
            if (rings.get(0).size() > 2) {
                outlines.add(new Outline(
                        rings.stream().filter(ring -> ring.size() > 2).toList()));
            }
        }
        return outlines;
    }
}
