package org.cimbra.liveloads;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cimbra.design.testkit.TestProject;

/** Small frames with bays of 6 m and stories of 3 m. */
final class Frames {
    static final String STOCK =
            "'materials': [{'id': 'm', 'E': 25e6, 'nu': 0, 'unitWeight': 24}], 'sections': [{'id': 's', 'material': 'm', 'shape': 'general', 'A': 0.1, 'I33': 0.001, 'I22': 0.001, 'J': 0.001}], ";

    private Frames() {}

    static String joint(String id, double x, double y, double z, double degrees, String more) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return "{'id': '%s', 'x': %s, 'y': %s, 'z': %s%s}".formatted(id, x * cos - y * sin, x * sin + y * cos, z, more);
    }

    static String member(String id, String i, String j, String more) {
        return "{'id': '%s', 'i': '%s', 'j': '%s', 'section': 's'%s}".formatted(id, i, j, more);
    }

    /** Pin-ended beams X, Y on fixed columns C, named by column, row and story; one slab on each story, with 2 kPa in case V. */
    static TestProject grid(int bays, int stories, double degrees, double overhang) {
        List<String> joints = new ArrayList<>();
        List<String> members = new ArrayList<>();
        List<String> levels = new ArrayList<>();
        List<String> slabs = new ArrayList<>();
        List<String> loads = new ArrayList<>();
        String pinned = ", 'releaseI': ['m3'], 'releaseJ': ['m3']";
        for (int k = 0; k <= stories; k++) {
            for (int i = 0; i <= bays; i++) {
                for (int j = 0; j <= bays; j++) {
                    String at = "" + i + j + k;
                    joints.add(joint(
                            at,
                            6 * i,
                            6 * j,
                            3 * k,
                            degrees,
                            k == 0 ? ", 'restraint': ['ux', 'uy', 'uz', 'rx', 'ry', 'rz']" : ""));
                    if (k > 0) {
                        members.add(member("C" + at, "" + i + j + (k - 1), at, ""));
                    }
                    if (k > 0 && i > 0) {
                        members.add(member("X" + at, "" + (i - 1) + j + k, at, pinned));
                    }
                    if (k > 0 && j > 0) {
                        members.add(member("Y" + at, at, "" + i + (j - 1) + k, pinned));
                    }
                }
            }
            if (k > 0) {
                double cos = Math.cos(Math.toRadians(degrees));
                double sin = Math.sin(Math.toRadians(degrees));
                double far = 6 * bays + overhang;
                List<List<Double>> corners = Stream.of(
                                List.of(-overhang, -overhang),
                                List.of(far, -overhang),
                                List.of(far, far),
                                List.of(-overhang, far))
                        .map(p -> List.of(p.get(0) * cos - p.get(1) * sin, p.get(0) * sin + p.get(1) * cos))
                        .toList();
                levels.add("{'id': 'N%d', 'elevation': %d}".formatted(k, 3 * k));
                slabs.add("{'id': 'L%d', 'story': 'N%d', 'outline': %s, 'thickness': 0.1, 'material': 'm'}"
                        .formatted(k, k, corners));
                loads.add("{'slab': 'L%d', 'pressure': 2}".formatted(k));
            }
        }
        return TestProject.of(STOCK
                + "'stories': %s, 'joints': %s, 'members': %s, 'slabs': %s, 'loadCases': [{'id': 'V', 'type': 'live', 'slabLoads': %s}, {'id': 'M', 'type': 'dead', 'selfWeight': 1}], 'design': {'combinations': [{'id': 'U', 'factors': {'V': 1}}]}"
                        .formatted(levels, joints, members, slabs, loads));
    }
}
