package org.cimbra.report.sections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cimbra.report.sections.Samples.DRIFT;
import static org.cimbra.report.sections.Samples.PERIOD;
import static org.cimbra.report.sections.Samples.SHEAR;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Display;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.document.JsonReader;
import org.cimbra.document.JsonWriter;
import org.cimbra.norm.Verdict;
import org.cimbra.output.Table;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.ReportSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The projects are in kN and m, and are read in tf and cm. */
class SectionsTest {
    private static final Display DISPLAY = new Display(Locale.ENGLISH, new Units(ForceUnit.TF, LengthUnit.CM));

    /** One tonne-force, in kN. */
    private static final double TF = 9.80665;

    private static final Analysis BUILDING = Samples.BUILDING.analysis().usable();
    private static final Analysis BEAM = Samples.CANTILEVER.analysis().usable();

    /** The cells under a header. */
    private static List<Text> column(Table table, String header) {
        int index = table.columns().stream()
                .map(column -> column.header(DISPLAY))
                .toList()
                .indexOf(header);
        assertThat(index)
                .as(
                        "%s in %s",
                        header,
                        table.columns().stream()
                                .map(column -> column.header(DISPLAY))
                                .toList())
                .isNotNegative();
        return IntStream.range(0, table.size())
                .mapToObj(row -> table.row(row).cells().get(index))
                .toList();
    }

    private static void is(Table table, String header, double... expected) {
        assertThat(column(table, header).stream()
                        .mapToDouble(cell -> Table.number(cell, DISPLAY.units()).orElseThrow())
                        .toArray())
                .as(header)
                .containsExactly(expected, within(1e-6));
    }

    private static Table table(ReportSection section, Analysis analysis, String id) {
        return section.blocks(analysis, DISPLAY).stream()
                .flatMap(
                        block -> block instanceof Block.Tabular tabular ? Stream.of(tabular.printed()) : Stream.empty())
                .filter(table -> table.id().equals(id) && table.size() > 0)
                .findFirst()
                .orElseThrow();
    }

    /** A line for each paragraph and for each row of a table, with single spaces. */
    private static String text(List<Block> blocks, Display display) {
        List<Text> lines = new ArrayList<>();
        for (Block block : blocks) {
            if (block instanceof Block.Paragraph paragraph) {
                lines.add(paragraph.text());
            } else if (block instanceof Block.Tabular tabular) {
                Table table = tabular.printed();
                lines.add(table.title());
                table.columns().forEach(column -> lines.add(column.name()));
                IntStream.range(0, table.size())
                        .forEach(row -> lines.add(Text.join(" ", table.row(row).cells())));
            }
        }
        return lines.stream()
                .map(line -> line.in(display).replaceAll("[\\s\\p{Z}]+", " "))
                .collect(Collectors.joining("\n"));
    }

    private static String text(ReportSection section, Analysis analysis, Locale locale) {
        Display display = new Display(locale, analysis.units());
        return text(section.blocks(analysis, display), display);
    }

    @Test
    void theModelAndItsWeightAreListedFromTheTopDown() {
        is(table(new ModelSection(), BUILDING, "stories"), "Elevation (cm)", 600, 300);
        is(table(new ModelSection(), BUILDING, "stories"), "Height (cm)", 300, 300);
        is(table(new ModelSection(), BUILDING, "story-springs"), "Position (cm)", 0, 2000, 0, 2000, 0, 2000, 0, 2000);
        is(table(new WeightSection(), BUILDING, "story-masses"), "Weight (tf)", 100, 100);
        assertThat(text(new WeightSection().blocks(BUILDING, DISPLAY), DISPLAY))
                .containsPattern("Seismic weight.* = 200 tf");
        assertThat(text(new WeightSection(), BUILDING, Display.SPANISH)).containsPattern("Peso sísmico.* = 1961 kN");
    }

