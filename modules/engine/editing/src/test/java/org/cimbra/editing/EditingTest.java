package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.cimbra.dxf.Dxf;
import org.cimbra.editing.Crossings;
import org.cimbra.editing.Drafting;
import org.cimbra.editing.Layout;
import org.cimbra.editing.Moves;
import org.cimbra.editing.NewBuilding;
import org.cimbra.editing.Selection;
import org.cimbra.model.Vector3;
import org.cimbra.project.ModelParts;
import org.cimbra.project.References;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditingTest {
    private static final Json.Obj ANSWERS = (Json.Obj)
            Printed.json(
                    "{'system': 'concrete-frames', 'baysX': '2x6', 'baysY': '5', 'heights': '4 3', 'sections': '50x50, 30x60', 'dead': '250', 'live': '2 kPa', 'municipality': 'Mixco'}");
    private static final Json.Obj FRAMES = NewBuilding.building(ANSWERS);

    private static double weight(Json.Obj project, String loadCase) throws IOException {
        return new TestProject(project)
                .solved().at("/cases/" + loadCase + "/reactions").findValues("fz").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum();
    }

    private static Selection beam(Json.Obj project, double y, double z) {
        return new Selection(Layout.of(project).members().stream()
                .filter(bar ->
                        bar.i().at().equals(new Vector3(0, y, z)) && bar.span().x() > 0)
                .map(bar -> List.of("members", bar.id()))
                .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @CsvSource({
        "concrete-frames, 50x50; 30x60",
        "frames-and-walls, 50x50; 30x60",
        "steel-frames, W14X132; W24X76",
        "masonry-box, 20x20; 20x30"
    })
    void theWizardGivesAnAnalysedBuilding(String system, String sections) throws IOException {
        assertThat(new TestProject(NewBuilding.building(
                                ANSWERS.with("system", system).with("sections", sections)))
                        .solved()
                        .at("/seismic/x/stories/N1/drift")
                        .asDouble())
                .isPositive();
    }

    @Test
    void aStoryModelHasItsPeriod() throws IOException {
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
    void crossingBeamsAreConnectedAndKeepTheirLoads() throws IOException {
        Drafting drafting = new Drafting(FRAMES);
        Json.Obj section = Json.Obj.EMPTY.with("section", "V30x60");
        String along = drafting.member(new Vector3(0, 2, 4), new Vector3(6, 2, 4), section)
                .orElseThrow();
        drafting.member(new Vector3(2, 0, 4), new Vector3(2, 5, 4), section);
        Json.Obj loaded = new Selection(Set.of(List.of("members", along)))
                .load(drafting.finish(), "V", ModelParts.MEMBER_LOADS, (Json.Obj) Printed.json("{'wz': -1}"), false);
        assertThat(loaded.itemsAt("members")).hasSize(FRAMES.itemsAt("members").size() + 3);

        Drafting more = new Drafting(new Selection(Set.of(List.of("members", along + ".2")))
                .load(
                        loaded,
                        "V",
                        ModelParts.MEMBER_LOADS,
                        (Json.Obj) Printed.json("{'from': 1, 'wz': 0, 'wzEnd': -3}"),
                        false));
        more.member(new Vector3(4, 0, 4), new Vector3(4, 2, 4), section);
        Json.Obj moved = Moves.move(
                        more.finish(),
                        new Selection(Set.of(List.of("joints", more.joint(new Vector3(4, 2, 4), Json.Obj.EMPTY)))),
                        new Vector3(0, 3, 0))
                .project();
        assertThat(weight(Crossings.connect(moved, Set.of(along + ".2")), "V"))
                .isCloseTo(weight(FRAMES, "V") + 2 + 4.5, within(1e-6));
    }

    @Test
    void mergedJointsKeepSupportsAndLoads() throws IOException {
        Json.Obj project = FRAMES.adding(
                List.of("joints"),
                List.of(Printed.json("{'id': 'extra', 'x': 1, 'y': 0, 'z': 7, 'springs': {'ux': 1}}")));
        Selection extra = new Selection(Set.of(List.of("joints", "extra")));
        Moves.Outcome moved = Moves.move(
                extra.load(project, "V", ModelParts.JOINT_LOADS, (Json.Obj) Printed.json("{'fz': -7}"), false),
                extra,
                new Vector3(-1, 0, 0));
        assertThat(moved.notes().get(0).message().english()).contains("extra →");
        assertThat(JsonWriter.write(moved.project())).contains("springs").doesNotContain("extra");
        assertThat(weight(moved.project(), "V")).isCloseTo(weight(FRAMES, "V") + 7, within(1e-6));
    }

    @Test
    void anAddedStoryIsLikeTheWizards() throws IOException {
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
                .load(FRAMES, "V", ModelParts.MEMBER_LOADS, (Json.Obj) Printed.json("{'wz': -1}"), false);
        Json.Obj copied = Moves.copy(loaded, beam(loaded, 0, 4), new Vector3(0, 2, 0), 1);
        assertThat(copied.itemsAt("loadCases", "1", "memberLoads")).hasSize(2);
        assertThat(beam(copied, 2, 4).delete(copied)).isEqualTo(loaded);
    }

    @Test
    void aStoryTakesItsJointsAlongInAnyUnits() throws IOException {
        Json.Obj raised = References.set(
                FRAMES,
                List.of("stories", "1"),
                ModelParts.STORIES.field("elevation"),
                "750",
                new Display(Locale.ENGLISH, new Units(ForceUnit.KGF, LengthUnit.CM)));
        assertThat(raised).isEqualTo(NewBuilding.building(ANSWERS.with("heights", "4 3.5")));
    }

    @Test
    void aDxfGivesItsLinesBlocksAndUnit(@TempDir Path folder) throws IOException {
        String text =
                "0 SECTION 2 HEADER 9 $INSUNITS 70 5 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 B 10 1 20 0 0 LINE 10 1 20 0 11 3 21 0 0 ENDBLK 0 ENDSEC 0 SECTION 2 ENTITIES 0 INSERT 2 B 10 10 20 10 50 90 0 LWPOLYLINE 70 1 10 0 20 0 10 2,5 20 0 10 0 20 4 0 TEXT 1 Ñ 0 ENDSEC 0 EOF"
                        .replace(" ", "\r\n");
        Dxf drawing = Dxf.read(Files.writeString(folder.resolve("a.dxf"), text, Charset.forName("windows-1252")));
        assertThat(drawing.unit()).contains(LengthUnit.CM);
        assertThat(drawing.lines().get(0).get(1).minus(new Vector3(10, 12, 0)).length())
                .isLessThan(1e-9);
        assertThat(drawing.lines().get(1))
                .containsExactly(Vector3.ZERO, new Vector3(2.5, 0, 0), new Vector3(0, 4, 0), Vector3.ZERO);
        assertThat(drawing.skipped()).containsEntry("TEXT", 1);
        Path cut = Files.writeString(folder.resolve("b.dxf"), text.substring(0, text.indexOf("TEXT") + 4));
        assertThatThrownBy(() -> Dxf.read(cut)).hasMessageContaining("stops before its end");
    }
}
