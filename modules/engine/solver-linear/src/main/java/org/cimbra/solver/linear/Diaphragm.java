package org.cimbra.solver.linear;

import static org.cimbra.solver.linear.Texts.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Direction;
import org.cimbra.base.Text;
import org.cimbra.model.Dof;
import org.cimbra.model.Joint;
import org.cimbra.model.Story;
import org.cimbra.solver.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The freedom that supports and inactive directions leave a rigid story, and the reactions that go with them. */
final class Diaphragm {
    static final List<Dof> IN_PLAN = List.of(Dof.UX, Dof.UY, Dof.RZ);

    /** Motions (ux, uy, rz) that span what is free, and that the story's mass does not couple. */
    final List<double[]> freeMotions = new ArrayList<>();

    final Plate plate;

    private final List<Integer> heldSlots = new ArrayList<>();
    private final List<double[]> heldTies = new ArrayList<>();
    private final double size;

    /** {@code live} holds the directions that are neither inactive nor dropped. */
    Diaphragm(Story story, Plate plate, Set<Dof> live, double size, Consumer<Diagnostic> notes) {
        this.plate = plate;
        this.size = size;
        List<double[]> blocked = new ArrayList<>();
        IN_PLAN.stream().filter(dof -> !live.contains(dof)).forEach(dof -> blocked.add(unit(dof)));
        int inactive = blocked.size();
        Set<String> supports = new LinkedHashSet<>();
        for (Joint joint : plate.joints) {
            for (Dof dof : IN_PLAN) {
                if (live.contains(dof) && joint.restraint().contains(dof)) {
                    double[] tie = plate.tie(joint, dof);
                    tie[2] = live.contains(Dof.RZ) ? tie[2] : 0;
                    heldSlots.add(Slots.of(joint, dof.index()));
                    heldTies.add(tie);
                    supports.add(joint.id());
                    extend(blocked, new double[] {tie[0], tie[1], dof == Dof.RZ ? 1 : tie[2] / size});
                }
            }
        }
        if (!supports.isEmpty()) {
            boolean redundant = heldSlots.size() > blocked.size() - inactive;
            Text message = TEXT.get(
                    redundant ? "diaphragm-overheld" : "diaphragm-held", story.id(), Names.some(List.copyOf(supports)));
            notes.accept(Diagnostic.warning("restrained-diaphragm", message).at("stories", story.id()));
        }
        for (Dof dof : IN_PLAN) {
            double[] motion = unit(dof);
            if (extend(blocked, motion)) {
                freeMotions.add(new double[] {motion[0], motion[1], motion[2] / size});
            }
        }
        uncouple();
    }

    private static double[] unit(Dof dof) {
        double[] unit = new double[3];
        unit[IN_PLAN.indexOf(dof)] = 1;
        return unit;
    }

    private static boolean extend(List<double[]> basis, double[] vector) {
        double left = Vectors.orthogonalize(vector, basis);
        return left > 1e-6 && basis.add(Vectors.scale(vector, 1 / left));
    }

    /** Three free motions are the axes, which the mass never couples; of two, the lighter is made orthogonal. */
    private void uncouple() {
        if (freeMotions.size() == 2) {
            freeMotions.sort(Comparator.comparingDouble(motion -> -massProduct(motion, motion)));
            double[] heavier = freeMotions.get(0);
            double own = massProduct(heavier, heavier);
            Vectors.add(freeMotions.get(1), own > 0 ? -massProduct(heavier, freeMotions.get(1)) / own : 0, heavier);
        }
        freeMotions.forEach(motion -> Arrays.setAll(motion, i -> Math.abs(motion[i]) < 1e-14 ? 0 : motion[i]));
    }

    private double massProduct(double[] a, double[] b) {
        return plate.mass * (a[0] * b[0] + a[1] * b[1]) + plate.inertia * a[2] * b[2];
    }

    /**
     * Moves the joints' unbalanced forces in plan to the story's slots, less what the supports take. Supports in excess
     * of statics share it as equal springs would.
     */
    void gather(double[] unbalanced, double[] reactions) {
        double[] total = Arrays.copyOfRange(unbalanced, plate.slot(Dof.UX), plate.slot(Dof.RZ) + 1);
        for (Joint joint : plate.joints) {
            int slot = Slots.of(joint, 0);
            total[0] += unbalanced[slot];
            total[1] += unbalanced[slot + 1];
            total[2] += unbalanced[slot + 5]
                    + unbalanced[slot]
                            * plate.lever(Direction.X, joint.position().y())
                    + unbalanced[slot + 1]
                            * plate.lever(Direction.Y, joint.position().x());
            unbalanced[slot] = 0;
            unbalanced[slot + 1] = 0;
            unbalanced[slot + 5] = 0;
        }
        if (!heldSlots.isEmpty()) {
            DMatrixRMaj ties = new DMatrixRMaj(heldTies.toArray(double[][]::new));
            CommonOps_DDRM.divideCols(ties, new double[] {1, 1, size});
            DMatrixRMaj inverse = new DMatrixRMaj(3, heldSlots.size());
            CommonOps_DDRM.pinv(ties, inverse);
            double[] demand = {total[0], total[1], total[2] / size};
            for (int i = 0; i < heldSlots.size(); i++) {
                double reaction = -(inverse.get(0, i) * demand[0]
                        + inverse.get(1, i) * demand[1]
                        + inverse.get(2, i) * demand[2]);
                reactions[heldSlots.get(i)] += reaction;
                Vectors.add(total, reaction, heldTies.get(i));
            }
        }
        System.arraycopy(total, 0, unbalanced, plate.slot(Dof.UX), 3);
    }
}
