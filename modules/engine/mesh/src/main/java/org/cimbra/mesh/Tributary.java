package org.cimbra.mesh;

import static org.cimbra.mesh.Texts.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Dimension;
import org.cimbra.base.InputException;
import org.cimbra.base.Quantity;
import org.cimbra.model.Outline;
import org.cimbra.model.Slab;
import org.cimbra.model.SpanLoad;
import org.cimbra.model.Vector3;
import org.locationtech.jts.geom.Envelope;

/** Shares the area of slabs among what they rest on: each point goes to the nearest support, or one way along a span. */
public final class Tributary {
    /** A bay that has no closed form is cut into so many strips each way. */
    private static final int STRIPS = 32;

    /** Part of a slab on a support. The z of {@code area} is a width along it, or an area at a point. */
    public record Share(Slab slab, Outline bay, SlabSupport bearer, SpanLoad area) {}

    /** A stretch of a beam or wall under a bay, or a point support. */
    private record SupportedEdge(SlabSupport support, Vector3 a, Vector3 b) {}

    private final List<Share> shares = new ArrayList<>();
    private final List<SlabSupport> supports;
    private final Bays bays;

    private Tributary(Bays bays, List<SlabSupport> supports) {
        this.bays = bays;
        this.supports = supports;
    }

    /** For the slabs of one level. Throws {@link InputException} if there is no support. */
    public static List<Share> of(List<Slab> slabs, List<SlabSupport> supports, Consumer<Diagnostic> notes) {
        return of(new Bays(slabs, supports, notes), supports, slab -> true, notes);
    }

    static List<Share> of(Bays bays, List<SlabSupport> supports, Predicate<Slab> wanted, Consumer<Diagnostic> notes) {
        Tributary tributary = new Tributary(bays, supports);
        Set<Integer> warned = new HashSet<>();
        for (Bays.Bay bay : bays.bays) {
            if (wanted.test(bay.slab())) {
                int before = tributary.shares.size();
                if (!bay.slab().span().map(span -> tributary.oneWay(bay, span)).orElse(false)) {
                    tributary.twoWay(bay);
                }
                double eccentricity =
                        eccentricity(bay.outline(), tributary.shares.subList(before, tributary.shares.size()));
                if (eccentricity > 0.25 && warned.add(bay.slab().index())) {
                    notes.accept(Diagnostic.warning(
                                    "slab-overhang",
                                    TEXT.get("overhang", bay.slab().id(), new Quantity(eccentricity, Dimension.LENGTH)))
                            .at("slabs", bay.slab().id()));
                }
            }
        }
        return tributary.shares;
    }

    /** How far the resultant moves on its way to the supports. */
    private static double eccentricity(Outline outline, List<Share> shares) {
        Vector3[] moment = {Vector3.ZERO};
        shares.forEach(share -> share.area.asPoints(
                (at, area) -> moment[0] = moment[0].plus(share.bearer.point(at).times(area.z()))));
        return outline.area() < 0.05
                ? 0
                : moment[0].times(1 / outline.area()).minus(outline.centroid()).length();
    }

