package org.cimbra.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.SpanLoad;
import org.cimbra.model.Vector3;

/** The part of a load case that falls within a zone of the plan. */
public final class PartialLoads {
    /** A slab's load on a beam or wall counts as this far from it, in metres, toward the bay that it comes from. */
    private static final double INTO_BAY = 0.25;

    /** Parts of the plan that are bounded by straight lines. */
    public interface Zone {
        /** One inside it and zero outside; on its edge, the mean of both sides. */
        double share(Vector3 point);

        /** Where the lines that bound it cross a stretch, as shares of that stretch. */
        DoubleStream crossings(Vector3 from, Vector3 to);
    }

    private final Mesh mesh;
    private final Zone zone;

    public PartialLoads(Mesh mesh, Zone zone) {
        this.mesh = mesh;
        this.zone = zone;
    }

    /**
     * Self-weight and the loads on stories and walls stay whole. The slabs' loads come out on members and on the mesh's
     * nodes, so the result serves only a solver that works on the same mesh.
     */
    public LoadCase of(String id, LoadCase whole) {
        List<LoadCase.OnJoint> onNodes = new ArrayList<>();
        List<LoadCase.OnMember> onMembers = new ArrayList<>();
        for (LoadCase.OnJoint load : whole.jointLoads()) {
            double share = zone.share(load.joint().position());
            onNodes.add(new LoadCase.OnJoint(
                    load.joint(), load.force().times(share), load.moment().times(share)));
        }
        for (LoadCase.OnMember load : whole.memberLoads()) {
            Member member = load.member();
            cut(
                    load.load(),
                    at -> member.i().position().plus(member.span().unit().times(at)),
                    part -> onMembers.add(new LoadCase.OnMember(member, part)));
        }
        double[] pressures = new double[mesh.model.slabs().size()];
        whole.slabLoads().forEach(load -> pressures[load.slab().index()] += load.pressure());
        MeshLoads lumped = new MeshLoads(mesh, LoadCase.onStories(id, List.of()));
        for (Tributary.Share share : mesh.shares) {
            SlabSupport bearer = share.bearer();
            if (pressures[share.slab().index()] != 0) {
                Vector3 aside = intoBay(share);
                cut(
                        share.area().times(-pressures[share.slab().index()]),
                        at -> bearer.point(at).plus(aside),
                        part -> {
                            if (bearer.kind() == SlabSupport.Kind.BEAM) {
                                onMembers.add(new LoadCase.OnMember(
                                        mesh.model.members().get(bearer.index()), part));
                            } else {
                                lumped.add(share, part);
                            }
                        });
            }
        }
        for (Cell cell : mesh.cells) {
            if (!cell.ofWall() && cell.bends() && pressures[cell.owner()] != 0) {
                double[] areas = mesh.areas(cell);
                Vector3 middle = mesh.corners(cell).stream()
                        .reduce(Vector3.ZERO, Vector3::plus)
                        .times(1.0 / areas.length);
                double pressure = zone.share(middle) * pressures[cell.owner()];
                IntStream.range(0, areas.length)
                        .forEach(i -> lumped.nodal[6 * cell.corners().get(i) + 2] -= pressure * areas[i]);
            }
        }
        mesh.nodes.stream()
                .filter(node -> lumped.nodal[6 * node.index() + 2] != 0)
                .forEach(node -> onNodes.add(
                        new LoadCase.OnJoint(node, Vector3.of(lumped.nodal, 6 * node.index()), Vector3.ZERO)));
        return new LoadCase(
                id,
                whole.type(),
                whole.selfWeight(),
                whole.secondOrder(),
                whole.storyLoads(),
                onNodes,
                onMembers,
                List.of(),
                whole.wallLoads());
    }

    private static Vector3 intoBay(Tributary.Share share) {
        SlabSupport bearer = share.bearer();
        Vector3 toward = share.bay().centroid().minus(bearer.from());
        if (bearer.kind() != SlabSupport.Kind.JOINT) {
            Vector3 across = Vector3.UP.cross(bearer.to().minus(bearer.from()).unit());
            toward = across.times(across.dot(toward));
        }
        return toward.length() > Model.TOLERANCE ? toward.unit().times(INTO_BAY) : Vector3.ZERO;
    }

    /** {@code place} gives the point at a distance along the load's line. */
    private void cut(SpanLoad load, DoubleFunction<Vector3> place, Consumer<SpanLoad> kept) {
        double[] cuts = DoubleStream.concat(
                        DoubleStream.of(-1, Double.MAX_VALUE),
                        zone.crossings(place.apply(load.from()), place.apply(load.to()))
                                .map(share -> load.from() + share * (load.to() - load.from())))
                .sorted()
                .toArray();
        for (int k = 1; k < cuts.length; k++) {
            load.within(cuts[k - 1], cuts[k], 0).ifPresent(part -> {
                double share = zone.share(place.apply((part.from() + part.to()) / 2));
                if (share > 0) {
                    kept.accept(part.times(share));
                }
            });
        }
    }
}
