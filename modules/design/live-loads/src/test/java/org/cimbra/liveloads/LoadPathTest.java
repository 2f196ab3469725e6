package org.cimbra.liveloads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cimbra.design.testkit.TestProject.near;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.cimbra.analysis.AnalysedCase;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.loads.LoadPath;
import org.cimbra.base.Diagnostic;
import org.junit.jupiter.api.Test;

class LoadPathTest {
    @Test
    void eachSourceOfAStoryIsItsWeightByHand() {
        JsonNode results = Frames.grid(1, 2, 0, 0)
                .with("massSource", "{'M': 1, 'V': 0.25}")
                .with("masses", "[{'story': 'N2', 'mass': 2}]")
                .with(
                        "walls",
                        "[{'id': 'W', 'story': 'N1', 'from': [1, 3], 'to': [5, 3], 'thickness': 0.2, 'material': 'm', 'openings': [{'at': 1, 'width': 1, 'height': 2}]}]")
                .solved();
        near(results, "stories/N1/sources/members", 2.4 * (24 + 12), 0.001);
        near(results, "stories/N2/sources/members", 2.4 * (24 + 6), 0.001);
        near(results, "stories/N1/sources/walls", 4.8 * (12.0 / 2 - 2.0 / 3), 0.001);
        near(results, "stories/N1/sources/slabs", 2.4 * 36, 0.001);
        near(results, "stories/N1/sources/cases/V", 18, 0.001);
        near(results, "stories/N2/sources/masses", 2 * 9.80665, 0.001);
        near(results, "stories/N1/sources/moved", 0, 0);
        near(results, "stories/N2/sources/moved", 0, 0);
        near(results, "loadPath/M/applied/z", -(2.4 * (72 + 72) + 48), 0.001);
        near(results, "loadPath/M/supported/z", -(2.4 * (72 + 72) + 48), 0.001);
        assertThat(results.get("diagnostics").findValuesAsText("code")).doesNotContain("load-lost");
    }

    @Test
    void loadThatNeverArrivesIsAWarning() {
        Analysis analysis = Frames.grid(1, 1, 0, 0).analysis();
        List<Diagnostic> notes = new ArrayList<>();
        AnalysedCase other = analysis.findCase("M").orElseThrow();
        LoadPath.warnOfLosses(
                analysis.model().orElseThrow(),
                List.of(other, new AnalysedCase("V", other.title(), other.result())),
                notes::add);
        assertThat(notes).extracting(Diagnostic::place).containsExactly(List.of("loadCases", "V"));
    }
}
