package org.cimbra.drawings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.base.Units;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;
import org.cimbra.output.Drawing;
import org.cimbra.project.Place;
import org.junit.jupiter.api.Test;

/** One bay of 6 by 4 m and 3 m high, with four columns, a beam and a brace on line 1, and its mass at (2, 1). */
class ModelDrawingsTest {
    private static final Display DISPLAY = new Display(Locale.ENGLISH, Units.SI);
    private static final TestProject BAY = TestProject.of("""
    'stories': [{'id': 'N1', 'elevation': 3}], 'masses': [{'story': 'N1', 'mass': 10, 'x': 2, 'y': 1, 'inertia': 40}],
    'materials': [{'id': 'm', 'E': 2e8, 'nu': 0.3}],
    'sections': [{'id': 's', 'material': 'm', 'shape': 'general', 'A': 0.01, 'I33': 1e-4, 'I22': 1e-4, 'J': 1e-4}],
    'joints': [
      {'id': 'A1', 'x': 0, 'y': 0, 'z': 0, 'restraint': ['ux', 'uy', 'uz', 'rx', 'ry', 'rz']},
      {'id': 'A1t', 'x': 0, 'y': 0, 'z': 3},
      {'id': 'B1', 'x': 6, 'y': 0, 'z': 0, 'restraint': ['ux', 'uy', 'uz', 'rx', 'ry', 'rz']},
      {'id': 'B1t', 'x': 6, 'y': 0, 'z': 3},
      {'id': 'A2', 'x': 0, 'y': 4, 'z': 0, 'restraint': ['ux', 'uy', 'uz', 'rx', 'ry', 'rz']},
      {'id': 'A2t', 'x': 0, 'y': 4, 'z': 3},
      {'id': 'B2', 'x': 6, 'y': 4, 'z': 0, 'restraint': ['ux', 'uy', 'uz', 'rx', 'ry', 'rz']},
      {'id': 'B2t', 'x': 6, 'y': 4, 'z': 3}],
    'members': [
      {'id': 'A1', 'i': 'A1', 'j': 'A1t', 'section': 's'},
      {'id': 'B1', 'i': 'B1', 'j': 'B1t', 'section': 's'},
      {'id': 'A2', 'i': 'A2', 'j': 'A2t', 'section': 's'},
      {'id': 'B2', 'i': 'B2', 'j': 'B2t', 'section': 's'},
      {'id': 'beam', 'i': 'A1t', 'j': 'B1t', 'section': 's'},
      {'id': 'brace', 'i': 'A1', 'j': 'B1t', 'section': 's', 'type': 'truss'}],
    'loadCases': [{'id': 'H', 'type': 'other', 'storyLoads': [{'story': 'N1', 'fx': 10}]}]""");
    private static final Analysis ANALYSIS = BAY.analysis().usable();
    private static final Model MODEL = ANALYSIS.model().orElseThrow();
    private static final Scene SCENE = new Scene(MODEL, ANALYSIS.stories(), Optional.empty());
    private static final Grid GRID = Grid.of(MODEL);

