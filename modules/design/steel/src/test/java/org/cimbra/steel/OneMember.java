package org.cimbra.steel;

import org.cimbra.design.testkit.TestProject;

/** Projects of one member M from joint A to joint B, in kips and inches, checked under their one case Q. */
final class OneMember {
    private OneMember() {}

    /** A simple beam along X with Fy = 50. The material C is a concrete with f′c = 4 and Ec = 3600. */
    static TestProject of(Profile section, double length, String details, String loads) {
        return TestProject.of("""
            'materials': [{'id': 'S', 'E': 29000, 'nu': 0.3, 'Fy': 50, 'Fu': 65}, {'id': 'C', 'E': 3600, 'nu': 0.2, 'fc': 4}],
            'sections': [{'id': 'S', 'material': 'S', %s}],
            'joints': [{'id': 'A', 'x': 0, 'y': 0, 'z': 0, 'restraint': ['ux', 'uy', 'uz', 'rx']},
                       {'id': 'B', 'x': %s, 'y': 0, 'z': 0, 'restraint': ['uy', 'uz']}],
            'members': [{'id': 'M', 'i': 'A', 'j': 'B', 'section': 'S'}],
            'loadCases': [{'id': 'Q', 'type': 'live'%s}],
            'design': {'members': [{'member': 'M'%s}], 'combinations': [{'id': 'U', 'factors': {'Q': 1}}]}""".formatted(section.keys(), length, more(loads), more(details)))
                .with("units", "{'force': 'kip', 'length': 'in'}");
    }

    /** The same member fixed at A and free at B. */
    static TestProject cantilever(TestProject beam) {
        return beam.with("joints.0.restraint", "['ux', 'uy', 'uz', 'rx', 'ry', 'rz']")
                .without("joints.1.restraint");
    }

    /** Keys that follow others in an object. */
    static String more(String keys) {
        return keys.isEmpty() ? "" : ", " + keys;
    }
}
