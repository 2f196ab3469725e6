package org.cimbra.building;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.document.JsonReader;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;
import org.cimbra.model.building.Axes;
import org.cimbra.model.building.Building;
import org.cimbra.model.building.MemberGraph;
import org.cimbra.model.building.PlanReading;
import org.cimbra.model.read.ModelReader;
import org.cimbra.project.Findings;
import org.cimbra.solver.linear.LinearSolver;

/** A concrete frame of 5 m bays and 3 m stories, drawn a floor at a time, which can be turned, mirrored and cut up. */
final class PlanSketch {
    final List<Diagnostic> findings = new ArrayList<>();
    String diaphragm = "rigid";
    int penthouses;
    private final Map<Vector3, String> joints = new LinkedHashMap<>();
    private final Set<List<Vector3>> drawn = new HashSet<>();
    private final List<String> members = new ArrayList<>();
    private final List<String> walls = new ArrayList<>();
    private final List<String> slabs = new ArrayList<>();
    private final double degrees;
    private final int mirror;
    private final boolean split;
    private final Random random;
    private int stories;

    PlanSketch() {
        degrees = 0;
        mirror = 1;
        split = false;
        random = new Random(0);
    }

    /** Turned, perhaps mirrored, shuffled, with everything in two pieces and with stubs. */
    PlanSketch(Random random) {
        this.random = random;
        degrees = 360 * random.nextDouble() - 180;
        mirror = random.nextBoolean() ? 1 : -1;
        split = true;
    }

    static Vector3 at(double x, double y, double z) {
        return new Vector3(x, y, z);
    }

