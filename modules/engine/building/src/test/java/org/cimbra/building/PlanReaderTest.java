package org.cimbra.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cimbra.building.PlanSketch.at;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.cimbra.base.Diagnostic;
import org.cimbra.model.Outline;
import org.cimbra.model.building.PlanReading;
import org.cimbra.model.building.PlanReading.StoryPlan;
import org.junit.jupiter.api.Test;

/** Each building is read as drawn, and again turned, mirrored, moved, shuffled, cut up and with stubs. Bays are 25 m². */
class PlanReaderTest {
    private static final String TRUSS = "'section': 'C', 'type': 'truss'";

    private final Random random = new Random(16);

    private List<PlanSketch> both(UnaryOperator<PlanSketch> drawing) {
        return List.of(drawing.apply(new PlanSketch()), drawing.apply(new PlanSketch(random)));
    }

    private void plan(UnaryOperator<PlanSketch> drawing, double area, double openings, double reentrant, int corners) {
        for (PlanSketch sketch : both(drawing)) {
            StoryPlan plan = sketch.read().stories().get(0);
            assertThat(plan.area()).as("area").isCloseTo(area, within(1e-8));
            assertThat(plan.openingRatio()).as("openings").isCloseTo(openings, within(1e-6));
            assertThat(plan.reentrantRatio()).as("re-entrant").isCloseTo(reentrant, within(1e-6));
            assertThat(plan.reentrantCorners()).hasSize(corners);
        }
    }

    private void stops(UnaryOperator<PlanSketch> drawing, String... expected) {
        for (PlanSketch sketch : both(drawing)) {
            assertThat(sketch.read().discontinuities())
                    .extracting(
                            found -> found.list() + " " + found.standsOn().id() + (found.inPlane() ? " in" : " out"))
                    .containsExactlyInAnyOrder(expected);
        }
    }

    private void blocks(UnaryOperator<PlanSketch> drawing, int warnings, String... expected) {
        for (PlanSketch sketch : both(drawing)) {
            assertThat(sketch.read().blocks())
                    .extracting(block -> Math.round(block.footprint().stream()
                                    .mapToDouble(Outline::area)
                                    .sum())
                            + " m² " + block.stories().get(0).id() + "-"
                            + block.stories().get(block.stories().size() - 1).id()
                            + (block.tied() ? " tied" : "") + (block.onPodium() ? " podium" : ""))
                    .containsExactlyInAnyOrder(expected);
            assertThat(sketch.findings)
                    .extracting(Diagnostic::code)
                    .hasSize(warnings)
                    .allMatch("implausible"::equals);
        }
    }

    private static PlanSketch twoStories(PlanSketch sketch) {
        return sketch.floor("###").floor("###");
    }

    @Test
    void measuresTheSmallerProjectionBeyondEachCorner() {
        plan(sketch -> sketch.floor("##/##"), 100, 0, 0, 0);
        plan(sketch -> sketch.floor("####/#/#"), 150, 0, 2.0 / 3, 1);
        plan(sketch -> sketch.floor("###/.#/.#"), 125, 0, 1.0 / 3, 2);
        plan(sketch -> sketch.floor("####/#..#/#..#"), 200, 0, 2.0 / 4, 2);
        plan(sketch -> sketch.floor("#..#/####/#..#"), 200, 0, 1.0 / 3, 4);
        plan(sketch -> sketch.floor(".#/###/.#"), 125, 0, 1.0 / 3, 4);
        plan(sketch -> sketch.floor("#######/###.###"), 325, 0, 1.0 / 7, 0);
    }

    /** A saw-tooth side is as irregular as one of its teeth. */
    @Test
    void doesNotAddUpTheStepsOfASlantingSide() {
        plan(sketch -> sketch.floor("####/###/##/#"), 250, 0, 1.0 / 4, 3);
    }

    @Test
    void tellsABalconyFromAWing() {
        plan(sketch -> sketch.floor("###").slab(5, 5, 10, 7, 3), 85, 0, 0, 0);
        plan(sketch -> sketch.floor("###").slab(5, 5, 10, 8.2, 3), 91, 0, 1.0 / 3, 2);
    }

    @Test
    void countsCourtyardsAndBareBaysAsOpenings() {
        plan(sketch -> sketch.floor("###/#.#/###"), 200, 1.0 / 9, 0, 0);
        plan(sketch -> sketch.floor("#ooo#"), 50, 3.0 / 5, 0, 0);
        plan(sketch -> sketch.floor("##/#o"), 75, 0, 0.5, 1);
    }

    @Test
    void takesTheBaysWhereThereIsNoSlab() {
        plan(sketch -> sketch.floor("oo/o"), 75, 0, 0.5, 1);
        PlanReading portal = new PlanSketch()
                .floor("")
                .member(at(0, 0, 0), at(0, 0, 3))
                .member(at(5, 0, 0), at(5, 0, 3))
                .member(at(0, 0, 3), at(5, 0, 3))
                .read();
        assertThat(portal.stories().get(0).outlines()).isEmpty();
    }

    @Test
    void findsWallsThatStop() {
        stops(sketch -> twoStories(sketch).wall(0, 5, 0, 3, 6), "walls N1 out");
        stops(sketch -> twoStories(sketch).wall(0, 5, 0, 3, 6).wall(0, 5, 5, 0, 3), "walls N1 out");
        stops(sketch -> twoStories(sketch).wall(0, 5, 0, 3, 6).wall(10, 15, 0, 0, 3), "walls N1 in");
        stops(sketch -> twoStories(sketch).wall(0, 5, 0, 3, 6).wall(0, 2.4, 0, 0, 3), "walls N1 in");
        stops(sketch -> twoStories(sketch).wall(0, 5, 0, 3, 6).wall(0, 5, 0, 2.2, 3), "walls N1 out");
    }

