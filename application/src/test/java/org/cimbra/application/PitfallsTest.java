package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.base.TypedNumber;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.document.Json;
import org.cimbra.document.JsonFile;
import org.cimbra.document.JsonWriter;
import org.cimbra.editing.Moves;
import org.cimbra.editing.Selection;
import org.cimbra.etabs.EtabsImport;
import org.cimbra.model.Vector3;
import org.cimbra.motion.read.RecordFile;
import org.cimbra.pipeline.Analyser;
import org.cimbra.pipeline.Norms;
import org.cimbra.pipeline.OfficeProfile;
import org.cimbra.project.Findings;
import org.cimbra.project.Place;
import org.cimbra.project.ProjectHeader;
import org.cimbra.session.Recovery;
import org.cimbra.session.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes that comparable programs are known to have made. Each is answered rightly, or refused by name. */
class PitfallsTest {
    private static final String FIXED = "'restraint': ['ux', 'uy', 'uz', 'rx', 'ry', 'rz']";
    private static final String PARTS =
            "'materials': [{'id': 'm', 'E': 2e8, 'nu': 0.3}], 'sections': [{'id': 's', 'material': 'm', 'shape': 'general', 'A': 0.01, 'I33': 4e-4, 'I22': 1e-4, 'J': 1e-5}], ";

    /** Four metres tall, with 10 kN along X at its top. It sways P·L³/(3·E·I33). */
    private static final TestProject POST = TestProject.of(
            PARTS + "'joints': [{'id': 'foot', 'x': 0, 'y': 0, 'z': 0, " + FIXED
                    + "}, {'id': 'top', 'x': 0, 'y': 0, 'z': 4}], 'members': [{'id': 'post', 'i': 'foot', 'j': 'top', 'section': 's'}], 'loadCases': [{'id': 'L', 'type': 'other', 'jointLoads': [{'joint': 'top', 'fx': 10}]}]");

    private static final double SWAY = 10 * 64 / (3 * 2e8 * 4e-4);

    /** Two equal storeys, with ω² = (3 ∓ √5)/2 · 100. */
    private static final TestProject SPRINGS = TestProject.of(
            "'stories': [{'id': 'A', 'elevation': 3}, {'id': 'B', 'elevation': 6}], 'masses': [{'story': 'A', 'mass': 10}, {'story': 'B', 'mass': 10}], 'storySprings': [{'story': 'A', 'direction': 'x', 'stiffness': 1000}, {'story': 'B', 'direction': 'x', 'stiffness': 1000}]");

    private static final String E2K = """
        UNITS "KN" "M" "C"
        STORY "N1" HEIGHT 4
        STORY "Base" ELEV 0
        MATERIAL "C" TYPE "Concrete" WEIGHTPERVOLUME 25
        MATERIAL "C" SYMTYPE "Isotropic" E 2E+08 U 0.3
        FRAMESECTION "S" MATERIAL "C" SHAPE "General" AREA 0.01 I33 0.0004 I22 0.0001 TORSION 0.00001
        POINT "1" 0 0
        LINE "C1" COLUMN "1" "1" 1
        POINTASSIGN "1" "Base" RESTRAINT "UX UY UZ RX RY RZ"
        LINEASSIGN "C1" "N1" SECTION "S" %s
        LOADPATTERN "L" TYPE "Dead" SELFWEIGHT 1
        POINTLOAD "1" "N1" TYPE "FORCE" LC "L" FX 10 FZ -7
        END
        """;

    private static Session session() {
        return new Session(new Analyser(Norms::installed, () -> OfficeProfile.NONE), Runnable::run, Runnable::run);
    }

    private static void refused(TestProject sketch, String... words) throws IOException {
        assertThat(sketch.results().get("status").asInt()).isEqualTo(2);
        assertThat(sketch.messages()).contains(words);
    }

    @Test
    void aMechanismThatNoLoadExcitesIsRefusedWithItsJointsAndDirections() throws IOException {
        refused(POST.with("joints.0.restraint", "['ux', 'uy', 'uz', 'ry', 'rz']"), "top", "uy");
    }

