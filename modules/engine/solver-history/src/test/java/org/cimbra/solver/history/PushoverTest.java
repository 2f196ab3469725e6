package org.cimbra.solver.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cimbra.solver.history.Structure.near;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.cimbra.base.Direction;
import org.cimbra.base.Text;
import org.cimbra.motion.Accelerogram;
import org.junit.jupiter.api.Test;

/** Capacity curves against plastic analysis. The force is at the roof. */
class PushoverTest {
    private final List<Text> stops = new ArrayList<>();

    private HistoryResponse push(Structure structure, double target) {
        return Pushover.run(
                structure.dynamics,
                structure.dynamics.unitLoad(structure.roof(), Direction.X),
                structure.roof(),
                Direction.X,
                target,
                stops::add);
    }

    private static void follows(HistoryResponse response, DoubleUnaryOperator shear, double tolerance) {
        Curve capacity = response.energies().get("capacity");
        assertArrayEquals(Arrays.stream(capacity.x()).map(shear).toArray(), capacity.y(), tolerance);
    }

    @Test
    void aSpringTracesItsOwnBilinearLaw() {
        HistoryResponse response = push(Structure.shearBuilding(", 'yield': 1250, 'hardening': 0.1"), 0.1);
        follows(response, u -> Math.min(1e5 * u, 1250 + 1e4 * (u - 0.0125)), 0.01);
        near(8, response.demands().get(0).ductility());
        assertThat(stops).isEmpty();
    }

    @Test
    void theWeakStoryTakesAllThePlasticDrift() {
        HistoryResponse response = push(Structure.shearBuilding(", 'yield': 2000", ", 'yield': 1000"), 0.1);
        follows(response, u -> Math.min(5e4 * u, 1000), 0.01);
        assertArrayEquals(
                new double[] {0.5, 9},
                response.demands().stream()
                        .mapToDouble(DuctilityDemand::ductility)
                        .toArray(),
                1e-3);
    }

    private static Structure portal(String members) {
        return new Structure("""
        'activeDofs': ['ux', 'uz', 'ry'], 'stories': [{'id': 'N0', 'elevation': 3}], 'masses': [{'story': 'N0', 'mass': 1000}],
        'materials': [{'id': 'm', 'E': 2e11, 'nu': 0.3}],
        'sections': [{'id': 's', 'material': 'm', 'shape': 'general', 'A': 0.01, 'I33': 1e-4, 'I22': 1e-4, 'J': 1e-4}],
        'joints': [{'id': 'a', 'x': 0, 'y': 0, 'z': 0, 'restraint': ['ux', 'uz', 'ry']}, {'id': 'b', 'x': 0, 'y': 0, 'z': 3},
                   {'id': 'c', 'x': 4, 'y': 0, 'z': 3}, {'id': 'd', 'x': 4, 'y': 0, 'z': 0, 'restraint': ['ux', 'uz', 'ry']}],
        'members':""" + members.replace("{'id'", "{'section': 's', 'id'"));
    }

    @Test
    void aPortalLevelsOffAtItsSwayMechanism() {
        HistoryResponse response = push(portal("""
        [{'id': 'left', 'i': 'a', 'j': 'b', 'hingeI': {'moment': 9e4}, 'hingeJ': {'moment': 9e4}},
         {'id': 'right', 'i': 'd', 'j': 'c', 'hingeI': {'moment': 9e4}, 'hingeJ': {'moment': 9e4}},
         {'id': 'beam', 'i': 'b', 'j': 'c', 'hingeI': {'moment': 6e4}, 'hingeJ': {'moment': 6e4}}]"""), 0.1);
        near((2 * 9e4 + 2 * 6e4) / 3, response.result().baseShear(Direction.X));
        assertThat(response.demands())
                .extracting(demand -> demand.plastic() > 0)
                .containsExactly(true, false, true, false, true, true);
    }

    @Test
    void aBraceGivesTheHorizontalPartOfItsStrength() {
        HistoryResponse response = push(portal("""
        [{'id': 'left', 'i': 'a', 'j': 'b', 'type': 'truss'}, {'id': 'right', 'i': 'd', 'j': 'c', 'type': 'truss'},
         {'id': 'brace', 'i': 'a', 'j': 'c', 'type': 'truss', 'axialYield': {'force': 5e5}}]"""), 0.02);
        near(5e5 * 4 / 5, response.result().baseShear(Direction.X));
    }

    /** Once the hinge has formed, V·h + P·Δ = Mp, and nothing is left at Δ = Mp/P = 0.375 m. */
    @Test
    void gravityUsesUpTheStrengthOfALeaningColumn() {
        Structure column = Structure.cantilever(
                "'hingeI': {'moment': 3750}",
                ", 'pDelta': {'D': 1}, 'loadCases': [{'id': 'D', 'type': 'dead', 'jointLoads': [{'joint': 'b', 'fz': -1e4}]}]");
        near((3750 - 1e4 * 0.15) / 3, push(column, 0.15).result().baseShear(Direction.X));
        assertEquals(
                0.375,
                Accelerogram.peak(push(column, 0.5).energies().get("capacity").x()),
                0.003);
        assertThat(stops)
                .singleElement()
                .satisfies(stop -> assertThat(stop.english()).contains("no lateral strength left"));
    }
}
