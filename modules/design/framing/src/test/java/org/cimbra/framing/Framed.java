package org.cimbra.framing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Direction;
import org.cimbra.design.AnalysisEnvironment;
import org.cimbra.design.DesignContext;
import org.cimbra.design.ResultCache;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.project.Findings;
import org.cimbra.project.Item;

/** A plane frame in kN and m, analysed once. */
record Framed(Analysis analysis) {
    /** In N·m². The section has no shear areas, so it deforms as a slender beam. */
    static final double EI = 2e11 * 1e-4;

    /**
     * Writes a frame briefly.
     *
     * @param joints each as its letter, x, z and optionally fixed, pin or roller
     * @param members each as the letters of its two joints, which are its id, and optionally truss, pinned or hingeI
     */
    static TestProject frame(String joints, String members) {
        Map<String, String> keys = Map.of(
                "fixed", ", 'restraint': ['ux', 'uz', 'ry']",
                "pin", ", 'restraint': ['ux', 'uz']",
                "roller", ", 'restraint': ['uz']",
                "truss", ", 'type': 'truss'",
                "pinned", ", 'releaseI': ['m3'], 'releaseJ': ['m3']",
                "hingeI", ", 'releaseI': ['m3']");
        return TestProject.of("""
            'activeDofs': ['ux', 'uz', 'ry'], 'materials': [{'id': 'S', 'E': 2e8, 'nu': 0.3}],
            'sections': [{'id': 'S', 'material': 'S', 'shape': 'general', 'A': 0.01, 'I33': 1e-4, 'I22': 1e-5, 'J': 1e-6}],
            'joints': %s, 'members': %s, 'loadCases': [{'id': 'D', 'type': 'dead'}]""".formatted(
                list(
                        joints,
                        words -> "{'id': '%s', 'x': %s, 'y': 0, 'z': %s%s}"
                                .formatted(
                                        words[0], words[1], words[2], keys.getOrDefault(words[words.length - 1], ""))),
                list(
                        members,
                        words -> "{'id': '%s', 'i': '%s', 'j': '%s', 'section': 'S'%s}"
                                .formatted(
                                        words[0],
                                        words[0].charAt(0),
                                        words[0].charAt(1),
                                        keys.getOrDefault(words[words.length - 1], "")))));
    }

    private static List<String> list(String entries, Function<String[], String> written) {
        return Stream.of(entries.split(", ", -1))
                .map(entry -> written.apply(entry.split(" ", -1)))
                .toList();
    }

    /** Gives the case D some loads, and makes it the only combination. */
    static Framed under(TestProject frame, String loads) {
        return of(frame.with("loadCases", "[{'id': 'D', 'type': 'dead', " + loads + "}]")
                .with("design.combinations", "[{'id': 'U', 'factors': {'D': 1}}]"));
    }

    static Framed of(TestProject project) {
        Analysis analysis = project.analysis();
        assertThat(analysis.diagnostics())
                .filteredOn(Diagnostic::isError)
                .map(error -> error.message().english())
                .isEmpty();
        return new Framed(analysis);
    }

    Model model() {
        return analysis.model().orElseThrow();
    }

    Member member(String id) {
        return model().members().stream()
                .filter(member -> member.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** One entry of {@code design.members}. */
    Item entry(String keys) {
        List<Item> items = new ArrayList<>();
        Item.project(
                        TestProject.of("'design': {'members': [{" + keys + "}]}")
                                .project(),
                        analysis.units(),
                        new Findings())
                .each(FramingKeys.DETAILS, items::add);
        return items.get(0);
    }

    FrameLayout layout() {
        return layout(Map.of(), Map.of());
    }

    FrameLayout layout(Map<String, Item> byMember, Map<Direction, LateralParts> systems) {
        return new FrameLayout(model(), Optional.empty(), MemberSettings.of(model(), byMember, Map.of()), systems);
    }

    DesignLoads loads() {
        return new DesignLoads(new DesignContext(
                analysis,
                model(),
                Map.of(),
                new Findings(),
                Optional.empty(),
                AnalysisEnvironment.of(Path.of("frame.cimbra")),
                new ResultCache()));
    }

    ForceDiagrams diagrams(String member, Double... pointLoads) {
        return new ForceDiagrams(member(member), layout(), loads(), List.of(pointLoads));
    }
}
