package org.cimbra.framing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.cimbra.base.Display;
import org.cimbra.design.testkit.TestProject;
import org.junit.jupiter.api.Test;

/** The combinations of NSE 7.5 §4.4 on a portal in Mixco, where Svd = 0.2·0.99, ρ = 1.2 and Ω = 3. */
class DesignLoadsTest {
    private static final TestProject PORTAL = Framed.frame("a 0 0 fixed, b 0 3, c 8 3, d 8 0 fixed", "ab, dc, bc")
            .with("stories", "[{'id': 'N1', 'elevation': 3}]")
            .with("masses", "[{'story': 'N1', 'mass': 10}]")
            .with("loadCases", "[{'id': 'D', 'type': 'dead'}, {'id': 'L', 'type': 'live'}]")
            .with("seismic", """
                {'norm': 'agies-nse-2018', 'hazard': '2018', 'municipality': 'Mixco', 'siteClass': 'D', 'category': 'II',
                 'method': 'static', 'x': {'system': 'E1-AD'}}""");

    /** The factors on dead load, live load and the earthquake. */
    private static List<String> factors(List<FactoredCombination> combinations) {
        return combinations.stream()
                .map(each ->
                        Arrays.stream(each.factors).mapToObj(Display::rounded).collect(Collectors.joining(" ")))
                .distinct()
                .toList();
    }

    @Test
    void theNormsCombinationsAreAlsoTriedWithoutLiveLoad() {
        DesignLoads loads = Framed.of(PORTAL).loads();
        assertThat(loads.allowable).isFalse();
        assertThat(loads.kinds)
                .containsExactly(DesignLoads.Kind.GRAVITY, DesignLoads.Kind.GRAVITY, DesignLoads.Kind.LATERAL);
        assertThat(factors(loads.usual))
                .contains("1.4 0 0", "1.2 1.6 0", "1.2 0 0", "1.398 1 1.2", "1.398 0 1.2", "0.702 0 -1.2");
        assertThat(loads.usual).map(each -> each.id).contains("CRA-2 − V").doesNotContain("CRA-1 − V");
        assertThat(factors(loads.overstrength))
                .containsExactlyInAnyOrder(
                        "1.398 1 3", "1.398 0 3", "1.398 1 -3", "1.398 0 -3", "0.702 0 3", "0.702 0 -3");
        assertThat(factors(loads.seismic(loads.usual, 2, "")))
                .containsExactlyInAnyOrder(
                        "1.398 1 2.4", "1.398 0 2.4", "1.398 1 -2.4", "1.398 0 -2.4", "0.702 0 2.4", "0.702 0 -2.4");
    }

    @Test
    void theGravityPartOfTheSeismicCombinationsIsListedOnceAndIsTheCallersOwn() {
        DesignLoads loads = Framed.of(PORTAL).loads();
        List<FactoredCombination> gravity = loads.gravity(" + Ecl");
        assertThat(gravity).map(each -> each.id).containsExactly("CRA-6 + Ecl", "CRA-6 − V + Ecl", "CRA-7 + Ecl");
        assertThat(factors(gravity)).containsExactly("1.398 1 0", "1.398 0 0", "0.702 0 0");
        gravity.get(0).addedCompression = 5;
        assertThat(loads.gravity(" + Ecl").get(0).addedCompression).isZero();
    }

    @Test
    void theEngineersCombinationsAreTakenAsWrittenAndCasesAreSortedByWhatTheyPush() {
        DesignLoads loads = Framed.of(
                        PORTAL.without("seismic")
                                .with("loadCases", """
                            [{'id': 'L', 'type': 'live', 'jointLoads': [{'joint': 'b', 'fz': -1}]}, {'id': 'W', 'type': 'wind'},
                             {'id': 'H', 'type': 'other', 'jointLoads': [{'joint': 'b', 'fx': 1}]},
                             {'id': 'F', 'type': 'other', 'storyLoads': [{'story': 'N1', 'fx': 1}]}]""")
                                .with(
                                        "design",
                                        "{'method': 'asd', 'combinations': [{'id': 'U', 'factors': {'L': 1, 'W': 0.6, 'H': 2, 'F': 3}}]}"))
                .loads();
        assertThat(loads.allowable).isTrue();
        assertThat(factors(loads.usual)).containsExactly("1 0.6 2 3");
        assertThat(loads.kinds)
                .containsExactly(
                        DesignLoads.Kind.GRAVITY,
                        DesignLoads.Kind.LATERAL,
                        DesignLoads.Kind.MIXED,
                        DesignLoads.Kind.MIXED);
        assertThat(loads.gravity("")).isEmpty();
    }
}
