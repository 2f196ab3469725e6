package org.cimbra.liveloads;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cimbra.model.Joint;
import org.cimbra.model.Model;
import org.cimbra.model.Slab;
import org.cimbra.model.Vector3;

/** KLL of ASCE 7-16 table 4.7-1, from how the beams frame in and whether a slab overhangs. Where that is unclear it is the lesser. */
final class ElementFactors {
    /** A slab overhangs if it reaches this far, in metres, beyond the last column or beam. */
    private static final double OVERHANG = 0.5;

    private final BeamRuns beams;
    private final NavigableMap<Double, List<Slab>> slabs;

    /** By elevation, the spans that rest on two supports and the tops of walls. */
    private final NavigableMap<Double, List<List<Vector3>>> bearers = new TreeMap<>();

    private final BitSet cantilevers = new BitSet();

    ElementFactors(BeamRuns beams) {
        this.beams = beams;
        slabs = beams.mesh.model.slabs().stream()
                .collect(Collectors.groupingBy(Slab::elevation, TreeMap::new, Collectors.toList()));
        beams.runs.stream().flatMap(run -> run.spans().stream()).forEach(span -> {
            span.pieces().forEach(piece -> cantilevers.set(piece.index(), span.cantilever()));
            if (!span.cantilever()) {
                bear(span.start().position(), span.end().position());
            }
        });
        beams.mesh
                .model
                .walls()
                .forEach(wall -> bear(wall.point(0, wall.top()), wall.point(wall.length(), wall.top())));
    }

    private void bear(Vector3 from, Vector3 to) {
        bearers.computeIfAbsent(from.z(), z -> new ArrayList<>()).add(List.of(from, to));
    }

    private static <T> Stream<T> onLevel(NavigableMap<Double, List<T>> byLevel, double z) {
        return byLevel.subMap(z - Model.TOLERANCE, true, z + Model.TOLERANCE, true).values().stream()
                .flatMap(List::stream);
    }

    /** The slabs that reach a point. */
    Stream<Slab> slabsAt(Vector3 point) {
        return onLevel(slabs, point.z()).filter(slab -> slab.outline().covers(point));
    }

    /** At one floor: 4, or where a slab overhangs, 3 on an edge and 2 at a corner. */
    int ofColumn(Joint node) {
        double[] angles = beams.at(node).stream()
                .filter(piece -> BeamRuns.isBeam(piece.member()) && !cantilevers.get(piece.index()))
                .map(piece -> BeamRuns.far(piece, node).position().minus(node.position()))
                .mapToDouble(way -> Math.atan2(way.y(), way.x()))
                .sorted()
                .toArray();
        if (angles.length == 0) {
            return 2;
        }
        int least = 4;
        for (int k = 0; k < angles.length; k++) {
            double from = angles[k];
            double gap = (k + 1 < angles.length ? angles[k + 1] : angles[0] + 2 * Math.PI) - from;
            boolean overhangs = gap > Math.toRadians(170)
                    && DoubleStream.of(0.25, 0.5, 0.75)
                            .map(share -> from + share * gap)
                            .anyMatch(angle -> slabsAt(node.position()
                                            .plus(new Vector3(Math.cos(angle), Math.sin(angle), 0).times(OVERHANG)))
                                    .findAny()
                                    .isPresent());
            least = Math.min(least, !overhangs ? 4 : gap < Math.toRadians(190) ? 3 : 2);
        }
        return least;
    }

    /** 2, or 1 for a cantilever and for an edge beam with a slab that overhangs. */
    int ofBeam(BeamRuns.Span span) {
        Vector3 middle = span.start().position().plus(span.end().position()).times(0.5);
        Vector3 along = span.end().position().minus(middle).flat().unit();
        boolean overhangs = Stream.of(1, -1)
                .map(side -> Vector3.UP.cross(along).times(side))
                .anyMatch(aside ->
                        slabsAt(middle.plus(aside.times(OVERHANG))).findAny().isPresent()
                                && !hasBearer(middle, along, aside));
        return span.cantilever() || overhangs ? 1 : 2;
    }

    private boolean hasBearer(Vector3 from, Vector3 along, Vector3 aside) {
        return onLevel(bearers, from.z()).anyMatch(ends -> {
            double first = ends.get(0).minus(from).dot(along);
            double last = ends.get(1).minus(from).dot(along);
            return Math.min(first, last) < Model.TOLERANCE
                    && Math.max(first, last) > -Model.TOLERANCE
                    && Math.abs(first - last) > Model.TOLERANCE
                    && ends.stream().allMatch(end -> end.minus(from).dot(aside) > OVERHANG);
        });
    }
}
