package org.cimbra.solver.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.cimbra.mesh.Cell;
import org.cimbra.mesh.Mesh;
import org.cimbra.model.Dof;
import org.cimbra.model.Joint;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;
import org.cimbra.model.WallForce;
import org.cimbra.solver.Vectors;

/** The lowest row of a wall's cells, by their indexes, through which all its force passes. */
record WallFoot(Assemblage parts, Wall wall, List<Integer> cells) {
    static List<WallFoot> of(Assemblage parts) {
        Mesh mesh = parts.mesh;
        List<WallFoot> feet = parts.model.walls().stream()
                .map(wall -> new WallFoot(parts, wall, new ArrayList<>()))
                .toList();
        for (int index = 0; index < mesh.cells.size(); index++) {
            Cell cell = mesh.cells.get(index);
            if (cell.ofWall()
                    && Math.abs(mesh.nodes.get(cell.corners().get(0)).position().z()
                                    - feet.get(cell.owner()).wall.bottom())
                            <= 3 * Model.TOLERANCE) {
                feet.get(cell.owner()).cells.add(index);
            }
        }
        return feet;
    }

    /** What each node at the foot exerts on each cell there, in the directions that exist. */
    void forEachForce(Loading loading, double[] motions, BiConsumer<Joint, double[]> action) {
        for (int index : cells) {
            ShellElement shell = loading.elements.shells().get(index);
            double[] forces = shell.forces(motions);
            loading.spans.ifPresent(loads -> Vectors.add(forces, -1, loads.pressureAtCorners(index)));
            for (int corner = 0; corner < 2; corner++) {
                double[] own = Arrays.copyOfRange(forces, 6 * corner, 6 * corner + 6);
                own[2] += loading.selfWeight == 0
                        ? 0
                        : loading.selfWeight
                                * wall.surface().weightPerArea()
                                * parts.mesh.areas(shell.cell)[corner];
                Dof.ALL.stream().filter(dof -> !parts.live.contains(dof)).forEach(dof -> own[dof.index()] = 0);
                action.accept(parts.mesh.nodes.get(shell.cell.corners().get(corner)), own);
            }
        }
    }

    double[] resultant(Loading loading, double[] motions) {
        double[] sum = new double[6];
        Vector3 centre = wall.footCentre();
        Vector3 axis = wall.axis();
        forEachForce(
                loading,
                motions,
                (node, forces) -> Vectors.add(
                        sum,
                        -1,
                        WallForce.local(
                                axis,
                                Vector3.of(forces, 0),
                                Vector3.of(forces, 3)
                                        .plus(node.position().minus(centre).cross(Vector3.of(forces, 0))))));
        return sum;
    }
}
