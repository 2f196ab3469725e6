package org.cimbra.model.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.cimbra.document.Json;
import org.cimbra.document.JsonReader;
import org.cimbra.model.Joint;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.Model;
import org.cimbra.model.Section;
import org.cimbra.model.Vector3;
import org.cimbra.project.Findings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelReaderTest {
    private static final Json.Obj PORTAL = json("""
            {'format': 1, 'units': {'force': 'kgf', 'length': 'cm'}, 'stories': [{'id': 'N1', 'elevation': 300}],
             'materials': [{'id': 'c', 'E': 250000, 'nu': 0.2}],
             'sections': [{'id': 'beam', 'material': 'c', 'shape': 'rectangle', 'width': 30, 'depth': 60, 'modifiers': {'I33': 0.5}}],
             'joints': [{'id': 'A', 'x': 0, 'y': 0, 'z': 0, 'restraint': ['ux', 'uz']}, {'id': 'B', 'x': 0, 'y': 0, 'z': 300},
                        {'id': 'C', 'x': 600, 'y': 0, 'z': 300}, {'id': 'D', 'x': 600, 'y': 0, 'z': 0}],
             'members': [{'id': 'AB', 'i': 'A', 'j': 'B', 'section': 'beam'}, {'id': 'BC', 'i': 'B', 'j': 'C', 'section': 'beam'},
                         {'id': 'DC', 'i': 'D', 'j': 'C', 'section': 'beam'}],
             'loadCases': [{'id': 'W', 'type': 'wind', 'jointLoads': [{'joint': 'B', 'fx': 1}]}]}""");

    private static Json.Obj json(String text) {
        return JsonReader.read(text.replace('\'', '"'));
    }

    private static Json.Obj changed(Json.Obj project, String path, String value) {
        return project.with(
                Json.path(path), json("{'v': " + value + "}").members().get("v"));
    }

    private static List<String> findings(Json.Obj project) {
        Findings findings = new Findings();
        assertThat(ModelReader.read(project, findings).isEmpty()).isEqualTo(findings.hasErrors());
        return findings.list().stream()
                .map(found -> found.severity().key() + " " + found.code() + ": "
                        + found.message().english())
                .toList();
    }

    @Test
    void readsIntoSiUnits() {
        Model model = ModelReader.read(PORTAL, new Findings()).orElseThrow();
        Section section = model.members().get(1).section();
        assertThat(findings(PORTAL)).isEmpty();
        assertThat(section.material().elasticModulus()).isCloseTo(24.516625e9, withinPercentage(1e-9));
        assertThat(section.properties().i33()).isCloseTo(0.5 * 0.0054, withinPercentage(1e-9));
        // Timoshenko and Goodier give 0.229·a·b³ for sides of 2 to 1.
        assertThat(section.properties().torsion()).isCloseTo(0.229 * 0.6 * 0.027, withinPercentage(0.2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "format | 2 | error newer-format | newer Cimbra",
                "units.force | 'kg' | error invalid-input | one of: N, kN, kgf",
                "members.1.section | 'baem' | error unknown-reference | Did you mean \"beam\"",
                "members.1.id | 'AB' | error invalid-input | used twice",
                "members.1.j | 'B' | error zero-length | Member \"BC\"",
                "members.1.relaseI | ['m3'] | warning unknown-key | Did you mean \"releaseI\"",
                "members.1 | {'id': 'BC', 'i': 'B', 'j': 'C', 'section': 'beam', 'releaseI': ['t'], 'releaseJ': ['t']} | error mechanism | releases t",
                "members.1 | {'id': 'BC', 'i': 'B', 'j': 'C', 'section': 'beam', 'releaseI': ['m3', 'v2'], 'releaseJ': ['m3']} | error mechanism | m3, v2",
                "members.3 | {'id': 'twin', 'i': 'C', 'j': 'B', 'section': 'beam'} | warning duplicate-member | \"BC\" and \"twin\"",
                "joints.2.x | '6,0' | error invalid-input | Joint \"C\": \"x\"",
                "joints.2.z | 300.5 | warning near-miss | level of story \"N1\"",
                "joints.4 | {'id': 'E', 'x': 100, 'y': 100, 'z': 100} | warning unconnected-joint | joint \"E\"",
                "joints.4 | {'id': 'E', 'x': 300, 'y': 0, 'z': 300, 'restraint': ['uz']} | error unconnected-joint | Split the member",
                "materials.0.E | 0 | error invalid-input | greater than zero",
                "materials.0.nu | 20 | error invalid-input | between 0 and 0.5",
                "stories.1 | {'id': 'N0', 'elevation': 100} | error invalid-input | bottom up",
                "stories.1 | {'id': 'N2', 'elevation': 600} | error mechanism | story \"N2\"",
                "baseElevation | -100 | error invalid-input | baseElevation",
                "massSource | {'D': 1} | error unknown-reference | \"D\"",
                "loadCases.0.selfWeight | 1 | warning weightless | Material \"c\"",
                "walls | [{'id': 'W1'}] | error invalid-input | story",
                "modal | {'modes': 2.5} | error invalid-input | whole number",
                "spectrumCases | [{'id': 'S', 'direction': 'x', 'damping': 5, 'combination': 'cqc', 'spectrum': [[0, 1]]}] | error invalid-input | 0.05 for 5 %",
                "spectrumCases | [{'id': 'S', 'direction': 'x', 'damping': 0, 'combination': 'cqc', 'spectrum': [[0,5, 1]]}] | error invalid-input | decimal points"
            })
    void namesEachMistakeOnce(String path, String value, String kind, String words) {
        assertThat(findings(changed(PORTAL, path, value)))
                .singleElement()
                .asString()
                .startsWith(kind)
                .contains(words);
    }

    @Test
    void connectsAMemberThatEndsOnASpanAndWarnsOfOneThatMisses() {
        Json.Obj propped = changed(
                changed(PORTAL, "joints.4", "{'id': 'E', 'x': 200, 'y': 0, 'z': 300}"),
                "members.3",
                "{'id': 'AE', 'i': 'A', 'j': 'E', 'section': 'beam'}");
        Model model = ModelReader.read(propped, new Findings()).orElseThrow();
        assertThat(model.framing().path(model.members().get(1)))
                .extracting(Joint::id)
                .containsExactly("B", "E", "C");
        assertThat(findings(changed(propped, "joints.4.y", "0.4")))
                .singleElement()
                .asString()
                .contains("near-miss", "\"E\" misses member \"BC\" by 0.004 m");
        assertThat(findings(changed(propped, "joints.4.x", "600")))
                .anyMatch(text -> text.contains("coincident-joints"));
    }

    @Test
    void aColumnOutOfPlumbByRoundOffKeepsItsAxes() {
        assertThat(LocalAxes.of(new Vector3(0, 0.001, 3), 0).two().x()).isCloseTo(1, within(1e-9));
        assertThat(LocalAxes.of(new Vector3(3, 4, 0), 0).two()).isEqualTo(Vector3.UP);
        assertThat(LocalAxes.of(new Vector3(0, 0, 3), 90).two().y()).isCloseTo(1, within(1e-9));
    }
}
