package org.cimbra.solver.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cimbra.model.Surface;
import org.cimbra.solver.Vectors;

/**
 * The stiffness of a flat thin shell in its own axes, six motions to a corner. In its plane a quadrilateral has Wilson's
 * incompatible modes, as Taylor corrected them, and a triangle has constant strain. In bending both are Batoz's
 * discrete Kirchhoff elements.
 */
final class ShellMatrix {
    /** Ties each corner's rotation about the normal to that of the material, as a share of the shear stiffness. */
    private static final double DRILLING = 1e-3;

    private ShellMatrix() {}

    static double[][] of(Facet facet, Surface surface, boolean bends) {
        int size = 6 * facet.count;
        double[][] k = new double[size + 4][size + 4];
        double nu = surface.material().poissonRatio();
        double stretching = surface.material().elasticModulus() * surface.thickness() / (1 - nu * nu);
        Facet.Point centre = facet.centre();
        for (Facet.Point point : facet.gaussPoints()) {
            double[][] strains = strains(point, size + 4);
            double[][] modes = centre.global(new double[][] {{-2 * point.xi, 0}, {0, -2 * point.eta}});
            for (int m = 0; m < 2 && facet.count == 4; m++) {
                set(
                        strains,
                        size + 2 * m,
                        size + 2 * m + 1,
                        modes[0][m] * centre.weight / point.weight,
                        modes[1][m] * centre.weight / point.weight);
            }
            add(k, strains, stretching * surface.inPlane() * point.weight, nu);
            if (bends) {
                add(
                        k,
                        curvatures(facet, point, size + 4),
                        stretching * surface.outOfPlane() * Math.pow(surface.thickness(), 2) / 12 * point.weight,
                        nu);
            }
        }
        for (int inner = size + 3; inner >= size && facet.count == 4; inner--) {
            for (int i = 0; i < inner; i++) {
                Vectors.add(k[i], -k[i][inner] / k[inner][inner], k[inner]);
            }
        }
        double drilling =
                DRILLING * surface.material().shearModulus() * surface.thickness() * surface.inPlane() * centre.weight;
        for (int corner = 0; corner < facet.count; corner++) {
            double[] slip = new double[size + 4];
            slip[6 * corner + 5] = 1;
            for (int i = 0; i < facet.count; i++) {
                slip[6 * i] = centre.corner[1][i] / 2;
                slip[6 * i + 1] = -centre.corner[0][i] / 2;
            }
            IntStream.range(0, size).forEach(i -> Vectors.add(k[i], drilling * slip[i], slip));
        }
        return IntStream.range(0, size).mapToObj(i -> Arrays.copyOf(k[i], size)).toArray(double[][]::new);
    }

    /** The rows of εx, εy and γ. */
    static double[][] strains(Facet.Point point, int size) {
        double[][] rows = new double[3][size];
        for (int i = 0; i < point.corner[0].length; i++) {
            set(rows, 6 * i, 6 * i + 1, point.corner[0][i], point.corner[1][i]);
        }
        return rows;
    }

    private static void set(double[][] rows, int u, int v, double dx, double dy) {
        rows[0][u] = dx;
        rows[1][v] = dy;
        rows[2][u] = dy;
        rows[2][v] = dx;
    }

    /** The normal tilts by ry along x and by −rx along y, with a quadratic term on each side that leaves it no shear. */
    private static double[][] curvatures(Facet facet, Facet.Point point, int size) {
        double[][] rows = new double[3][size];
        double[][] sides = point.sides();
        for (int i = 0; i < facet.count; i++) {
            rows[0][6 * i + 4] += point.corner[0][i];
            rows[1][6 * i + 3] -= point.corner[1][i];
            rows[2][6 * i + 4] += point.corner[1][i];
            rows[2][6 * i + 3] -= point.corner[0][i];
            int j = (i + 1) % facet.count;
            double length = Math.hypot(facet.x[j] - facet.x[i], facet.y[j] - facet.y[i]);
            double cos = (facet.x[j] - facet.x[i]) / length;
            double sin = (facet.y[j] - facet.y[i]) / length;
            double[] term = new double[size];
            for (int end : new int[] {i, j}) {
                term[6 * end + 2] = (end == i ? 1.5 : -1.5) / length;
                term[6 * end + 3] = 0.75 * sin;
                term[6 * end + 4] = -0.75 * cos;
            }
            Vectors.add(rows[0], sides[0][i] * cos, term);
            Vectors.add(rows[1], sides[1][i] * sin, term);
            Vectors.add(rows[2], sides[1][i] * cos + sides[0][i] * sin, term);
        }
        return rows;
    }

    /** Adds Bᵀ·D·B for an isotropic plane. */
    private static void add(double[][] k, double[][] b, double factor, double nu) {
        for (int i = 0; i < k.length; i++) {
            Vectors.add(k[i], factor * (b[0][i] + nu * b[1][i]), b[0]);
            Vectors.add(k[i], factor * (b[1][i] + nu * b[0][i]), b[1]);
            Vectors.add(k[i], factor * (1 - nu) / 2 * b[2][i], b[2]);
        }
    }
}
