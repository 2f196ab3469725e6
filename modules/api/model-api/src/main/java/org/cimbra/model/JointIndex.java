package org.cimbra.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** Finds the joints in a box without visiting them all: a k-d tree laid out in one array. */
public final class JointIndex {
    private static final int LEAF = 8;

    private final Joint[] tree;

    public JointIndex(List<Joint> joints) {
        tree = joints.toArray(Joint[]::new);
        arrange(0, tree.length, 0);
    }

    /** Visits the joints in the box between two corners, widened by a margin. */
    public void forEachNear(Vector3 a, Vector3 b, double margin, Consumer<Joint> visitor) {
        double[] low = new double[3];
        double[] high = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            low[axis] = Math.min(a.component(axis), b.component(axis)) - margin;
            high[axis] = Math.max(a.component(axis), b.component(axis)) + margin;
        }
        search(0, tree.length, 0, low, high, visitor);
    }

    private void arrange(int from, int to, int axis) {
        if (to - from > LEAF) {
            Arrays.sort(
                    tree,
                    from,
                    to,
                    Comparator.comparingDouble(joint -> joint.position().component(axis)));
            int middle = (from + to) >>> 1;
            arrange(from, middle, (axis + 1) % 3);
            arrange(middle + 1, to, (axis + 1) % 3);
        }
    }

    private void search(int from, int to, int axis, double[] low, double[] high, Consumer<Joint> visitor) {
        if (to - from <= LEAF) {
            for (int i = from; i < to; i++) {
                visitIfInside(tree[i], low, high, visitor);
            }
            return;
        }
        int middle = (from + to) >>> 1;
        double split = tree[middle].position().component(axis);
        if (low[axis] <= split) {
            search(from, middle, (axis + 1) % 3, low, high, visitor);
        }
        visitIfInside(tree[middle], low, high, visitor);
        if (high[axis] >= split) {
            search(middle + 1, to, (axis + 1) % 3, low, high, visitor);
        }
    }

    private static void visitIfInside(Joint joint, double[] low, double[] high, Consumer<Joint> visitor) {
        for (int axis = 0; axis < 3; axis++) {
            double coordinate = joint.position().component(axis);
            if (coordinate < low[axis] || coordinate > high[axis]) {
                return;
            }
        }
        visitor.accept(joint);
    }
}
