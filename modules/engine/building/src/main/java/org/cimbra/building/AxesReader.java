package org.cimbra.building;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cimbra.model.Dof;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.SectionProperties;
import org.cimbra.model.Vector3;
import org.cimbra.model.building.Axes;
import org.cimbra.model.building.MemberGraph;

/** Finds the building's own axes: the pair of directions in plan that most of its walls, beams and edges follow. */
public final class AxesReader {
    /** Lines within this many degrees of each other vote together, and a smaller turn of the whole is no turn. */
    private static final double SAME = 0.5;

    private static final double NO_TURN = 0.02;

    private record Vote(double degrees, double weight) {}

    private final List<Vote> votes = new ArrayList<>();

    private AxesReader() {}

    /** Its X is the one nearest to the model's. A plane model, or one with story springs, keeps the model's own. */
    public static Axes read(Model model, MemberGraph graph) {
        if (!canTurn(model)) {
            return Axes.GLOBAL;
        }
        AxesReader reader = new AxesReader();
        model.walls().forEach(wall -> reader.vote(wall.axis(), 2 * wall.length()));
        model.slabs()
                .forEach(slab -> slab.outline()
                        .forEachEdge((a, b) ->
                                reader.vote(b.minus(a), 0.01 * b.minus(a).length())));
        graph.links().forEach(link -> {
            if (!link.isUpright()) {
                boolean onFloor = Math.abs(link.span().z()) <= Model.TOLERANCE;
                reader.vote(
                        link.span(),
                        link.span().flat().length() * (link.member().truss() && onFloor ? 0.1 : 1));
            } else if (isOriented(link.member())) {
                reader.vote(link.member().axes().two(), 0.1 * link.span().length());
            }
        });
        return new Axes(reader.winner(), false);
    }

    public static boolean canTurn(Model model) {
        return model.storySprings().isEmpty() && model.activeDofs().containsAll(List.of(Dof.UX, Dof.UY));
    }

    /** Whether a column is stiffer one way than the other. */
    public static boolean isOriented(Member column) {
        SectionProperties section = column.section().properties();
        return !column.truss() && Math.abs(section.i33() - section.i22()) > 0.05 * section.i33();
    }

    private void vote(Vector3 line, double weight) {
        votes.add(new Vote(Axes.GLOBAL.skew(line), weight));
    }

    private double winner() {
        Map<Long, Double> byAngle = new TreeMap<>();
        votes.forEach(vote -> byAngle.merge(Math.round(vote.degrees * 10), vote.weight, Double::sum));
        double best = 0;
        double most = 0;
        for (long tenths : byAngle.keySet().stream()
                .sorted(Comparator.comparingLong(Math::abs))
                .toList()) {
            double support = byAngle.entrySet().stream()
                    .filter(other -> Math.abs(between(tenths / 10.0, other.getKey() / 10.0)) <= SAME)
                    .mapToDouble(Map.Entry::getValue)
                    .sum();
            if (support > most * 1.001) {
                most = support;
                best = tenths / 10.0;
            }
        }
        double degrees = best + median(best);
        degrees = Math.abs(Math.abs(degrees) - 45) < NO_TURN ? Math.abs(degrees) : between(0, degrees);
        return Math.abs(degrees) < NO_TURN ? 0 : Math.round(degrees * 1e6) / 1e6;
    }

    /** The turn from a rough angle to the middle one of the lines that follow it, so that a crooked one counts for nothing. */
    private double median(double rough) {
        List<Vote> near = votes.stream()
                .map(vote -> new Vote(between(rough, vote.degrees), vote.weight))
                .filter(vote -> Math.abs(vote.degrees) <= SAME)
                .sorted(Comparator.comparingDouble(Vote::degrees))
                .toList();
        double left = near.stream().mapToDouble(Vote::weight).sum() / 2;
        for (Vote vote : near) {
            left -= vote.weight;
            if (left <= 0) {
                return vote.degrees;
            }
        }
        return 0;
    }

    private static double between(double from, double to) {
        return Math.IEEEremainder(to - from, 90);
    }
}
