package org.cimbra.components;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cimbra.model.Vector3;

/**
 * Equal bolts under a rigid base, by the elastic method and with no friction. Axes x and y lie in the base and z points
 * from it toward the component; points are measured from the centroid of the bolts.
 */
record BoltGroup(List<Vector3> bolts) {
    /** The tension in one bolt for a unit force along each axis, and likewise its shear as a vector. */
    record Share(Vector3 tension, Vector3 shearOfX, Vector3 shearOfY) {
        /** The largest shear for a unit force in any direction of the base: the larger singular value. */
        double worstShear() {
            double xx = shearOfX.dot(shearOfX);
            double yy = shearOfY.dot(shearOfY);
            return Math.sqrt((xx + yy) / 2 + Math.hypot((xx - yy) / 2, shearOfX.dot(shearOfY)));
        }
    }

    /** For forces at a point. Empty if the bolts lie on one point or line that cannot hold their moment. */
    Optional<List<Share>> shares(Vector3 point) {
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (Vector3 bolt : bolts) {
            xx += bolt.x() * bolt.x();
            yy += bolt.y() * bolt.y();
            xy += bolt.x() * bolt.y();
        }
        double polar = xx + yy;
        double determinant = xx * yy - xy * xy;
        boolean spread = determinant > 1e-9 * polar * polar;
        if (polar < 1e-12
                ? point.length() > 1e-6
                : !spread
                        && (Math.abs(point.z()) > 1e-6
                                || Math.hypot(yy * point.x() - xy * point.y(), xx * point.y() - xy * point.x())
                                        > 1e-6 * polar)) {
            return Optional.empty();
        }
        double each = 1.0 / bolts.size();
        double twist = polar < 1e-12 ? 0 : 1 / polar;
        List<Share> shares = new ArrayList<>();
        for (Vector3 bolt : bolts) {
            double byX = spread ? (yy * bolt.x() - xy * bolt.y()) / determinant : bolt.x() * twist;
            double byY = spread ? (xx * bolt.y() - xy * bolt.x()) / determinant : bolt.y() * twist;
            Vector3 around = Vector3.UP.cross(bolt).times(twist);
            shares.add(new Share(
                    new Vector3(-point.z() * byX, -point.z() * byY, each + point.x() * byX + point.y() * byY),
                    new Vector3(each, 0, 0).plus(around.times(-point.y())),
                    new Vector3(0, each, 0).plus(around.times(point.x()))));
        }
        return Optional.of(shares);
    }
}
