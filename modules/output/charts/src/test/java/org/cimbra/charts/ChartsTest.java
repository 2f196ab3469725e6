package org.cimbra.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cimbra.charts.Samples.DRIFT;
import static org.cimbra.charts.Samples.PERIOD;
import static org.cimbra.charts.Samples.SHEAR;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.pipeline.Comparison;
import org.jfree.chart.JFreeChart;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;

/** The building is in kN and m, and is drawn in tf and cm. */
class ChartsTest {
    private static final Display DISPLAY = new Display(Locale.ENGLISH, new Units(ForceUnit.TF, LengthUnit.CM));
    private static final Analysis BUILDING = Samples.BUILDING.analysis().usable();

    /** The x and y of each point of a series, in turn. */
    private static void holds(JFreeChart chart, String label, double... points) {
        XYDataset data = chart.getXYPlot().getDataset();
        int series = data.indexOf(label);
        assertThat(series).as(label).isNotNegative();
        assertThat(IntStream.range(0, 2 * data.getItemCount(series))
                        .mapToDouble(i -> i % 2 == 0 ? data.getXValue(series, i / 2) : data.getYValue(series, i / 2))
                        .toArray())
                .containsExactly(points, within(1e-6));
    }

    private static JFreeChart chart(String source, StoryMeasure measure) {
        return StoryChart.of(
                BUILDING,
                StorySource.of(BUILDING).stream()
                        .filter(each -> each.id().equals(source))
                        .findFirst(),
                measure,
                DISPLAY);
    }

    @Test
    void driftsAreStepsBesideTheirLimit() {
        JFreeChart chart = chart("", StoryMeasure.DRIFT);
        holds(chart, "X", DRIFT, 0, DRIFT, 300, 2 * DRIFT / 3, 300, 2 * DRIFT / 3, 600);
        holds(chart, "Limit 0.006", 0.006, 0, 0.006, 600);
        assertThat(chart.getXYPlot().getSeriesCount()).isEqualTo(3);
    }

    @Test
    void shearsAreStepsWithNoLimit() {
        JFreeChart chart = chart("", StoryMeasure.SHEAR);
        double shear = SHEAR / 1.02 / 9.80665;
        holds(chart, "Y", shear, 0, shear, 300, 2 * shear / 3, 300, 2 * shear / 3, 600);
        assertThat(chart.getXYPlot().getSeriesCount()).isEqualTo(2);
        assertThat(chart.getXYPlot().getDomainAxis().getLabel()).isEqualTo("Shear (tf)");
    }

    @Test
    void aCasesDisplacementsRiseFromTheBase() {
        JFreeChart chart = chart("case-EX", StoryMeasure.DISPLACEMENT);
        holds(chart, "X", 0, 0, SHEAR / 1000, 300, 5 * SHEAR / 3000, 600);
        holds(chart, "Y", 0, 0, 0, 300, 0, 600);
    }

    @Test
    void aComparisonKeepsEachLimitWithItsLine() {
        Analysis other = Samples.BUILDING
                .with("seismic.Ao", "0.2")
                .with("seismic.driftLimit", "0.01")
                .analysis();
        Comparison both = new Comparison(
                List.of(new Comparison.Entry("", BUILDING), new Comparison.Entry("half", other)), List.of());
        JFreeChart chart =
                StoryChart.of(BUILDING, Optional.of(StorySource.of(both, Direction.X)), StoryMeasure.DRIFT, DISPLAY);
        holds(chart, "half", DRIFT / 2, 0, DRIFT / 2, 300, DRIFT / 3, 300, DRIFT / 3, 600);
        holds(chart, "Limit 0.01 (half)", 0.01, 0, 0.01, 600);
        assertThat(SpectrumChart.of(both, DISPLAY).getXYPlot().getDataset().getYValue(1, 0))
                .isEqualTo(0.2);
    }

    /** NR-3's spectrum rises from Ao to 2.5·Ao at TA, and falls from TB as (TB / T)^0.67. */
    @Test
    void theSpectrumCarriesTheBuildingsPeriods() {
        JFreeChart chart = SpectrumChart.of(BUILDING, DISPLAY);
        XYDataset data = chart.getXYPlot().getDataset();
        assertThat(data.getItemCount(0)).isEqualTo(401);
        for (int i = 0; i <= 400; i++) {
            double period = i / 100.0;
            assertThat(data.getXValue(0, i)).isCloseTo(period, within(1e-9));
            assertThat(data.getYValue(0, i))
                    .isCloseTo(Math.min(Math.min(0.4 + 5 * period, 1), Math.pow(0.52 / period, 0.67)), within(1e-9));
        }
        holds(chart, "Tx = 0.3215 s", PERIOD, 1);
        holds(chart, "Ty = 0.2273 s", PERIOD / Math.sqrt(2), 1);
        assertThat(data.getItemCount(data.indexOf("Other modes"))).isEqualTo(4);
    }

    @Test
    void aPlotIsSavedAsItsPointsAndAsAPicture() throws IOException {
        JFreeChart chart = Plot.of(Text.of("Loop"), Text.of("u"), Text.of("F"), DISPLAY)
                .line(Text.of("=a"), 0, new double[] {2, 1, 3}, new double[] {5, -0.25, Double.NaN})
                .marks(Text.of("b"), 1, new double[] {7}, new double[] {8})
                .chart();
        assertThat(ChartImages.csv(chart).lines()).containsExactly("\uFEFF,u,F", "'=a,2,5", "'=a,1,-0.25", "b,7,8");
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ChartImages.png(chart, png);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(1600, 960);
    }
}