    /** The next story. Rows go up along Y, with slashes between: {@code #} is a bay with a slab, and {@code o} one without. */
    PlanSketch floor(String bays) {
        double z = 3.0 * ++stories;
        String[] rows = bays.split("/", -1);
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows[row].length(); column++) {
                double x = 5.0 * column;
                double y = 5.0 * row;
                if (rows[row].charAt(column) != '.') {
                    List<Vector3> ring = List.of(at(x, y, z), at(x + 5, y, z), at(x + 5, y + 5, z), at(x, y + 5, z));
                    for (int k = 0; k < 4; k++) {
                        member(ring.get(k).minus(at(0, 0, 3)), ring.get(k));
                        member(ring.get(k), ring.get((k + 1) % 4));
                    }
                }
                if (rows[row].charAt(column) == '#') {
                    slab(x, y, x + 5, y + 5, z);
                }
            }
        }
        return this;
    }

    /** Leaves out the member that a later floor would draw here. */
    PlanSketch without(Vector3 from, Vector3 to) {
        drawn.add(List.of(from, to));
        return this;
    }

    PlanSketch member(Vector3 from, Vector3 to) {
        return member(from, to, "'section': 'C'");
    }

    PlanSketch member(Vector3 from, Vector3 to, String keys) {
        if (!drawn.contains(List.of(to, from)) && drawn.add(List.of(from, to))) {
            boolean cut = split && !keys.contains("truss");
            Vector3 middle = from.plus(to.minus(from).times(0.37));
            List<Vector3> path = cut ? List.of(from, middle, to) : List.of(from, to);
            for (int k = 1; k < path.size(); k++) {
                int swap = split ? random.nextInt(2) : 0;
                add(path.get(k - 1 + swap), path.get(k - swap), keys);
            }
            if (cut && random.nextInt(8) == 0) {
                add(to, to.plus(at(0.1 + random.nextDouble() / 9, 0.13, random.nextBoolean() ? 0.9 : -0.9)), keys);
            }
        }
        return this;
    }

    private void add(Vector3 i, Vector3 j, String keys) {
        members.add(
                "{'id': 'M" + members.size() + "', 'i': '" + joint(i) + "', 'j': '" + joint(j) + "', " + keys + "}");
    }

    private String joint(Vector3 point) {
        return joints.computeIfAbsent(point, key -> "J" + joints.size());
    }

    PlanSketch slab(double west, double south, double east, double north, double z) {
        double middle = west + 0.4 * (east - west);
        double[] cuts = split ? new double[] {west, middle, east} : new double[] {west, east};
        for (int k = 1; k < cuts.length; k++) {
            slabs.add("{'id': 'S" + slabs.size() + "', 'elevation': " + z + ", 'outline': "
                    + List.of(
                            plan(cuts[k - 1], south),
                            plan(cuts[k], south),
                            plan(cuts[k], north),
                            plan(cuts[k - 1], north))
                    + "}");
        }
        return this;
    }

    /** Along X. */
    PlanSketch wall(double west, double east, double y, double bottom, double top) {
        int pieces = split ? 2 : 1;
        for (int along = 0; along < pieces; along++) {
            for (int up = 0; up < pieces; up++) {
                walls.add(String.format(
                        Locale.ROOT,
                        "{'id': 'W%d', 'story': 'N%d', 'from': %s, 'to': %s, 'bottom': %s, 'top': %s, 'thickness': 0.2, 'material': 'C'}",
                        walls.size(),
                        Math.min(stories, (int) (bottom / 3) + 1),
                        plan(west + (east - west) * along / pieces, y),
                        plan(west + (east - west) * (along + 1) / pieces, y),
                        bottom + (top - bottom) * up / pieces,
                        bottom + (top - bottom) * (up + 1) / pieces));
            }
        }
        return this;
    }

    private List<Double> plan(double x, double y) {
        Axes axes = new Axes(degrees, true);
        Vector3 point =
                axes.unit(Direction.X).times(x).plus(axes.unit(Direction.Y).times(mirror * y));
        return List.of(point.x() + 3 * degrees, point.y() - degrees);
    }

    PlanReading read() {
        List<String> points = new ArrayList<>();
        joints.forEach((point, id) -> {
            List<Double> plan = plan(point.x(), point.y());
            points.add("{'id': '" + id + "', 'x': " + plan.get(0) + ", 'y': " + plan.get(1) + ", 'z': " + point.z()
                    + (point.z() == 0 ? ", 'restraint': ['ux', 'uy', 'uz', 'rx', 'ry', 'rz']}" : "}"));
        });
        if (split) {
            List.of(points, members, walls, slabs).forEach(list -> Collections.shuffle(list, random));
        }
        String levels = IntStream.rangeClosed(1, stories)
                .mapToObj(n -> "{'id': 'N" + n + "', 'elevation': " + 3 * n + ", 'diaphragm': '" + diaphragm + "'}")
                .collect(Collectors.joining(", "));
        String project = "{'format': 1, 'units': {'force': 'kN', 'length': 'm'}, 'stories': [" + levels + "],"
                + " 'materials': [{'id': 'C', 'E': 25e6, 'nu': 0.2}], 'sections': ["
                + "{'id': 'C', 'material': 'C', 'shape': 'rectangle', 'width': 0.4, 'depth': 0.4},"
                + "{'id': 'Deep', 'material': 'C', 'shape': 'rectangle', 'width': 0.4, 'depth': 1.5}],"
                + " 'joints': " + points + ", 'members': " + members + ", 'walls': " + walls + ", 'slabs': " + slabs
                + "}";
        Findings problems = new Findings();
        Optional<Model> read = ModelReader.read((Json.Obj) JsonReader.read(project.replace('\'', '"')), problems);
        assertThat(problems.list().stream()
                        .filter(Diagnostic::isError)
                        .map(error -> error.message().in(new Display(Locale.ENGLISH, Units.SI))))
                .isEmpty();
        Model model = read.orElseThrow();
        return PlanReader.read(
                model,
                new MemberGraph(model),
                new LinearSolver().prepare(model, note -> {}),
                new Axes(degrees, true),
                new Building.Roof(Optional.of(model.stories().get(stories - 1 - penthouses)), 0, 0, true),
                findings::add);
    }
}
