package org.cimbra.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Section properties by hand, mostly as a solid less its voids where the code adds plates. */
class ShapeTest {
    private static final double D = 0.4;
    private static final double B = 0.2;
    private static final double WEB = 0.01;
    private static final double FLANGE = 0.02;
    private static final double CLEAR = 0.36;

    private static void same(double expected, double found) {
        assertThat(found).isCloseTo(expected, withinPercentage(1e-9));
    }

    private static Shape plated(Shape.Kind kind) {
        return Shape.plated(kind, D, B, WEB, FLANGE);
    }

    private static double inertia(double width, double depth) {
        return width * Math.pow(depth, 3) / 12;
    }

    /** Roark's formula for a rectangle, in its half sides (recalled). */
    private static double roark(double longSide, double shortSide) {
        double a = longSide / 2;
        double b = shortSide / 2;
        return a * Math.pow(b, 3) * (16.0 / 3 - 3.36 * b / a * (1 - Math.pow(b, 4) / (12 * Math.pow(a, 4))));
    }

    @Test
    void aRectangleIsDeepAlongAxisTwo() {
        SectionProperties found = Shape.rectangle(0.3, 0.5).properties();
        assertArrayEquals(
                new double[] {0.15, 0.003125, 0.001125, 0.125, 0.125, 0.15},
                new double[] {
                    found.area(), found.i33(), found.i22(), found.shearArea2(), found.shearArea3(), found.weightArea()
                },
                1e-15);
        same(roark(0.5, 0.3), found.torsion());
        same(found.torsion(), Shape.rectangle(0.5, 0.3).properties().torsion());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.5, 2, 5, 20})
    void aRectanglesTorsionIsNearSaintVenantsSeries(double aspect) {
        double series = IntStream.iterate(1, n -> n < 30, n -> n + 2)
                .mapToDouble(n -> Math.tanh(n * Math.PI * aspect / 2) / Math.pow(n, 5))
                .sum();
        assertThat(SectionProperties.rectangle(1, aspect).torsion())
                .isCloseTo(aspect / 3 * (1 - 192 / Math.pow(Math.PI, 5) / aspect * series), withinPercentage(0.5));
    }

    @Test
    void anIShapeIsARectangleLessTwoVoids() {
        Shape shape = plated(Shape.Kind.I);
        double strong = inertia(B, D) - inertia(B - WEB, CLEAR);
        double weak = inertia(2 * FLANGE, B) + inertia(CLEAR, WEB);
        double warping = weak * 0.19 * 0.19;
        same(0.0116, shape.properties().area());
        same(strong, shape.properties().i33());
        same(weak, shape.properties().i22());
        same(2 * roark(B, FLANGE) + roark(CLEAR, WEB), shape.properties().torsion());
        same(0.004, shape.properties().shearArea2());
        same(0.008 / 1.2, shape.properties().shearArea3());
        same(strong / 0.2, shape.get("Sx"));
        same(weak / 0.1, shape.get("Sy"));
        same((B * D * D - (B - WEB) * CLEAR * CLEAR) / 4, shape.get("Zx"));
        same((2 * FLANGE * B * B + CLEAR * WEB * WEB) / 4, shape.get("Zy"));
        same(warping, shape.get("Cw"));
        // AISC 360, Eq. F2-7 (recalled).
        same(Math.sqrt(Math.sqrt(weak * warping) / (strong / 0.2)), shape.get("rts"));
        same(36, shape.get("ht"));
        same(5, shape.get("bt"));
        same(0.38, shape.get("ho"));
    }

    @Test
    void aBoxIsOneRectangleLessAnother() {
        Shape shape = plated(Shape.Kind.BOX);
        same(B * D - 0.18 * CLEAR, shape.properties().area());
        same(inertia(B, D) - inertia(0.18, CLEAR), shape.properties().i33());
        same(inertia(D, B) - inertia(CLEAR, 0.18), shape.properties().i22());
        // Bredt: 4·A² over the integral of ds/t along the centre line.
        same(
                4 * Math.pow(0.19 * 0.38, 2) / (2 * 0.19 / FLANGE + 2 * 0.38 / WEB),
                shape.properties().torsion());
        same(0.008, shape.properties().shearArea2());
        same(0.008, shape.properties().shearArea3());
        same((B * D * D - 0.18 * CLEAR * CLEAR) / 4, shape.get("Zx"));
        same((D * B * B - CLEAR * 0.18 * 0.18) / 4, shape.get("Zy"));
        same(9, shape.get("bt"));
    }

    /** A strip from an edge has a first moment w·h²/2 and a second w·h³/3 about that edge. */
    private static double aboutCentroid(double firstWidth, double firstDepth, double otherWidth, double otherDepth) {
        double area = firstWidth * firstDepth + otherWidth * otherDepth;
        double moment = (firstWidth * firstDepth * firstDepth + otherWidth * otherDepth * otherDepth) / 2;
        return (firstWidth * Math.pow(firstDepth, 3) + otherWidth * Math.pow(otherDepth, 3)) / 3
                - moment * moment / area;
    }

    @Test
    void unsymmetricShapesBendAboutTheirCentroids() {
        SectionProperties tee = plated(Shape.Kind.TEE).properties();
        same(0.0078, tee.area());
        same(aboutCentroid(WEB, D, B - WEB, FLANGE), tee.i33());
        same(inertia(FLANGE, B) + inertia(D - FLANGE, WEB), tee.i22());
        same(0.004 / 1.2, tee.shearArea3());
        SectionProperties angle = plated(Shape.Kind.ANGLE).properties();
        same(tee.i33(), angle.i33());
        same(aboutCentroid(FLANGE, B, D - FLANGE, WEB), angle.i22());
        same(
                aboutCentroid(2 * FLANGE, B, CLEAR, WEB),
                plated(Shape.Kind.CHANNEL).properties().i22());
        assertThat(plated(Shape.Kind.TEE).get("Zx")).isNaN();
    }

    @Test
    void roundShapesFollowFromTheirRadii() {
        Shape pipe = Shape.round(0.2, 0.01);
        double polar = Math.PI / 2 * (Math.pow(0.1, 4) - Math.pow(0.09, 4));
        assertThat(pipe.kind()).isEqualTo(Shape.Kind.PIPE);
        same(Math.PI * 0.19 * 0.01, pipe.properties().area());
        same(Math.PI * 0.095 * 0.01, pipe.properties().shearArea2());
        same(polar, pipe.properties().torsion());
        same(polar / 2, pipe.properties().i33());
        same(polar / 2 / 0.1, pipe.get("Sx"));
        same(4.0 / 3 * (Math.pow(0.1, 3) - Math.pow(0.09, 3)), pipe.get("Zx"));
        same(20, pipe.get("bt"));
        Shape bar = Shape.round(0.2, 0.1);
        assertThat(bar.kind()).isEqualTo(Shape.Kind.CIRCLE);
        same(0.9 * Math.PI * 0.01, bar.properties().shearArea3());
        same(16 / (3 * Math.PI), bar.get("Zy") / bar.get("Sy"));
    }
}
