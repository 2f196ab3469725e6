package org.cimbra.drawings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cimbra.model.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectionTest {

    @Test
    void aViewportCentresItsRegionToOneScaleWithUpUpward() {
        Rectangle2D region = Viewport.around(Stream.of(new Point2D.Double(2, 6), new Point2D.Double(12, 1)));
        Viewport view = new Viewport(region, new Rectangle2D.Double(10, 20, 200, 300));
        assertThat(view.scale()).isEqualTo(20);
        assertThat(view.at(new Point2D.Double(2, 1))).isEqualTo(new Point2D.Double(10, 220));
        assertThat(view.used()).isEqualTo(new Rectangle2D.Double(10, 120, 200, 100));
        assertThat(Viewport.height(region, 200)).isEqualTo(100);
    }

    @Test
    void aCamerasAxesAreOrthonormal() {
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            Camera camera = Camera.OBLIQUE.orbited(random.nextDouble(-900, 900), random.nextDouble(-900, 900));
            assertThat(new double[] {
                        camera.right().length(),
                        camera.up().length(),
                        camera.right().dot(camera.up())
                    })
                    .containsExactly(new double[] {1, 1, 0}, within(1e-12));
            assertThat(camera.up().z()).isNotNegative();
        }
        assertThat(Camera.looking(0, 0).right().minus(Vector3.UNIT_X).length()).isZero();
        assertThat(Camera.looking(0, 90).up().y()).isEqualTo(1);
    }

    /** A point at u is drawn at pan + zoom·u. */
    @Test
    void zoomingKeepsThePointUnderThePointer() {
        Camera camera = Camera.OBLIQUE.panned(10, 20).zoomed(3, 50, -30);
        assertThat(List.of(camera.panX() + camera.zoom() * 40, camera.panY() - camera.zoom() * 50))
                .containsExactly(50.0, -30.0);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.5, 0", "0.501, 1", "0.9, 1", "0.901, 2", "1, 2", "1.001, 3", "NaN, 4"})
    void aRatioTakesTheColourOfItsBand(double ratio, int band) {
        List<Color> bands = Stream.of(0.25, 0.7, 0.95, 5.0, Double.NaN)
                .map(RatioColours::of)
                .toList();
        assertThat(bands).doesNotHaveDuplicates();
        assertThat(RatioColours.of(ratio)).isEqualTo(bands.get(band));
    }
}
