package org.cimbra.components;

import com.fasterxml.jackson.databind.JsonNode;
import org.cimbra.design.testkit.TestProject;

/** Two stories of 4 m with no structure, under each norm. */
final class Sites {
    private static final String STORIES = "'stories': [{'id': 'N1', 'elevation': 4}, {'id': 'N2', 'elevation': 8}]";
    static final TestProject NR = TestProject.of(
            STORIES
                    + ", 'seismic': {'norm': 'agies-nr-2000', 'workClass': 'ordinary', 'protectionLevel': 'D', 'Ao': 0.4, 'Af': 0.15, 'TA': 0.12, 'TB': 0.52}");
    static final TestProject NSE = TestProject.of(
            STORIES
                    + ", 'seismic': {'norm': 'agies-nse-2018', 'hazard': '2020', 'municipality': 'Guatemala', 'department': 'Guatemala', 'siteClass': 'D', 'category': 'II'}");

    /** The results of one component of 10 kN. */
    static JsonNode sized(TestProject site, String keys) {
        return site.with("components", "[{'id': 'c', 'weight': 10, " + keys + "}]")
                .solved()
                .at("/components/c");
    }

    private Sites() {}
}
