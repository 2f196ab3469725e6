package org.cimbra.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.document.Json;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Place;
import org.junit.jupiter.api.Test;

class SelectionTest {
    private static final Json.Obj PORTAL = TestProject.of("""
        'joints': [{'id': '1', 'x': 0, 'y': 0, 'z': 0}, {'id': '2', 'x': 0, 'y': 0, 'z': 3}, {'id': '3', 'x': 4, 'y': 0, 'z': 3}],
        'members': [{'id': '1', 'i': '1', 'j': '2', 'angle': 90}, {'id': '2', 'i': '2', 'j': '3', 'angle': 90}],
        'loadCases': [{'id': 'D', 'memberLoads': [{'member': '1', 'wx': 1}, {'member': '2', 'wz': -2}]}]
        """).project();
    private static final Selection BEAM =
            new Selection(Set.of(new Place.Entry("members", "2"), new Place.Key("joints"), new Place.Traced("1", "")));

    @Test
    void onlyEntriesOfAListCountAsItsObjects() {
        assertThat(BEAM.ids("members")).containsExactly("2");
        assertThat(BEAM.ids("joints")).isEmpty();
        assertThat(BEAM.hasAny(ModelParts.WALLS, ModelParts.MEMBERS)).isTrue();
        assertThat(BEAM.hasAny(ModelParts.WALLS, ModelParts.JOINTS)).isFalse();
    }

    @Test
    void assigningSetsSomeKeysAndClearsOthers() {
        assertThat(BEAM.assign(
                                PORTAL,
                                ModelParts.MEMBERS,
                                List.of("section", "angle"),
                                Json.Obj.EMPTY.with("section", "S"))
                        .itemsAt("members"))
                .containsExactly(
                        PORTAL.itemsAt("members").get(0),
                        TestProject.json("{'id': '2', 'i': '2', 'j': '3', 'section': 'S'}"));
    }

    @Test
    void aLoadIsAddedOrReplacesOnlyThoseOfTheSelection() {
        Json.Obj load = (Json.Obj) TestProject.json("{'wz': -5}");
        assertThat(BEAM.load(PORTAL, "D", ModelParts.MEMBER_LOADS, load, false)
                        .itemsAt("loadCases", "0", "memberLoads"))
                .hasSize(3);
        assertThat(BEAM.load(PORTAL, "D", ModelParts.MEMBER_LOADS, load, true).at("loadCases", "0", "memberLoads"))
                .contains(TestProject.json("[{'member': '1', 'wx': 1}, {'member': '2', 'wz': -5}]"));
    }

    @Test
    void deletingTakesTheLoadsAndTheJointsLeftAlone() {
        Json.Obj left = BEAM.delete(PORTAL);
        assertThat(left.itemsAt("members")).extracting(Layout::id).containsExactly("1");
        assertThat(left.itemsAt("joints")).extracting(Layout::id).containsExactly("1", "2");
        assertThat(left.itemsAt("loadCases", "0", "memberLoads")).hasSize(1);
    }
}
