package org.cimbra.box;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;

/** The walls of one story under a rigid floor, each stiff only along its own length. */
final class StoryRigidity {
    private final List<Wall> walls;
    private final ToDoubleFunction<Wall> rigidity;

    /** The rows of the floor's stiffness in ux, uy and rz, about the first wall's start. */
    private final Vector3[] rows = {Vector3.ZERO, Vector3.ZERO, Vector3.ZERO};

    StoryRigidity(List<Wall> walls, ToDoubleFunction<Wall> rigidity) {
        this.walls = walls;
        this.rigidity = rigidity;
        for (Wall wall : walls) {
            Vector3 line = resultant(wall.from(), wall.axis());
            Arrays.setAll(rows, row -> rows[row].plus(line.times(rigidity.applyAsDouble(wall) * line.component(row))));
        }
    }

    /** A force at a point as its two components and its torque. */
    Vector3 resultant(Vector3 at, Vector3 force) {
        return new Vector3(
                force.x(), force.y(), at.minus(walls.get(0).from()).cross(force).z());
    }

    /** Whether the walls hold the floor both ways and in torsion. */
    boolean isStable() {
        return determinant() > 1e-9 * rows[0].x() * rows[1].y() * rows[2].z();
    }

    private double determinant() {
        return rows[0].dot(rows[1].cross(rows[2]));
    }

    double shear(Wall wall, Vector3 load) {
        Vector3 motion = rows[1].cross(rows[2])
                .times(load.x())
                .plus(rows[2].cross(rows[0]).times(load.y()))
                .plus(rows[0].cross(rows[1]).times(load.z()))
                .times(1 / determinant());
        return rigidity.applyAsDouble(wall)
                * resultant(wall.from(), wall.axis()).dot(motion);
    }

    /** The shear with the floor kept from twisting. */
    double directShear(Wall wall, Vector3 load) {
        Vector3 motion = new Vector3(
                        rows[1].y() * load.x() - rows[0].y() * load.y(),
                        rows[0].x() * load.y() - rows[0].y() * load.x(),
                        0)
                .times(1 / rows[0].cross(rows[1]).z());
        return rigidity.applyAsDouble(wall) * wall.axis().dot(motion);
    }
}
