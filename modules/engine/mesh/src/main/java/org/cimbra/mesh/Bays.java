package org.cimbra.mesh;

import static org.cimbra.mesh.Texts.TEXT;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.model.Outline;
import org.cimbra.model.Slab;
import org.cimbra.model.Vector3;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** The slabs of one level, cut into bays by its beams, its walls and each other's edges. */
final class Bays {
    static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** A straight piece between two crossings, the same whichever way it runs. */
    record Edge(Vector3 a, Vector3 b) {
        static Edge of(Vector3 a, Vector3 b) {
            return a.x() < b.x() || (a.x() == b.x() && a.y() < b.y()) ? new Edge(a, b) : new Edge(b, a);
        }
    }

    /** {@code inside} holds the pieces of beams and walls that end within it. */
    record Bay(Slab slab, Outline outline, List<Edge> inside) {}

    final List<Bay> bays = new ArrayList<>();
    private final Map<Edge, SlabSupport> supportOf = new HashMap<>();

    Bays(List<Slab> slabs, List<SlabSupport> supports, Consumer<Diagnostic> notes) {
        List<SegmentString> lines = new ArrayList<>();
        supports.stream()
                .filter(support -> support.kind() != SlabSupport.Kind.JOINT)
                .forEach(support -> lines.add(line(support.from(), support.to(), support)));
        slabs.forEach(slab -> slab.outline().forEachEdge((a, b) -> lines.add(line(a, b, slab))));
        SnappingNoder noder = new SnappingNoder(Nodes.MERGE);
        noder.computeNodes(lines);
        Set<Edge> edges = new LinkedHashSet<>();
        for (Object noded : noder.getNodedSubstrings()) {
            SegmentString piece = (SegmentString) noded;
            for (int i = 1; i < piece.size(); i++) {
                Edge edge = Edge.of(vector(piece.getCoordinate(i - 1)), vector(piece.getCoordinate(i)));
                if (!edge.a.equals(edge.b)) {
                    edges.add(edge);
                    if (piece.getData() instanceof SlabSupport support) {
                        supportOf.putIfAbsent(edge, support);
                    }
                }
            }
        }
        Polygonizer polygonizer = new Polygonizer();
        edges.forEach(edge ->
                polygonizer.add(GEOMETRY.createLineString(new Coordinate[] {coordinate(edge.a), coordinate(edge.b)})));
        Collection<?> faces = polygonizer.getPolygons();
        List<Edge> loose = Stream.<Collection<?>>of(polygonizer.getDangles(), polygonizer.getCutEdges())
                .flatMap(Collection::stream)
                .map(LineString.class::cast)
                .map(line -> Edge.of(vector(line.getCoordinateN(0)), vector(line.getCoordinateN(1))))
                .sorted(Comparator.<Edge>comparingDouble(edge -> edge.a.x()).thenComparingDouble(edge -> edge.a.y()))
                .toList();
        Set<List<Integer>> overlapping = new HashSet<>();
        List<Envelope> extents = slabs.stream()
                .map(slab -> polygon(slab.outline().rings()).getEnvelopeInternal())
                .toList();
        for (Object face : faces) {
            Polygon polygon = (Polygon) face;
            Outline outline = outline(polygon);
            Coordinate within = polygon.getInteriorPoint().getCoordinate();
            List<Slab> over = IntStream.range(0, slabs.size())
                    .filter(i -> extents.get(i).covers(within)
                            && slabs.get(i).outline().covers(vector(within)))
                    .mapToObj(slabs::get)
                    .toList();
            List<Edge> inside = over.isEmpty()
                    ? List.of()
                    : loose.stream()
                            .filter(edge -> outline.covers(edge.a.plus(edge.b).times(0.5)))
                            .toList();
            over.forEach(slab -> bays.add(new Bay(slab, outline, inside)));
            if (over.size() > 1
                    && outline.area() > 0.01
                    && overlapping.add(List.of(over.get(0).index(), over.get(1).index()))) {
                notes.accept(Diagnostic.warning(
                                "duplicate-slab",
                                TEXT.get(
                                        "overlap", over.get(0).id(), over.get(1).id()))
                        .at("slabs", over.get(1).id()));
            }
        }
    }

    Optional<SlabSupport> under(Vector3 a, Vector3 b) {
        return Optional.ofNullable(supportOf.get(Edge.of(a, b)));
    }

    private static SegmentString line(Vector3 a, Vector3 b, Object owner) {
        return new NodedSegmentString(new Coordinate[] {coordinate(a), coordinate(b)}, owner);
    }

    static Outline outline(Polygon polygon) {
        return Outline.of(
                ring(polygon.getExteriorRing()),
                IntStream.range(0, polygon.getNumInteriorRing())
                        .mapToObj(i -> ring(polygon.getInteriorRingN(i)))
                        .toList());
    }

    private static List<Vector3> ring(LineString ring) {
        return Stream.of(ring.getCoordinates()).skip(1).map(Bays::vector).toList();
    }

    static Polygon polygon(List<List<Vector3>> rings) {
        List<LinearRing> closed = rings.stream()
                .map(ring -> GEOMETRY.createLinearRing(Stream.concat(ring.stream(), Stream.of(ring.get(0)))
                        .map(Bays::coordinate)
                        .toArray(Coordinate[]::new)))
                .toList();
        return GEOMETRY.createPolygon(closed.get(0), closed.stream().skip(1).toArray(LinearRing[]::new));
    }

    static Coordinate coordinate(Vector3 point) {
        return new Coordinate(point.x(), point.y());
    }

    static Vector3 vector(Coordinate point) {
        return new Vector3(point.x + 0.0, point.y + 0.0, 0);
    }
}
