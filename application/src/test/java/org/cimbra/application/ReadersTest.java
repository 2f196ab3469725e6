package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.components.ComponentParts;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.document.Json;
import org.cimbra.document.JsonFile;
import org.cimbra.document.TextDecoder;
import org.cimbra.document.WholeFile;
import org.cimbra.dxf.Dxf;
import org.cimbra.etabs.EtabsImport;
import org.cimbra.motion.read.AccelerationUnit;
import org.cimbra.motion.read.RecordFile;
import org.cimbra.project.ProjectHeader;
import org.cimbra.schedules.Lines;
import org.cimbra.schedules.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every reader of text under the same seeded damage, and a project as people save it. Each format has its own tests in its module. */
class ReadersTest {
    private static final Path PROJECT = Cli.ROOT.resolve("examples/story-model-antigua.cimbra");
    private static final Json.Obj HOSPITAL =
            TestProject.example("hospital-2000").project().without(List.of("components"));
    private static final Display DISPLAY =
            new Display(Locale.ENGLISH, ProjectHeader.read(HOSPITAL).units());
    private static final String CANTILEVER = """
        $ CONTROLS
          UNITS "KN" "M" "C"
          STORY "Planta ñ" HEIGHT 3.5
          STORY "Base" ELEV 0
          MATERIAL "C" TYPE "Concrete" WEIGHTPERVOLUME 0
          MATERIAL "C" SYMTYPE "Isotropic" E 2.5E+07 U 0.2
          FRAMESECTION "S" MATERIAL "C" SHAPE "General" AREA 0.2 I33 0.004 I22 0.001 TORSION 0.002
          POINT "1" 0 0
          LINE "C1" COLUMN "1" "1" 1
          POINTASSIGN "1" "Base" RESTRAINT "UX UY UZ RX RY RZ"
          LINEASSIGN "C1" "Planta ñ" SECTION "S" PROPMODI22 0.5 WOBBLE 3
          LINKASSIGN "L1" "Planta ñ" LINKPROP "K"
          LOADPATTERN "D" TYPE "Dead" SELFWEIGHT 0
          POINTLOAD "1" "Planta ñ" TYPE "FORCE" LC "D" FZ -98.0665
          MASSSOURCE "M" INCLUDEELEMENTS "No" INCLUDELOADS "Yes" ISDEFAULT "Yes"
          MASSSOURCELOAD "M" "D" 1
          END
        """;
    private static final String SCHEDULE = "Id,Type,Story,Weight (kgf)\nÑ1,boiler,N2,1250.5\nB,antenna,N1,0.5\n";

    /** {@code read} gives all that was read, with what was said about it. */
    record Reader(String name, String sample, Function<Path, Object> read) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Reader> readers() throws IOException {
        return Stream.of(
                new Reader("p.cimbra", Files.readString(PROJECT), file -> JsonFile.read(file, note -> {})),
                new Reader(
                        "r.at2",
                        "PEER NGA STRONG MOTION DATABASE RECORD\nCañón\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= 6, DT= .0050 SEC,\n.1 .2 -.375 .1 0\n.1\n",
                        file -> RecordFile.read(file, RecordFile.Given.NOTHING).channels()),
                new Reader(
                        "r.txt",
                        "Tiempo Aceleración\n0 0.1\n0.02 -0.375\n0.04 0\n0.06 0.2\n",
                        file -> RecordFile.read(
                                        file,
                                        new RecordFile.Given(
                                                Optional.of(AccelerationUnit.named("g")), Optional.empty()))
                                .channels()),
                new Reader("s.csv", SCHEDULE, file -> merged(Lines.of(file, note -> {}))),
                new Reader(
                        "pasted",
                        SCHEDULE.replace(',', '\t'),
                        file -> merged(Lines.of(TextDecoder.decode(WholeFile.read(file, 1), note -> {})))),
                new Reader("m.e2k", CANTILEVER, file -> EtabsImport.read(file).project()),
                new Reader(
                        "d.dxf",
                        "0 SECTION 2 BLOCKS 0 BLOCK 2 Ñ 10 1 20 0 0 ARC 10 1 20 0 40 3 50 0 51 90 0 ENDBLK 0 ENDSEC 0 SECTION 2 ENTITIES 0 INSERT 2 Ñ 10 10 20 10 0 LWPOLYLINE 70 1 10 0 20 0 42 0.5 10 2.75 20 0 10 0 20 4 0 ENDSEC 0 EOF "
                                .replace(' ', '\n'),
                        Dxf::read));
    }

    private static Json.Obj merged(List<Lines> lines) {
        Schedule.Outcome outcome =
                new Schedule(ComponentParts.schedule(HOSPITAL), "C").merge(HOSPITAL, lines, List.of(), DISPLAY);
        outcome.notes().stream()
                .filter(note -> note.code().equals("bad-row"))
                .findFirst()
                .ifPresent(error -> {
                    throw new InputException(error);
                });
        return outcome.project();
    }

    @Test
    void aProjectReadsAlikeInAnyEncoding(@TempDir Path folder) throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            for (String mark : charset.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
                Path file = Files.writeString(
                        folder.resolve("p.cimbra"),
                        mark + Files.readString(PROJECT).replace("\n", "\r\n"),
                        Charset.forName(charset));
                assertThat(JsonFile.read(file, note -> {})).as(charset).isEqualTo(JsonFile.read(PROJECT, note -> {}));
            }
        }
    }

    @Test
    void aSpoiltNumberInAProjectIsNeverReadAsAnother(@TempDir Path folder) throws IOException {
        for (String tail : List.of("O", "x1", "..2", "e", "e999", "_0", "f")) {
            Path file = Files.writeString(
                    folder.resolve("p.cimbra"),
                    Files.readString(PROJECT).replace("\"format\": 1", "\"format\": 1" + tail));
            assertThatThrownBy(() -> ProjectHeader.read(JsonFile.read(file, note -> {})), "1%s", tail)
                    .isInstanceOf(InputException.class);
        }
    }

    @ParameterizedTest
    @MethodSource("readers")
    void seededDamageIsReadOrExplained(Reader reader, @TempDir Path folder) throws IOException {
        Random random = new Random(11);
        List<String> junk =
                List.of("", "\n", "\"", ",", ";", "-", "0", "99999999999", "1e308", "NaN", "\0", " ", "\t", "-1");
        int refused = 0;
        for (int i = 0; i < 400; i++) {
            StringBuilder text = new StringBuilder(reader.sample);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                int end = Math.min(text.length(), at + random.nextInt(random.nextInt(8) == 0 ? 200 : 4));
                text.replace(
                        at,
                        end,
                        random.nextInt(8) == 0
                                ? text.substring(at, end).repeat(2)
                                : junk.get(random.nextInt(junk.size())));
            }
            try {
                Object read = reader.read.apply(Files.writeString(folder.resolve(reader.name), text));
                assertThat(String.valueOf(read))
                        .as(text.toString())
                        .doesNotContainPattern("(literal|[xy])=-?(NaN|Infinity)");
            } catch (InputException e) {
                assertThat(e.getMessage()).as(text.toString()).isNotBlank().doesNotContain("java.");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(text.toString(), e);
            }
        }
        assertThat(refused).isPositive();
    }
}
