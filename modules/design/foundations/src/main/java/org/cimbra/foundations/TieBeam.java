package org.cimbra.foundations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.cimbra.base.Direction;
import org.cimbra.model.Vector3;
import org.cimbra.model.building.Axes;
import org.cimbra.norm.Value;

/** A tie beam between two footings, and the force of Ec. 6.1 that it must take in tension or compression. */
public record TieBeam(Footing from, Footing to, Value load, Value force) {
    public double length() {
        return to.centre().minus(from.centre()).length();
    }

    /** Each footing to be tied with its nearest neighbour each way along each of the building's axes. */
    static List<List<Footing>> layout(List<Footing> tied, List<Footing> all, Axes axes) {
        Set<Set<String>> seen = new HashSet<>();
        List<List<Footing>> pairs = new ArrayList<>();
        for (Footing footing : tied) {
            for (Vector3 toward : List.of(
                    axes.unit(Direction.X),
                    axes.unit(Direction.Y),
                    axes.unit(Direction.X).times(-1),
                    axes.unit(Direction.Y).times(-1))) {
                Function<Footing, Vector3> span = other -> other.centre().minus(footing.centre());
                all.stream()
                        .filter(other -> span.apply(other).dot(toward)
                                        > Math.abs(span.apply(other)
                                                        .cross(toward)
                                                        .z())
                                                - 1e-9
                                && !other.id().equals(footing.id()))
                        .min(Comparator.comparingDouble(other -> span.apply(other)
                                        .dot(toward)
                                + 3 * Math.abs(span.apply(other).cross(toward).z())))
                        .filter(other -> seen.add(Set.of(footing.id(), other.id())))
                        .ifPresent(other -> pairs.add(List.of(footing, other)));
            }
        }
        return pairs;
    }
}
