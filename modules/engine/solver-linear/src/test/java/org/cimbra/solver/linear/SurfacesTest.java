package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.design.testkit.TestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Walls, slabs and member details against statics and beam theory. */
class SurfacesTest {
    private static final String FIXED = "'restraint': ['ux', 'uy', 'uz', 'rx', 'ry', 'rz']";
    private static final TestProject CONCRETE = TestProject.of("""
            'materials': [{'id': 'c', 'E': 25e6, 'nu': 0.2, 'unitWeight': 24}], 'stories': [{'id': 'N1', 'elevation': 3}],
            'sections': [{'id': 's', 'material': 'c', 'shape': 'rectangle', 'width': 0.3, 'depth': 0.5}, {'id': 'g', 'material': 'c', 'shape': 'general', 'A': 1, 'I33': 0.004, 'I22': 0.004, 'J': 0.004}]
            """);

    private static String wall(String id, String story, double x1, double y1, double x2, double y2, String more) {
        return "{'id': '" + id + "', 'story': '" + story + "', 'from': [" + x1 + ", " + y1 + "], 'to': [" + x2 + ", "
                + y2 + "], 'thickness': 0.2, 'material': 'c'" + more + "}";
    }

    /** Pinned beams around a polygon, a column at each corner, and 10 kN/m² on a slab. Beam k leaves corner k. */
    private static TestProject bay(String slab, double... xy) {
        int count = xy.length / 2;
        IntFunction<String> at = k -> "'x': " + xy[2 * k] + ", 'y': " + xy[2 * k + 1];
        return CONCRETE.with(
                        "joints",
                        IntStream.range(0, count)
                                .mapToObj(k -> "{'id': 'f" + k + "', " + at.apply(k) + ", 'z': 0, " + FIXED
                                        + "}, {'id': 't" + k + "', " + at.apply(k) + ", 'z': 3}")
                                .toList()
                                .toString())
                .with(
                        "members",
                        IntStream.range(0, count)
                                .mapToObj(k -> "{'id': 'c" + k + "', 'i': 'f" + k + "', 'j': 't" + k
                                        + "', 'section': 's'}, {'id': 'b" + k + "', 'i': 't" + k + "', 'j': 't"
                                        + (k + 1) % count
                                        + "', 'section': 's', 'releaseI': ['m3'], 'releaseJ': ['m3']}")
                                .toList()
                                .toString())
                .with(
                        "slabs",
                        "[{'id': 'S', 'story': 'N1', 'thickness': 0.1, 'material': 'c', 'outline': "
                                + IntStream.range(0, count)
                                        .mapToObj(k -> List.of(xy[2 * k], xy[2 * k + 1]))
                                        .toList() + slab + "}]")
                .with("loadCases", "[{'id': 'L', 'type': 'live', 'slabLoads': [{'slab': 'S', 'pressure': 10}]}]");
    }

    private static double sum(JsonNode objects, String key) {
        return objects.findValues(key).stream().mapToDouble(JsonNode::asDouble).sum();
    }

    @Test
    void fortyFiveDegreeLinesGiveTrianglesAndTrapezoids() throws IOException {
        TestProject slab = bay("", 0, 0, 6, 0, 6, 4, 0, 4);
        TestProject.near(slab.solved(), "cases/L/members/b0/i/v2", -40, 1e-6);
        Analysis analysis = Printed.analysed(slab.project());
        assertThat(analysis.cases()
                        .get(0)
                        .result()
                        .along(analysis.model().orElseThrow().members().get(3), new double[] {2})[5])
                .isCloseTo(20e3 * 16 / 12, withinPercentage(1e-6));
    }

    @Test
    void aOneWaySlabLoadsTwoBeams() throws IOException {
        JsonNode results = bay(", 'span': 90", 0, 0, 6, 0, 6, 4, 0, 4).solved();
        TestProject.near(results, "cases/L/members/b0/i/v2", -60, 1e-6);
        TestProject.near(results, "cases/L/members/b1/i/v2", 0, 0);
    }

    @Test
    void aSlabGivesItsStoryItsOwnInertia() throws IOException {
        JsonNode results =
                bay("", 0, 0, 6, 0, 6, 4, 0, 4).with("massSource", "{'L': 1}").solved();
        TestProject.near(results, "stories/N1/inertia", 240 / 9.80665 * (36 + 16) / 12, 1e-6);
        TestProject.near(results, "stories/N1/centreOfMass/x", 3, 1e-6);
    }