    @Test
    void passesWallsThatGoOnOrCarryNoFloor() {
        stops(sketch ->
                twoStories(sketch).wall(0, 10, 0, 3, 6).wall(0, 3, 0, 0, 3).wall(3, 10, 0, 0, 3));
        stops(sketch -> twoStories(sketch).wall(0, 5, 0, 3, 6).wall(0, 2.5, 0, 0, 3));
        stops(sketch ->
                twoStories(sketch).wall(0, 10, 0, 3, 6).wall(0, 2, 0, 0, 3).wall(8, 10, 0, 0, 3));
        stops(sketch ->
                twoStories(sketch).wall(0, 5, 0, 3, 4).wall(5, 10, 0, 5, 6).wall(10, 15, 0, 6, 8.5));
        stops(sketch -> sketch.floor("###").floor("#").wall(10, 15, 0, 3, 6));
    }

    @Test
    void findsBracedBaysThatStop() {
        UnaryOperator<PlanSketch> chevron =
                sketch -> twoStories(sketch).member(at(0, 0, 3), at(2.5, 0, 6)).member(at(5, 0, 3), at(2.5, 0, 6));
        stops(chevron, "members N1 out");
        stops(sketch -> chevron.apply(sketch).member(at(10, 0, 0), at(15, 0, 3)), "members N1 in");
        stops(sketch -> chevron.apply(sketch).member(at(0, 0, 0), at(5, 0, 3)));
        stops(sketch -> chevron.apply(sketch).wall(0, 5, 0, 0, 3));
    }

    @Test
    void findsColumnsThatStop() {
        stops(sketch -> twoStories(sketch.without(at(5, 0, 0), at(5, 0, 3))), "members N1 in");
        stops(
                sketch -> twoStories(sketch.without(at(5, 0, 0), at(5, 0, 3)).without(at(5, 5, 0), at(5, 5, 3))),
                "members N1 out",
                "members N1 out");
    }

    @Test
    void passesPostsHangersAndTrusses() {
        stops(sketch -> twoStories(sketch).member(at(2, 0, 3), at(2, 0, 6), TRUSS));
        stops(sketch -> twoStories(sketch)
                .member(at(2, 0, 3), at(2, 0, 4))
                .member(at(3, 0, 3), at(3, 0, 4))
                .member(at(2, 0, 4), at(3, 0, 4)));
        stops(sketch -> twoStories(sketch.member(at(0, 0, 6), at(5, 0, 6), "'section': 'Deep'"))
                .member(at(2.5, 0, 3), at(2.5, 0, 6)));
        stops(sketch -> twoStories(sketch.without(at(5, 0, 0), at(5, 0, 3)).without(at(10, 0, 0), at(10, 0, 3)))
                .member(at(0, 0, 6), at(5, 0, 3))
                .member(at(5, 0, 6), at(10, 0, 3))
                .member(at(15, 0, 6), at(10, 0, 3)));
        stops(sketch -> {
            sketch.penthouses = 1;
            return twoStories(sketch.without(at(5, 0, 0), at(5, 0, 3)));
        });
    }

    @Test
    void warnsOnceOfBlocksThatARigidStoryTies() {
        blocks(sketch -> sketch.floor("##.#").floor("##.#").floor("##"), 1, "50 m² N1-N3 tied", "25 m² N1-N2 tied");
        blocks(sketch -> sketch.floor("oo.o"), 1, "50 m² N1-N1 tied", "25 m² N1-N1 tied");
        blocks(
                sketch -> {
                    sketch.diaphragm = "blocks";
                    return sketch.floor("##.#");
                },
                0,
                "50 m² N1-N1",
                "25 m² N1-N1");
    }

    @Test
    void findsTwoTowersOnOnePodium() {
        blocks(
                sketch -> sketch.floor("#####").floor("#...#").floor("#...#"),
                1,
                "25 m² N2-N3 tied podium",
                "25 m² N2-N3 tied podium");
    }

    @Test
    void takesNothingElseForBlocks() {
        blocks(sketch -> sketch.floor("#.#").member(at(5, 0, 3), at(10, 0, 3)), 0);
        blocks(sketch -> sketch.floor("#.#").slab(5, 0, 10, 5, 3), 0);
        blocks(sketch -> sketch.floor("#.#").wall(5, 10, 0, 0, 3), 0);
        blocks(sketch -> sketch.floor("####").floor("#..#"), 0);
        blocks(
                sketch -> {
                    sketch.floor("");
                    for (int y = 0; y <= 5; y += 5) {
                        sketch.member(at(0, y, 0), at(0, y, 3))
                                .member(at(5, y, 0), at(5, y, 3))
                                .member(at(0, y, 3), at(5, y, 3));
                    }
                    return sketch;
                },
                0);
    }

    @Test
    void readsRandomPlansAlikeHoweverTheyAreDrawn() {
        for (int trial = 0; trial < 12; trial++) {
            StringBuilder bays = new StringBuilder("#");
            for (int bay = 1; bay < 12; bay++) {
                bays.append(bay % 4 == 0 ? "/" : "").append("###.o".charAt(random.nextInt(5)));
            }
            StoryPlan drawn =
                    new PlanSketch().floor(bays.toString()).read().stories().get(0);
            plan(
                    sketch -> sketch.floor(bays.toString()),
                    25.0 * bays.chars().filter(bay -> bay == '#').count(),
                    drawn.openingRatio(),
                    drawn.reentrantRatio(),
                    drawn.reentrantCorners().size());
        }
    }
}
