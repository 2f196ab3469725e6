package org.cimbra.solver.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.mesh.Cell;
import org.cimbra.model.Material;
import org.cimbra.model.Surface;
import org.cimbra.model.Vector3;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shell element alone, against the patch test and published benchmarks. */
class ShellTest {
    /** Cells put together in a dense matrix. */
    private static final class Patch {
        final List<Vector3> nodes;
        final DMatrixRMaj k;
        final DMatrixRMaj loads;

        Patch(List<Vector3> nodes, List<List<Integer>> cells, double thickness, double modulus, double nu) {
            this.nodes = nodes;
            k = new DMatrixRMaj(6 * nodes.size(), 6 * nodes.size());
            loads = new DMatrixRMaj(6 * nodes.size(), 1);
            Surface surface = new Surface(thickness, Material.elastic("m", modulus, nu), 1, 1, 0);
            for (List<Integer> cell : cells) {
                ShellElement shell = new ShellElement(
                        cell.stream().map(nodes::get).toList(),
                        new Cell(cell, surface, false, 0, true),
                        new HashMap<>());
                int[] slots = shell.slots();
                for (int i = 0; i < slots.length; i++) {
                    for (int j = 0; j < slots.length; j++) {
                        k.set(slots[i], slots[j], k.get(slots[i], slots[j]) + shell.stiffness()[i][j]);
                    }
                }
            }
        }

        void prescribe(int node, double value, int... components) {
            for (int component : components) {
                Arrays.fill(k.data, (6 * node + component) * k.numCols, (6 * node + component + 1) * k.numCols, 0);
                k.set(6 * node + component, 6 * node + component, 1);
                loads.set(6 * node + component, value);
            }
        }

        double solve(int node, int component) {
            DMatrixRMaj motions = loads.createLike();
            CommonOps_DDRM.solve(k, loads, motions);
            return motions.get(6 * node + component);
        }
    }

    private static List<List<Integer>> halved(List<List<Integer>> quads) {
        return quads.stream()
                .flatMap(quad -> Stream.of(quad.subList(0, 3), List.of(quad.get(0), quad.get(2), quad.get(3))))
                .toList();
    }

    private static Patch grid(
            int n,
            BiFunction<Double, Double, Vector3> map,
            boolean triangles,
            double thickness,
            double modulus,
            double nu) {
        List<Vector3> nodes = IntStream.rangeClosed(0, n)
                .boxed()
                .flatMap(j -> IntStream.rangeClosed(0, n).mapToObj(i -> map.apply((double) i / n, (double) j / n)))
                .toList();
        List<List<Integer>> quads = IntStream.range(0, n * (n + 1))
                .filter(i -> i % (n + 1) < n)
                .mapToObj(i -> List.of(i, i + 1, i + n + 2, i + n + 1))
                .toList();
        return new Patch(nodes, triangles ? halved(quads) : quads, thickness, modulus, nu);
    }

    private static double share(int i, int n) {
        return i == 0 || i == n ? 0.5 / n : 1.0 / n;
    }

    /** MacNeal and Harder's five distorted elements, under constant strain and constant curvature at once. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void passesThePatchTest(boolean triangles) {
        double[] xy = {0, 0, 0.24, 0, 0.24, 0.12, 0, 0.12, 0.04, 0.02, 0.18, 0.03, 0.16, 0.08, 0.08, 0.08};
        List<Vector3> nodes = IntStream.range(0, 8)
                .mapToObj(i -> new Vector3(xy[2 * i], xy[2 * i + 1], 0))
                .toList();
        List<List<Integer>> quads = List.of(
                List.of(0, 1, 5, 4),
                List.of(1, 2, 6, 5),
                List.of(2, 3, 7, 6),
                List.of(3, 0, 4, 7),
                List.of(4, 5, 6, 7));
        Patch patch = new Patch(nodes, triangles ? halved(quads) : quads, 0.001, 1e6, 0.25);
        Function<Vector3, double[]> exact = p -> new double[] {
            p.x() + p.y() / 2,
            p.y() + 0.9 * p.x(),
            (p.x() * p.x() + p.x() * p.y() + p.y() * p.y()) / 2,
            p.y() + p.x() / 2,
            -p.x() - p.y() / 2,
            0.2
        };
        IntStream.range(0, 24)
                .forEach(slot -> patch.prescribe(slot / 6, exact.apply(nodes.get(slot / 6))[slot % 6], slot % 6));
        IntStream.range(24, 48)
                .forEach(slot -> assertThat(patch.solve(slot / 6, slot % 6))
                        .isCloseTo(exact.apply(nodes.get(slot / 6))[slot % 6], within(1e-8)));
    }

    /** The converged deflection at the middle of the loaded edge is 23.96 (Cook). */
    @ParameterizedTest
    @CsvSource({"4, 5", "8, 1.5", "12, 0.7"})
    void convergesOnCooksMembrane(int n, double percent) {
        Patch patch = grid(n, (s, t) -> new Vector3(48 * s, 44 * s + t * (44 - 28 * s), 0), false, 1, 1, 1.0 / 3);
        for (int j = 0; j <= n; j++) {
            patch.loads.set(6 * (j * (n + 1) + n) + 1, share(j, n));
            patch.prescribe(j * (n + 1), 0, 0, 1, 2, 3, 4, 5);
        }
        assertThat(patch.solve(n / 2 * (n + 1) + n, 1)).isCloseTo(23.96, withinPercentage(percent));
    }

    /** A clamped square plate deflects 0.001265·q·a⁴/D (Timoshenko and Woinowsky-Krieger). */
    @ParameterizedTest
    @CsvSource({"4, false, 5", "10, false, 1", "10, true, 1"})
    void convergesOnTheClampedPlate(int n, boolean triangles, double percent) {
        Patch quarter = grid(n, (s, t) -> new Vector3(s / 2, t / 2, 0), triangles, 1, 10.92, 0.3);
        for (int node = 0; node < quarter.nodes.size(); node++) {
            int i = node % (n + 1);
            int j = node / (n + 1);
            quarter.loads.set(6 * node + 2, share(i, n) * share(j, n) / 4);
            quarter.prescribe(
                    node,
                    0,
                    i == 0 || j == 0 ? new int[] {0, 1, 2, 3, 4, 5} : new int[] {i == n ? 4 : 0, j == n ? 3 : 0});
        }
        assertThat(quarter.solve(quarter.nodes.size() - 1, 2)).isCloseTo(0.001265, withinPercentage(percent));
    }

    /** The middle of the free edge sags 0.3024 (MacNeal and Harder). */
    @ParameterizedTest
    @CsvSource({"6, 4", "12, 1.5"})
    void convergesOnTheScordelisLoRoof(int n, double percent) {
        double arc = Math.toRadians(40);
        Patch quarter = grid(
                n,
                (s, t) -> new Vector3(25 * s, 25 * Math.sin(arc * t), 25 * Math.cos(arc * t)),
                false,
                0.25,
                4.32e8,
                0);
        for (int node = 0; node < quarter.nodes.size(); node++) {
            int i = node % (n + 1);
            int j = node / (n + 1);
            quarter.loads.set(6 * node + 2, -90 * 625 * arc * share(i, n) * share(j, n));
            quarter.prescribe(node, 0, i == 0 ? new int[] {1, 2} : i == n ? new int[] {0, 4, 5} : new int[0]);
            quarter.prescribe(node, 0, j == 0 ? new int[] {1, 3, 5} : new int[0]);
        }
        assertThat(quarter.solve(quarter.nodes.size() - 1, 2)).isCloseTo(-0.3024, withinPercentage(percent));
    }
}