    /** NR-3 Ec. 1.2 and 1.1: Q = 1 + 0.01 (2.5 − 3 + 2.5) and R = 1.2 × 5 × Q. */
    @ParameterizedTest
    @ValueSource(strings = {"en", "es"})
    void eachStageShowsItsOwnNumbers(String language) {
        Locale locale = Locale.forLanguageTag(language);
        assertThat(text(new TopicSection.LateralSystem(), BUILDING, locale))
                .contains("(2.5 + (−3) + 0 + 2.5 + 0 + 0) = 1.02", "= 1.2 · 5 · 1.02 = 6.12", "NR-3:2000 Ec. 1.1")
                .doesNotContain("326.9");
        assertThat(text(new SiteSection(), BUILDING, locale))
                .contains(
                        "0 s 0.4 g 0.15 g",
                        "0.52 s 1 g 0.375 g",
                        "1 s " + Display.rounded(Math.pow(0.52, 0.67)) + " g");
        assertThat(text(new TopicSection.StaticForces(), BUILDING, locale))
                .contains("= " + Display.rounded(SHEAR) + " kN", "= " + Display.rounded(SHEAR / 1.02) + " kN")
                .containsPattern("\nN2 .*" + Display.rounded(2 * SHEAR / 3) + " kN.*\nN1 .*"
                        + Display.rounded(SHEAR / 3) + " kN");
        assertThat(text(new ModesSection(), BUILDING, locale))
                .contains("1 " + Display.rounded(PERIOD) + " s 94.72 0 0 94.72 0");
        assertThat(text(new DriftsSection(), BUILDING, locale))
                .contains(
                        "= 6 · " + Display.rounded(DRIFT / 6) + " = " + Display.rounded(DRIFT),
                        Display.rounded(DRIFT) + " ≤ 0.006");
        assertThat(text(new TopicSection.Stability(), BUILDING, locale))
                .contains("= " + Display.rounded(200 * 9.80665 / 1e5 / 3));
    }

    @Test
    void theVerdictListsTheFailureAndOnlyTheRequiredSectionsCannotBeLeftOut() {
        assertThat(text(new VerdictSection(), BUILDING, Display.SPANISH)).contains(Display.rounded(DRIFT) + " ≤ 0.006");
        assertThat(new VerdictSection().blocks(BUILDING, DISPLAY))
                .anyMatch(block -> block instanceof Block.Callout callout && callout.verdict() == Verdict.FAILS);
        assertThat(ReportSection.installed().stream()
                        .filter(ReportSection::isRequired)
                        .map(ReportSection::id))
                .containsExactly("verdict", "assumed", "basis");
    }

    @Test
    void aBeamHasItsSectionAndItsLoads() {
        is(table(new MaterialsSection(), BEAM, "sections"), "Total weight (tf)", 77 * 0.01 * 4 / TF);
        Table properties = table(new MaterialsSection(), BEAM, "section-properties");
        is(properties, "A (cm²)", 100);
        is(properties, "I33 (cm⁴)", 2e4);
        is(properties, "I22 (cm⁴)", 1e4);
        is(properties, "J (cm⁴)", 3e4);
        is(table(new LoadsSection(), BEAM, "load-cases"), "ΣFz (tf)", -10 / TF, -12 / TF);
        is(table(new LoadsSection(), BEAM, "line-loads"), "wz (tf/cm)", -0.03 / TF);
        is(table(new LoadsSection(), BEAM, "joint-loads"), "Fz (tf)", -10 / TF);
    }

    /** The shears at the support are 1.2 · 12 + 1.6 · 10 and 0.9 · 12 − 10, and the larger moment is 1.2 · 24 + 1.6 · 40. */
    @Test
    void resultsAreTheExtremesOfTheCombinations() {
        assertThat(text(new ResultsSection(), BEAM, Display.SPANISH))
                .contains(
                        "Reacciones",
                        "A 30.4 kN 0.8 kN 0 kN 0 kN 0 kN·m 92.8 kN·m",
                        "s 0 kN 0 kN 30.4 kN 0 kN 0 kN·m 0 kN·m 92.8 kN·m");
        assertThat(text(new CombinationsSection(), BEAM, Locale.ENGLISH)).contains("U2 0.9 (W) − 1 (P)");
    }