    /** Strips along the span go half to each end, or all to the one that is held. False if one has neither. */
    private boolean oneWay(Bays.Bay bay, Vector3 span) {
        Vector3 across = Vector3.UP.cross(span);
        List<Bays.Edge> edges = new ArrayList<>();
        bay.outline().forEachEdge((a, b) -> edges.add(Bays.Edge.of(a, b)));
        bay.inside().forEach(edge -> edges.addAll(List.of(edge, edge)));
        double[] cuts = edges.stream()
                .flatMapToDouble(
                        edge -> DoubleStream.of(edge.a().dot(across), edge.b().dot(across)))
                .sorted()
                .distinct()
                .toArray();
        List<Runnable> loads = new ArrayList<>();
        for (int i = 1; i < cuts.length; i++) {
            double low = cuts[i - 1];
            double high = cuts[i];
            BiFunction<Bays.Edge, Double, Vector3> on = (edge, at) -> edge.a()
                    .plus(edge.b()
                            .minus(edge.a())
                            .times((at - edge.a().dot(across))
                                    / edge.b().minus(edge.a()).dot(across)));
            double middle = (low + high) / 2;
            List<Bays.Edge> met = high - low < 1e-7
                    ? List.of()
                    : edges.stream()
                            .filter(edge ->
                                    (edge.a().dot(across) < middle) != (edge.b().dot(across) < middle))
                            .sorted(Comparator.comparingDouble(
                                    edge -> on.apply(edge, middle).dot(span)))
                            .toList();
            for (int k = 1; k < met.size(); k += 2) {
                List<Bays.Edge> ends = met.subList(k - 1, k + 1);
                List<Bays.Edge> held = ends.stream()
                        .filter(edge -> bays.under(edge.a(), edge.b()).isPresent())
                        .toList();
                if (held.isEmpty()) {
                    return false;
                }
                DoubleUnaryOperator half = at -> on.apply(ends.get(1), at)
                                .minus(on.apply(ends.get(0), at))
                                .length()
                        * (high - low)
                        / held.size();
                held.forEach(edge -> loads.add(() -> addLineLoad(
                        bay,
                        bays.under(edge.a(), edge.b()).orElseThrow(),
                        on.apply(edge, low),
                        on.apply(edge, high),
                        half.applyAsDouble(low),
                        half.applyAsDouble(high))));
            }
        }
        loads.forEach(Runnable::run);
        return true;
    }

    /** A linear load between two points; each of its ends is given as the area that it would come to if it were uniform. */
    private void addLineLoad(Bays.Bay bay, SlabSupport support, Vector3 a, Vector3 b, double atA, double atB) {
        double from = support.along(a);
        double to = support.along(b);
        double length = Math.abs(to - from);
        Vector3 first = Vector3.UP.times((from < to ? atA : atB) / length);
        Vector3 last = Vector3.UP.times((from < to ? atB : atA) / length);
        shares.add(new Share(
                bay.slab(),
                bay.outline(),
                support,
                length < 1e-7
                        ? SpanLoad.point(from, Vector3.UP.times((atA + atB) / 2))
                        : new SpanLoad(Math.min(from, to), Math.max(from, to), first, last)));
    }

    private void twoWay(Bays.Bay bay) {
        List<SupportedEdge> supportedEdges = new ArrayList<>();
        BiConsumer<Vector3, Vector3> add =
                (a, b) -> bays.under(a, b).ifPresent(support -> supportedEdges.add(new SupportedEdge(support, a, b)));
        bay.outline().forEachEdge(add);
        bay.inside().forEach(edge -> add.accept(edge.a(), edge.b()));
        List<SupportedEdge> pointSupports = supports.stream()
                .filter(support -> support.kind() == SlabSupport.Kind.JOINT
                        && bay.outline().covers(support.from())
                        && supportedEdges.stream()
                                .noneMatch(supported ->
                                        support.from().distanceTo(supported.a, supported.b) <= Nodes.MERGE))
                .map(support -> new SupportedEdge(support, support.from(), support.to()))
                .toList();
        List<Vector3> rim = bay.outline().rim();
        boolean supportedAllRound = pointSupports.isEmpty()
                && supportedEdges.size() == rim.size()
                && IntStream.range(0, rim.size())
                        .allMatch(i -> supportedEdges.get(i).a.equals(rim.get(i)))
                && supportedEdges.stream()
                        .allMatch(supported -> rim.stream()
                                .allMatch(point -> inward(supported).dot(point.minus(supported.a)) > -Nodes.MERGE));
        if (supportedAllRound) {
            supportedEdges.forEach(supported -> bisect(bay, supported, supportedEdges));
            return;
        }
        supportedEdges.addAll(pointSupports);
        if (supportedEdges.isEmpty()) {
            supports.forEach(support -> supportedEdges.add(new SupportedEdge(support, support.from(), support.to())));
        }
        if (supportedEdges.isEmpty()) {
            throw new InputException(Diagnostic.error(
                            "mechanism", TEXT.get("unsupported", bay.slab().id()))
                    .at("slabs", bay.slab().id()));
        }
        nearest(bay, supportedEdges);
    }

