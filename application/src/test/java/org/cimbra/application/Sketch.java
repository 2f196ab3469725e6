package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import org.cimbra.document.Json;
import org.cimbra.output.JsonOutput;
import org.cimbra.tables.AnalysisJson;

/** A project written in a test, with single quotes, and its results as {@code analyze --json} gives them. */
record Sketch(Json.Obj project) {
    /** In kN and m. */
    static Sketch of(String keys) {
        return new Sketch(
                (Json.Obj) Printed.json("{'format': 1, 'units': {'force': 'kN', 'length': 'm'}, " + keys + "}"));
    }

    Sketch with(String path, String value) {
        return new Sketch(project.with(Json.path(path), Printed.json(value)));
    }

    JsonNode results() throws IOException {
        StringWriter out = new StringWriter();
        JsonOutput.write(out, json -> new AnalysisJson(json, Printed.analysed(project), Locale.ENGLISH).all());
        return new ObjectMapper().readTree(out.toString());
    }

    /** The results of a project that has no errors. */
    JsonNode solved() throws IOException {
        JsonNode results = results();
        assertThat(results.get("status").asInt())
                .as("%s", results.get("diagnostics"))
                .isLessThan(2);
        return results;
    }

    String messages() throws IOException {
        return String.join("\n", results().get("diagnostics").findValuesAsText("message"));
    }

    static void near(JsonNode results, String path, double expected, double percent) {
        assertThat(results.at("/" + path).asDouble(Double.NaN))
                .as(path)
                .isCloseTo(expected, within(Math.abs(expected) * percent / 100 + 1e-9));
    }
}
