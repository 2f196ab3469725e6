package org.cimbra.solver.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The unknowns of the analysis, each a pattern of motion over the slots. Restraints, rigid floors and idle directions
 * are met exactly by what the patterns leave out; no penalty or soft spring is used.
 */
final class Freedoms {
    /** One unknown: the slots it moves, by how much, and where it is; a story's unknowns have no position. */
    static final class Unknown {
        final int[] slots;
        final double[] amounts;
        final double[] position;

        /** Whether it turns a joint where every member is pinned. */
        final boolean pinRotation;

        Unknown(Map<Integer, Double> pattern, double[] position, boolean pinRotation) {
            this.slots = pattern.keySet().stream().mapToInt(Integer::intValue).toArray();
            this.amounts =
                    pattern.values().stream().mapToDouble(Double::doubleValue).toArray();
            this.position = position;
            this.pinRotation = pinRotation;
        }
    }

    final List<Unknown> unknowns;

    /** The slots that could move but were left out, wholly or in part, because nothing holds them. */
    final BitSet idle;

    /** For each slot, the unknowns that move it and by how much. */
    final int[][] movers;

    final double[][] amounts;

    Freedoms(int slots, List<Unknown> unknowns, BitSet idle) {
        this.unknowns = unknowns;
        this.idle = idle;
        int[] count = new int[slots];
        unknowns.forEach(unknown -> Arrays.stream(unknown.slots).forEach(slot -> count[slot]++));
        movers = Arrays.stream(count).mapToObj(int[]::new).toArray(int[][]::new);
        amounts = Arrays.stream(count).mapToObj(double[]::new).toArray(double[][]::new);
        for (int u = 0; u < unknowns.size(); u++) {
            Unknown unknown = unknowns.get(u);
            for (int i = 0; i < unknown.slots.length; i++) {
                int slot = unknown.slots[i];
                movers[slot][--count[slot]] = u;
                amounts[slot][count[slot]] = unknown.amounts[i];
            }
        }
    }

    int count() {
        return unknowns.size();
    }

    /** How much each of some unknowns moves a slot. */
    double[] amountsAt(int slot, int[] some) {
        return Arrays.stream(some)
                .mapToDouble(unknown -> IntStream.range(0, movers[slot].length)
                        .filter(i -> movers[slot][i] == unknown)
                        .mapToDouble(i -> amounts[slot][i])
                        .sum())
                .toArray();
    }

    double[][] positions() {
        return unknowns.stream().map(unknown -> unknown.position).toArray(double[][]::new);
    }

    Freedoms without(BitSet dropped) {
        BitSet nowIdle = (BitSet) idle.clone();
        dropped.stream().flatMap(u -> Arrays.stream(unknowns.get(u).slots)).forEach(nowIdle::set);
        List<Unknown> kept = IntStream.range(0, count())
                .filter(u -> !dropped.get(u))
                .mapToObj(unknowns::get)
                .toList();
        return new Freedoms(movers.length, kept, nowIdle);
    }

    /** The slots' motions for values of the unknowns. */
    double[] expand(double[] values) {
        double[] motions = new double[movers.length];
        for (int slot = 0; slot < motions.length; slot++) {
            for (int i = 0; i < movers[slot].length; i++) {
                motions[slot] += amounts[slot][i] * values[movers[slot][i]];
            }
        }
        return motions;
    }

    /** The work that the slots' forces do on each unknown. */
    double[] reduce(double[] forces) {
        double[] work = new double[count()];
        for (int slot = 0; slot < forces.length; slot++) {
            for (int i = 0; i < movers[slot].length; i++) {
                work[movers[slot][i]] += amounts[slot][i] * forces[slot];
            }
        }
        return work;
    }

    /** The mass matrix, which the choice of patterns keeps diagonal. */
    double[] masses(double[] slotMass) {
        double[] masses = new double[count()];
        for (int slot = 0; slot < slotMass.length; slot++) {
            for (int i = 0; i < movers[slot].length && slotMass[slot] != 0; i++) {
                masses[movers[slot][i]] += slotMass[slot] * amounts[slot][i] * amounts[slot][i];
            }
        }
        return masses;
    }
}
