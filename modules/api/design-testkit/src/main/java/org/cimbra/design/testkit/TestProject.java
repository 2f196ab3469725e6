package org.cimbra.design.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.cimbra.analysis.Analysis;
import org.cimbra.design.AnalysisEnvironment;
import org.cimbra.document.Json;
import org.cimbra.document.JsonFile;
import org.cimbra.document.JsonReader;
import org.cimbra.output.JsonOutput;
import org.cimbra.pipeline.Analyser;
import org.cimbra.pipeline.Norms;
import org.cimbra.pipeline.OfficeProfile;
import org.cimbra.tables.AnalysisJson;

/** A project written in a test, in JSON with single quotes, and its results as {@code analyze --json} gives them. */
public record TestProject(Json.Obj project) {
    /** In kN and m. */
    public static TestProject of(String keys) {
        return new TestProject((Json.Obj) json("{'format': 1, 'units': {'force': 'kN', 'length': 'm'}, " + keys + "}"));
    }

    /** One of those in the checkout's {@code examples}. */
    public static TestProject example(String name) {
        return new TestProject(JsonFile.read(examples().resolve(name + ".cimbra"), note -> {}));
    }

    private static Path examples() {
        return Path.of(System.getProperty("cimbra.root", ""), "examples");
    }

    public static Json json(String value) {
        return JsonReader.read("{\"value\": " + value.replace('\'', '"') + "}")
                .at("value")
                .orElseThrow();
    }

    /** {@code path} has dots between its steps, and a number for an index. */
    public TestProject with(String path, String value) {
        return new TestProject(project.with(Json.path(path), json(value)));
    }

    public TestProject without(String path) {
        return new TestProject(project.without(Json.path(path)));
    }

    /** With the installed norms and no office profile. */
    public static Analyser analyser() {
        return new Analyser(Norms::installed, () -> OfficeProfile.NONE);
    }

    /** Other files are named from the folder of the examples. */
    public Analysis analysis() {
        return analyser().analyse(project, List.of(), new AnalysisEnvironment(examples(), step -> {}, partial -> {}));
    }

    public JsonNode results() {
        StringWriter out = new StringWriter();
        JsonOutput.write(out, json -> new AnalysisJson(json, analysis(), Locale.ENGLISH).all());
        try {
            return new ObjectMapper().readTree(out.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The results of a project that has no errors. */
    public JsonNode solved() {
        JsonNode results = results();
        assertThat(results.get("status").asInt())
                .as("%s", results.get("diagnostics"))
                .isLessThan(2);
        return results;
    }

    /** Those of its diagnostics, in English, a line each. */
    public String messages() {
        return String.join("\n", results().get("diagnostics").findValuesAsText("message"));
    }

    /** {@code path} has slashes between its steps. */
    public static void near(JsonNode results, String path, double expected, double percent) {
        assertThat(results.at("/" + path).asDouble(Double.NaN))
                .as(path)
                .isCloseTo(expected, within(Math.abs(expected) * percent / 100 + 1e-9));
    }
}
