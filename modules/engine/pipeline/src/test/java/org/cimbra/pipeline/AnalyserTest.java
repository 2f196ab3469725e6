package org.cimbra.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.Envelope;
import org.cimbra.analysis.trace.Check;
import org.cimbra.analysis.trace.Origin;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.document.JsonReader;
import org.cimbra.model.Vector3;
import org.cimbra.norm.Verdict;
import org.cimbra.solver.Mode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyserTest {
    /** A post 4 m tall with 3EI/L³ = 1500 kN/m, under 100 kN dead and 40 kN live. */
    private static final Json.Obj POST = json("""
            {'format': 1, 'units': {'force': 'kN', 'length': 'm'}, 'activeDofs': ['ux', 'uz', 'ry'], 'stories': [{'id': 'N1', 'elevation': 4}],
             'materials': [{'id': 'm', 'E': 2e8, 'nu': 0.3}], 'sections': [{'id': 's', 'material': 'm', 'shape': 'general', 'A': 1, 'I33': 1.6e-4, 'I22': 1, 'J': 1}],
             'joints': [{'id': 'A', 'x': 0, 'y': 0, 'z': 0, 'restraint': ['ux', 'uz', 'ry']}, {'id': 'B', 'x': 0, 'y': 0, 'z': 4}],
             'members': [{'id': 'AB', 'i': 'A', 'j': 'B', 'section': 's'}],
             'loadCases': [{'id': 'D', 'type': 'dead', 'jointLoads': [{'joint': 'B', 'fz': -100, 'fx': 2}]}, {'id': 'L', 'type': 'live', 'jointLoads': [{'joint': 'B', 'fz': -40}]}],
             'seismic': {'norm': 'flat', 'Sa': 0.4}}""");

    private OfficeProfile office = OfficeProfile.NONE;
    private final Analyser analyser = new Analyser(() -> List.of(new FlatNorm()), () -> office);

    private static Json.Obj json(String text) {
        return JsonReader.read(text.replace('\'', '"'));
    }

    private static Json.Obj changed(Json.Obj project, String path, String value) {
        return project.with(
                Json.path(path), json("{'v': " + value + "}").members().get("v"));
    }

    private Analysis analyse(Json.Obj project) {
        return analyser.analyse(project, List.of(), step -> {});
    }

    private static TracedValue value(Analysis analysis, String id) {
        return analysis.assessment().orElseThrow().trace().find(id).orElseThrow();
    }

    private static List<String> messages(Analysis analysis) {
        return analysis.diagnostics().stream()
                .map(found -> found.code() + ": " + found.message().english())
                .toList();
    }

    @Test
    void takesTheNormsWeightWhenNoMassIsStated() {
        Analysis analysis = analyse(POST);
        assertThat(value(analysis, "Ws").number()).isCloseTo(110e3, withinPercentage(1e-9));
        assertThat(value(analysis, "x.stories.N1.drift").number())
                .isCloseTo(0.4 * 110 / 1500 / 4, withinPercentage(1e-6));
        assertThat(value(analyse(changed(POST, "massSource", "{'D': 1}")), "Ws").number())
                .isCloseTo(100e3, withinPercentage(1e-9));
    }

    @Test
    void showsTheFormulaThatItEvaluated() {
        TracedValue force = value(analyse(POST), "x.stories.N1.storyForce");
        assertThat(force.symbolic()).contains("V · Wx · hx^k / ΣWhᵏ");
        assertThat(force.substituted(new Display(Locale.ENGLISH, new Units(ForceUnit.KN, LengthUnit.FT))))
                .contains("22 kN · 110 kN · (4 m)^1 / 440 kN");
    }

    @Test
    void aChangeOfSeismicParametersReusesTheModes() {
        Mode first = analyse(POST).modes().get(0);
        assertThat(analyse(changed(POST, "seismic.Sa", "0.8")).modes().get(0)).isSameAs(first);
        assertThat(analyse(changed(POST, "sections.0.I33", "6.4e-4"))
                        .modes()
                        .get(0)
                        .period())
                .isCloseTo(first.period() / 2, withinPercentage(1e-6));
    }

    @Test
    void theProjectWinsOverTheOfficeAndTheOfficeOverTheNorm() {
        office = OfficeProfile.NONE.with("flat", "R", Json.Num.of(4));
        assertThat(value(analyse(POST), "x.R").origin()).isEqualTo(Origin.OFFICE_OVERRIDE);
        assertThat(messages(analyse(POST)))
                .anyMatch(text -> text.startsWith("office-override") && text.endsWith("x.R."));
        Json.Obj given = changed(POST, "seismic.x.R", "5");
        assertThat(value(analyse(given), "x.R").number()).isEqualTo(5);
        assertThat(messages(analyse(given)))
                .anyMatch(text -> text.startsWith("unused-override: The office profile's \"R\""));
        Analysis overridden = analyse(changed(given, "seismic.overrides", "{'x.R': {'value': 8, 'reason': 'tested'}}"));
        assertThat(value(overridden, "x.baseShear").number()).isCloseTo(5500, withinPercentage(1e-9));
        assertThat(value(overridden, "x.R").note().english()).isEqualTo("Reason: tested");
        assertThat(overridden.assessment().orElseThrow().trace().assumed())
                .extracting(TracedValue::id)
                .contains("x.k")
                .doesNotContain("x.R");
    }

    @Test
    void anOfficeValueIsInTheProfilesOwnUnits() {
        office = new OfficeProfile(json(
                "{'format': 1, 'units': {'force': 'tf', 'length': 'm'}, 'overrides': {'flat': {'baseShear': 2}}}"));
        assertThat(analyse(POST).findCase("EX").orElseThrow().result().baseShear(Direction.X))
                .isCloseTo(19613.3, withinPercentage(1e-6));
    }

    @Test
    void aDoubtfulLimitWarnsUntilTheEngineerConfirmsIt() {
        Json.Obj strong = changed(POST, "seismic.Sa", "1");
        assertThat(analyse(strong).checks()).extracting(Check::verdict).containsExactly(Verdict.WARNING);
        assertThat(analyse(strong).verdict().exitCode()).isZero();
        assertThat(analyse(changed(strong, "seismic.overrides", "{'driftLimit': 0.01}"))
                        .verdict()
                        .exitCode())
                .isOne();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "seismic.norm | 'flat-2030' | 2 | missing-norm: This project needs the module of the norm \"flat-2030\"",
                "seismic.crash | true | 2 | module-failed: The module \"flat\" failed",
                "seismic.Sa | '0,4' | 2 | (seismic.Sa): «0,4» cannot be used",
                "seismic.x.q | [1, 2, 3] | 2 | a list of 2 numbers",
                "seismic.sa | 1 | 0 | Did you mean \"Sa\"?",
                "seismic.overrides | {'x.RR': 1} | 0 | unused-override",
                "seismic.overrides | {'R': 3} | 0 | project-override: These values are overridden",
                "seismic.overrides | {'x.R': 0} | 2 | greater than zero",
                "loadCases.1.id | 'EX' | 2 | Rename the project's",
                "massSource | {'D': 0} | 2 | no-mass",
                "modal.modes | 9 | 0 | fewer-modes: 9 modes are asked for, but only 2 exist",
                "design.combinations | [{'id': 'C', 'factors': {'EXX': 1}}] | 2 | Did you mean \"EX\"?"
            })
    void explainsWhatItCannotUseAndKeepsTheStaticResults(String path, String value, int status, String words) {
        Analysis analysis = analyse(changed(POST, path, value));
        assertThat(messages(analysis)).anyMatch(text -> text.contains(words));
        assertThat(analysis.verdict().exitCode()).isEqualTo(status);
        assertThat(analysis.findCase("D")).isPresent();
    }

    @Test
    void envelopesASpectrumCaseWithEitherSign() {
        Analysis analysis = analyse(changed(
                POST,
                "design.combinations",
                "[{'id': 'A', 'factors': {'D': 1.5, 'RSX': 1}}, {'id': 'B', 'factors': {'D': 1, 'EX': 0.5}}]"));
        Envelope envelope = analysis.envelope().orElseThrow();
        assertThat(envelope.max().baseShear(Direction.X)).isCloseTo(3000 + 22000, withinPercentage(1e-6));
        assertThat(envelope.min().baseShear(Direction.X)).isCloseTo(3000 - 22000, withinPercentage(1e-6));
    }

    @Test
    void comparesOtherParametersOnTheSameStructure() {
        Analysis own =
                analyse(changed(POST, "comparisons", "[{'id': 'double', 'seismic': {'norm': 'flat', 'Sa': 0.8}}]"));
        assertThat(Comparison.of(own, analyser, step -> {}).entries())
                .extracting(entry ->
                        Math.round(value(entry.analysis(), "x.baseShear").number()))
                .containsExactly(22000L, 44000L);
    }

    /** Springs of 3k at x = 0 and k at x = 20 balance at x = 5. */
    @Test
    void findsTheCentreOfRigidity() {
        Analysis analysis = analyse(json("""
                {'format': 1, 'units': {'force': 'kN', 'length': 'm'}, 'stories': [{'id': 'N1', 'elevation': 3}], 'masses': [{'story': 'N1', 'mass': 1, 'x': 10, 'y': 1}],
                 'storySprings': [{'story': 'N1', 'direction': 'y', 'stiffness': 3}, {'story': 'N1', 'direction': 'y', 'position': 20, 'stiffness': 1},
                                  {'story': 'N1', 'direction': 'x', 'position': 7, 'stiffness': 1}]}"""));
        assertThat(analysis.stories()
                        .get(0)
                        .centreOfRigidity()
                        .orElseThrow()
                        .minus(new Vector3(5, 7, 3))
                        .length())
                .isCloseTo(0, within(1e-9));
    }
}
