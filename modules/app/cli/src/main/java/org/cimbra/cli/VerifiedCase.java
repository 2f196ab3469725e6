package org.cimbra.cli;

import static org.cimbra.cli.Texts.TEXT;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.InputException;
import org.cimbra.document.Json;
import org.cimbra.document.JsonFile;
import org.cimbra.document.JsonReader;
import org.cimbra.output.JsonOutput;
import org.cimbra.tables.AnalysisJson;
import org.cimbra.terminal.Projects;

/** A project's results beside those of its {@code NAME.expected.json}. */
record VerifiedCase(String name, String source, String units, List<Answer> answers) {
    private static final String EXPECTED = ".expected.json";

    /** {@code tolerance} is a share of the expected number. What is not a number must be equal. */
    record Answer(String path, Json expected, Json found, double tolerance) {
        OptionalDouble difference() {
            return expected instanceof Json.Num wanted && found instanceof Json.Num got
                    ? OptionalDouble.of(
                            Math.abs(got.value() - wanted.value()) / Math.max(1e-9, Math.abs(wanted.value())))
                    : OptionalDouble.empty();
        }

        boolean agrees() {
            return difference().isPresent() ? difference().getAsDouble() <= tolerance : expected.equals(found);
        }
    }

    static List<VerifiedCase> in(Path folder, Projects projects) {
        String[] names = folder.toFile().list((in, name) -> name.endsWith(EXPECTED));
        if (names == null || names.length == 0) {
            throw new InputException(TEXT.get("verify.none", folder.toString()));
        }
        return Stream.of(names)
                .sorted()
                .map(name -> of(folder.resolve(name.replace(EXPECTED, ".cimbra")), folder.resolve(name), projects))
                .toList();
    }

    private static VerifiedCase of(Path project, Path file, Projects projects) {
        Json.Obj expected = JsonFile.read(file, note -> {});
        Analysis analysis = projects.analyse(project, UnaryOperator.identity());
        StringWriter written = new StringWriter();
        JsonOutput.write(written, json -> new AnalysisJson(json, analysis, Locale.ENGLISH).all());
        Json.Obj results = JsonReader.read(written.toString());
        List<Answer> answers = new ArrayList<>();
        expected.objectAt(List.of("values")).members().forEach((key, value) -> {
            String path = key.replace("|", "");
            Json found = results.at(path.split("/", -1)).orElse(new Json.Null());
            Json tolerance = value.at("1").or(() -> expected.at("tolerance")).orElse(Json.Num.of(0));
            if (!(tolerance instanceof Json.Num share)) {
                throw new InputException(TEXT.get("verify.tolerance", file.toString()));
            }
            answers.add(new Answer(
                    path,
                    value.at("0").orElse(value),
                    key.startsWith("|") && found instanceof Json.Num signed
                            ? Json.Num.of(Math.abs(signed.value()))
                            : found,
                    share.value()));
        });
        for (Json code : expected.itemsAt("diagnostics")) {
            answers.add(new Answer(
                    "diagnostics",
                    code,
                    analysis.diagnostics().stream()
                                    .anyMatch(given -> given.code().equals(code.typed()))
                            ? code
                            : new Json.Null(),
                    0));
        }
        if (answers.isEmpty()) {
            throw new InputException(TEXT.get("verify.empty", file.toString()));
        }
        return new VerifiedCase(
                analysis.header().name().isEmpty()
                        ? String.valueOf(project.getFileName())
                        : analysis.header().name(),
                expected.textAt("source").orElse(""),
                analysis.units().force().symbol() + ", "
                        + analysis.units().length().symbol(),
                answers);
    }
}
