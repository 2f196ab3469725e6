package org.cimbra.norm.agies.nse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.cimbra.norm.testkit.Outcome;
import org.cimbra.norm.testkit.TestBuilding;

/** Assesses buildings in Guatemala City, class D, category II, 2018 model: Scd = 0.99 g, S1d = 0.6171 g, level D. */
final class Nse {
    /** βd at 5 % damping. */
    static final double BETA = 4 / (1 - Math.log(0.05));

    static final TestBuilding SMALL = TestBuilding.uniform(1, 4, 1000, 0.2);

    private Nse() {}

    /** Each change is a {@code 'key': value} that is added, or that replaces the usual one. */
    static String parameters(String... changes) {
        Map<String, String> members = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(
                                "'hazard': '2018'",
                                "'municipality': 'Guatemala'",
                                "'siteClass': 'D'",
                                "'category': 'II'",
                                "'x': {'system': 'E1-AD'}",
                                "'y': {'system': 'E1-AD'}"),
                        Stream.of(changes))
                .forEach(member -> members.put(member.substring(0, member.indexOf(':')), member));
        return "{" + String.join(", ", members.values()) + "}";
    }

    static Outcome assess(TestBuilding building, String... changes) {
        return building.assess(new Nse2018(), parameters(changes));
    }

    static String system(String id) {
        return "'x': {'system': '" + id + "'}";
    }
}
