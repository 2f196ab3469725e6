package org.cimbra.foundations;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.cimbra.design.testkit.TestProject;

/** Small structures on footings, in kN and m. */
final class Projects {
    private Projects() {}

    /** A 2 × 2 m footing, 0.5 m thick and weightless, under a 3 m column with 400 kN on it. */
    static TestProject column(double push) {
        return TestProject.of("""
                'materials': [{'id': 'c', 'E': 25e6, 'nu': 0.2}], 'sections': [{'id': 's', 'material': 'c', 'shape': 'rectangle', 'width': 0.5, 'depth': 0.5}],
                'joints': [{'id': 'a', 'x': 0, 'y': 0, 'z': 0, 'restraint': ['ux', 'uy', 'uz', 'rx', 'ry', 'rz']}, {'id': 'b', 'x': 0, 'y': 0, 'z': 3}],
                'members': [{'id': 'm', 'i': 'a', 'j': 'b', 'section': 's'}],
                'foundations': {'soil': {'service': 200}, 'concreteWeight': 0, 'footings': [{'id': 'Z', 'joint': 'a', 'sizeX': 2, 'sizeY': 2, 'thickness': 0.5}]}
                """)
                .with(
                        "loadCases",
                        "[{'id': 'D', 'type': 'dead', 'jointLoads': [{'joint': 'b', 'fz': -400, 'fx': " + push
                                + "}]}]");
    }

    /**
     * Six free-standing columns under a rigid floor, on lines A to C along X and 1 and 2 along Y, by NR-3 with Ao = 0.4. Their dead
     * loads are 100, 200 and 300 kN by letter. With no beams, the earthquake gives them no axial force.
     */
    static TestProject grid(String level) {
        List<String> joints = new ArrayList<>();
        List<String> members = new ArrayList<>();
        List<String> loads = new ArrayList<>();
        List<String> footings = new ArrayList<>();
        for (int x = 0; x < 3; x++) {
            for (int y = 0; y < 2; y++) {
                String id = "ABC".substring(x, x + 1) + (y + 1);
                joints.add("{'id': '%s', 'x': %d, 'y': %d, 'z': 0, 'restraint': ['ux', 'uy', 'uz', 'rx', 'ry', 'rz']}"
                        .formatted(id, 6 * x, 5 * y));
                joints.add("{'id': '%st', 'x': %d, 'y': %d, 'z': 3}".formatted(id, 6 * x, 5 * y));
                members.add("{'id': '%s', 'i': '%s', 'j': '%st', 'section': 's'}".formatted(id, id, id));
                loads.add("{'joint': '%st', 'fz': %d}".formatted(id, -100 * (x + 1)));
                footings.add("{'id': '%s', 'joint': '%s', 'sizeX': 4, 'sizeY': 4, 'thickness': 0.5}".formatted(id, id));
            }
        }
        return column(0)
                .with("stories", "[{'id': 'N1', 'elevation': 3}]")
                .with("joints", joints.toString())
                .with("members", members.toString())
                .with("loadCases.0.jointLoads", loads.toString())
                .with("foundations.footings", footings.toString())
                .with("seismic", """
                        {'norm': 'agies-nr-2000', 'workClass': 'ordinary', 'Ao': 0.4, 'Af': 0.15, 'TA': 0.12, 'TB': 0.52,
                         'x': {'system': 'E2.2-concrete', 'q': [0, 0, 0, 0, 0, 0]}, 'y': {'system': 'E2.2-concrete', 'q': [0, 0, 0, 0, 0, 0]}}""")
                .with("seismic.protectionLevel", "'" + level + "'");
    }

    /** The verdicts of the checks whose subject begins with some words. */
    static List<String> verdicts(JsonNode results, String subject) {
        List<String> verdicts = new ArrayList<>();
        for (JsonNode check : results.get("checks")) {
            if (check.get("subject").asText().startsWith(subject)) {
                verdicts.add(check.get("verdict").asText());
            }
        }
        return verdicts;
    }
}