    @Test
    void aPinnedJointSolvesButTakesNoMoment() throws IOException {
        TestProject bar =
                POST.with("members.0.type", "'truss'").with("loadCases.0.jointLoads.0", "{'joint': 'top', 'fz': 10}");
        TestProject.near(bar.solved(), "cases/L/joints/top/uz", 10 * 4 / (2e8 * 0.01), 1e-6);
        assertThat(bar.results().findValuesAsText("code")).contains("dropped-direction");
        refused(bar.with("loadCases.0.jointLoads.0.my", "1"), "top", "ry");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'t' | 't' | TI TJ",
                "'p' | 'p' | PI PJ",
                "'v3' | 'v3' | V3I V3J",
                "'m3', 'v2' | 'm3' | M3I V2I M3J"
            })
    void releasesThatFreeAMemberAreRefusedOnEntryAndOnImport(String atI, String atJ, String inEtabs)
            throws IOException {
        refused(
                POST.with("members.0.releaseI", "[" + atI + "]").with("members.0.releaseJ", "[" + atJ + "]"),
                "post",
                atJ.replace("'", ""));
        refused(
                new TestProject(EtabsImport.parse(E2K.formatted("RELEASE \"" + inEtabs + "\""), "")
                        .project()),
                "C1",
                atJ.replace("'", ""));
    }

    @Test
    void aMergeKeepsSupportsAndMassesIsListedAndIsUndoneInOneStep() {
        Json.Obj before = POST.with("joints.2", "{'id': 'extra', 'x': 1, 'y': 0, 'z': 4, 'restraint': ['uy']}")
                .with("masses", "[{'joint': 'extra', 'mass': 5}]")
                .project();
        Moves.Outcome moved =
                Moves.move(before, new Selection(Set.of(new Place.Entry("joints", "extra"))), new Vector3(-1, 0, 0));
        assertThat(moved.notes().get(0).message().english()).contains("extra", "top");
        assertThat(moved.project().textAt("joints", "1", "restraint", "0")).contains("uy");
        assertThat(moved.project().textAt("masses", "0", "joint")).contains("top");
        Session session = session();
        session.openUnsaved(before);
        session.edit(Text.EMPTY, project -> moved.project());
        session.undo();
        assertThat(session.project()).contains(before);
    }

    @Test
    void aBeamOnASpanConnectsAndOneThatMissesIsListedWithItsPlace() throws IOException {
        TestProject propped = POST.with("joints.2", "{'id': 'mid', 'x': 0.0005, 'y': 0, 'z': 2}")
                .with("joints.3", "{'id': 'wall', 'x': 3, 'y': 0, 'z': 2, " + FIXED + "}")
                .with("members.1", "{'id': 'prop', 'i': 'mid', 'j': 'wall', 'section': 's'}");
        assertThat(propped.solved().at("/cases/L/reactions/wall/fx").asDouble()).isLessThan(-10);
        assertThat(propped.with("joints.2.x", "0.008").results().get("diagnostics"))
                .anySatisfy(note -> {
                    assertThat(note.get("severity").asText()).isEqualTo("warning");
                    assertThat(note.get("place").toString()).contains("mid");
                });
    }

    @Test
    void aColumnOffByRoundOffKeepsItsAxesAndABeamIsStrongAtAnyAngle() throws IOException {
        TestProject.near(POST.with("joints.1.y", "0.0001").solved(), "cases/L/joints/top/ux", SWAY, 0.001);
        for (String tip : List.of("'x': 4, 'y': 0", "'x': -2.4, 'y': 3.2", "'x': 0, 'y': -4")) {
            TestProject.near(
                    POST.with("joints.1", "{'id': 'top', 'z': 0, " + tip + "}")
                            .with("loadCases.0.jointLoads.0", "{'joint': 'top', 'fz': 10}")
                            .solved(),
                    "cases/L/joints/top/uz",
                    SWAY,
                    1e-6);
        }
    }

    @Test
    void aWeightGivenAsAMassShowsInTheWeightAndInAWarning() throws IOException {
        TestProject heavy = SPRINGS.with(
                        "seismic",
                        Printed.example("frames-and-walls")
                                .at("seismic")
                                .orElseThrow()
                                .typed())
                .with("masses.0.mass", "98.0665")
                .with("masses.1.mass", "98.0665");
        TestProject.near(heavy.solved(), "stories/A/weight", 98.0665 * 9.80665, 1e-6);
        assertThat(heavy.messages()).contains("masses are not weights");
    }

    @Test
    void onlyTheModesThatExistAreGivenAndNoMassPointsToItsSource() throws IOException {
        TestProject greedy = SPRINGS.with("modal", "{'modes': 9}");
        assertThat(greedy.solved().get("modes")).hasSize(2);
        assertThat(greedy.messages()).contains("9", "2", "100");
        refused(POST.with("modal", "{'modes': 1}"), "massSource");
    }

    @Test
    void aSpectralDriftIsCombinedFromItsModalValues() throws IOException {
        JsonNode results = SPRINGS.with(
                        "spectrumCases",
                        "[{'id': 'S', 'direction': 'x', 'damping': 0.05, 'combination': 'srss', 'spectrum': [[0, 1], [9, 1]]}]")
                .solved();
        double squares = 0;
        for (double roof : new double[] {(1 + Math.sqrt(5)) / 2, (1 - Math.sqrt(5)) / 2}) {
            squares += Math.pow((1 + roof) / (1 + roof * roof) * 9.80665 / (100 * (2 - roof)) * (roof - 1) / 3, 2);
        }
        TestProject.near(results, "cases/S/stories/B/driftX", Math.sqrt(squares), 1e-6);
        assertThat(results.at("/cases/S/magnitudes").asBoolean()).isTrue();
    }

    @Test
    void aSupportOnARigidFloorTakesItsShareInEquilibrium() throws IOException {
        TestProject held = POST.with("stories", "[{'id': 'N1', 'elevation': 4}]")
                .with("joints.2", "{'id': 'stop', 'x': 5, 'y': 0, 'z': 4, " + FIXED + "}");
        TestProject.near(held.solved(), "cases/L/reactions/stop/fx", -10, 1e-6);
        TestProject.near(held.solved(), "cases/L/joints/top/ux", 0, 0);
        assertThat(held.messages()).contains("stop");
    }

    @Test
    void secondOrderReachesTheReactionsAndAboveBucklingThereIsNoResult() throws IOException {
        TestProject pressed = POST.with("loadCases.0.secondOrder", "true").with("loadCases.0.jointLoads.0.fz", "-2000");
        double k = Math.sqrt(2000 / (2e8 * 4e-4));
        TestProject.near(pressed.solved(), "cases/L/reactions/foot/my", -10 * Math.tan(4 * k) / k, 0.01);
        TestProject buckled = pressed.with("loadCases.0.jointLoads.0.fz", "-3200");
        refused(buckled, "buckl");
        assertThat(buckled.results().at("/cases/L").isMissingNode()).isTrue();
    }

    @Test
    void aRecordsQuantityIsCheckedAndTouchingNumbersAreParted() {
        String file =
                "PEER NGA STRONG MOTION DATABASE RECORD\nA test\n%s\nNPTS= 3, DT= .0050 SEC,\n .1000E+00-.3000E+00-.2000E+00\n";
        assertThat(RecordFile.parse(file.formatted("ACCELERATION TIME SERIES IN UNITS OF G"), RecordFile.Given.NOTHING)
                        .channels()
                        .get(0)
                        .samples())
                .containsExactly(0.1, -0.3, -0.2);
        assertThatThrownBy(() -> RecordFile.parse(
                        file.formatted("VELOCITY TIME SERIES IN UNITS OF CM/S"), RecordFile.Given.NOTHING))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("acceleration");
    }

    @Test
    void aRigidBuildingsFloorHasTheGroundsAcceleration(@TempDir Path folder) throws IOException {
        Path record = Files.write(
                folder.resolve("r.txt"),
                IntStream.range(0, 200)
                        .mapToObj(i -> String.valueOf(0.3 * Math.sin(Math.PI * i / 100)))
                        .toList());
        TestProject rigid = SPRINGS.with("storySprings.0.stiffness", "1e7")
                .with("storySprings.1.stiffness", "1e7")
                .with("historyCases", "[{'id': 'H', 'method': 'modal', 'x': {'units': 'g', 'dt': 0.01}}]");
        JsonNode results = new TestProject(
                        rigid.project().with(Json.path("historyCases.0.x.file"), new Json.Str(record.toString())))
                .solved();
        TestProject.near(results, "history/H/floorAcceleration/B/x", 0.3, 0.5);
    }

    @Test
    void filesAndResultsAreTheSameInEveryLocale(@TempDir Path folder) throws IOException, InterruptedException {
        Path model = Files.writeString(folder.resolve("m.e2k"), E2K.formatted(""));
        Set<String> outcomes = new HashSet<>();
        for (String tag : List.of("es-GT", "es-ES", "en-US", "tr-TR", "ar-EG")) {
            Cli cli = new Cli(
                    folder, List.of("-Duser.language=" + tag.substring(0, 2), "-Duser.country=" + tag.substring(3)));
            assertThat(cli.run(
                                    "import",
                                    model.toString(),
                                    "--out",
                                    folder.resolve("m.cimbra").toString())
                            .status())
                    .as(tag)
                    .isZero();
            outcomes.add(Files.readString(folder.resolve("m.cimbra"))
                    + cli.run(
                                    "analyze",
                                    Cli.ROOT
                                            .resolve("examples/steel-warehouse.cimbra")
                                            .toString(),
                                    "--json",
                                    "--lang",
                                    "es")
                            .out());
        }
        assertThat(outcomes.size()).isOne();
        assertThat(TypedNumber.parse("0,25")).isEqualTo(0.25);
        assertThatThrownBy(() -> TypedNumber.parse("1,250")).isInstanceOf(InputException.class);
    }

    @Test
    void namesWithAccentsAndSpacesSurviveAnotherDefaultCharset(@TempDir Path user)
            throws IOException, InterruptedException {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")));
        Path folder = Files.createDirectories(user.resolve("Diseño año $1"));
        Path model = Files.writeString(folder.resolve("Cañón.e2k"), E2K.formatted(""));
        Cli cli = new Cli(folder, List.of("-Dfile.encoding=ISO-8859-1"));
        cli.run("import", model.toString(), "--out", folder.resolve("ñ.cimbra").toString());
        assertThat(cli.run(
                                "report",
                                folder.resolve("ñ.cimbra").toString(),
                                "--out",
                                folder.resolve("cálculo.pdf").toString())
                        .status())
                .isZero();
        assertThat(Printed.pages(Files.readAllBytes(folder.resolve("cálculo.pdf")))
                        .get(0))
                .contains("Cañón");
    }

    @Test
    void aFailedSaveLeavesTheFileWholeAndTheWorkRecoverable(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("p.cimbra");
        JsonFile.save(POST.project(), file);
        Session session = session();
        session.open(file);
        session.edit(Text.EMPTY, project -> project.with("name", "edited"));
        Files.createDirectories(folder.resolve("p.cimbra.bak/in the way"));
        assertThatThrownBy(() -> session.save(file)).isInstanceOf(InputException.class);
        assertThat(JsonFile.read(file, note -> {})).isEqualTo(POST.project());
        new Recovery(folder.resolve("copies")).keep(session.unsaved());

        Session next = session();
        next.recover(Recovery.read(new Recovery(folder.resolve("copies")).left().get(0)));
        assertThat(next.project()).isEqualTo(session.project());
        assertThat(next.file()).contains(file);
        assertThat(next.isModified()).isTrue();
        assertThat(next.wouldOverwriteOthers(file)).isFalse();
        Files.writeString(file, JsonWriter.write(SPRINGS.project()));
        assertThat(next.wouldOverwriteOthers(file)).isTrue();
    }

    @Test
    void anotherEditionNeverStandsInForAMissingNormWhoseDataIsKept(@TempDir Path folder) throws IOException {
        TestProject later = SPRINGS.with("seismic", "{'norm': 'agies-nse-2031', 'zone': 4.50}");
        refused(later, "agies-nse-2031");
        Session session = session();
        session.openUnsaved(later.project());
        session.save(folder.resolve("p.cimbra"));
        assertThat(folder.resolve("p.cimbra")).content().contains("\"zone\": 4.50");
    }

    @Test
    void noRememberedResultOutlivesItsInputs() {
        Analyser analyser = new Analyser(List::of, () -> OfficeProfile.NONE);
        Function<TestProject, Double> period = sketch -> analyser.analyse(sketch.project(), List.of(), step -> {})
                .modes()
                .get(0)
                .period();
        double first = 2 * Math.PI / Math.sqrt(50 * (3 - Math.sqrt(5)));
        assertThat(period.apply(SPRINGS)).isCloseTo(first, within(1e-9));
        assertThat(period.apply(SPRINGS.with("masses.0.mass", "40").with("masses.1.mass", "40")))
                .isCloseTo(2 * first, within(1e-9));
        assertThat(period.apply(
                        SPRINGS.with("storySprings.0.stiffness", "4000").with("storySprings.1.stiffness", "4000")))
                .isCloseTo(first / 2, within(1e-9));
    }

    @Test
    void anImportKeepsAnglesAndOffsetsAtTheirEndsAndGivesItsTotals() throws IOException {
        EtabsImport model = EtabsImport.parse(E2K.formatted("ANG 90 LENGTHOFFI 1 LENGTHOFFJ 0 RIGIDZONE 1"), "");
        TestProject.near(
                new TestProject(model.project()).solved(), "cases/L/stories/N1/ux", 10 * 27 / (3 * 2e8 * 1e-4), 0.01);
        assertThat(model.totals(new Findings())
                        .orElseThrow()
                        .message()
                        .in(new Display(
                                Locale.ENGLISH,
                                ProjectHeader.read(model.project()).units())))
                .containsPattern("Self-weight: 1(\\.0*)?.kN.*L = 8(\\.0*)?.kN");
    }
}