    /** A triangular load of 6 over 2 m totals 6. */
    @Test
    void aPartialLoadShowsItsEndsAndItsTotal() {
        Analysis beam = Samples.CANTILEVER
                .with("loadCases.1.memberLoads", "[{'member': 'AB', 'from': 1, 'to': 3, 'wz': 0, 'wzEnd': -6}]")
                .analysis();
        assertThat(text(new LoadsSection(), beam, Locale.ENGLISH)).contains("W AB 1 m 3 m -6 kN/m -6 kN");
    }

    /** The wall weighs 24 · 0.2 · (4 · 3 − 1), and the slab 24 · 0.1 · 4 · 2. */
    @Test
    void wallsAndSlabsShowTheirWeightsAndLoads() {
        Analysis box = TestProject.of("""
    'stories': [{'id': 'N1', 'elevation': 3}], 'materials': [{'id': 'c', 'E': 2e7, 'nu': 0.2, 'unitWeight': 24}],
    'walls': [
      {'id': 'M1', 'story': 'N1', 'from': [0, 0], 'to': [4, 0], 'thickness': 0.2, 'material': 'c',
       'openings': [{'at': 1, 'width': 1, 'sill': 1, 'height': 1}]},
      {'id': 'M2', 'story': 'N1', 'from': [0, 2], 'to': [4, 2], 'thickness': 0.1, 'material': 'c'}],
    'slabs': [{'id': 'L', 'story': 'N1', 'outline': [[0, 0], [4, 0], [4, 2], [0, 2]], 'thickness': 0.1, 'material': 'c', 'span': 90}],
    'loadCases': [{'id': 'V', 'type': 'live', 'slabLoads': [{'slab': 'L', 'pressure': 2}]}]""").analysis().usable();
        is(table(new MaterialsSection(), box, "wall-types"), "Total weight (tf)", 52.8 / TF, 28.8 / TF);
        is(table(new MaterialsSection(), box, "slab-types"), "Total weight (tf)", 19.2 / TF);
        is(table(new LoadsSection(), box, "slab-loads"), "Area (cm²)", 8e4);
        is(table(new LoadsSection(), box, "load-cases"), "ΣFz (tf)", -16 / TF);
    }

    @Test
    void anOverrideIsListedWithEveryDigitAndItsReason() {
        Analysis analysis = TestProject.example("story-model-antigua")
                .with(
                        "seismic.overrides",
                        "{'x.drift': 0.0200004, 'spectrum.Kd': {'value': 0.8, 'reason': 'Lo pide el dueño'}}")
                .analysis();
        assertThat(text(new ReviewSection(), analysis, Display.SPANISH))
                .contains("0.0200004")
                .containsPattern("Factor del sismo de diseño Espectro 0.8 0.66 Motivo: Lo pide el dueño");
        assertThat(text(new VerdictSection(), analysis, Display.SPANISH)).contains("0.0200004 ≤ 0.02 NO CUMPLE");
    }

    @Test
    void aStorysNameIsNeverMarkupAndNoEnglishIsLeftInSpanish() {
        String name = "$a_b^2$ <b>{0}";
        Analysis analysis = new TestProject(JsonReader.read(
                        JsonWriter.write(Samples.BUILDING.project()).replace("\"N1\"", "\"" + name + "\"")))
                .analysis();
        String text = ReportSection.installed().stream()
                .map(section -> text(section, analysis, Display.SPANISH))
                .collect(Collectors.joining("\n"));
        assertThat(text).contains(name + " 3 m 3 m rígido");
        assertThat(text.replace(name, ""))
                .doesNotContain("<b>", "$")
                .doesNotContainPattern("(?i)\\b(the|and|of|with|story|drift|shear|true|false|null|NaN)\\b");
    }
}
