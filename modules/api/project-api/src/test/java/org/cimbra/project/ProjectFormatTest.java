package org.cimbra.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.document.JsonReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.lookup.ServiceProvider;

/** All that the format knows of a feature comes from what that feature declares. */
public class ProjectFormatTest {
    private static final Display ENGLISH = new Display(Locale.ENGLISH, Units.SI);
    private static final Part SIGNS = new Part(
            Texts.TEXT,
            "signs",
            Field.text("id").required(),
            Field.text("joint").dependsOn("joints"),
            Field.text("material").uses("materials"),
            Field.positive("size.width", Dimension.LENGTH).required(),
            Field.file("picture"),
            Field.factors("loads").dependsOn("loadCases"));

    @ServiceProvider(service = Feature.class, position = 900)
    public static final class Signs implements Feature {
        @Override
        public List<Field> keys() {
            return List.of(Field.list(SIGNS));
        }
    }

    private static Json.Obj json(String text) {
        return JsonReader.read(text.replace('\'', '"'));
    }

    private static final Json.Obj PROJECT = json("""
            {'format': 1, 'units': {'force': 'kN', 'length': 'm'}, 'name': 'Signs', 'materials': [{'id': 'steel'}], 'joints': [{'id': 'A'}, {'id': 'B'}],
             'loadCases': [{'id': 'D', 'jointLoads': [{'joint': 'A'}, {'joint': 'B'}]}, {'id': 'W'}],
             'signs': [{'id': 'S1', 'joint': 'A', 'material': 'steel', 'picture': 'sign.png', 'loads': {'D': 1, 'W': 0.6}}, {'id': 'S2', 'joint': 'B'}]}""");

    @Test
    void aRenamedObjectIsRenamedWhereverItIsNamed() {
        Json.Obj renamed =
                References.set(PROJECT, List.of("joints", "0"), ModelParts.JOINTS.field("id"), "Top", ENGLISH);
        assertThat(renamed.textAt("signs", "0", "joint")).contains("Top");
        assertThat(renamed.textAt("loadCases", "0", "jointLoads", "0", "joint")).contains("Top");
        assertThat(References.redirect(PROJECT, List.of("loadCases"), Map.of("W", "Wind"))
                        .at("signs", "0", "loads"))
                .contains(json("{'D': 1, 'Wind': 0.6}"));
    }

    @Test
    void whatDependsOnADeletedObjectGoesWithIt() {
        Json.Obj left = References.removeIds(PROJECT, "joints", Set.of("A"));
        assertThat(left.itemsAt("signs")).containsExactly(json("{'id': 'S2', 'joint': 'B'}"));
        assertThat(left.itemsAt("loadCases", "0", "jointLoads")).containsExactly(json("{'joint': 'B'}"));
        assertThat(References.removeIds(PROJECT, "loadCases", Set.of("W")).at("signs", "0", "loads"))
                .contains(json("{'D': 1}"));
    }

    @Test
    void anObjectInUseStays() {
        assertThatThrownBy(() -> References.removeIds(PROJECT, "materials", Set.of("steel")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("S1");
    }

    @Test
    void onlyLoadsAndSettingsAreRewrittenWithTheirObject() {
        Json.Obj rewritten = References.rewriteUsers(PROJECT, "joints", (user, key, id) -> List.of(user, user));
        assertThat(rewritten.itemsAt("loadCases", "0", "jointLoads")).hasSize(4);
        assertThat(rewritten.itemsAt("signs")).hasSize(2);
    }

    @Test
    void aFileIsStillFoundFromAnotherFolder(@TempDir Path folder) throws IOException {
        Files.createFile(folder.resolve("sign.png"));
        assertThat(LinkedFiles.moved(PROJECT, folder, folder.resolve("copy")).textAt("signs", "0", "picture"))
                .contains("../sign.png");
    }

    @Test
    void theStructureIsWhatItsFeaturesSayChangesIt() {
        assertThat(ProjectFormat.installed().structureOf(PROJECT).members())
                .containsOnlyKeys("format", "units", "materials", "joints", "loadCases");
    }

    @Test
    void aKeyIsUnknownOnceItsFeatureIsGone() {
        Findings findings = new Findings();
        Item.project(ProjectFormat.installed().project(), PROJECT, Units.SI, findings)
                .checkKeys();
        assertThat(findings.list()).isEmpty();
        Item.project(
                        new ProjectFormat(List.of(new ModelParts.Labels(), new ModelParts.Building())).project(),
                        PROJECT,
                        Units.SI,
                        findings)
                .checkKeys();
        assertThat(findings.list())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message().english()).contains("signs"));
    }

    @Test
    void twoFeaturesCannotClaimOneKey() {
        assertThatThrownBy(() -> new ProjectFormat(List.of(new Signs(), new Signs())))
                .hasMessageContaining("\"signs\"");
    }

    @Test
    void theSchemaIsAssembledFromTheDeclarations() {
        Json.Obj schema = ProjectSchema.of(ProjectFormat.installed());
        assertThat(schema.at("required")).contains(Json.Arr.ofTexts(List.of("format", "units")));
        assertThat(schema.textAt("properties", "signs", "items", "$ref")).contains("#/$defs/signs");
        assertThat(schema.at("$defs", "signs", "required")).contains(Json.Arr.ofTexts(List.of("id", "size")));
        assertThat(schema.at("$defs", "signs", "properties", "size"))
                .contains(
                        json(
                                "{'type': 'object', 'required': ['width'], 'properties': {'width': {'type': 'number', 'exclusiveMinimum': 0}}}"));
    }

    @Test
    void aPlaceIsReadFromADiagnosticsWords() {
        assertThat(Place.of(List.of())).isEqualTo(new Place.Project());
        assertThat(Place.of(List.of("steel.floors", "P1")).isUnder("wind", "steel"))
                .isTrue();
        assertThat(Place.of(List.of("steelwork")).isUnder("steel")).isFalse();
    }
}
