package org.cimbra.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.cimbra.model.JointIndex;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Slab;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;

/**
 * Cuts walls into rectangles. Walls on one line share their vertical cuts and all share the horizontal ones, so their
 * nodes meet. Cuts pass through every joint, opening, crossing member and other wall.
 */
final class WallMesher {
    /** Coordinates that must be cut, with even cuts between them. */
    private static final class Cuts {
        private final NavigableSet<Double> fixed = new TreeSet<>();

        void add(double at) {
            if (fixed.subSet(at - Nodes.MERGE, true, at + Nodes.MERGE, true).isEmpty()) {
                fixed.add(at);
            }
        }

        List<Double> between(double a, double b, double size) {
            List<Double> cuts = new ArrayList<>();
            for (double next : fixed.subSet(Math.min(a, b) - Nodes.MERGE, true, Math.max(a, b) + Nodes.MERGE, true)) {
                double last = cuts.isEmpty() ? next : cuts.get(cuts.size() - 1);
                int pieces = (int) Math.ceil((next - last) / size - 1e-6);
                IntStream.range(1, pieces).forEach(i -> cuts.add(last + (next - last) * i / pieces));
                cuts.add(next);
            }
            return cuts;
        }
    }

    /** The line of a wall, measured from that wall's start. */
    private record Line(Wall first, Cuts cuts) {
        boolean holds(Wall wall) {
            return Math.abs(first.axis().cross(wall.from().minus(first.from())).z()) <= Model.TOLERANCE
                    && Math.abs(first.axis()
                                    .cross(wall.to().minus(first.from()))
                                    .z())
                            <= Model.TOLERANCE;
        }
    }

    private final Model model;
    private final List<Line> lineOf = new ArrayList<>();
    private final Cuts rows = new Cuts();

    WallMesher(Model model) {
        this.model = model;
        model.stories().forEach(story -> rows.add(story.elevation()));
        List<Line> lines = new ArrayList<>();
        for (Wall wall : model.walls()) {
            Optional<Line> known =
                    lines.stream().filter(line -> line.holds(wall)).findFirst();
            lineOf.add(known.orElseGet(() -> new Line(wall, new Cuts())));
            if (known.isEmpty()) {
                lines.add(lineOf.get(wall.index()));
            }
        }
        JointIndex joints = new JointIndex(model.joints());
        model.walls()
                .forEach(wall -> joints.forEachNear(
                        wall.point(0, wall.bottom()),
                        wall.point(wall.length(), wall.top()),
                        Model.TOLERANCE,
                        joint -> cutAt(wall, joint.position())));
        model.walls().forEach(this::findCuts);
    }

    private void findCuts(Wall wall) {
        wall.corners().forEach(corner -> cutAt(wall, corner));
        wall.openings().forEach(opening -> wall.corners(opening).forEach(corner -> cutAt(wall, corner)));
        for (Wall other : model.walls()) {
            double z = Math.max(wall.bottom(), other.bottom());
            if (z <= Math.min(wall.top(), other.top()) + Model.TOLERANCE) {
                cutWhereCrossed(wall, other.point(0, z), other.point(other.length(), z));
            }
        }
        for (Member member : model.members()) {
            Vector3 i = member.i().position();
            Vector3 j = member.j().position();
            if (Math.max(i.z(), j.z()) >= wall.bottom() - Model.TOLERANCE
                    && Math.min(i.z(), j.z()) <= wall.top() + Model.TOLERANCE) {
                cutWhereCrossed(wall, i, j);
            }
        }
        for (Slab slab : model.slabs()) {
            if (slab.elevation() >= wall.bottom() - Model.TOLERANCE
                    && slab.elevation() <= wall.top() + Model.TOLERANCE) {
                rows.add(slab.elevation());
                if (Mesh.isMeshed(slab, model)) {
                    slab.outline().forEachEdge((a, b) -> cutWhereCrossed(wall, slab.lifted(a), slab.lifted(b)));
                }
            }
        }
    }

    private void cutWhereCrossed(Wall wall, Vector3 a, Vector3 b) {
        Vector3 axis = wall.axis();
        double sideA = axis.cross(a.minus(wall.from())).z();
        double sideB = axis.cross(b.minus(wall.from())).z();
        if (Math.min(Math.abs(sideA), Math.abs(sideB)) <= Model.TOLERANCE) {
            cutAt(wall, a);
            cutAt(wall, b);
        } else if (sideA * sideB < 0) {
            cutAt(wall, a.plus(b.minus(a).times(sideA / (sideA - sideB))));
        }
    }

    private void cutAt(Wall wall, Vector3 point) {
        if (wall.distance(point) <= Nodes.MERGE) {
            Line line = lineOf.get(wall.index());
            line.cuts.add(line.first.along(point));
            rows.add(point.z());
        }
    }

    /** Corners run along the foot of each cell first. */
    void mesh(Nodes nodes, List<Cell> cells) {
        double size = model.surfaces().wallMesh();
        for (Wall wall : model.walls()) {
            Wall first = lineOf.get(wall.index()).first;
            List<Double> xs =
                    lineOf.get(wall.index()).cuts.between(first.along(wall.from()), first.along(wall.to()), size);
            List<Double> zs = rows.between(wall.bottom(), wall.top(), size);
            List<String> place = List.of("walls", wall.id());
            for (int row = 1; row < zs.size(); row++) {
                for (int column = 1; column < xs.size(); column++) {
                    List<Vector3> corners = List.of(
                            first.point(xs.get(column - 1), zs.get(row - 1)),
                            first.point(xs.get(column), zs.get(row - 1)),
                            first.point(xs.get(column), zs.get(row)),
                            first.point(xs.get(column - 1), zs.get(row)));
                    Vector3 middle = corners.get(0).plus(corners.get(2)).times(0.5);
                    if (wall.openings().stream()
                            .noneMatch(opening -> opening.holds(wall.along(middle), middle.z() - wall.bottom()))) {
                        List<Integer> indexes = corners.stream()
                                .map(corner -> nodes.at(corner, place))
                                .toList();
                        cells.add(new Cell(indexes, wall.surface(), true, wall.index(), true));
                        if (row == 1 && wall.isHeld()) {
                            indexes.subList(0, 2)
                                    .forEach(node -> nodes.restraints.merge(
                                            node, wall.restraint(), (a, b) -> a.size() > b.size() ? a : b));
                        }
                    }
                }
            }
            Mesh.checkSize(cells.size());
        }
    }
}
