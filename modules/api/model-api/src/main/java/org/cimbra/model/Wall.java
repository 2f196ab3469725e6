package org.cimbra.model;

import java.util.List;
import java.util.Set;

/**
 * A vertical rectangle. {@code from} and {@code to} are its ends in plan, at zero elevation.
 *
 * @param pier a label under which walls of one story are summed; may be empty
 */
public record Wall(
        int index,
        String id,
        Story story,
        Vector3 from,
        Vector3 to,
        double bottom,
        double top,
        Surface surface,
        List<Opening> openings,
        String pier,
        Foot foot) {
    /** How it is held where it stands on the base; {@code JOINTS} leaves that to the joints and whatever is below. */
    public enum Foot {
        FIXED,
        PINNED,
        JOINTS
    }

    /** A door or window: {@code at} from the wall's start, and {@code sill} above its foot. */
    public record Opening(double at, double width, double sill, double height) {
        public boolean holds(double along, double up) {
            return along > at && along < at + width && up > sill && up < sill + height;
        }
    }

    public double length() {
        return to.minus(from).length();
    }

    public double height() {
        return top - bottom;
    }

    public Vector3 axis() {
        return to.minus(from).unit();
    }

    public Vector3 point(double along, double elevation) {
        return from.plus(axis().times(along)).plus(Vector3.UP.times(elevation));
    }

    public Vector3 footCentre() {
        return point(length() / 2, bottom);
    }

    public double along(Vector3 point) {
        return point.minus(from).dot(axis());
    }

    /** To the nearest point of the rectangle, openings included. */
    public double distance(Vector3 point) {
        return point(Math.max(0, Math.min(length(), along(point))), Math.max(bottom, Math.min(top, point.z())))
                .minus(point)
                .length();
    }

    public List<Vector3> corners() {
        return List.of(point(0, bottom), point(length(), bottom), point(length(), top), point(0, top));
    }

    public List<Vector3> corners(Opening opening) {
        double low = bottom + opening.sill;
        double end = opening.at + opening.width;
        return List.of(
                point(opening.at, low),
                point(end, low),
                point(end, low + opening.height),
                point(opening.at, low + opening.height));
    }

    public double weight() {
        return surface.weightPerArea()
                * (length() * height()
                        - openings.stream()
                                .mapToDouble(opening -> opening.width * opening.height)
                                .sum());
    }

    public boolean isHeld() {
        return foot != Foot.JOINTS;
    }

    /** What its support holds at each point of its foot. */
    public Set<Dof> restraint() {
        return foot == Foot.FIXED
                ? Set.copyOf(Dof.ALL)
                : foot == Foot.PINNED ? Set.of(Dof.UX, Dof.UY, Dof.UZ) : Set.of();
    }
}
