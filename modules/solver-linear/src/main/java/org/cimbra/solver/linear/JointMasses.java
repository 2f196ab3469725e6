package org.cimbra.solver.linear;

import static org.cimbra.solver.linear.Texts.TEXT;

import java.util.Arrays;
import java.util.function.Consumer;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Units;
import org.cimbra.model.Joint;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Model;
import org.cimbra.solver.linear.sparse.Vectors;

/** Lumps the given masses, and the gravity loads that count as mass, at the joints. */
final class JointMasses {
    private JointMasses() {}

    /** By joint index. */
    static double[] of(Mesh mesh, Consumer<Diagnostic> notes) {
        Model model = mesh.model;
        double[] mass = new double[model.joints().size()];
        for (LoadCase loads : model.loadCases()) {
            double factor = model.masses().source().getOrDefault(loads.id(), 0.0);
            if (factor != 0) {
                Vectors.add(mass, factor / Units.GRAVITY, loads.weightsAtJoints(model.framing(), mesh::position));
            }
        }
        model.masses().onJoints().forEach(given -> mass[given.joint().index()] += given.mass());
        double roundOff = 1e-12 * Arrays.stream(mass).map(Math::abs).sum();
        for (Joint joint : model.joints()) {
            if (mass[joint.index()] < -roundOff) {
                throw new InputException(Diagnostic.error("invalid-input", TEXT.get("negative-mass", joint.id()))
                        .at("joints", joint.id()));
            }
            mass[joint.index()] = Math.max(0, mass[joint.index()]);
        }
        if (model.masses().source().isEmpty()
                && !model.masses().isUnstated()
                && model.members().stream().anyMatch(member -> member.section().weightPerLength() > 0)) {
            notes.accept(Diagnostic.info("self-weight-not-mass", TEXT.get("self-weight-not-mass")));
        }
        return mass;
    }
}
