package org.cimbra.framing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.loads.LiveLoading;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.model.EndForce;
import org.cimbra.model.Member;
import org.junit.jupiter.api.Test;

class LiveCasesTest {
    /** Two patterns of case V, whose axial force it halves. */
    private record Halving() implements LiveLoading {
        @Override
        public List<Trace> traces() {
            return List.of();
        }

        @Override
        public List<LiveLoading.Pattern> patterns() {
            return List.of(
                    new LiveLoading.Pattern("P1", Map.of("V", "V1")), new LiveLoading.Pattern("P2", Map.of("V", "V2")));
        }

        @Override
        public double reduction(Member member, String caseId, EndForce force) {
            return caseId.equals("V") && force == EndForce.P ? 0.5 : 1;
        }
    }

    private final Analysis analysis = TestProject.of("""
            'materials': [{'id': 'm', 'E': 2e8, 'nu': 0.3}], 'sections': [{'id': 's', 'material': 'm', 'shape': 'circle', 'depth': 0.2}],
            'joints': [{'id': 'a', 'x': 0, 'y': 0, 'z': 0, 'restraint': ['ux', 'uy', 'uz', 'rx', 'ry', 'rz']}, {'id': 'b', 'x': 0, 'y': 0, 'z': 3}],
            'members': [{'id': 'C', 'i': 'a', 'j': 'b', 'section': 's'}]
            """).analysis().with(new Halving());
    private final LiveCases live = new LiveCases(analysis, List.of("M", "V", "V1", "V2"));

    @Test
    void eachPatternStandsInForTheWholeLoadAndNeverBesideAnother() {
        assertThat(live.arrangements(index -> index < 2)
                        .map(cases ->
                                IntStream.range(0, 4).filter(cases).boxed().toList()))
                .containsExactly(List.of(0, 1), List.of(0, 2), List.of(0, 3));
    }

    @Test
    void patternsAreReducedAsTheirWholeLoadIs() {
        double[] forces = {2, 2, 2, 2, 2, 2};
        double[] halved = {1, 2, 2, 2, 2, 2};
        assertThat(live.reduced(
                        analysis.model().orElseThrow().members().get(0),
                        new double[][] {forces, forces, forces, forces}))
                .isDeepEqualTo(new double[][] {forces, halved, halved, halved});
    }
}
