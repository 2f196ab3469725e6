package org.cimbra.norm.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.analysis.Assessment;
import org.cimbra.base.Direction;
import org.cimbra.document.Json;
import org.cimbra.document.JsonWriter;
import org.cimbra.norm.Parameter;
import org.cimbra.norm.SeismicNorm;
import org.cimbra.norm.Spectrum;
import org.cimbra.norm.Standing;
import org.cimbra.norm.method.MethodWording;
import org.cimbra.pipeline.Norms;
import org.junit.jupiter.api.Test;

/** The tests that every norm passes. Extend it in the norm's own tests. */
public abstract class NormContract {
    private static final TestBuilding BUILDING = TestBuilding.uniform(4, 3, 2000, 0.4);

    protected NormContract() {}

    protected abstract SeismicNorm norm();

    /** A complete {@code seismic} object, without its {@code norm}, for an ordinary four-storey building. */
    protected abstract String validParameters();

    private Outcome assessed(TestBuilding building) {
        Outcome outcome = building.assess(norm(), validParameters());
        assertThat(outcome.status()).as(outcome.toString()).isLessThan(2);
        return outcome;
    }

    @Test
    void isRegisteredUnderAPlainId() {
        assertThat(norm().id()).matches("[a-z0-9]+(-[a-z0-9]+)*");
        assertThat(Norms.installed()).extracting(SeismicNorm::id).containsOnlyOnce(norm().id());
    }

    @Test
    void declaresEachParameterOnceUnderAFreeKey() {
        assertThat(norm().parameters())
                .extracting(Parameter::key)
                .doesNotHaveDuplicates()
                .doesNotContain("norm", "overrides", "x", "y")
                .allMatch(key -> key.matches("[A-Za-z]\\w*"));
        assertThat(assessed(BUILDING).messages("unknown-key")).isEmpty();
    }

    @Test
    void labelsEverythingInBothLanguages() {
        Stream<String> parameters = norm().parameters().stream().map(parameter -> "parameter." + parameter.key());
        Stream<String> values =
                assessed(BUILDING).assessment().trace().values().stream().map(value -> "value." + value.name());
        assertThat(Stream.of(Stream.of("title"), parameters, values)
                        .flatMap(Function.identity())
                        .filter(key -> !norm().messages().isTranslated(key)
                                && !MethodWording.messages().isTranslated(key)))
                .isEmpty();
    }

    @Test
    void asksByNameForEachRequiredParameter() {
        for (Parameter parameter :
                norm().parameters().stream().filter(Parameter::isRequired).toList()) {
            String path = (parameter.group() == Parameter.Group.DIRECTION ? "x." : "") + parameter.key();
            Outcome outcome = BUILDING.assess(
                    norm(),
                    JsonWriter.oneLine(TestBuilding.parse(validParameters()).without(Json.path(path))));
            assertThat(outcome.messages("invalid-input")).contains("seismic." + path);
        }
    }

    @Test
    void survivesEveryOptionOfEveryChoice() {
        for (Parameter parameter : norm().parameters()) {
            List<String> path =
                    Json.path((parameter.group() == Parameter.Group.DIRECTION ? "x." : "") + parameter.key());
            for (String option : parameter.options()) {
                String changed =
                        JsonWriter.oneLine(TestBuilding.parse(validParameters()).with(path, new Json.Str(option)));
                assertThat(BUILDING.assess(norm(), changed).messages("module-failed"))
                        .as("%s = %s", path, option)
                        .isEmpty();
            }
        }
    }

    @Test
    void givesPositiveSpectraThatFallAtLongPeriods() {
        List<Spectrum> spectra = assessed(BUILDING).spectra();
        assertThat(spectra).isNotEmpty();
        for (Spectrum spectrum : spectra) {
            assertThat(spectrum.periods(10, 0.01))
                    .allSatisfy(period ->
                            assertThat(spectrum.at(period)).isPositive().isLessThan(10));
            assertThat(spectrum.at(10)).isLessThan(spectrum.at(0.3));
        }
    }

    @Test
    void citesAClauseForEveryValueAndCheck() {
        Assessment assessment = assessed(BUILDING).assessment();
        assertThat(assessment.trace().values())
                .allSatisfy(value -> assertThat(value.basis().clause()).isNotBlank());
        assertThat(assessment.checks())
                .isNotEmpty()
                .allSatisfy(check -> assertThat(check.basis().clause()).isNotBlank());
    }

    @Test
    void appliesStoryForcesThatAddUpToTheBaseShear() {
        Outcome outcome = assessed(BUILDING);
        for (Direction direction : Direction.values()) {
            String x = direction.key();
            double baseShear = outcome.number(x + ".baseShear");
            double sum = IntStream.rangeClosed(1, 4)
                    .mapToDouble(n -> outcome.number(x + ".stories.N" + n + ".storyForce"))
                    .sum();
            assertThat(List.of(sum, outcome.baseShear("E" + direction, direction), outcome.number(x + ".Cs") * 8000))
                    .allSatisfy(force -> assertThat(force).isCloseTo(baseShear, withinPercentage(1e-6)));
            assertThat(List.of(
                            outcome.baseShear("RS" + direction, direction),
                            outcome.number(x + ".R"),
                            outcome.number(x + ".period"),
                            outcome.number(x + ".stories.N4.drift"),
                            outcome.number(x + ".stories.N4.displacement")))
                    .allMatch(value -> value > 0);
        }
    }

    @Test
    void calculatesOnWithAnOverride() {
        Json.Obj parameters =
                TestBuilding.parse(validParameters()).with(List.of("overrides", "x.Cs"), Json.Num.of(0.5));
        Outcome outcome = BUILDING.assess(norm(), JsonWriter.oneLine(parameters));
        assertThat(outcome.baseShear("EX", Direction.X)).isCloseTo(0.5 * 8000, withinPercentage(1e-6));
        assertThat(outcome.basis("x.Cs").standing()).isEqualTo(Standing.USER);
    }

    @Test
    void givesTheSameAnswerInOtherUnits() {
        // With every number left as it is, a change of the unit of force scales masses and stiffnesses alike.
        Outcome inKips = assessed(BUILDING.with("units.force", "'kip'"));
        assertThat(inKips.number("x.stories.N1.drift"))
                .isCloseTo(assessed(BUILDING).number("x.stories.N1.drift"), withinPercentage(1e-6));
    }

    @Test
    void assessesAPlaneModelAndASingleStory() {
        assertThat(assessed(BUILDING.with("activeDofs", "['ux']")).has("y.baseShear"))
                .isFalse();
        assertThat(assessed(TestBuilding.uniform(1, 3, 2000, 0.2)).number("x.baseShear"))
                .isPositive();
    }
}
