package org.cimbra.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cimbra.history.Oscillators.BUILDING;
import static org.cimbra.history.Oscillators.overshoot;
import static org.cimbra.history.Oscillators.shaken;
import static org.cimbra.history.Oscillators.sudden;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.cimbra.base.InputException;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.document.Json;
import org.cimbra.motion.Accelerogram;
import org.cimbra.motion.read.AccelerationUnit;
import org.cimbra.motion.read.RecordFile;
import org.cimbra.project.Findings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuitesTest {
    @TempDir
    Path folder;

    private Suites suites(TestProject project) {
        return new Suites(project.project(), folder, TestProject.analyser());
    }

    private static double number(Json.Obj project, String path) {
        return ((Json.Num) project.at(path.split("\\.", -1)).orElseThrow()).value();
    }

    /** The plateaus are 1 g and 0.375 g. A scale is rounded up to four digits, and a peak may fall between two samples. */
    @Test
    void eachRecordIsScaledToTouchItsSpectrumAndKeepsItsSign() throws IOException {
        Json.Obj scaled = suites(shaken(sudden(folder, 0.1, 2), sudden(folder, 0.2, 2), sudden(folder, 0.1, 2))
                        .with("historySettings.from", "0.3")
                        .with("historyCases.1.x.scale", "-1")
                        .with("historyCases.2.limitState", "'service'"))
                .scaled();
        assertThat(number(scaled, "historyCases.0.x.scale"))
                .isCloseTo(1 / (0.1 * overshoot(0.05)), withinPercentage(0.12));
        assertThat(number(scaled, "historyCases.1.x.scale"))
                .isCloseTo(-1 / (0.2 * overshoot(0.05)), withinPercentage(0.12));
        assertThat(number(scaled, "historyCases.2.x.scale"))
                .isCloseTo(0.375 / (0.1 * overshoot(0.05)), withinPercentage(0.12));
    }

    @Test
    void aNonlinearSuiteStartsUnderDeadLoadAndAQuarterOfTheLive() {
        Json.Obj suite = suites(BUILDING.with(
                        "loadCases",
                        "[{'id': 'D', 'type': 'dead'}, {'id': 'L', 'type': 'live'}, {'id': 'R', 'type': 'roof'}]"))
                .synthetic(1, 7, "nonlinear");
        assertThat(suite.objectAt(Json.path("historyCases.0.gravity")).members())
                .containsOnlyKeys("D", "L");
        assertThat(number(suite, "historyCases.0.gravity.D")).isEqualTo(1);
        assertThat(number(suite, "historyCases.0.gravity.L")).isEqualTo(0.25);
        assertThat(number(suite, "historyCases.0.x.synthetic")).isEqualTo(7);
        assertThat(number(suite, "historyCases.0.x.duration")).isEqualTo(30);
        assertThat(suite.at("historyCases", "0", "y")).isEmpty();
    }

    /** Five periods of 3.98 s are 19.9 s. */
    @Test
    void aSyntheticRecordLastsTwiceTheStrongMotionNeeded() {
        assertThat(suites(BUILDING.with("storySprings.0.stiffness", "249.2"))
                        .synthetic(1)
                        .duration())
                .isCloseTo(40, within(0.03));
    }

    private String best(Suites suites, Path records) {
        return suites.fromFolder(
                        records,
                        new RecordFile.Given(Optional.of(AccelerationUnit.named("g")), Optional.of(0.005)),
                        1,
                        false,
                        "modal",
                        note -> {})
                .textAt("historyCases", "0", "x", "file")
                .orElseThrow();
    }

    /** A sudden acceleration fits the spectrum's shape worse than a record made for it. */
    @Test
    void theBestFitIsChosenUnlessItIsTooWeakOrTooShort() throws IOException {
        Suites suites = suites(BUILDING);
        Path records = Files.createDirectory(folder.resolve("records"));
        Accelerogram made = suites.synthetic(1);
        double fit = RecordCriteria.of(BUILDING.analysis(), new Findings())
                .target(false)
                .orElseThrow()
                .fit(made);
        sudden(records, 0.5, 16);
        RecordFile.write(made.times(fit / 6.1), "Weak", records.resolve("made.txt"));
        assertThat(best(suites, records)).endsWith("made.txt");
        sudden(records, 0.5, 17);
        assertThat(best(suites, records)).endsWith("-17.txt");
        RecordFile.write(made.times(fit / 5.9), "Strong enough", records.resolve("made.txt"));
        assertThat(best(suites, records)).endsWith("made.txt");
    }

    @Test
    void copiesAndUnreadableFilesDoNotMakeASuite() throws IOException {
        sudden(folder, 0.1, 2);
        sudden(folder, 0.2, 2);
        Files.writeString(folder.resolve("notes.txt"), "No record");
        RecordFile.Given given = new RecordFile.Given(Optional.of(AccelerationUnit.named("g")), Optional.of(0.005));
        assertThatThrownBy(() -> suites(BUILDING).fromFolder(folder, given, 2, false, "modal", note -> {}))
                .isInstanceOfSatisfying(
                        InputException.class,
                        problem -> assertThat(
                                        problem.diagnostics().get(0).message().english())
                                .contains("has 1 different"));
    }
}
