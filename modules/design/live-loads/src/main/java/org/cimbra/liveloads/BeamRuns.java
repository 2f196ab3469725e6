package org.cimbra.liveloads;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.mesh.Cell;
import org.cimbra.mesh.Mesh;
import org.cimbra.mesh.Segment;
import org.cimbra.model.Dof;
import org.cimbra.model.Joint;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;
import org.cimbra.solver.CaseResult;

/** The beams of a mesh, joined into straight runs and divided into spans at whatever holds them up. */
final class BeamRuns {
    private static final double IN_LINE = 0.9998;

    /** Another member holds a run up where it pushes with more than this share of the run's greatest shear. */
    private static final double HOLDS = 0.05;

    /** From one support to the next, or to a free end. Its pieces go in order from its start. */
    record Span(List<Segment> pieces, Joint start, Joint end, boolean cantilever) {}

    /** Its spans go in order. */
    record Run(List<Span> spans) {
        Vector3 start() {
            return spans.get(0).start.position();
        }

        Vector3 end() {
            return spans.get(spans.size() - 1).end.position();
        }
    }

    final Mesh mesh;
    final List<Run> runs = new ArrayList<>();

    private final Map<Integer, List<Segment>> atNode = new HashMap<>();
    private final BitSet onWall = new BitSet();
    private final Lifts lifts;

    /** {@code gravity} shows which of two crossing beams rests on the other. */
    BeamRuns(Mesh mesh, CaseResult gravity) {
        this.mesh = mesh;
        lifts = new Lifts(mesh, gravity);
        mesh.segments.forEach(segment -> Stream.of(segment.start(), segment.end())
                .forEach(node -> atNode.computeIfAbsent(node.index(), index -> new ArrayList<>())
                        .add(segment)));
        mesh.cells.stream()
                .filter(Cell::ofWall)
                .forEach(cell -> cell.corners().subList(2, 4).forEach(onWall::set));
        BitSet taken = new BitSet();
        for (Segment segment : mesh.segments) {
            if (isBeam(segment.member()) && !taken.get(segment.index())) {
                runs.add(run(segment, taken));
            }
        }
    }

    static boolean isBeam(Member member) {
        return !member.truss() && Math.abs(member.span().z()) < 0.3 * member.length();
    }

    static boolean isColumn(Member member) {
        return Math.abs(member.span().z()) > 0.97 * member.length();
    }

    static Joint far(Segment segment, Joint near) {
        return segment.start().index() == near.index() ? segment.end() : segment.start();
    }

    List<Segment> at(Joint node) {
        return atNode.getOrDefault(node.index(), List.of());
    }

    /** Whether a column comes up to the node, or a support holds it. */
    boolean isOnColumn(Joint node) {
        return node.restraint().contains(Dof.UZ)
                || node.springs().containsKey(Dof.UZ)
                || at(node).stream()
                        .anyMatch(other -> isColumn(other.member())
                                && far(other, node).position().z()
                                        < node.position().z());
    }

    private Run run(Segment first, BitSet taken) {
        Vector3 axis = first.member().span().unit();
        List<Segment> pieces = new ArrayList<>(List.of(first));
        List<Joint> nodes = new ArrayList<>(List.of(first.start(), first.end()));
        taken.set(first.index());
        for (int way : new int[] {1, -1}) {
            while (true) {
                Joint tip = nodes.get(nodes.size() - 1);
                Optional<Segment> next = at(tip).stream()
                        .filter(other -> isBeam(other.member())
                                && !taken.get(other.index())
                                && way
                                                * far(other, tip)
                                                        .position()
                                                        .minus(tip.position())
                                                        .unit()
                                                        .dot(axis)
                                        > IN_LINE)
                        .findFirst();
                if (next.isEmpty()) {
                    break;
                }
                taken.set(next.get().index());
                pieces.add(next.get());
                nodes.add(far(next.get(), tip));
            }
            Collections.reverse(pieces);
            Collections.reverse(nodes);
        }
        return new Run(spans(pieces, nodes));
    }

    private List<Span> spans(List<Segment> pieces, List<Joint> nodes) {
        int last = pieces.size();
        double[] lift = new double[last + 1];
        double most = 0;
        for (int k = 0; k < last; k++) {
            for (int end = k; end <= k + 1; end++) {
                double own = lifts.at(pieces.get(k), nodes.get(end));
                lift[end] += own;
                most = Math.max(most, Math.abs(own));
            }
        }
        BitSet held = new BitSet();
        for (int k = 0; k <= last; k++) {
            Joint node = nodes.get(k);
            boolean inner = k > 0 && k < last;
            boolean crossed = at(node).size() > (inner ? 2 : 1);
            boolean alongWall = inner
                    && nodes.subList(k - 1, k + 2).stream().allMatch(near -> onWall.get(near.index()))
                    && isWithinWall(nodes.get(k - 1), nodes.get(k + 1));
            held.set(
                    k,
                    !alongWall
                            && (isOnColumn(node)
                                    || onWall.get(node.index())
                                    || (crossed && lift[k] > HOLDS * most + 1e-6)));
        }
        List<Span> spans = new ArrayList<>();
        int from = 0;
        for (int k = 1; k <= last; k++) {
            if (held.get(k) || k == last) {
                spans.add(new Span(
                        pieces.subList(from, k), nodes.get(from), nodes.get(k), !held.get(from) || !held.get(k)));
                from = k;
            }
        }
        return spans;
    }

    private boolean isWithinWall(Joint one, Joint other) {
        return Stream.of(0.25, 0.75)
                .map(share -> one.position()
                        .plus(other.position().minus(one.position()).times(share)))
                .allMatch(
                        point -> mesh.model.walls().stream().anyMatch(wall -> wall.distance(point) <= Model.NEAR_MISS));
    }
}
