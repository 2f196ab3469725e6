package org.cimbra.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cimbra.base.Diagnostic;
import org.cimbra.model.Masses;
import org.cimbra.model.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Weights and masses at nodes against statics. */
class LoadsAndMassesTest {
    private static final Building FRAME = Building.bay().with("massSource", "{'D': 1}");

    private static double[] weights(Mesh mesh) {
        return new MeshLoads(mesh, mesh.model.loadCases().get(0)).weights();
    }

    private static MeshMasses masses(Building building) {
        return new MeshMasses(building.mesh(), note -> {});
    }

    private static double sum(Mesh mesh, double[] values, ToDoubleFunction<Vector3> arm) {
        return mesh.nodes.stream()
                .mapToDouble(node -> values[node.index()] * arm.applyAsDouble(node.position()))
                .sum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"loads", "membrane", "shell"})
    void theWeightOfABuildingReachesItsNodesWithItsMoment(String behaviour) {
        Mesh mesh = Building.bay()
                .slab(behaviour)
                .wall("w", 0, 0, 0, 4)
                .with("stories.0.diaphragm", "'none'")
                .mesh();
        double centred = 3600 * (12 + 20) + 2400 * 24;
        assertEquals(centred + 4800 * 12, sum(mesh, weights(mesh), at -> 1), 1e-6);
        assertEquals(centred * 3, sum(mesh, weights(mesh), Vector3::x), 1e-6);
        assertEquals((centred + 4800 * 12) * 2, sum(mesh, weights(mesh), Vector3::y), 1e-6);
    }

    @Test
    void aWallTakesTheSlabBeforeABeamOnItsLine() {
        Mesh mesh = Building.bay()
                .slab("loads")
                .wall("w", 0, 0, 0, 4)
                .with("loadCases.0", "{'id': 'L', 'type': 'live', 'slabLoads': [{'slab': 'S', 'pressure': 1000}]}")
                .mesh();
        MeshLoads loads = new MeshLoads(mesh, mesh.model.loadCases().get(0));
        assertEquals(-4000, Arrays.stream(loads.nodal).sum(), 1e-9);
        assertThat(mesh.segmentsOf(mesh.model.members().get(7)))
                .allMatch(segment -> loads.on(segment).isEmpty());
    }

    @Test
    void loadsOnASpanGoToItsEndsByTheLeverRule() {
        Mesh mesh = Building.bay()
                .with(
                        "loadCases.0",
                        "{'id': 'L', 'type': 'live', 'memberLoads': [{'member': 't0t1', 'at': 2, 'fz': -900}, {'member': 't2t3', 'wz': 0, 'wzEnd': -100}], 'jointLoads': [{'joint': 'f1', 'fz': -7, 'fx': 5}]}")
                .mesh();
        assertArrayEquals(new double[] {0, 7, 0, 0, 600, 300, 100, 200}, weights(mesh), 1e-9);
    }

    @Test
    void aSlabOnARigidFloorKeepsItsCentreAndInertia() {
        MeshMasses masses = masses(FRAME.slab("loads").with("massSource.D", "0.5"));
        double slab = 0.5 * 2400 * 24 / Building.G;
        Masses.OnStory floor = Masses.OnStory.sum(masses.onStories);
        assertArrayEquals(
                new double[] {slab, 3, 2, slab * (36 + 16) / 12},
                new double[] {floor.mass(), floor.x(), floor.y(), floor.inertia()},
                1e-8);
        assertEquals(0.5 * 3600 * (1.5 + 3 + 2) / Building.G, masses.horizontal[4], 1e-9);
        assertThat(masses.vertical).isEqualTo(masses.horizontal);
    }

    @Test
    void theOptionsLumpSlabsAtJointsAndDropVerticalMass() {
        MeshMasses masses = masses(Building.bay()
                .slab("loads")
                .with("massOptions", "{'selfWeight': true, 'slabsAtJoints': true, 'lateralOnly': true}"));
        assertThat(masses.onStories).isEmpty();
        assertEquals((3600 * 6.5 + 2400 * 6) / Building.G, masses.horizontal[6], 1e-9);
        assertThat(masses.vertical).containsOnly(0.0);
    }

    /** A door of 1 by 2 m leaves 10 m², whose moment about the foot is 12·1.5 − 2·1. */
    @Test
    void aWallsMassGoesToItsFloorsByTheLeverRule() {
        Mesh mesh = Building.EMPTY
                .wall("w", 0, 0, 4, 0)
                .with("walls.0.openings", "[{'at': 1, 'width': 1, 'height': 2}]")
                .with("massSource", "{'D': 1}")
                .mesh();
        double[] masses = new MeshMasses(mesh, note -> {}).horizontal;
        assertEquals(4800 * 16 / 3.0 / Building.G, sum(mesh, masses, at -> at.z() == 3 ? 1 : 0), 1e-8);
        assertEquals(4800 * 14 / 3.0 / Building.G, sum(mesh, masses, at -> at.z() == 0 ? 1 : 0), 1e-8);
    }

    @ParameterizedTest
    @CsvSource({"1.49, 0", "1.5, 4"})
    void aJointsMassMayGoToTheNearerFloor(double height, int receiver) {
        Building building = Building.bay()
                .joint("m", 0, 0, height)
                .with("joints.8.onSpans", "true")
                .with("masses", "[{'joint': 'm', 'mass': 50}]");
        assertEquals(50, masses(building).horizontal[8], 0);
        assertEquals(50, masses(building.with("massOptions.atStories", "true")).horizontal[receiver], 0);
    }

    @Test
    void massThatLeavesOutSelfWeightIsNoted() {
        List<Diagnostic> notes = new ArrayList<>();
        MeshMasses masses = new MeshMasses(
                Building.bay().with("masses", "[{'joint': 't0', 'mass': 50}]").mesh(), notes::add);
        assertEquals(50, Arrays.stream(masses.horizontal).sum(), 0);
        assertThat(notes).extracting(Diagnostic::code).containsExactly("self-weight-not-mass");
    }

    @Test
    void upwardLoadsAreNotMass() {
        assertThatThrownBy(() -> masses(FRAME.with("loadCases.0.jointLoads", "[{'joint': 't2', 'fz': 1e6}]")))
                .hasMessageContaining("upward at \"t2\"");
        assertThatThrownBy(() ->
                        masses(FRAME.slab("loads").with("loadCases.0.slabLoads", "[{'slab': 'S', 'pressure': -2500}]")))
                .hasMessageContaining("upward at \"S\"");
    }
}
