package org.cimbra.steel;

import org.cimbra.design.testkit.TestProject;
import org.cimbra.document.Json;

/**
 * Plane frames in kips and inches under NSE 2018, with Fy = 50, Fu = 65 and Ry = 1.1. The columns L (from a to b) and R (from d to c)
 * are W14X176 on pins, the beam B is a W24X76, and braces are HSS6X6X1/2. The floor is rigid, so each column or brace takes half the shear.
 */
final class Frames {
    static final double SPAN = 360;
    static final double HEIGHT = 150;
    static final double SCD = 0.99;

    /** The greatest factor on dead load in a seismic combination: 1.2 and the vertical earthquake. */
    static final double DEAD = 1.2 + 0.2 * SCD;

    /** √(E/(Ry·Fy)). */
    static final double EXPECTED_ROOT = Math.sqrt(29000 / 55.0);

    static final Profile COLUMN = Profile.rolled("W14X176");
    static final Profile BEAM = Profile.rolled("W24X76");
    static final Profile BRACE = Profile.rolled("HSS6X6X1/2");

    private Frames() {}

    static TestProject portal(String system, String beamDetails) {
        return TestProject.of(
                        """
            'activeDofs': ['ux', 'uz', 'ry'], 'stories': [{'id': 'N1', 'elevation': 150}], 'masses': [{'story': 'N1', 'mass': 0.5}],
            'materials': [{'id': 'S', 'E': 29000, 'nu': 0.3, 'Fy': 50, 'Fu': 65, 'Ry': 1.1}],
            'sections': [{'id': 'C', 'material': 'S', %s}, {'id': 'B', 'material': 'S', %s}, {'id': 'D', 'material': 'S', %s}],
            'joints': [{'id': 'a', 'x': 0, 'y': 0, 'z': 0, 'restraint': ['ux', 'uz']}, {'id': 'd', 'x': 360, 'y': 0, 'z': 0, 'restraint': ['ux', 'uz']},
                       {'id': 'b', 'x': 0, 'y': 0, 'z': 150}, {'id': 'c', 'x': 360, 'y': 0, 'z': 150}],
            'members': [{'id': 'L', 'i': 'a', 'j': 'b', 'section': 'C'}, {'id': 'R', 'i': 'd', 'j': 'c', 'section': 'C'},
                        {'id': 'B', 'i': 'b', 'j': 'c', 'section': 'B'}],
            'loadCases': [{'id': 'M', 'type': 'dead'}], 'design': {'members': [{'member': 'B'%s}]},
            'seismic': {'norm': 'agies-nse-2018', 'hazard': '2018', 'municipality': 'Mixco', 'siteClass': 'D', 'category': 'II',
                        'method': 'static', 'x': {'system': '%s'}}""".formatted(COLUMN.keys(), BEAM.keys(), BRACE.keys(), OneMember.more(beamDetails), system))
                .with("units", "{'force': 'kip', 'length': 'in'}");
    }

    /** Adds entries at the end of a list. */
    static TestProject plus(TestProject project, String list, String... entries) {
        TestProject longer = project;
        int size = project.project()
                .at(Json.path(list))
                .map(json -> ((Json.Arr) json).items().size())
                .orElseThrow();
        for (String entry : entries) {
            longer = longer.with(list + "." + size++, entry);
        }
        return longer;
    }

    static String joint(String id, double x, double z) {
        return "{'id': '%s', 'x': %s, 'y': 0, 'z': %s}".formatted(id, x, z);
    }

    static String member(String id, String i, String j, String section) {
        return "{'id': '%s', 'i': '%s', 'j': '%s', 'section': '%s'}".formatted(id, i, j, section);
    }

    static String brace(String id, String i, String j) {
        return "{'id': '%s', 'i': '%s', 'j': '%s', 'section': 'D', 'type': 'truss'}".formatted(id, i, j);
    }

    /** Gives the section C, B or D another shape. */
    static TestProject withShape(TestProject frame, String section, Profile shape) {
        return frame.with(
                "sections." + "CBD".indexOf(section),
                "{'id': '%s', 'material': 'S', %s}".formatted(section, shape.keys()));
    }

    static TestProject fixedBases(TestProject frame) {
        return frame.with("joints.0.restraint", "['ux', 'uz', 'ry']").with("joints.1.restraint", "['ux', 'uz', 'ry']");
    }

    static TestProject pinnedBeam(TestProject frame) {
        return frame.with("members.2.releaseI", "['m3']").with("members.2.releaseJ", "['m3']");
    }

    /** A dead load on top of each column. */
    static TestProject loaded(TestProject frame, double load) {
        return frame.with(
                "loadCases.0.jointLoads",
                "[{'joint': 'b', 'fz': %s}, {'joint': 'c', 'fz': %s}]".formatted(-load, -load));
    }

    static TestProject by(String method, TestProject frame) {
        return frame.with("design.method", "'" + method + "'");
    }

    /** Adds the braces D1 and D2 from the bases to the joint m at midspan. */
    static TestProject chevron(TestProject frame) {
        return plus(
                plus(frame, "joints", joint("m", 180, HEIGHT)),
                "members",
                brace("D1", "a", "m"),
                brace("D2", "m", "d"));
    }

    /** Adds a story of half the mass, with the columns L2 and R2 and the beam B2. */
    static TestProject twoStories(TestProject frame) {
        return plus(
                        plus(frame, "joints", joint("e", 0, 300), joint("f", SPAN, 300)),
                        "members",
                        member("L2", "b", "e", "C"),
                        member("R2", "c", "f", "C"),
                        member("B2", "e", "f", "B"))
                .with("stories.1", "{'id': 'N2', 'elevation': 300}")
                .with("masses.1", "{'story': 'N2', 'mass': 0.25}");
    }

    /** The same frame under NR-3, with Ao = 0.4. */
    static TestProject underNr3(TestProject frame, String protectionLevel) {
        return frame.with("seismic", """
            {'norm': 'agies-nr-2000', 'workClass': 'ordinary', 'protectionLevel': '%s', 'Ao': 0.4, 'Af': 0.15, 'TA': 0.12, 'TB': 0.52,
             'method': 'static', 'x': {'system': 'E2.2-steel', 'q': [0, 0, 0, 0, 0, 0]}}""".formatted(protectionLevel));
    }
}