    /** Star-shaped slabs with a hole, in every behaviour: nothing is lost on the way down. */
    @Test
    void anySlabDeliversItsWholeLoad() throws IOException {
        Random random = new Random(11);
        for (int trial = 0; trial < 24; trial++) {
            int count = 4 + random.nextInt(4);
            double[] radius = random.doubles(count, 2.5, 6).toArray();
            double turn = random.nextDouble();
            double[] xy = IntStream.range(0, 2 * count)
                    .mapToDouble(i -> radius[i / 2]
                            * Math.cos(turn + 2 * Math.PI * Math.floorDiv(i, 2) / count - i % 2 * Math.PI / 2))
                    .toArray();
            double area = IntStream.range(0, count)
                            .mapToDouble(k -> radius[k] * radius[(k + 1) % count] * Math.sin(2 * Math.PI / count) / 2)
                            .sum()
                    - 1;
            String kind = List.of("", ", 'span': 30", ", 'behaviour': 'shell'", ", 'behaviour': 'membrane'")
                    .get(trial % 4);
            JsonNode results = bay(kind + ", 'holes': [[[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]]]", xy)
                    .with("stories.0.diaphragm", "'none'")
                    .solved();
            assertThat(sum(results.at("/cases/L/reactions"), "fz"))
                    .as("trial %d", trial)
                    .isCloseTo(10 * area, withinPercentage(1e-5));
        }
    }

    /** A square plate on rigid edges deflects 0.00406·q·a⁴/D. */
    @Test
    void aShellSlabBendsAsAPlate() throws IOException {
        TestProject plate = bay(", 'behaviour': 'shell', 'meshSize': 0.5", 0, 0, 6, 0, 6, 6, 0, 6)
                .with(
                        "sections.0",
                        "{'id': 's', 'material': 'c', 'shape': 'general', 'A': 1000, 'I33': 1000, 'I22': 1e-7, 'J': 1e-9}")
                .with("joints.8", "{'id': 'm', 'x': 3, 'y': 3, 'z': 3}");
        TestProject.near(plate.solved(), "cases/L/joints/m/uz", -0.00406 * 10 * 1296 / (25e6 * 1e-3 / 12 / 0.96), 2);
    }

    private static TestProject core(int stories, String load, String... plans) {
        return CONCRETE.with(
                        "stories",
                        IntStream.rangeClosed(1, stories)
                                .mapToObj(k -> "{'id': 'N" + k + "', 'elevation': " + 3 * k + "}")
                                .toList()
                                .toString())
                .with(
                        "walls",
                        IntStream.rangeClosed(1, stories)
                                .boxed()
                                .flatMap(k -> Stream.of(plans).map(plan -> plan.replace("#", String.valueOf(k))))
                                .toList()
                                .toString())
                .with("loadCases", "[{'id': 'L', 'type': 'other', " + load + "}]");
    }

    @Test
    void wallsThatMeetBendAsOneSection() throws IOException {
        String pier = ", 'pier': 'P'";
        JsonNode results = core(
                        15,
                        "'storyLoads': [{'story': 'N15', 'fx': 100}]",
                        wall("w#", "N#", 0, 0, 4, 0, pier),
                        wall("a#", "N#", 0, -1, 0, 1, pier),
                        wall("b#", "N#", 4, -1, 4, 1, pier))
                .solved();
        double inertia = 0.2 * 64 / 12 + 2 * 0.4 * 4;
        TestProject.near(
                results,
                "cases/L/stories/N15/ux",
                100 * Math.pow(45, 3) / (3 * 25e6 * inertia) + 100 * 45 / (25e6 / 2.4 * 0.8),
                1.5);
        TestProject.near(results, "cases/L/piers/P@N1/m", 4500, 1e-4);
        TestProject.near(results, "cases/L/piers/P@N8/v", 100, 1e-4);
    }

    @Test
    void openingsTakeAwayWeightAndStiffness() throws IOException {
        String load = "'selfWeight': 1, 'storyLoads': [{'story': 'N1', 'fx': 100}]";
        JsonNode holed = core(
                        1,
                        load,
                        wall(
                                "w",
                                "N1",
                                0,
                                0,
                                6,
                                0,
                                ", 'openings': [{'at': 1, 'width': 1, 'height': 2.1}, {'at': 3.5, 'width': 1.5, 'sill': 1, 'height': 1.1}]"))
                .solved();
        TestProject.near(holed, "cases/L/walls/w/p", -4.8 * (18 - 2.1 - 1.65), 1e-6);
        TestProject.near(holed, "cases/L/walls/w/v", 100, 1e-6);
        assertThat(holed.at("/cases/L/stories/N1/ux").asDouble())
                .isGreaterThan(1.5
                        * core(1, load, wall("w", "N1", 0, 0, 6, 0, ""))
                                .solved()
                                .at("/cases/L/stories/N1/ux")
                                .asDouble());
    }

    /** A beam that frames into a wall is nearly as fixed as a cantilever, however fine the mesh. */
    @ParameterizedTest
    @ValueSource(doubles = {0.75, 0.25})
    void aWallFixesTheBeamThatFramesIntoIt(double size) throws IOException {
        JsonNode results = core(2, "'jointLoads': [{'joint': 'b', 'fz': -10}]", wall("w#", "N#", 0, 0, 6, 0, ""))
                .with("mesh.wall", String.valueOf(size))
                .with("joints", "[{'id': 'a', 'x': 6, 'y': 0, 'z': 3}, {'id': 'b', 'x': 11, 'y': 0, 'z': 3}]")
                .with("members", "[{'id': 'm', 'i': 'a', 'j': 'b', 'section': 's'}]")
                .solved();
        assertThat(results.at("/cases/L/joints/b/uz").asDouble() / (-10 * 125 / (3 * 25e6 * 0.003125)))
                .isBetween(1.0, 1.2);
        TestProject.near(results, "cases/L/walls/w1/m", 80, 1e-4);
    }

