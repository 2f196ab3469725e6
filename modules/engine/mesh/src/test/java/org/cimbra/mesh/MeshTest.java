package org.cimbra.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cimbra.model.Dof;
import org.cimbra.model.EndForce;
import org.cimbra.model.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Elements cover what was drawn, and meet node to node. */
class MeshTest {
    private static final Building WALL = Building.EMPTY.wall("w", 0, 0, 4, 0).with("mesh.wall", "1");

    /** The integral of a linear function over all cells. */
    private static double integral(Mesh mesh, ToDoubleFunction<Vector3> function) {
        return mesh.cells.stream()
                .mapToDouble(cell -> IntStream.range(0, cell.corners().size())
                        .mapToDouble(i -> mesh.areas(cell)[i]
                                * function.applyAsDouble(mesh.corners(cell).get(i)))
                        .sum())
                .sum();
    }

    /** No node lies on a side of a cell, or on a segment, but at its ends. */
    private static void conforms(Mesh mesh) {
        List<List<Vector3>> sides = new ArrayList<>();
        mesh.segments.forEach(segment ->
                sides.add(List.of(segment.start().position(), segment.end().position())));
        mesh.cells.stream()
                .map(mesh::corners)
                .forEach(corners -> IntStream.range(0, corners.size())
                        .forEach(i -> sides.add(List.of(corners.get(i), corners.get((i + 1) % corners.size())))));
        assertThat(sides)
                .allMatch(side -> mesh.nodes.stream()
                                .filter(node -> node.position().distanceTo(side.get(0), side.get(1)) < 1e-3)
                                .count()
                        == 2);
    }

    @Test
    void aWallIsCutEvenlyAndHeldAlongItsFoot() {
        Mesh mesh = WALL.mesh();
        assertThat(mesh.cells)
                .hasSize(12)
                .allSatisfy(cell -> assertArrayEquals(new double[] {0.25, 0.25, 0.25, 0.25}, mesh.areas(cell), 1e-12));
        assertThat(mesh.nodes)
                .hasSize(20)
                .allMatch(node -> node.restraint().size() == (node.position().z() == 0 ? 6 : 0));
        assertThat(WALL.with("walls.0.foot", "'pinned'").mesh().nodes)
                .allMatch(node -> node.restraint().size() == (node.position().z() == 0 ? 3 : 0));
        assertThat(WALL.with("mesh.wall", "0.99").mesh().cells).hasSize(5 * 4);
    }

    @Test
    void openingsAreLeftOutOfAWall() {
        Mesh mesh = WALL.with(
                        "walls.0.openings",
                        "[{'at': 0.4, 'width': 0.9, 'height': 2.1}, {'at': 2.2, 'width': 1.2, 'sill': 1, 'height': 1.3}]")
                .mesh();
        assertEquals(12 - 1.89 - 1.56, integral(mesh, point -> 1), 1e-9);
        assertEquals(12 * 2 - 1.89 * 0.85 - 1.56 * 2.8, integral(mesh, Vector3::x), 1e-9);
        assertEquals(12 * 1.5 - 1.89 * 1.05 - 1.56 * 1.65, integral(mesh, Vector3::z), 1e-9);
        conforms(mesh);
    }

    @Test
    void wallsThatCrossOrAbutShareTheirNodes() {
        Mesh mesh = WALL.wall("cross", 1.3, -1, 1.3, 1.5)
                .wall("tee", 3.1, 0, 3.1, 2)
                .with("walls.2.openings", "[{'at': 0.5, 'width': 1, 'height': 2.2}]")
                .mesh();
        for (double x : new double[] {1.3, 3.1}) {
            assertThat(mesh.nodes)
                    .filteredOn(node ->
                            node.position().minus(new Vector3(x, 0, 2.2)).length() < 1e-9)
                    .singleElement()
                    .satisfies(node -> assertThat(mesh.cells.stream()
                                    .filter(cell -> cell.corners().contains(node.index()))
                                    .map(Cell::owner)
                                    .distinct())
                            .hasSize(2));
        }
        conforms(mesh);
    }

    @Test
    void aRectangularShellIsAGridThatCutsItsBeams() {
        Mesh mesh = Building.bay().slab("shell").mesh();
        assertThat(mesh.cells)
                .hasSize(24)
                .allMatch(cell -> cell.bends() && cell.corners().size() == 4);
        assertThat(mesh.segments).hasSize(4 + 20);
        conforms(mesh);
        assertThat(Building.bay()
                        .slab("shell")
                        .with("slabs.0.divisions", "{'first': 2, 'second': 5}")
                        .mesh()
                        .cells)
                .hasSize(10);
    }

