package org.cimbra.foundations;

import static org.cimbra.foundations.Texts.TEXT;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.analysis.Coverage;
import org.cimbra.model.Dof;
import org.cimbra.model.Joint;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;
import org.cimbra.model.WallForce;
import org.cimbra.project.Item;
import org.cimbra.project.Place;
import org.cimbra.solver.CaseResult;

/**
 * A rigid rectangular footing or pile cap. It carries every support and wall that stands within its plan.
 *
 * @param centre of its top face
 * @param fill the depth of soil over it
 * @param piles from the centre, along the footing's own axes; none for a footing on soil
 */
public record Footing(
        String id,
        Vector3 centre,
        double sizeX,
        double sizeY,
        double thickness,
        double fill,
        double degrees,
        List<Joint> supports,
        List<Wall> walls,
        List<Vector3> piles) {
    private static final int MOST_PILES_IN_A_ROW = 30;

    static boolean isVerticalSupport(Joint joint) {
        return joint.restraint().contains(Dof.UZ) || joint.springs().containsKey(Dof.UZ);
    }

    static Footing read(Item item, Map<String, Joint> bearing, List<Wall> wallsOnGround) {
        Optional<Joint> named = item.has("joint")
                ? Optional.of(Optional.ofNullable(bearing.get(item.text("joint")))
                        .orElseThrow(() ->
                                item.unknown("joint", item.text("joint"), TEXT.get("supports"), bearing.keySet())))
                : Optional.empty();
        Vector3 plan = new Vector3(
                named.isEmpty() || item.has("x")
                        ? item.number("x")
                        : named.get().position().x(),
                named.isEmpty() || item.has("y")
                        ? item.number("y")
                        : named.get().position().y(),
                0);
        double sizeX = item.number("sizeX");
        double sizeY = item.number("sizeY");
        double degrees = item.number("angle", 0);
        Predicate<Vector3> within = point -> {
            Vector3 offset = rotated(point.minus(plan), -degrees);
            return Math.abs(offset.x()) <= sizeX / 2 + Model.TOLERANCE
                    && Math.abs(offset.y()) <= sizeY / 2 + Model.TOLERANCE;
        };
        List<Joint> supports = bearing.values().stream()
                .filter(joint -> within.test(joint.position()))
                .toList();
        List<Wall> walls = wallsOnGround.stream()
                .filter(wall -> within.test(wall.from()) && within.test(wall.to()))
                .toList();
        for (Wall wall : wallsOnGround) {
            if (!walls.contains(wall)
                    && (within.test(wall.footCentre())
                            || supports.stream()
                                    .anyMatch(joint -> wall.distance(joint.position()) <= Model.TOLERANCE))) {
                item.warn("question", TEXT.get("part-of-wall", wall.id()));
            }
        }
        if ((supports.isEmpty() && walls.isEmpty())
                || named.filter(joint -> !supports.contains(joint)).isPresent()) {
            throw item.invalid(TEXT.get("misses-support"));
        }
        double top = DoubleStream.concat(
                        supports.stream().mapToDouble(joint -> joint.position().z()),
                        walls.stream().mapToDouble(Wall::bottom))
                .min()
                .orElseThrow();
        return new Footing(
                item.text("id"),
                plan.plus(Vector3.UP.times(top)),
                sizeX,
                sizeY,
                item.number("thickness"),
                item.number("fill", 0),
                degrees,
                supports,
                walls,
                piles(item, sizeX, sizeY));
    }

    private static List<Vector3> piles(Item item, double sizeX, double sizeY) {
        if (!item.has("piles")) {
            return List.of();
        }
        int alongX = item.count("piles.countX", 1, MOST_PILES_IN_A_ROW);
        int alongY = item.count("piles.countY", 1, MOST_PILES_IN_A_ROW);
        double spacing = alongX * alongY == 1 ? 0 : item.number("piles.spacing");
        if ((alongX - 1) * spacing > sizeX || (alongY - 1) * spacing > sizeY) {
            throw item.invalid(TEXT.get("piles-outside"));
        }
        return IntStream.range(0, alongX * alongY)
                .mapToObj(i -> new Vector3(
                                i % alongX - (alongX - 1) / 2.0, Math.floorDiv(i, alongX) - (alongY - 1) / 2.0, 0)
                        .times(spacing))
                .toList();
    }

    private static Vector3 rotated(Vector3 vector, double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return new Vector3(cos * vector.x() - sin * vector.y(), sin * vector.x() + cos * vector.y(), vector.z());
    }

    /** A point along the footing's own axes, in the building's. */
    public Vector3 global(Vector3 local) {
        return centre.plus(rotated(local, degrees));
    }

    public List<Vector3> corners() {
        return Stream.of(
                        new Vector3(-sizeX, -sizeY, 0),
                        new Vector3(sizeX, -sizeY, 0),
                        new Vector3(sizeX, sizeY, 0),
                        new Vector3(-sizeX, sizeY, 0))
                .map(corner -> global(corner.times(0.5)))
                .toList();
    }

    /** The ids of its supports and walls. A wall's is marked, since a joint may have the same. */
    List<String> carried() {
        return Stream.concat(supports.stream().map(Joint::id), walls.stream().map(Footing::nameOf))
                .toList();
    }

    /** What it carries, as the coverage names it. */
    Stream<Place.Entry> objects() {
        return Stream.concat(
                supports.stream().map(joint -> new Place.Entry("joints", joint.id())),
                walls.stream().map(wall -> new Place.Entry(Coverage.WALL_FEET, wall.id())));
    }

    static String nameOf(Wall wall) {
        return "[" + wall.id() + "]";
    }

    public boolean isOnPiles() {
        return !piles.isEmpty();
    }

    /** The downward force on the underside, and that force times its eccentricity along the footing's x and y. */
    double[] resultant(CaseResult result) {
        Vector3 underside = centre.minus(Vector3.UP.times(thickness));
        double down = 0;
        Vector3 moment = Vector3.ZERO;
        for (Joint support : supports) {
            double[] reaction = result.reaction(support);
            down += reaction[Dof.UZ.index()];
            moment = moment.plus(Vector3.of(reaction, 3))
                    .plus(support.position().minus(underside).cross(Vector3.of(reaction, 0)));
        }
        for (Wall wall : walls) {
            double[] forces = result.wall(wall);
            down -= forces[WallForce.P.index()];
            moment = moment.minus(WallForce.moment(wall, forces, underside));
        }
        Vector3 own = rotated(moment, -degrees);
        return new double[] {down, -own.y(), own.x()};
    }
}
