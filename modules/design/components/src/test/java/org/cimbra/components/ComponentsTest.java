package org.cimbra.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cimbra.base.Display;
import org.cimbra.components.ComponentParts;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.document.Json;
import org.cimbra.project.ProjectHeader;
import org.cimbra.schedules.Line;
import org.cimbra.schedules.Lines;
import org.cimbra.schedules.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComponentsTest {
    private static final String STORIES = "'stories': [{'id': 'N1', 'elevation': 4}, {'id': 'N2', 'elevation': 8}]";
    private static final TestProject NR = TestProject.of(
            STORIES
                    + ", 'seismic': {'norm': 'agies-nr-2000', 'workClass': 'ordinary', 'protectionLevel': 'D', 'Ao': 0.4, 'Af': 0.15, 'TA': 0.12, 'TB': 0.52}");
    private static final TestProject NSE = TestProject.of(
            STORIES
                    + ", 'seismic': {'norm': 'agies-nse-2018', 'hazard': '2020', 'municipality': 'Guatemala', 'department': 'Guatemala', 'siteClass': 'D', 'category': 'II'}");

    private static JsonNode sized(TestProject site, String keys) throws IOException {
        return site.with("components", "[{'id': 'c', 'weight': 10, " + keys + "}]")
                .solved()
                .at("/components/c");
    }

    /** Cc, then P for ordinary, important and essential works, as cuadros 7.1 and 7.2 print them. */
    @ParameterizedTest
    @CsvSource({
        "stair-wall, 1.5, 0.5, 1, 1.5",
        "corridor-wall, 0.9, 0.5, 1, 1.5",
        "partition, 0.6, 0.5, 1, 1.5",
        "heavy-cantilever-partition, 3, 0.5, 1, 1.5",
        "light-cantilever-partition, 1.5, 0.5, 1, 1.5",
        "interior-fitting, 0.9, 0.5, 1, 1.5",
        "interior-fixing, 3, 0.5, 1, 1.5",
        "exterior-panel, 0.9, 1, 1, 1.5",
        "parapet, 3, 1, 1, 1.5",
        "canopy, 1.5, 0.5, 1, 1.5",
        "veneer, 3, 0.5, 1, 1.5",
        "exterior-fixing, 3, 0.5, 1, 1.5",
        "ceiling, 0.6, 0.5, 1, 1.5",
        "soffit, 0.9, 1, 1, 1.5",
        "suspended-lamp, 0.67, 0, 1, 1.5",
        "suspended-fixing, 3, 0.5, 1, 1.5",
        "hanging-object, 1.5, 0.5, 1, 1.5",
        "fire-system, 2, 1.5, 1.5, 1.5",
        "emergency-generator, 2, 1.5, 1.5, 1.5",
        "life-support, 3, 1.5, 1.5, 1.5",
        "boiler, 2, 0.5, 1, 1.5",
        "pressure-tank, 2, 0.5, 1, 1.5",
        "transformer, 2, 0.5, 1, 1.5",
        "communication, 2, 0.5, 1, 1.5",
        "antenna, 2, 0.5, 1, 1.5",
        "machinery, 1.5, 0.5, 1, 1.5",
        "swinging-object, 1.5, 0.5, 1, 1.5",
        "heavy-equipment, 1.5, 0.5, 1, 1.5",
        "major-pipe, 0.67, 0, 1, 1.5",
        "lamp, 0.67, 0, 1, 1.5",
        "minor-pipe, 0, 0, 0, 0",
        "short-hanger-pipe, 0, 0, 0, 0"
    })
    void everyRowGivesItsForce(String type, double cc, double ordinary, double important, double essential)
            throws IOException {
        for (Map.Entry<String, Double> work : Map.of(
                        "ordinary", ordinary, "important", important, "essential", essential)
                .entrySet()) {
            JsonNode component =
                    sized(NR.with("seismic.workClass", "'" + work.getKey() + "'"), "'type': '" + type + "'");
            assertThat(component.get("required").asBoolean()).isEqualTo(work.getValue() > 0);
            TestProject.near(component, "Fp", 0.4 * cc * work.getValue() * 10, 1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "direct, 0.5, 1",
        "restrained, 0.5, 1",
        "ground, 0.5, 1",
        "elastic, 0.29, 1",
        "elastic, 0.3, 2",
        "elastic, 0.7, 2",
        "elastic, 0.71, 1"
    })
    void cuadro73AmplifiesNearResonance(String mounting, double period, double factor) throws IOException {
        TestProject.near(
                sized(
                        NR.with("componentSettings.period", "0.5"),
                        "'type': 'boiler', 'story': 'N1', 'mounting': '" + mounting + "', 'period': " + period),
                "thetaC",
                factor,
                0);
    }

    @Test
    void asceForceStaysBetweenItsBounds() throws IOException {
        double sds = NSE.with("components", "[{'id': 'c', 'weight': 1, 'ap': 1, 'Rp': 2}]")
                .solved()
                .at("/seismic/spectrum/Scd")
                .asDouble();
        TestProject.near(sized(NSE, "'story': 'N1', 'ap': 2.5, 'Rp': 3"), "Fp", 0.4 * 2.5 * sds * 10 / 3 * 2, 1e-6);
        TestProject.near(
                sized(NSE, "'story': 'N2', 'ap': 2.5, 'Rp': 1.5, 'Ip': 1.5"), "Fp", 1.6 * sds * 1.5 * 10, 1e-6);
        TestProject.near(sized(NSE, "'ap': 1, 'Rp': 6"), "Fp", 0.3 * sds * 10, 1e-6);
    }

    @Test
    void asceRowsAgreeWithTheReferenceTable() throws IOException {
        Path table = Cli.ROOT.resolve("../shared/norms/data/asce-7-16-components.csv");
        assumeTrue(Files.exists(table));
        List<Line> rows = Lines.split(Files.readString(table), ',').rows();
        assertThat(rows).hasSizeGreaterThan(30);
        for (Line row : rows.subList(1, rows.size())) {
            JsonNode component =
                    sized(NSE, "'story': 'N2', 'type': '" + row.cell(0).text() + "'");
            TestProject.near(component, "ap", Double.parseDouble(row.cell(4).text()), 0);
            TestProject.near(component, "Rp", Double.parseDouble(row.cell(5).text()), 0);
        }
    }

    @Test
    void theWorstBoltIsFoundOnTheDiagonal() throws IOException {
        JsonNode boiler = sized(NR, "'type': 'emergency-generator', 'anchors': {'sizeX': 2, 'sizeY': 1, 'height': 1}");
        TestProject.near(
                boiler,
                "anchorTension",
                12 * Math.hypot(0.25, 0.5) - (9 - boiler.get("Fv").asDouble()) / 4,
                1e-6);
        TestProject.near(boiler, "anchorShear", 3, 1e-6);
    }

    @Test
    void aScheduleFromSpanishExcelKeepsItsGoodRows(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("equipo.csv"),
                "Listado de equipos;;;\r\n\r\nId;Tipo;Nivel;Peso (kgf)\r\nCaldera Ñ;boiler;N2;1.250,5\r\nB;boiler;N9;3\r\nC;antenna;N1;0,5\r\n",
                Charset.forName("windows-1252"));
        Schedule schedule = new Schedule(ComponentParts.schedule(NR.project()), "C");
        Display display =
                new Display(Locale.ENGLISH, ProjectHeader.read(NR.project()).units());
        Schedule.Outcome read = schedule.merge(NR.project(), Lines.of(file, note -> {}), List.of(), display);
        assertThat(read.added()).isEqualTo(2);
        assertThat(read.notes().get(0).message().english()).contains("5", "N9");
        assertThat(read.project().textAt("components", "0", "id")).contains("Caldera Ñ");
        assertThat(((Json.Num) read.project().at("components", "0", "weight").orElseThrow()).value())
                .isCloseTo(1250.5 * 0.00980665, within(1e-9));
        for (String name : List.of("out.csv", "out.xlsx")) {
            Json.Obj named = read.project().with(Json.path("components.0.name"), new Json.Str("=1+1"));
            Schedule.save(schedule.table(named, Map.of()), display, folder.resolve(name));
            assertThat(schedule.merge(NR.project(), Lines.of(folder.resolve(name), note -> {}), List.of(), display)
                            .project())
                    .isEqualTo(named);
        }
    }

    @Test
    void storiesAloneMakeAReport() throws IOException {
        assertThat(Printed.of(NR.with(
                                        "components",
                                        "[{'id': 'caldera', 'type': 'boiler', 'story': 'N2', 'weight': 10}]")
                                .project())
                        .text())
                .contains("caldera", "Componentes");
    }
}
