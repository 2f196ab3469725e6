package org.cimbra.solver.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cimbra.model.Dof;
import org.cimbra.model.EndForce;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.SectionProperties;
import org.cimbra.model.Vector3;

/** The stiffness of a segment. Its twelve local motions and forces are in the order of {@link EndForce}, start first. */
final class FrameElement {
    final Segment segment;

    private final double axial;
    private final double torsional;
    private final Flexure major;
    private final Flexure minor;

    /** The axial forces, positive in tension, are those of a second-order analysis; zero for first order. */
    FrameElement(Segment segment, double tensionAtStart, double tensionAtEnd) {
        this.segment = segment;
        SectionProperties section = segment.member().section().properties();
        double e = segment.member().section().material().elasticModulus();
        double g = segment.member().section().material().shearModulus();
        double length = segment.length();
        boolean truss = segment.member().truss();
        axial = segment.isReleased(EndForce.P) ? 0 : e * section.area() / length;
        torsional = truss || segment.isReleased(EndForce.T) ? 0 : g * section.torsion() / length;
        if (truss) {
            major = Flexure.string(length, (tensionAtStart + tensionAtEnd) / 2);
            minor = major;
        } else {
            major = Flexure.beam(
                    length,
                    e * section.i33(),
                    g * section.shearArea2(),
                    tensionAtStart,
                    tensionAtEnd,
                    released(segment, EndForce.V2, EndForce.M3));
            minor = Flexure.beam(
                    length,
                    e * section.i22(),
                    g * section.shearArea3(),
                    tensionAtStart,
                    tensionAtEnd,
                    released(segment, EndForce.V3, EndForce.M2));
        }
    }

    private static boolean[] released(Segment segment, EndForce shear, EndForce moment) {
        return new boolean[] {
            segment.startReleases().contains(shear), segment.startReleases().contains(moment),
            segment.endReleases().contains(shear), segment.endReleases().contains(moment)
        };
    }

    /** Whether the span buckles between its ends in a direction that the model lets it move in. */
    boolean buckles(Set<Dof> live) {
        Predicate<Vector3> isLive = axis -> IntStream.range(0, 3)
                .anyMatch(i -> live.contains(Dof.ALL.get(i)) && Math.abs(axis.component(i)) > 1e-6);
        return (major.isBuckled() && isLive.test(segment.axes().two()))
                || (minor.isBuckled() && isLive.test(segment.axes().three()));
    }

    /** The directions in which this element resists a translation, or a rotation, of one of its ends. */
    List<Vector3> heldDirections(boolean atEnd, boolean rotation) {
        int i = (atEnd ? 2 : 0) + (rotation ? 1 : 0);
        LocalAxes axes = segment.axes();
        List<Vector3> held = new ArrayList<>(3);
        if ((rotation ? torsional : axial) > 0) {
            held.add(axes.one());
        }
        if (major.stiffness[i][i] > 0) {
            held.add(rotation ? axes.three() : axes.two());
        }
        if (minor.stiffness[i][i] > 0) {
            held.add(rotation ? axes.two() : axes.three());
        }
        return held;
    }

    /** What the joints exert on the element, in local axes, under the slots' motions and a uniform global load. */
    double[] endForces(double[] motions, Vector3 intensity) {
        double[] local = new double[12];
        for (int i = 0; i < 12; i += 3) {
            toLocal(motions, segment.slot(i), local, i);
        }
        return localForces(local, segment.axes().toLocal(intensity));
    }

    /** Subtracts the end forces from the slots' forces. */
    void actOnJoints(double[] motions, Vector3 intensity, double[] forces) {
        double[] local = endForces(motions, intensity);
        for (int i = 0; i < 12; i += 3) {
            Vector3 global = segment.axes().toGlobal(Vector3.of(local, i));
            int slot = segment.slot(i);
            forces[slot] -= global.x();
            forces[slot + 1] -= global.y();
            forces[slot + 2] -= global.z();
        }
    }

    /** Turns three global components into local ones; source and target may be the same. */
    void toLocal(double[] source, int from, double[] target, int to) {
        Vector3 local = segment.axes().toLocal(Vector3.of(source, from));
        target[to] = local.x();
        target[to + 1] = local.y();
        target[to + 2] = local.z();
    }

    double[] localForces(double[] d, Vector3 load) {
        double[] f = new double[12];
        double alongAxis = load.x() * segment.length();
        double startShare = segment.startReleases().contains(EndForce.P) ? 0 : segment.isReleased(EndForce.P) ? 1 : 0.5;
        f[0] = axial * (d[0] - d[6]) - startShare * alongAxis;
        f[6] = -f[0] - alongAxis;
        f[3] = torsional * (d[3] - d[9]);
        f[9] = -f[3];
        bend(major, d, f, 1, 5, 1, load.y());
        bend(minor, d, f, 2, 4, -1, load.z());
        return f;
    }

    /** {@code sign} is -1 in the plane where a positive rotation is a negative slope. */
    private static void bend(Flexure plane, double[] d, double[] f, int shear, int moment, int sign, double load) {
        for (int i = 0; i < 4; i++) {
            double[] k = plane.stiffness[i];
            double force = k[0] * d[shear]
                    + k[2] * d[shear + 6]
                    + sign * (k[1] * d[moment] + k[3] * d[moment + 6])
                    - load * plane.unitLoad[i];
            f[(i % 2 == 0 ? shear : moment) + (i < 2 ? 0 : 6)] = i % 2 == 0 ? force : sign * force;
        }
    }
}