    private static Scene.Figure figure(Scene scene, String list, String id) {
        return scene.figures.stream()
                .filter(figure -> figure.place().equals(new Place.Entry(list, id)))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theSceneHoldsEachObjectAsWhatItIs() {
        assertThat(SCENE.figures.stream().collect(Collectors.groupingBy(Scene.Figure::kind, Collectors.counting())))
                .isEqualTo(Map.of(
                        Scene.Kind.FLOOR,
                        1L,
                        Scene.Kind.COLUMN,
                        4L,
                        Scene.Kind.BEAM,
                        1L,
                        Scene.Kind.BRACE,
                        1L,
                        Scene.Kind.SUPPORT,
                        4L));
        assertThat(figure(SCENE, "stories", "N1").points())
                .containsOnly(new Vector3(0, 0, 3), new Vector3(6, 0, 3), new Vector3(6, 4, 3), new Vector3(0, 4, 3));
        assertThat(SCENE.centre).isEqualTo(new Vector3(3, 2, 1.5));
        assertThat(SCENE.size).isCloseTo(Math.sqrt(36 + 16 + 9), within(1e-12));
        assertThat(SCENE.scale).isZero();
    }

    /** A column with no beam on it is a cantilever, which at half its height sways 5/16 as far as its tip. */
    @Test
    void aDeformedColumnBendsAsACantileverAndMeetsItsFloor() {
        Scene scene = SCENE.deformedAs(ANALYSIS.findCase("H").orElseThrow().result());
        List<Vector3> moves = figure(scene, "members", "B2").moves();
        Vector3 tip = moves.get(moves.size() - 1);
        assertThat(tip.x()).isPositive();
        assertThat(moves.get(moves.size() / 2).minus(tip.times(5.0 / 16)).length())
                .isLessThan(1e-12);
        Scene.Figure floor = figure(scene, "stories", "N1");
        assertThat(floor.moves()
                        .get(floor.points().indexOf(new Vector3(6, 4, 3)))
                        .minus(tip)
                        .length())
                .isLessThan(1e-12);
        assertThat(scene.scale
                        * scene.figures.stream()
                                .flatMap(figure -> figure.moves().stream())
                                .mapToDouble(Vector3::length)
                                .max()
                                .orElseThrow())
                .isCloseTo(0.07 * Math.sqrt(61), within(1e-9));
    }

    @Test
    void theGridFollowsTheColumnsUnlessTheProjectNamesIt() {
        assertThat(GRID)
                .isEqualTo(new Grid(
                        List.of(new Grid.Line("A", 0), new Grid.Line("B", 6)),
                        List.of(new Grid.Line("1", 0), new Grid.Line("2", 4))));
        Model named = BAY.with(
                        "grids", "[{'id': 'Q', 'direction': 'x', 'at': 6}, {'id': 'P', 'direction': 'x', 'at': -1}]")
                .analysis()
                .model()
                .orElseThrow();
        assertThat(Grid.of(named))
                .isEqualTo(new Grid(List.of(new Grid.Line("P", -1), new Grid.Line("Q", 6)), GRID.alongY()));
    }

    private static Elevation elevation(int line) {
        return new Elevation(
                MODEL, SCENE, GRID, Direction.X, Optional.of(GRID.alongY().get(line)), DISPLAY);
    }

    @Test
    void anElevationShowsOnlyItsOwnLine() {
        assertThat(List.of(elevation(0), elevation(1)))
                .extracting(frame -> frame.layout().size(), Elevation::spans, Elevation::hasBraces)
                .containsExactly(tuple(4, true, true), tuple(2, false, false));
    }

    /** The rectangle around the pixels of one colour, above the legend, at four pixels to a point. */
    private static Rectangle2D painted(Drawing drawing, Color colour) {
        double height = drawing.height(300);
        BufferedImage image = new BufferedImage(1200, (int) (4 * (height - 26)), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(4, 4);
        drawing.paint(graphics, 300, height);
        graphics.dispose();
        int[] pixels = image.getRGB(0, 0, 1200, image.getHeight(), null, 0, 1200);
        return Viewport.around(IntStream.range(0, pixels.length)
                .filter(i -> pixels[i] == colour.getRGB())
                .mapToObj(i -> new Point2D.Double(i % 1200, Math.floorDiv(i, 1200))));
    }

    @Test
    void aPlanIsToScaleWithItsCentreOfMassInPlace() {
        Plan plan = new Plan(MODEL, SCENE, GRID, ANALYSIS.stories().get(0), DISPLAY);
        Rectangle2D floor = painted(plan, Pen.TINT);
        Rectangle2D mass = painted(plan, Pen.ALERT);
        double metre = floor.getWidth() / 6;
        assertThat(plan.hasArea()).isTrue();
        assertThat(new double[] {
                    floor.getHeight() / metre,
                    (mass.getCenterX() - floor.getMinX()) / metre,
                    (floor.getMaxY() - mass.getCenterY()) / metre
                })
                .containsExactly(new double[] {4, 2, 1}, within(0.03));
    }

    @Test
    void anElevationIsToScale() {
        Rectangle2D frame = painted(
                elevation(0),
                new SectionMarks(MODEL, MODEL.members()).colour(MODEL.members().get(0)));
        assertThat(frame.getWidth() / frame.getHeight()).isCloseTo(2, within(0.1));
    }

    /** The view is turned by 32° and looks down by 20°. */
    @Test
    void aPerspectiveForeshortensTheFloor() {
        Rectangle2D floor = painted(new Perspective(SCENE, 250), Pen.TINT);
        double turn = Math.toRadians(32);
        assertThat(floor.getHeight() / floor.getWidth())
                .isCloseTo(
                        (6 * Math.sin(turn) + 4 * Math.cos(turn))
                                * Math.sin(Math.toRadians(20))
                                / (6 * Math.cos(turn) + 4 * Math.sin(turn)),
                        within(0.01));
    }
}
