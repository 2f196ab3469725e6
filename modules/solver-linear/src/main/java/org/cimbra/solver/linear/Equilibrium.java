package org.cimbra.solver.linear;

import static org.cimbra.solver.linear.Texts.TEXT;

import java.util.Arrays;
import java.util.List;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.model.Dof;
import org.cimbra.model.Joint;

/** Finds the reactions of a solution, and refuses it unless every joint and story is in balance. */
final class Equilibrium {
    /** The unbalanced force allowed anywhere, as a share of all the load. */
    private static final double TOLERANCE = 1e-5;

    private Equilibrium() {}

    /** The reactions by slot. */
    static double[] reactions(
            Assemblage parts, Freedoms freedoms, List<FrameElement> elements, Loading loading, double[] motions) {
        double[] unbalanced = loading.unbalanced(elements, motions);
        double[] reactions = new double[motions.length];
        parts.storySprings.forEach(spring -> spring.actOnSlots(motions, unbalanced));
        for (Spring spring : parts.supportSprings) {
            spring.actOnSlots(motions, unbalanced);
            spring.actOnSlots(motions, reactions);
        }
        for (Dof dof : Dof.ALL) {
            if (!parts.live.contains(dof)) {
                parts.model.joints().forEach(joint -> unbalanced[Mesh.slot(joint, dof.index())] = 0);
            }
        }
        parts.diaphragms.forEach(diaphragm -> diaphragm.gather(unbalanced, reactions));
        for (Joint joint : parts.model.joints()) {
            for (Dof dof : joint.restraint()) {
                int slot = Mesh.slot(joint, dof.index());
                reactions[slot] -= unbalanced[slot];
                unbalanced[slot] = 0;
            }
        }
        double allowed = TOLERANCE * Arrays.stream(loading.magnitudes(parts)).sum();
        for (int slot = 0; slot < unbalanced.length; slot++) {
            if (!(Math.abs(unbalanced[slot]) <= allowed * parts.armOf(slot))
                    && parts.model.activeDofs().contains(parts.dofOf(slot))) {
                boolean unheld = freedoms.idle.get(slot) || !parts.live.contains(parts.dofOf(slot));
                Text message = TEXT.get(
                        unheld ? "load-unheld" : "unbalanced",
                        loading.name,
                        parts.nameOf(slot),
                        parts.dofOf(slot).key());
                throw new InputException(Diagnostic.error(unheld ? "mechanism" : "ill-conditioned", message)
                        .at(parts.placeOf(slot)));
            }
        }
        return reactions;
    }
}
