package org.cimbra.solver.linear;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.cimbra.solver.linear.sparse.Vectors;

/**
 * Timoshenko bending in one plane, for the deflection and slope at both ends. Under axial force the span is divided
 * and its inner points are condensed out, so one member per span captures P-δ.
 */
final class Flexure {
    private static final int DIVISIONS = 8;

    /** Four by four. */
    final double[][] stiffness = new double[4][4];

    /** The end loads that stand for a unit uniform load. */
    final double[] unitLoad = new double[4];

    /** Whether the span buckles between its ends, even with these held. */
    private boolean buckled;

    private Flexure() {}

    /** A bar that resists sway only by its tension. */
    static Flexure string(double length, double tension) {
        Flexure bar = new Flexure();
        for (int i = 0; i < 4; i += 2) {
            bar.stiffness[i][i] = tension / length;
            bar.stiffness[i][2 - i] = -tension / length;
            bar.unitLoad[i] = length / 2;
        }
        return bar;
    }

    /**
     * A beam whose axial force, positive in tension, varies linearly.
     *
     * @param shearRigidity G·As, or zero for no shear deformation
     * @param released for the shear and moment at the start, then at the end
     */
    static Flexure beam(
            double length, double rigidity, double shearRigidity, double atStart, double atEnd, boolean[] released) {
        boolean firstOrder = atStart == 0 && atEnd == 0;
        int pieces = firstOrder ? 1 : DIVISIONS;
        int size = 2 * pieces + 2;
        double[][] k = new double[size][size + 1];
        for (int piece = 0; piece < pieces; piece++) {
            double tension = atStart + (atEnd - atStart) * (piece + 0.5) / pieces;
            addPiece(k, 2 * piece, length / pieces, rigidity, shearRigidity, tension);
        }
        int[] ends = {0, 1, size - 2, size - 1};
        double[] held = Arrays.stream(ends).mapToDouble(i -> k[i][i]).toArray();
        Flexure beam = new Flexure();
        for (int inner = 2; inner < size - 2; inner++) {
            beam.condense(k, inner);
        }
        for (int i = 0; i < 4; i++) {
            if (released[i]) {
                beam.condense(k, ends[i]);
            }
        }
        // What releases leave without stiffness must be exactly zero, or round-off would pass for a support.
        IntPredicate slack = i -> firstOrder && k[ends[i]][ends[i]] < 1e-11 * held[i];
        for (int i = 0; i < 4; i++) {
            beam.unitLoad[i] = k[ends[i]][size];
            for (int j = 0; j < 4; j++) {
                beam.stiffness[i][j] = slack.test(i) || slack.test(j) ? 0 : k[ends[i]][ends[j]];
            }
        }
        return beam;
    }

    boolean isBuckled() {
        return buckled;
    }

    /** Elastic and consistent geometric stiffness (Przemieniecki), with the unit load in the last column. */
    private static void addPiece(
            double[][] k, int at, double l, double rigidity, double shearRigidity, double tension) {
        double phi = shearRigidity == 0 ? 0 : 12 * rigidity / (shearRigidity * l * l);
        double e = rigidity / (l * l * l * (1 + phi));
        double g = tension / (l * (1 + phi) * (1 + phi));
        double sway = 12 * e + g * (1.2 + 2 * phi + phi * phi);
        double coupling = l * (6 * e + g / 10);
        double near = l * l * (e * (4 + phi) + g * (2.0 / 15 + phi / 6 + phi * phi / 12));
        double far = l * l * (e * (2 - phi) - g * (1.0 / 30 + phi / 6 + phi * phi / 12));
        double[][] piece = {
            {sway, coupling, -sway, coupling},
            {coupling, near, -coupling, far},
            {-sway, -coupling, sway, -coupling},
            {coupling, far, -coupling, near}
        };
        double[] load = {l / 2, l * l / 12, l / 2, -l * l / 12};
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                k[at + i][at + j] += piece[i][j];
            }
            k[at + i][k.length] += load[i];
        }
    }

    private void condense(double[][] k, int freed) {
        double[] row = k[freed];
        buckled |= !(row[freed] > 0);
        for (int i = 0; i < k.length; i++) {
            if (i != freed) {
                Vectors.add(k[i], -k[i][freed] / row[freed], row);
                k[i][freed] = 0;
            }
        }
        Arrays.fill(row, 0);
    }
}
