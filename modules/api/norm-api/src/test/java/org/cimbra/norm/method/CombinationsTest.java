package org.cimbra.norm.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.cimbra.norm.method.FakeSheet.BASIS;
import static org.cimbra.norm.method.FakeSheet.value;

import java.util.List;
import java.util.Map;
import org.cimbra.base.Direction;
import org.cimbra.base.LoadType;
import org.junit.jupiter.api.Test;

class CombinationsTest {
    private static final Map<String, LoadType> CASES = Map.of(
            "D", LoadType.DEAD, "SD", LoadType.DEAD, "Lr", LoadType.ROOF, "R", LoadType.RAIN, "W", LoadType.WIND);

    private final FakeSheet sheet = new FakeSheet();

    @Test
    void casesOfOneTypeActTogetherAndAlternativesInTurn() {
        assertThat(new CombinationRules(CASES, Map.of(), 0)
                        .variants("1.2 dead + 1.6 live + 0.5 roof or 0.4 rain or 0.3 ash"))
                .containsExactly(Map.of("D", 1.2, "SD", 1.2, "Lr", 0.5), Map.of("D", 1.2, "SD", 1.2, "R", 0.4));
    }

    @Test
    void windActsWithEitherSignUnlessItsWaysAreListed() {
        assertThat(new CombinationRules(CASES, Map.of(), 0).variants("0.6 wind"))
                .containsExactly(Map.of("W", 0.6), Map.of("W", -0.6));
        assertThat(new CombinationRules(CASES, Map.of("wind", List.of(Map.of("W", 0.75))), 0).variants("0.6 wind"))
                .containsExactly(Map.of("W", 0.45));
    }

    @Test
    void aRuleWithoutItsWindOrEarthquakeGivesNothing() {
        CombinationRules rules = new CombinationRules(Map.of("D", LoadType.DEAD), Map.of(), 0.2);
        assertThat(List.of("0.9 dead + 1 wind", "0.9 dead + 1 Sh", "0.9 dead + 1 Smh", "1.6 live"))
                .allSatisfy(rule -> assertThat(rules.variants(rule)).isEmpty());
        assertThat(rules.variants("0.9 dead + -1 Sv")).containsExactly(Map.of("D", 0.7));
    }

    private static DesignCases cases(Direction direction, boolean peak) {
        String id = "E" + direction;
        return new DesignCases(
                direction, id, peak ? List.of(id + "+e") : List.of(id + "+e", id + "-e"), List.of(), peak);
    }

    private LoadCombinations combinations(boolean peak, double orthogonal) {
        return new LoadCombinations(
                sheet,
                FakeStructure.weighing(1),
                List.of(
                        new LoadCombinations.Horizontal(cases(Direction.X, peak), 1.2, 3),
                        new LoadCombinations.Horizontal(cases(Direction.Y, peak), 1, 2)),
                value("share", orthogonal),
                value("Svd", 0.2));
    }

    /** Two directions, two eccentricities, two signs and two signs of the other direction. */
    @Test
    void staticCasesGiveSixteenVariants() {
        combinations(false, 0.3).add("U", "1.2 dead + 1 Sv + 1 Sh", BASIS);
        assertThat(sheet.combinations()).hasSize(16).containsKeys("U/1", "U/16");
        assertThat(sheet.combinations().values())
                .doesNotHaveDuplicates()
                .contains(Map.of("D", 1.4, "EX-e", -1.2, "EY", 0.3), Map.of("D", 1.4, "EY+e", 1.0, "EX", -0.36));
    }

    @Test
    void magnitudesTakeOneSignAndOverstrengthIsMarked() {
        combinations(true, 0.3).add("U", "1 Smh", BASIS);
        assertThat(sheet.combinations())
                .containsExactly(
                        entry("U/1 overstrength", Map.of("EX+e", 3.0, "EY", 0.6)),
                        entry("U/2 overstrength", Map.of("EY+e", 2.0, "EX", 0.9)));
    }

    @Test
    void aServiceEarthquakeHasNoFactorAndNoShareMeansOneDirection() {
        combinations(true, 0).service(List.of(cases(Direction.X, true), cases(Direction.Y, true)));
        assertThat(sheet.earthquakes())
                .containsEntry("Ss", List.of(Map.of("EX+e", 1.0), Map.of("EY+e", 1.0)))
                .containsEntry("Sh", List.of(Map.of("EX+e", 1.2), Map.of("EY+e", 1.0)));
    }

    @Test
    void writesEachCombinationOnceAndWarnsOfCasesThatNoRuleTakes() {
        LoadCombinations combinations = combinations(true, 0.3);
        combinations.add("A", "1.4 dead", BASIS);
        combinations.add("B", "1.4 dead + 0.5 rain", BASIS);
        combinations.add("C", "1.4 dead", BASIS, List.of(Map.of("soil", 1.6)));
        assertThat(sheet.combinations())
                .containsExactly(entry("A", Map.of("D", 1.4)), entry("C", Map.of("D", 1.4, "soil", 1.6)));
        assertThat(sheet.remarks()).containsExactly("not-combined");
    }
}
