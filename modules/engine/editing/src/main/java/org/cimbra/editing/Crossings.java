package org.cimbra.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.document.Json;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;
import org.cimbra.project.References;

/** Connects members that cross. One is split there, with its loads; the other then has a member ending on its span. */
public final class Crossings {
    private static final List<String> AT_END = List.of("release", "rigid", "hinge");

    /** A part of a member, between two distances in the project's units. */
    private record Piece(String id, double from, double to, double whole) {}

    private Crossings() {}

    /** Trusses are left alone: a pin at their crossing would be a mechanism. */
    public static Json.Obj connect(Json.Obj project, Set<String> ids) {
        if (ids.isEmpty()) {
            return project;
        }
        Drafting drafting = new Drafting(project);
        Layout layout = drafting.layout;
        List<Layout.Bar> frames = layout.members().stream()
                .filter(bar -> !bar.json().textAt("type").orElse("").equalsIgnoreCase("truss"))
                .toList();
        Map<Integer, List<Layout.Bar>> byLevel = new HashMap<>();
        Function<Layout.Bar, IntStream> levels = bar -> IntStream.rangeClosed(
                layout.levelOver(Math.min(bar.i().at().z(), bar.j().at().z()) + (bar.isBeam() ? 0 : Model.NEAR_MISS)),
                layout.levelOver(Math.max(bar.i().at().z(), bar.j().at().z())));
        frames.forEach(bar -> levels.apply(bar)
                .forEach(level ->
                        byLevel.computeIfAbsent(level, key -> new ArrayList<>()).add(bar)));
        Map<String, List<Json>> replaced = new HashMap<>();
        Map<String, List<Piece>> pieces = new HashMap<>();
        Set<String> taken =
                layout.members().stream().map(Layout.Bar::id).collect(Collectors.toCollection(HashSet::new));
        for (Layout.Bar bar : frames) {
            if (ids.contains(bar.id())) {
                NavigableMap<Double, String> cuts = new TreeMap<>();
                levels.apply(bar)
                        .boxed()
                        .flatMap(level -> byLevel.getOrDefault(level, List.of()).stream())
                        .forEach(other -> crossing(bar, other).ifPresent(share -> {
                            Vector3 at = bar.i().at().plus(bar.span().times(share));
                            if (drafting.jointAt(at).isEmpty()) {
                                cuts.put(share, drafting.joint(at, Json.Obj.EMPTY));
                            }
                        }));
                if (!cuts.isEmpty()) {
                    split(
                            bar,
                            cuts,
                            layout,
                            taken,
                            replaced.computeIfAbsent(bar.id(), id -> new ArrayList<>()),
                            pieces.computeIfAbsent(bar.id(), id -> new ArrayList<>()));
                }
            }
        }
        if (pieces.isEmpty()) {
            return project;
        }
        Json.Obj cut = drafting.unconnected()
                .with(
                        "members",
                        new Json.Arr(project.itemsAt("members").stream()
                                .flatMap(member -> replaced.getOrDefault(Layout.id(member), List.of(member)).stream())
                                .toList()));
        return References.rewriteUsers(
                cut,
                "members",
                (user, key, id) -> pieces.containsKey(id)
                        ? pieces.getOrDefault(id, List.of()).stream()
                                .flatMap(piece -> share(user.with(key, piece.id), piece).stream())
                                .toList()
                        : List.of(user));
    }

    /** How far along the first, as a share of it, the two cross away from their ends. */
    private static OptionalDouble crossing(Layout.Bar bar, Layout.Bar other) {
        Vector3 normal = bar.span().cross(other.span());
        Vector3 gap = other.i().at().minus(bar.i().at());
        double squared = normal.dot(normal);
        if (squared < 1e-12 || Math.pow(gap.dot(normal), 2) > Model.TOLERANCE * Model.TOLERANCE * squared) {
            return OptionalDouble.empty();
        }
        double own = gap.cross(other.span()).dot(normal) / squared;
        double theirs = gap.cross(bar.span()).dot(normal) / squared;
        boolean inside = Math.min(own, 1 - own) * bar.span().length() > Model.NEAR_MISS
                && Math.min(theirs, 1 - theirs) * other.span().length() > Model.NEAR_MISS;
        return inside ? OptionalDouble.of(own) : OptionalDouble.empty();
    }

    private static void split(
            Layout.Bar bar,
            NavigableMap<Double, String> cuts,
            Layout layout,
            Set<String> taken,
            List<Json> members,
            List<Piece> pieces) {
        cuts.put(0.0, bar.i().id());
        cuts.put(1.0, bar.j().id());
        double length = layout.units().fromSi(bar.span().length(), Dimension.LENGTH);
        List<Double> shares = List.copyOf(cuts.keySet());
        List<String> joints = List.copyOf(cuts.values());
        for (int k = 1; k < shares.size(); k++) {
            String id = k == 1
                    ? bar.id()
                    : IntStream.iterate(k, n -> n + 1)
                            .mapToObj(n -> bar.id() + "." + n)
                            .filter(taken::add)
                            .findFirst()
                            .orElseThrow();
            Json.Obj piece =
                    bar.json().with("id", id).with("i", joints.get(k - 1)).with("j", joints.get(k));
            for (String key : AT_END) {
                piece = k == 1 ? piece : piece.without(List.of(key + "I"));
                piece = k == shares.size() - 1 ? piece : piece.without(List.of(key + "J"));
            }
            members.add(piece);
            pieces.add(new Piece(id, shares.get(k - 1) * length, shares.get(k) * length, length));
        }
    }

    /** The part of a load that falls on a piece. A uniform load, or a setting, goes to every piece as it is. */
    private static Optional<Json.Obj> share(Json.Obj load, Piece piece) {
        if (load.at("at").isPresent()) {
            double at = Layout.number(load, "at", 0);
            return at >= piece.from && (at < piece.to || piece.to == piece.whole)
                    ? Optional.of(load.with("at", at - piece.from))
                    : Optional.empty();
        }
        if (Stream.of("from", "to", "wxEnd", "wyEnd", "wzEnd")
                .noneMatch(key -> load.at(key).isPresent())) {
            return Optional.of(load);
        }
        double from = Layout.number(load, "from", 0);
        double to = Layout.number(load, "to", piece.whole);
        double start = Math.max(from, piece.from);
        double end = Math.min(to, piece.to);
        Json.Obj part = load.with("from", start - piece.from).with("to", end - piece.from);
        for (String key : List.of("wx", "wy", "wz")) {
            if (end > start && load.at(key + "End").isPresent()) {
                double first = Layout.number(load, key, 0);
                double slope = (Layout.number(load, key + "End", 0) - first) / (to - from);
                part = part.with(key, first + slope * (start - from)).with(key + "End", first + slope * (end - from));
            }
        }
        return end > start + 1e-9 ? Optional.of(part) : Optional.empty();
    }
}
