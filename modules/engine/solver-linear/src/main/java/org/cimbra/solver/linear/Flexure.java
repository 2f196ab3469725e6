package org.cimbra.solver.linear;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cimbra.model.SpanLoad;
import org.cimbra.model.Vector3;
import org.cimbra.solver.Vectors;

/**
 * Timoshenko bending in one plane, for the deflection and slope at both ends. Under axial force the span is divided
 * and its inner points are condensed out, so one member per span captures P-δ.
 */
final class Flexure {
    private static final int DIVISIONS = 8;

    /**
     * A span whose axial force, positive in tension, varies linearly.
     *
     * @param rigidity E·I; zero for a bar that resists sway only by its tension
     * @param shearRigidity G·As, or zero for no shear deformation
     * @param released bits for the shear and moment at the start, then at the end; they act at the face of a rigid zone
     */
    record Span(
            double length,
            double rigidity,
            double shearRigidity,
            double atStart,
            double atEnd,
            int released,
            double rigidStart,
            double rigidEnd) {
        int pieces() {
            return atStart == 0 && atEnd == 0 ? 1 : DIVISIONS;
        }

        double piece() {
            return (length - rigidStart - rigidEnd) / pieces();
        }

        double phi() {
            return shearRigidity == 0 ? 0 : 12 * rigidity / (shearRigidity * piece() * piece());
        }
    }

    final Span span;

    /** Four by four. */
    final double[][] stiffness = new double[4][4];

    /** The end loads that stand for a unit uniform load. */
    final double[] unitLoad = new double[4];

    /** For each inner or released motion that was condensed out, in order: its index, and its share for the others. */
    private final int[] freed;

    private final double[][] shares;

    /** Whether the span buckles between its ends, even with these held. */
    private boolean buckled;

    Flexure(Span span) {
        this.span = span;
        int size = 2 * span.pieces() + 2;
        int[] ends = {0, 1, size - 2, size - 1};
        freed = span.rigidity == 0
                ? new int[0]
                : IntStream.concat(
                                IntStream.range(2, size - 2),
                                IntStream.range(0, 4)
                                        .filter(i -> (span.released >> i & 1) == 1)
                                        .map(i -> ends[i]))
                        .toArray();
        shares = new double[freed.length][];
        if (span.rigidity == 0) {
            for (int i = 0; i < 4; i += 2) {
                stiffness[i][i] = (span.atStart + span.atEnd) / 2 / span.length;
                stiffness[i][2 - i] = -stiffness[i][i];
            }
        } else {
            condense(size, ends);
        }
        new SpanLoad(0, span.length, Vector3.UP, Vector3.UP)
                .within(0, span.rigidStart, 0)
                .ifPresent(zone -> zone.asPoints((at, force) -> addLoad(unitLoad, at, force.z())));
        new SpanLoad(0, span.length, Vector3.UP, Vector3.UP)
                .within(span.length - span.rigidEnd, span.length, 0)
                .ifPresent(zone -> zone.asPoints((at, force) -> addLoad(unitLoad, at, force.z())));
        for (int piece = 0; piece < span.pieces(); piece++) {
            double from = span.rigidStart + piece * span.piece();
            new SpanLoad(from, from + span.piece(), Vector3.UP, Vector3.UP)
                    .asPoints((at, force) -> addLoad(unitLoad, at, force.z()));
        }
    }

    boolean isBuckled() {
        return buckled;
    }

    private void condense(int size, int[] ends) {
        double[][] k = new double[size][size];
        for (int piece = 0; piece < span.pieces(); piece++) {
            addPiece(k, 2 * piece, span.atStart + (span.atEnd - span.atStart) * (piece + 0.5) / span.pieces());
        }
        double[] held = Arrays.stream(ends).mapToDouble(i -> k[i][i]).toArray();
        for (int f = 0; f < freed.length; f++) {
            double[] row = k[freed[f]];
            buckled |= !(row[freed[f]] > 0);
            shares[f] = Vectors.scale(row.clone(), -1 / row[freed[f]]);
            for (int i = 0; i < size; i++) {
                if (i != freed[f]) {
                    Vectors.add(k[i], shares[f][i], row);
                    k[i][freed[f]] = 0;
                }
            }
            Arrays.fill(row, 0);
        }
        // What releases leave without stiffness must be exactly zero, or round-off would pass for a support.
        IntPredicate slack = i -> span.pieces() == 1 && k[ends[i]][ends[i]] < 1e-11 * held[i];
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                stiffness[i][j] = slack.test(i) || slack.test(j) ? 0 : k[ends[i]][ends[j]];
            }
            throughZones(stiffness[i]);
        }
        Vectors.add(stiffness[1], span.rigidStart, stiffness[0]);
        Vectors.add(stiffness[3], -span.rigidEnd, stiffness[2]);
        stiffness[1][1] += span.atStart * span.rigidStart;
        stiffness[3][3] += span.atEnd * span.rigidEnd;
    }

    /** Carries forces from the faces of the rigid zones to the ends. */
    private void throughZones(double[] forces) {
        forces[1] += span.rigidStart * forces[0];
        forces[3] -= span.rigidEnd * forces[2];
    }

    /** Elastic and consistent geometric stiffness (Przemieniecki). */
    private void addPiece(double[][] k, int at, double tension) {
        double l = span.piece();
        double phi = span.phi();
        double e = span.rigidity / (l * l * l * (1 + phi));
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
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                k[at + i][at + j] += piece[i][j];
            }
        }
    }

    /** Adds the end loads that stand for a force across the span. */
    void addLoad(double[] ends, double at, double force) {
        if (span.rigidity == 0) {
            ends[0] += force * (1 - at / span.length);
            ends[2] += force * at / span.length;
        } else if (at < span.rigidStart || at > span.length - span.rigidEnd) {
            int end = at < span.rigidStart ? 0 : 2;
            ends[end] += force;
            ends[end + 1] += force * (end == 0 ? at : at - span.length);
        } else {
            double l = span.piece();
            int piece = Math.min(span.pieces() - 1, (int) ((at - span.rigidStart) / l));
            double s = (at - span.rigidStart) / l - piece;
            double phi = span.phi();
            double[] loads = new double[2 * span.pieces() + 2];
            loads[2 * piece + 2] = force * s * (3 * s - 2 * s * s + phi) / (1 + phi);
            loads[2 * piece] = force - loads[2 * piece + 2];
            loads[2 * piece + 1] = force * l * s * (1 - s) * (1 - s + phi / 2) / (1 + phi);
            loads[2 * piece + 3] = -force * l * s * (1 - s) * (s + phi / 2) / (1 + phi);
            for (int f = 0; f < freed.length; f++) {
                Vectors.add(loads, loads[freed[f]], shares[f]);
                loads[freed[f]] = 0;
            }
            double[] faces = {loads[0], loads[1], loads[loads.length - 2], loads[loads.length - 1]};
            throughZones(faces);
            Vectors.add(ends, 1, faces);
        }
    }
}
