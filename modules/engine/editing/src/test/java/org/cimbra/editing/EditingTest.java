package org.cimbra.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.cimbra.base.Display;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Units;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.document.Json;
import org.cimbra.document.JsonWriter;
import org.cimbra.model.Vector3;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Place;
import org.cimbra.project.References;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditingTest {
    private static final Json.Obj ANSWERS = (Json.Obj)
            TestProject.json(
                    "{'system': 'concrete-frames', 'baysX': '2x6', 'baysY': '5', 'heights': '4 3', 'sections': '50x50, 30x60', 'dead': '250', 'live': '2 kPa', 'municipality': 'Mixco'}");
    private static final Json.Obj FRAMES = NewBuilding.building(ANSWERS);

    private static double weight(Json.Obj project, String loadCase) {
        return new TestProject(project)
                .solved().at("/cases/" + loadCase + "/reactions").findValues("fz").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum();
    }

    private static Selection beam(Json.Obj project, double y, double z) {
        return new Selection(Layout.of(project).members().stream()
                .filter(bar ->
                        bar.i().at().equals(new Vector3(0, y, z)) && bar.span().x() > 0)
                .map(bar -> new Place.Entry("members", bar.id()))
                .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @CsvSource({
        "concrete-frames, 50x50; 30x60",
        "frames-and-walls, 50x50; 30x60",
        "steel-frames, W14X132; W24X76",
        "masonry-box, 20x20; 20x30"
    })
    void theWizardGivesAnAnalysedBuilding(String system, String sections) {
        assertThat(new TestProject(NewBuilding.building(
                                ANSWERS.with("system", system).with("sections", sections)))
                        .solved()
                        .at("/seismic/x/stories/N1/drift")
                        .asDouble())
                .isPositive();
    }

    /** Two stories of 12 m by 5 m: six columns 7 m tall, 39 m of beams and a 12 cm slab on each floor, at 2.4 tf/m³. */
    @Test
    void theWizardsBuildingWeighsWhatItsAnswersSay() {
        double concrete = 6 * 7 * 0.5 * 0.5 + 2 * 39 * 0.3 * 0.6 + 2 * 60 * 0.12;
        assertThat(weight(FRAMES, "M")).isCloseTo(2.4 * concrete + 2 * 60 * 0.25, within(1e-3));
        assertThat(weight(FRAMES, "V")).isCloseTo(2 * 60 * 2 / 9.80665, within(1e-3));
    }

    /** ACI 318 Table 6.6.3.1.1(a), recalled: 0.70 for columns and 0.35 for beams. */
    @Test
    void theWizardsConcreteIsCracked() {
        assertThat(FRAMES.itemsAt("sections"))
                .extracting(section -> Layout.number(section.objectAt(List.of("modifiers")), "I33", 1))
                .containsExactly(0.7, 0.35);
    }

    @Test
    void aStoryModelHasItsPeriod() {
        TestProject.near(
                new TestProject(NewBuilding.storyModel(ANSWERS.with("heights", "3")
                                .with("weights", "98.0665")
                                .with("stiffnessX", "1000")
                                .with("stiffnessY", "4000")))
                        .solved(),
                "modes/0/period",
                2 * Math.PI / 10,
                1e-4);
    }

    @Test
    void crossingBeamsAreConnectedAndKeepTheirLoads() {
        Drafting drafting = new Drafting(FRAMES);
        Json.Obj section = Json.Obj.EMPTY.with("section", "V30x60");
        String along = drafting.member(new Vector3(0, 2, 4), new Vector3(6, 2, 4), section)
                .orElseThrow();
        drafting.member(new Vector3(2, 0, 4), new Vector3(2, 5, 4), section);
        Json.Obj loaded = new Selection(Set.of(new Place.Entry("members", along)))
                .load(
                        drafting.finish(),
                        "V",
                        ModelParts.MEMBER_LOADS,
                        (Json.Obj) TestProject.json("{'wz': -1}"),
                        false);
        assertThat(loaded.itemsAt("members")).hasSize(FRAMES.itemsAt("members").size() + 3);

        Drafting more = new Drafting(new Selection(Set.of(new Place.Entry("members", along + ".2")))
                .load(
                        loaded,
                        "V",
                        ModelParts.MEMBER_LOADS,
                        (Json.Obj) TestProject.json("{'from': 1, 'wz': 0, 'wzEnd': -3}"),
                        false));
        more.member(new Vector3(4, 0, 4), new Vector3(4, 2, 4), section);
        Json.Obj moved = Moves.move(
                        more.finish(),
                        new Selection(
                                Set.of(new Place.Entry("joints", more.joint(new Vector3(4, 2, 4), Json.Obj.EMPTY)))),
                        new Vector3(0, 3, 0))
                .project();
        assertThat(weight(Crossings.connect(moved, Set.of(along + ".2")), "V"))
                .isCloseTo(weight(FRAMES, "V") + 2 + 4.5, within(1e-6));
    }

    @Test
    void mergedJointsKeepSupportsAndLoads() {
        Json.Obj project = FRAMES.adding(
                List.of("joints"),
                List.of(TestProject.json("{'id': 'extra', 'x': 1, 'y': 0, 'z': 7, 'springs': {'ux': 1}}")));
        Selection extra = new Selection(Set.of(new Place.Entry("joints", "extra")));
        Moves.Outcome moved = Moves.move(
                extra.load(project, "V", ModelParts.JOINT_LOADS, (Json.Obj) TestProject.json("{'fz': -7}"), false),
                extra,
                new Vector3(-1, 0, 0));
        assertThat(moved.notes().get(0).message().english()).contains("extra →");
        assertThat(JsonWriter.write(moved.project())).contains("springs").doesNotContain("extra");
        assertThat(weight(moved.project(), "V")).isCloseTo(weight(FRAMES, "V") + 7, within(1e-6));
    }

    @Test
    void anAddedStoryIsLikeTheWizards() {
        JsonNode wanted = new TestProject(NewBuilding.building(ANSWERS.with("heights", "4 3 2.8"))).solved();
        TestProject.near(
                new TestProject(Moves.addStory(FRAMES, 2.8, true)).solved(),
                "modes/0/period",
                wanted.at("/modes/0/period").asDouble(),
                1e-6);
    }

    @Test
    void deletingACopyRestoresTheProject() {
        Json.Obj loaded = beam(FRAMES, 0, 4)
                .load(FRAMES, "V", ModelParts.MEMBER_LOADS, (Json.Obj) TestProject.json("{'wz': -1}"), false);
        Json.Obj copied = Moves.copy(loaded, beam(loaded, 0, 4), new Vector3(0, 2, 0), 1);
        assertThat(copied.itemsAt("loadCases", "1", "memberLoads")).hasSize(2);
        assertThat(beam(copied, 2, 4).delete(copied)).isEqualTo(loaded);
    }

    @Test
    void aStoryTakesItsJointsAlongInAnyUnits() {
        Json.Obj raised = References.set(
                FRAMES,
                List.of("stories", "1"),
                ModelParts.STORIES.field("elevation"),
                "750",
                new Display(Locale.ENGLISH, new Units(ForceUnit.KGF, LengthUnit.CM)));
        assertThat(raised).isEqualTo(NewBuilding.building(ANSWERS.with("heights", "4 3.5")));
    }
}
