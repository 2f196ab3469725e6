package org.cimbra.wind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Direction;
import org.cimbra.base.LoadType;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Slab;
import org.cimbra.model.SpanLoad;
import org.cimbra.model.Vector3;

/** What is open to the sky: slabs that nothing covers, and the top members of frames that stand without a slab. */
final class Roof {
    /** A member with the strip that it carries, between two coordinates along the ridge. */
    record Rafter(Member member, double low, double high) {}

    /** A slab, and the share of it that nothing covers. */
    record Deck(Slab slab, double share) {}

    private static final int SAMPLES = 24;
    private static final double SAME_LINE = 0.05;

    final List<Deck> decks = new ArrayList<>();
    final List<Rafter> rafters = new ArrayList<>();
    /** The direction along which the rafters span. */
    final Direction span;
    /** The rafters' mean slope in degrees. */
    final double slope;

    private final Model model;

    Roof(Model model) {
        this.model = model;
        double floor = model.slabs().stream().mapToDouble(Slab::elevation).max().orElse(model.baseElevation());
        List<Member> above = model.members().stream()
                .filter(member -> middle(member).z() > model.baseElevation() + Model.TOLERANCE
                        && Math.abs(member.span().z()) < 0.87 * member.length()
                        && (middle(member).z() > floor + SAME_LINE
                                || model.slabs().stream()
                                        .noneMatch(slab -> slab.elevation()
                                                        > middle(member).z() - SAME_LINE
                                                && slab.outline().covers(middle(member)))))
                .toList();
        Function<Direction, List<Member>> top = direction -> {
            List<Member> along = above.stream()
                    .filter(member -> Math.abs(member.span().along(direction.other())) < SAME_LINE)
                    .toList();
            Map<Long, List<Member>> lines = along.stream()
                    .collect(Collectors.groupingBy(
                            member -> Math.round(middle(member).along(direction.other()) / SAME_LINE)));
            return lines.values().stream()
                    .flatMap(line -> line.stream()
                            .filter(member -> line.stream()
                                    .noneMatch(other -> heightAt(
                                                    other,
                                                    direction,
                                                    middle(member).along(direction))
                                            > middle(member).z() + Model.TOLERANCE)))
                    .sorted(Comparator.comparingInt(Member::index))
                    .toList();
        };
        // Rafters slope or, on a level roof, are the heavier members.
        span = Stream.of(Direction.values())
                .max(Comparator.<Direction>comparingDouble(direction -> Math.round(100
                                * top.apply(direction).stream()
                                        .mapToDouble(
                                                member -> Math.abs(member.span().z()))
                                        .sum()))
                        .thenComparingDouble(direction -> top.apply(direction).stream()
                                .mapToDouble(
                                        member -> member.section().properties().i33())
                                .average()
                                .orElse(0)))
                .orElseThrow();
        List<Member> members = top.apply(span);
        for (Member member : members) {
            double[] lines = members.stream()
                    .filter(other ->
                            Math.abs(heightAt(other, span, middle(member).along(span))
                                            - middle(member).z())
                                    < 0.25 * (middle(member).z() - model.baseElevation()))
                    .mapToDouble(other -> middle(other).along(span.other()))
                    .toArray();
            double[] strip = strip(middle(member).along(span.other()), lines);
            if (strip[1] > strip[0]) {
                rafters.add(new Rafter(member, strip[0], strip[1]));
            }
        }
        slope = Math.toDegrees(Math.atan2(
                rafters.stream()
                        .mapToDouble(rafter -> Math.abs(rafter.member.span().z()))
                        .sum(),
                rafters.stream()
                        .mapToDouble(rafter -> rafter.member.span().flat().length())
                        .sum()));
        model.slabs().stream()
                .map(slab -> new Deck(slab, exposedShare(slab)))
                .filter(deck -> deck.share > 0)
                .forEach(decks::add);
    }

    static Vector3 middle(Member member) {
        return member.i().position().plus(member.span().times(0.5));
    }

    /** From halfway to the line before to halfway to the next. */
    static double[] strip(double at, double[] lines) {
        return new double[] {
            (at
                            + Arrays.stream(lines)
                                    .filter(line -> line < at - SAME_LINE)
                                    .max()
                                    .orElse(at))
                    / 2,
            (at
                            + Arrays.stream(lines)
                                    .filter(line -> line > at + SAME_LINE)
                                    .min()
                                    .orElse(at))
                    / 2
        };
    }

    /** NaN beyond the member's ends. */
    private static double heightAt(Member member, Direction direction, double at) {
        double share =
                (at - member.i().position().along(direction)) / member.span().along(direction);
        return share > -1e-6 && share < 1 + 1e-6
                ? member.i().position().z() + share * member.span().z()
                : Double.NaN;
    }

    /** The elevation of the rafters over a point in plan; NaN where there is none. */
    double over(Vector3 point) {
        double along = point.along(span.other());
        return rafters.stream()
                .filter(rafter -> along > rafter.low - SAME_LINE && along < rafter.high + SAME_LINE)
                .mapToDouble(rafter -> heightAt(rafter.member, span, point.along(span)))
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
    }

    private double exposedShare(Slab slab) {
        DoubleSummaryStatistics x =
                slab.outline().rim().stream().mapToDouble(Vector3::x).summaryStatistics();
        DoubleSummaryStatistics y =
                slab.outline().rim().stream().mapToDouble(Vector3::y).summaryStatistics();
        List<Slab> higher = model.slabs().stream()
                .filter(other -> other.elevation() > slab.elevation() + SAME_LINE)
                .toList();
        return IntStream.range(0, SAMPLES * SAMPLES)
                .mapToObj(i -> new Vector3(
                        x.getMin() + (x.getMax() - x.getMin()) * (i % SAMPLES + 0.5) / SAMPLES,
                        y.getMin() + (y.getMax() - y.getMin()) * (Math.floorDiv(i, SAMPLES) + 0.5) / SAMPLES,
                        0))
                .filter(slab.outline()::covers)
                .mapToDouble(point -> over(point) > slab.elevation()
                                || higher.stream()
                                        .anyMatch(other -> other.outline().covers(point))
                        ? 0
                        : 1)
                .average()
                .orElse(1);
    }

    /** In plan. */
    double area() {
        return decks.stream()
                        .mapToDouble(deck -> deck.share * deck.slab.outline().area())
                        .sum()
                + rafters.stream()
                        .mapToDouble(rafter -> (rafter.high - rafter.low)
                                * rafter.member.span().flat().length())
                        .sum();
    }

    /** A downward pressure on the plan. */
    LoadCase gravityLoad(String id, LoadType type, double pressure) {
        return new LoadCase(
                id,
                type,
                0,
                false,
                List.of(),
                List.of(),
                rafters.stream()
                        .map(rafter -> {
                            Vector3 load = Vector3.UP.times(-pressure
                                    * (rafter.high - rafter.low)
                                    * rafter.member.span().flat().length()
                                    / rafter.member.length());
                            return new LoadCase.OnMember(
                                    rafter.member, new SpanLoad(0, rafter.member.length(), load, load));
                        })
                        .toList(),
                decks.stream()
                        .map(deck -> new LoadCase.OnSlab(deck.slab, pressure * deck.share))
                        .toList());
    }
}