    @Test
    void aWallsOwnLoadAddsToItsSway() throws IOException {
        TestProject slender = core(
                        6,
                        "'storyLoads': [{'story': 'N6', 'fx': 10}], 'jointLoads': [{'joint': 'top', 'fz': -1000}], 'secondOrder': true",
                        wall("w#", "N#", 0, 0, 1, 0, ""))
                .with("joints", "[{'id': 'top', 'x': 0.5, 'y': 0, 'z': 18}]")
                .with("activeDofs", "['ux', 'uz', 'ry']");
        double kl = 18 * Math.sqrt(1000 / (25e6 * 0.2 / 12));
        TestProject.near(slender.solved(), "cases/L/stories/N6/ux", 10 * 18 / 1000.0 * (Math.tan(kl) / kl - 1), 1);
    }

    private static TestProject beam(String details, String loads, boolean bothFixed) {
        return CONCRETE.with("stories", "[]")
                .with(
                        "joints",
                        "[{'id': 'a', 'x': 0, 'y': 0, 'z': 0, " + FIXED + "}, {'id': 'b', 'x': 6, 'y': 0, 'z': 0"
                                + (bothFixed ? ", " + FIXED : "") + "}]")
                .with("members", "[{'id': 'm', 'i': 'a', 'j': 'b', 'section': 'g'" + details + "}]")
                .with("loadCases", "[{'id': 'L', 'type': 'dead', " + loads + "}]");
    }

    @Test
    void pointAndTriangularLoadsGiveTheirFixedEndMoments() throws IOException {
        TestProject.near(
                beam("", "'memberLoads': [{'member': 'm', 'at': 2, 'fz': -9}]", true)
                        .solved(),
                "cases/L/members/m/i/m3",
                -9.0 * 2 * 16 / 36,
                1e-6);
        JsonNode triangle = beam("", "'memberLoads': [{'member': 'm', 'wz': 0, 'wzEnd': -10}]", true)
                .solved();
        TestProject.near(triangle, "cases/L/members/m/i/m3", -360.0 / 30, 1e-6);
        TestProject.near(triangle, "cases/L/members/m/j/m3", -360.0 / 20, 1e-6);
    }

    @Test
    void rigidZonesAndOffsetsAreRigid() throws IOException {
        JsonNode zoned = beam(", 'rigidI': 1", "'memberLoads': [{'member': 'm', 'wz': -10}]", false)
                .solved();
        TestProject.near(zoned, "cases/L/joints/b/uz", -10 * 625 / (8 * 1e5), 1e-6);
        TestProject.near(zoned, "cases/L/reactions/a/my", -180, 1e-6);
        TestProject.near(
                beam(
                                ", 'offsetI': {'z': -0.3}, 'offsetJ': {'z': -0.3}",
                                "'jointLoads': [{'joint': 'b', 'fx': 100}]",
                                false)
                        .solved(),
                "cases/L/joints/b/ry",
                30 * 6 / 1e5,
                1e-6);
    }

    @Test
    void aFootingTakesItsWall() throws IOException {
        JsonNode results = core(
                        1, "'selfWeight': 1, 'storyLoads': [{'story': 'N1', 'fx': 5}]", wall("w", "N1", 0, 0, 4, 0, ""))
                .with("loadCases.0.type", "'dead'")
                .with("joints", "[{'id': 'a', 'x': 4, 'y': 0, 'z': 0}, {'id': 'b', 'x': 4, 'y': 0, 'z': 3}]")
                .with("members", "[{'id': 'm', 'i': 'a', 'j': 'b', 'section': 's'}]")
                .with(
                        "foundations",
                        "{'concreteWeight': 0, 'footings': [{'id': 'Z', 'x': 2, 'y': 0, 'sizeX': 5, 'sizeY': 1, 'thickness': 0.4}]}")
                .solved();
        TestProject.near(
                results,
                "foundations/footings/Z/service/pressure",
                (57.6 + 10.8) / 5 + (5 * 3.4 + 10.8 * 2) / (25.0 / 6),
                1e-4);
    }

    @Test
    void mistakesAreNamed() throws IOException {
        assertThat(core(
                                1,
                                "'selfWeight': 1",
                                wall("a", "N1", 0, 0, 4, 0, ""),
                                wall("b", "N1", 4.01, 0, 4.01, 3, ""),
                                wall("c", "N1", 1, 0, 2, 0, ""))
                        .messages())
                .contains("misses wall \"b\"", "\"a\" and \"c\" lie on each other");
        assertThat(bay("", 0, 0, 6, 0, 0, 4, 7, 5).messages()).contains("no edges that cross");
        assertThat(bay("", 0, 0, 6, 0, 6, 4, 0, 4)
                        .with("slabs.0.outline", "[[0, 0], [8, 0], [8, 4], [0, 4]]")
                        .messages())
                .contains("overhangs");
        assertThat(beam(", 'tensionOnly': true", "'selfWeight': 1", false).messages())
                .contains("NSE 7.5 chapter 8");
    }
}