    @Test
    void aTaperedShellKeepsItsAreaAndCentroid() {
        Mesh mesh = Building.bay()
                .slab("shell")
                .with("slabs.0.outline.2", "[5, 4]")
                .with("slabs.0.meshSize", "10")
                .mesh();
        assertEquals(24 - 2, integral(mesh, point -> 1), 1e-9);
        assertEquals(24 * 3 - 2 * (6 - 1.0 / 3), integral(mesh, Vector3::x), 1e-9);
        assertEquals(24 * 2 - 2 * 8.0 / 3, integral(mesh, Vector3::y), 1e-9);
    }

    @Test
    void aShellWithAHoleOnAWallConforms() {
        Mesh mesh = Building.bay()
                .slab("shell")
                .with("slabs.0.holes", "[[[1, 1], [2.5, 1], [1, 3]]]")
                .wall("w", 1.1, 0, 3.6, 0)
                .mesh();
        assertEquals(24 - 1.5 + 7.5, integral(mesh, point -> 1), 1e-9);
        assertEquals(24 * 3 - 1.5 * 1.5 + 7.5 * 2.35, integral(mesh, Vector3::x), 1e-9);
        assertThat(mesh.cells).allMatch(cell -> Arrays.stream(mesh.areas(cell)).sum() < 1);
        conforms(mesh);
    }

    @Test
    void aMembraneIsMeshedOnlyWhereTheFloorIsNotRigid() {
        Building membrane = Building.bay().slab("membrane");
        assertThat(membrane.mesh().cells).isEmpty();
        assertThat(membrane.with("stories.0.diaphragm", "'none'").mesh().cells)
                .hasSize(24)
                .noneMatch(Cell::bends);
        assertThat(membrane.with("joints.4.diaphragm", "'none'").mesh().cells).hasSize(24);
    }

    @Test
    void releasesStayAtTheEndsOfACutMemberAndRigidZonesRunOn() {
        Mesh mesh = Building.bay()
                .slab("shell")
                .with("members.1.releaseI", "['m3']")
                .with("members.1.releaseJ", "['m2']")
                .with("members.1.rigidI", "1.25")
                .mesh();
        List<Segment> segments = mesh.segmentsOf(mesh.model.members().get(1));
        assertThat(segments)
                .extracting(segment -> segment.isReleased(EndForce.M3))
                .containsExactly(true, false, false, false, false, false);
        assertThat(segments)
                .extracting(segment -> segment.isReleased(EndForce.M2))
                .containsExactly(false, false, false, false, false, true);
        assertArrayEquals(
                new double[] {0.9, 0.25, 0, 0, 0, 0},
                segments.stream()
                        .mapToDouble(segment -> segment.zones().rigidI())
                        .toArray(),
                1e-9);
    }

    @Test
    void aJointWithinAMillimetreOfAFloorIsMovedOntoIt() {
        assertEquals(
                3,
                Building.bay()
                        .with("joints.4.z", "3.0009")
                        .mesh()
                        .nodes
                        .get(4)
                        .position()
                        .z(),
                0);
    }

    /** The tie reaches as far as the beam is deep, or 0.3 m, and is a hundred times E·t·d². */
    @ParameterizedTest
    @CsvSource({"0.5, 0.5", "0.1, 0.3"})
    void aBeamThatFramesIntoAWallIsTiedWithinIt(String depth, double reach) {
        Mesh mesh = Building.EMPTY
                .wall("w", 0, 0, 1, 0)
                .with("mesh.wall", "0.1")
                .with("sections.0.depth", depth)
                .joint("a", 1, 0, 3)
                .joint("b", 5, 0, 3)
                .member("a", "b")
                .mesh();
        assertThat(mesh.ties).singleElement().satisfies(tie -> {
            assertEquals(1 - reach, tie.other().position().x(), 1e-9);
            assertEquals(100 * 25e9 * 0.2 * reach * reach, tie.stiffness(), 1);
            assertEquals(1 / reach, tie.turn().y(), 1e-9);
        });
    }

    @Test
    void aModelOfSpringsTurnsOnlyWithTwoParallelLines() {
        String spring = "{'story': 'N1', 'direction': 'x', 'stiffness': 1, 'position': 0}";
        Building one = Building.EMPTY.with("storySprings", "[" + spring + "]");
        assertThat(ActiveDirections.directions(one.mesh().model)).containsExactly(Dof.UX);
        assertThat(ActiveDirections.directions(
                        one.with("storySprings.1", spring.replace('0', '5')).mesh().model))
                .containsExactly(Dof.UX, Dof.RZ);
    }
}
