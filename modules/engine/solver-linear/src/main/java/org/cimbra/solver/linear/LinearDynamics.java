package org.cimbra.solver.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjDoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cimbra.base.Direction;
import org.cimbra.mesh.Segment;
import org.cimbra.model.Dof;
import org.cimbra.model.EndForce;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Member;
import org.cimbra.model.Story;
import org.cimbra.model.Yielding;
import org.cimbra.solver.CaseResult;
import org.cimbra.solver.Dynamics;
import org.cimbra.solver.Mode;
import org.cimbra.solver.Vectors;
import org.cimbra.solver.linear.sparse.Factorization;
import org.cimbra.solver.linear.sparse.SymmetricMatrices;

/** The equations of motion of a prepared structure under loads that act throughout. */
final class LinearDynamics implements Dynamics {
    private final LinearStructure structure;
    private final Assemblage parts;
    private final Stiffness stiffness;
    private final Loading loading;
    private final List<Link> links = new ArrayList<>();

    /** For each link, what puts a plastic deformation into a loading. */
    private final List<ObjDoubleConsumer<Loading>> distortions = new ArrayList<>();

    LinearDynamics(LinearStructure structure, LoadCase gravity) {
        this.structure = structure;
        parts = structure.parts;
        stiffness = structure.stiffness;
        loading = new Loading(gravity, parts, stiffness.elements);
        double[] atRest = stiffness.motions(loading);
        parts.model.members().forEach(member -> addLinks(member, atRest));
        for (int i = 0; i < parts.storySprings.size(); i++) {
            int index = i;
            Spring spring = parts.storySprings.get(i);
            parts.model.storySprings().get(i).yielding().ifPresent(yielding -> {
                links.add(new Link(
                        List.of("storySprings", "#" + (index + 1)),
                        yielding,
                        row(spring.slots, Vectors.scale(spring.weights.clone(), spring.stiffness)),
                        spring.stiffness,
                        0));
                distortions.add((state, amount) -> state.slip(index, amount));
            });
        }
    }

    private void addLinks(Member member, double[] atRest) {
        List<Segment> segments = parts.mesh.segmentsOf(member);
        int first = links.size();
        for (Yielding given : member.yielding()) {
            Yielding.Kind kind = given.kind();
            for (Segment segment : kind == Yielding.Kind.AXIAL
                    ? segments
                    : List.of(segments.get(kind == Yielding.Kind.HINGE_I ? 0 : segments.size() - 1))) {
                FrameElement element = stiffness.elements.frames().get(segment.index());
                double[] distortion = element.distortion(kind);
                double[] forces = element.localForces(distortion);
                boolean pinned = member.truss()
                        || (kind == Yielding.Kind.HINGE_I ? member.releaseI() : member.releaseJ())
                                .contains(EndForce.M3);
                if (kind.isHinge() ? pinned : segment.isReleased(EndForce.P)) {
                    continue;
                }
                double[] onSlots = new double[12];
                element.addGlobal(/* local= */ forces, 1, /* forces= */ onSlots, 0, 6);
                Yielding yielding = new Yielding(
                        kind, given.strengthUnder(loading.endForces(segment.index(), atRest)[0]), given.hardening());
                Link link = new Link(
                        List.of("members", member.id()),
                        yielding,
                        row(element.slots(), onSlots),
                        Vectors.dot(distortion, forces),
                        Vectors.dot(loading.fixed(segment.index()), distortion));
                if (kind == Yielding.Kind.HINGE_J && segments.size() == 1 && links.size() > first) {
                    link.partner = first;
                    link.coupling = Vectors.dot(element.distortion(Yielding.Kind.HINGE_I), forces);
                    links.get(first).partner = links.size();
                    links.get(first).coupling = link.coupling;
                }
                links.add(link);
                distortions.add((state, amount) -> state.distort(segment.index(), forces, amount));
            }
        }
    }

    private Map<Integer, Double> row(int[] slots, double[] forces) {
        Map<Integer, Double> row = new TreeMap<>();
        for (int i = 0; i < slots.length; i++) {
            for (int m = 0; m < stiffness.freedoms.movers[slots[i]].length && forces[i] != 0; m++) {
                row.merge(
                        stiffness.freedoms.movers[slots[i]][m],
                        forces[i] * stiffness.freedoms.amounts[slots[i]][m],
                        Double::sum);
            }
        }
        return row;
    }

    @Override
    public double[] masses() {
        return stiffness.freedoms.masses(parts.slotMass);
    }

    @Override
    public double[] inertia(Direction direction) {
        return stiffness.freedoms.reduce(IntStream.range(0, parts.slotMass.length)
                .mapToDouble(slot -> parts.dofOf(slot) == Dof.along(direction) ? parts.slotMass[slot] : 0)
                .toArray());
    }

    @Override
    public double[] gravity() {
        return stiffness.freedoms.reduce(loading.equivalent());
    }

    @Override
    public double[] unitLoad(Story story, Direction direction) {
        double[] forces = new double[parts.slotMass.length];
        parts.plates
                .get(story.index())
                .load(
                        new LoadCase.OnStory(
                                story, direction == Direction.X ? 1 : 0, direction == Direction.Y ? 1 : 0, 0),
                        forces);
        return stiffness.freedoms.reduce(forces);
    }

    @Override
    public double[] resisted(double[] motion) {
        return SymmetricMatrices.times(stiffness.matrix, motion);
    }

    @Override
    public UnaryOperator<double[]> inverse(double onMass) {
        return (onMass == 0
                        ? stiffness.factors
                        : new Factorization(
                                stiffness.plan, SymmetricMatrices.shifted(stiffness.matrix, onMass, masses()), 0))
                ::solve;
    }

    @Override
    public double[] shape(Mode mode) {
        return stiffness.factors.solve(stiffness.freedoms.reduce(((Solution) mode.shape()).loading.nodal));
    }

    @Override
    public List<Link> links() {
        return Collections.unmodifiableList(links);
    }

    @Override
    public CaseResult state(double[] motion, double[] plastic) {
        Loading distorted = plastic.length == 0 ? loading : new Loading(loading, parts.storySprings.size());
        for (int i = 0; i < plastic.length; i++) {
            if (plastic[i] != 0) {
                distortions.get(i).accept(distorted, plastic[i]);
            }
        }
        return new Solution(structure, distorted, stiffness.freedoms.expand(motion), true);
    }
}