    private static Vector3 inward(SupportedEdge supported) {
        return Vector3.UP.cross(supported.b.minus(supported.a).unit());
    }

    /** In a convex bay that is held all round, the part of an edge is bounded by the bisectors with the others. */
    private void bisect(Bays.Bay bay, SupportedEdge supported, List<SupportedEdge> all) {
        Vector3 normal = inward(supported);
        Vector3 axis = supported.b.minus(supported.a).unit();
        Outline part =
                bay.outline().clipped(axis, axis.dot(supported.a)).clipped(axis.times(-1), -axis.dot(supported.b));
        for (SupportedEdge other : all) {
            Vector3 difference = inward(other).minus(normal);
            if (difference.length() > 1e-3) {
                part = part.clipped(difference, inward(other).dot(other.a) - normal.dot(supported.a));
            }
        }
        part.forEachEdge((a, b) -> {
            double run = a.minus(b).dot(axis);
            double overA = a.minus(supported.a).dot(normal);
            double overB = b.minus(supported.a).dot(normal);
            if (Math.abs(run * (overA + overB)) > 1e-10) {
                addLineLoad(bay, supported.support, a, b, run * overA, run * overB);
            }
        });
    }

    private void nearest(Bays.Bay bay, List<SupportedEdge> supportedEdges) {
        Envelope box = Bays.polygon(bay.outline().rings()).getEnvelopeInternal();
        Vector3 unitY = Vector3.UP.cross(Vector3.UNIT_X);
        double[][] bins = new double[supportedEdges.size()][STRIPS / 2 + 2];
        for (int i = 0; i < STRIPS; i++) {
            Outline strip = bay.outline()
                    .clipped(Vector3.UNIT_X, box.getMinX() + box.getWidth() * i / STRIPS)
                    .clipped(Vector3.UNIT_X.times(-1), -box.getMinX() - box.getWidth() * (i + 1) / STRIPS);
            for (int j = 0; j < STRIPS; j++) {
                Outline cell = strip.clipped(unitY, box.getMinY() + box.getHeight() * j / STRIPS)
                        .clipped(unitY.times(-1), -box.getMinY() - box.getHeight() * (j + 1) / STRIPS);
                if (cell.area() > 1e-12) {
                    bin(cell.centroid(), cell.area(), supportedEdges, bins);
                }
            }
        }
        for (int r = 0; r < bins.length; r++) {
            SupportedEdge supported = supportedEdges.get(r);
            int pieces = bins[r].length - 2;
            IntFunction<Vector3> at = k -> supported.a.plus(
                    supported.b.minus(supported.a).times(Math.max(0, Math.min(pieces, k)) / (double) pieces));
            for (int k = 0; k < bins[r].length; k++) {
                if (bins[r][k] > 0) {
                    addLineLoad(bay, supported.support, at.apply(k - 1), at.apply(k), bins[r][k], bins[r][k]);
                }
            }
        }
    }

    /** The first and last bins of an edge take what lies beyond its ends. Edges that are equally near share alike. */
    private static void bin(Vector3 point, double area, List<SupportedEdge> supportedEdges, double[][] bins) {
        double[] distances = supportedEdges.stream()
                .mapToDouble(supported -> point.distanceTo(supported.a, supported.b))
                .toArray();
        double least = Arrays.stream(distances).min().orElseThrow();
        int[] nearest = IntStream.range(0, distances.length)
                .filter(r -> distances[r] <= least + 1e-7)
                .toArray();
        for (int r : nearest) {
            Vector3 span = supportedEdges.get(r).b.minus(supportedEdges.get(r).a);
            int pieces = bins[r].length - 2;
            double share = span.length() == 0
                    ? -1
                    : point.minus(supportedEdges.get(r).a).dot(span) / span.dot(span);
            bins[r][share < 0 ? 0 : share >= 1 ? pieces + 1 : 1 + (int) (share * pieces)] += area / nearest.length;
        }
    }
}
