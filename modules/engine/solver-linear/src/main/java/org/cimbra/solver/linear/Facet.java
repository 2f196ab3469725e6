package org.cimbra.solver.linear;

import java.util.List;
import java.util.stream.IntStream;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.Vector3;

/** The geometry of a flat triangle or quadrilateral in its own plane, and its interpolation. */
final class Facet {
    private static final double G = 1 / Math.sqrt(3);
    private static final double[] XI = {-1, 1, 1, -1};
    private static final double[] ETA = {-1, -1, 1, 1};

    /** The derivatives along x and y of the shape functions at one point. */
    final class Point {
        final double xi;
        final double eta;

        /** The area that it stands for, as an integration point. */
        final double weight;

        /** Of the corner functions. */
        final double[][] corner;

        private final double[] jacobian = new double[4];
        private final double determinant;

        Point(double xi, double eta) {
            this.xi = xi;
            this.eta = eta;
            double[][] natural = count == 3 ? new double[][] {{-1, 1, 0}, {-1, 0, 1}} : new double[2][4];
            for (int i = 0; i < count; i++) {
                if (count == 4) {
                    natural[0][i] = XI[i] * (1 + ETA[i] * eta) / 4;
                    natural[1][i] = ETA[i] * (1 + XI[i] * xi) / 4;
                }
                for (int row = 0; row < 2; row++) {
                    jacobian[2 * row] += natural[row][i] * x[i];
                    jacobian[2 * row + 1] += natural[row][i] * y[i];
                }
            }
            determinant = jacobian[0] * jacobian[3] - jacobian[1] * jacobian[2];
            weight = count == 3 ? determinant / 6 : determinant;
            corner = global(natural);
        }

        double[][] global(double[][] natural) {
            double[][] global = new double[2][natural[0].length];
            for (int i = 0; i < natural[0].length; i++) {
                global[0][i] = (jacobian[3] * natural[0][i] - jacobian[1] * natural[1][i]) / determinant;
                global[1][i] = (jacobian[0] * natural[1][i] - jacobian[2] * natural[0][i]) / determinant;
            }
            return global;
        }

        /** Of the quadratic functions that are one at the middle of each side. */
        double[][] sides() {
            double rest = 1 - xi - eta;
            return global(
                    count == 3
                            ? new double[][] {{4 * (rest - xi), 4 * eta, -4 * eta}, {-4 * xi, 4 * xi, 4 * (rest - eta)}}
                            : new double[][] {
                                {-xi * (1 - eta), (1 - eta * eta) / 2, -xi * (1 + eta), (eta * eta - 1) / 2},
                                {(xi * xi - 1) / 2, -eta * (1 + xi), (1 - xi * xi) / 2, -eta * (1 - xi)}
                            });
        }
    }

    final int count;
    final LocalAxes axes;
    final double[] x;
    final double[] y;

    Facet(List<Vector3> corners) {
        count = corners.size();
        Vector3 normal = corners.get(2)
                .minus(corners.get(0))
                .cross(corners.get(3 % count).minus(corners.get(1)));
        axes = LocalAxes.facing(
                corners.get(1).minus(corners.get(0)),
                normal.cross(corners.get(1).minus(corners.get(0))));
        x = corners.stream()
                .mapToDouble(corner -> corner.minus(corners.get(0)).dot(axes.one()))
                .toArray();
        y = corners.stream()
                .mapToDouble(corner -> corner.minus(corners.get(0)).dot(axes.two()))
                .toArray();
    }

    Point centre() {
        return count == 3 ? new Point(1.0 / 3, 1.0 / 3) : new Point(0, 0);
    }

    List<Point> gaussPoints() {
        return count == 3
                ? List.of(new Point(0.5, 0), new Point(0.5, 0.5), new Point(0, 0.5))
                : IntStream.range(0, 4)
                        .mapToObj(i -> new Point(G * XI[i], G * ETA[i]))
                        .toList();
    }
}
