package org.cimbra.liveloads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cimbra.model.Joint;
import org.cimbra.model.Model;
import org.cimbra.model.Slab;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;

/** Finds the fewest families of strips that follow the spans of all the continuous beams and slabs, whatever their angle in plan. */
final class SpanLines {
    /** Each family adds up to five patterns to every combination. */
    private static final int MOST_FAMILIES = 8;

    /** A support nearer than this to a slab's edge, in metres, leaves no span beyond it. */
    private static final double LEAST_SPAN = 0.5;

    final List<Strips> families = new ArrayList<>();

    /** The ids of the members and slabs whose spans no family follows. */
    final Set<String> leftOut = new LinkedHashSet<>();

    /** Two ends with the supports between them, and the objects that span so. */
    private record Line(List<Vector3> points, List<String> ids) {
        Vector3 reach() {
            return points.get(points.size() - 1).minus(points.get(0)).flat();
        }
    }

    SpanLines(BeamRuns beams) {
        List<Line> lines = new ArrayList<>();
        for (BeamRuns.Run run : beams.runs) {
            lines.add(new Line(
                    Stream.concat(
                                    Stream.of(run.start()),
                                    run.spans().stream().map(span -> span.end().position()))
                            .toList(),
                    run.spans().stream()
                            .flatMap(span -> span.pieces().stream())
                            .map(piece -> piece.member().id())
                            .toList()));
        }
        beams.mesh.model.slabs().stream()
                .filter(slab -> slab.behaviour() == Slab.Behaviour.SHELL)
                .collect(Collectors.groupingBy(Slab::elevation, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(slabs -> lines.addAll(ofFloor(slabs, beams)));
        lines.stream()
                .filter(line -> line.points.size() > 2)
                .sorted(Comparator.<Line>comparingInt(line -> -line.points.size())
                        .thenComparingLong(line -> -Math.round(line.reach().length() / Model.NEAR_MISS)))
                .forEach(this::serve);
    }

    private void serve(Line line) {
        for (Strips family : families) {
            if (family.serve(line.points)) {
                return;
            }
        }
        if (families.size() == MOST_FAMILIES) {
            leftOut.addAll(line.ids);
            return;
        }
        Strips family = new Strips(line.reach().unit());
        family.serve(line.points);
        families.add(family);
    }

    /** A floor that bends spans between its lines of columns and walls, along its longest edge and across it. */
    private static List<Line> ofFloor(List<Slab> slabs, BeamRuns beams) {
        double z = slabs.get(0).elevation();
        List<Vector3> edges = new ArrayList<>();
        slabs.forEach(slab -> slab.outline().forEachEdge((a, b) -> edges.add(b.minus(a))));
        Vector3 along = Collections.max(edges, Comparator.comparingDouble(Vector3::length))
                .unit();
        List<Line> lines = new ArrayList<>();
        for (Vector3 axis : List.of(along, Vector3.UP.cross(along))) {
            DoubleSummaryStatistics reach = slabs.stream()
                    .flatMap(slab -> slab.outline().rim().stream())
                    .mapToDouble(axis::dot)
                    .summaryStatistics();
            DoubleStream supports = Stream.concat(
                            beams.mesh.model.joints().stream()
                                    .filter(joint -> Math.abs(joint.position().z() - z) <= Model.TOLERANCE
                                            && beams.isOnColumn(joint))
                                    .map(Joint::position),
                            beams.mesh.model.walls().stream()
                                    .filter(wall -> wall.bottom() < z - Model.TOLERANCE
                                            && wall.top() > z - Model.TOLERANCE
                                            && Math.abs(wall.axis().dot(axis)) < 0.05)
                                    .map(Wall::footCentre))
                    .mapToDouble(axis::dot)
                    .filter(at -> at > reach.getMin() + LEAST_SPAN && at < reach.getMax() - LEAST_SPAN)
                    .sorted();
            List<Vector3> points = new ArrayList<>(List.of(axis.times(reach.getMin())));
            for (double at : supports.toArray()) {
                if (at > axis.dot(points.get(points.size() - 1)) + LEAST_SPAN) {
                    points.add(axis.times(at));
                }
            }
            points.add(axis.times(reach.getMax()));
            lines.add(new Line(points, slabs.stream().map(Slab::id).toList()));
        }
        return lines;
    }
}
