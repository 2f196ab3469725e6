package org.cimbra.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cimbra.components.Sites.NR;
import static org.cimbra.components.Sites.NSE;
import static org.cimbra.components.Sites.sized;
import static org.cimbra.design.testkit.TestProject.near;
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
    void everyRowGivesItsForce(String type, double cc, double ordinary, double important, double essential) {
        for (Map.Entry<String, Double> work : Map.of(
                        "ordinary", ordinary, "important", important, "essential", essential)
                .entrySet()) {
            JsonNode component =
                    sized(NR.with("seismic.workClass", "'" + work.getKey() + "'"), "'type': '" + type + "'");
            assertThat(component.get("required").asBoolean()).isEqualTo(work.getValue() > 0);
            near(component, "Fp", 0.4 * cc * work.getValue() * 10, 1e-6);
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
    void cuadro73AmplifiesNearResonance(String mounting, double period, double factor) {
        near(
                sized(
                        NR.with("componentSettings.period", "0.5"),
                        "'type': 'boiler', 'story': 'N1', 'mounting': '" + mounting + "', 'period': " + period),
                "thetaC",
                factor,
                0);
    }

    @Test
    void asceForceStaysBetweenItsBounds() {
        double sds = NSE.with("components", "[{'id': 'c', 'weight': 1, 'ap': 1, 'Rp': 2}]")
                .solved()
                .at("/seismic/spectrum/Scd")
                .asDouble();
        near(sized(NSE, "'story': 'N1', 'ap': 2.5, 'Rp': 3"), "Fp", 0.4 * 2.5 * sds * 10 / 3 * 2, 1e-6);
        near(sized(NSE, "'story': 'N2', 'ap': 2.5, 'Rp': 1.5, 'Ip': 1.5"), "Fp", 1.6 * sds * 1.5 * 10, 1e-6);
        near(sized(NSE, "'ap': 1, 'Rp': 6"), "Fp", 0.3 * sds * 10, 1e-6);
    }

    @Test
    void asceRowsAgreeWithTheReferenceTable() throws IOException {
        Path table = Path.of(System.getProperty("cimbra.root"), "../shared/norms/data/asce-7-16-components.csv");
        assumeTrue(Files.exists(table));
        List<Line> rows = Lines.split(Files.readString(table), ',').rows();
        assertThat(rows).hasSizeGreaterThan(30);
        for (Line row : rows.subList(1, rows.size())) {
            JsonNode component =
                    sized(NSE, "'story': 'N2', 'type': '" + row.cell(0).text() + "'");
            near(component, "ap", Double.parseDouble(row.cell(4).text()), 0);
            near(component, "Rp", Double.parseDouble(row.cell(5).text()), 0);
        }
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

    /** Ec. 7.2 and 7.3; architectural components, by Ec. 7.1, do not grow with height. */
    @Test
    void equipmentGrowsWithItsHeight() {
        JsonNode boiler = sized(NR.with("baseElevation", "-2"), "'type': 'boiler', 'story': 'N1'");
        near(boiler, "Fp", 0.4 * 2 * 0.5 * (1 + 6 / 10.0) * 10, 1e-6);
        near(boiler, "Fv", 0.4 * 2 * 0.5 * (1 + 6 / 10.0) * 10 / 2, 1e-6);
        near(sized(NR, "'type': 'parapet', 'story': 'N2'"), "Fp", 0.4 * 3 * 10, 1e-6);
    }

    @Test
    void anElasticMountingHasThePeriodOfItsSpring() {
        near(
                sized(
                        NR.with("componentSettings.period", "0.5"),
                        "'type': 'boiler', 'mounting': 'elastic', 'stiffness': 200"),
                "Tc",
                2 * Math.PI * Math.sqrt(10 / 9.80665 / 200),
                1e-6);
        near(sized(NR, "'type': 'boiler', 'mounting': 'elastic'"), "thetaC", 2, 0);
    }

    @Test
    void nr3AsksNothingBelowLevelC() {
        assertThat(sized(NR.with("seismic.protectionLevel", "'B'"), "'type': 'parapet'")
                        .get("required")
                        .asBoolean())
                .isFalse();
    }

    /** Tables 13.5-1 and 13.6-1 as fendysetiawan/FpCalcApp has them, but for three recalled rows. Zero stands for no Ω0. */
    @ParameterizedTest
    @CsvSource({
        "1, 1.5, 1.5, partition-plain-masonry access-floor-other rigid-low",
        "1, 1.5, 2, veneer-low lighting mep-other",
        "1, 2.5, 0, facade-panel facade-connection-body",
        "1, 2.5, 2, partition-other parapet-braced chimney-braced exterior-wall-braced",
        "1, 2.5, 2, veneer-limited ceiling cabinet shelving",
        "1, 2.5, 2, lab-equipment access-floor-special rigid-limited egress-stair",
        "1, 2.5, 2, hvac-wet engine-pump elevator generator",
        "1, 2.5, 2, communication stack-braced-above bus-duct plumbing",
        "1, 3.5, 2, rigid-high",
        "1.25, 1, 1, facade-fastener",
        "2.5, 1.5, 1.5, flexible-low",
        "2.5, 2, 2, isolated-spring isolated-internal",
        "2.5, 2.5, 2, parapet-unbraced chimney-unbraced ornament vessel-skirt",
        "2.5, 2.5, 2, isolated-neoprene isolated-suspended",
        "2.5, 2.5, 2.5, flexible-limited egress-fastener",
        "2.5, 3, 1.5, air-cooler",
        "2.5, 3, 2, sign stack-braced-below pipe-brittle duct-brittle",
        "2.5, 3.5, 2, penthouse",
        "2.5, 3.5, 2.5, flexible-high",
        "2.5, 4.5, 2, pipe-coupled",
        "2.5, 6, 2, hvac-air switchgear pipe-b31-coupled duct-other",
        "2.5, 6, 2, conduit pneumatic-tube",
        "2.5, 9, 2, pipe-welded duct-welded",
        "2.5, 12, 2, pipe-b31-welded"
    })
    void everyAsceRowHasItsFactors(double ap, double rp, double overstrength, String types) {
        for (String type : types.split(" ", -1)) {
            JsonNode component = sized(NSE, "'story': 'N2', 'type': '" + type + "'");
            near(component, "ap", ap, 0);
            near(component, "Rp", rp, 0);
            assertThat(component.path("Fa").asDouble(0))
                    .as(type)
                    .isCloseTo(overstrength * component.get("Fp").asDouble(), within(1e-6));
        }
    }

    @Test
    void asceTakesItsOwnHeightImportanceAndSnubbers() {
        JsonNode pump = sized(NSE, "'type': 'isolated-spring', 'z': 2, 'lifeSafety': true, 'snubberGap': 0.006");
        double sds = pump.get("SDS").asDouble();
        double force = 0.4 * 2.5 * sds * 10 * (1 + 2 * 2 / 8.0) / (2 / 1.5);
        near(pump, "Fp", force, 1e-6);
        near(pump, "Fv", 0.2 * sds * 10, 1e-6);
        near(sized(NSE, "'type': 'isolated-spring', 'z': 2, 'Ip': 1.5, 'snubberGap': 0.0061"), "Fp", 2 * force, 1e-6);
    }

    /** §13.1.4, recalled: 20 lb, 5 lb/ft, and 400 lb with its mass within 4 ft. */
    @ParameterizedTest
    @CsvSource({
        "hvac-wet, 0.088, 2, false",
        "hvac-wet, 0.09, 2, true",
        "hvac-wet, 1.77, 1.21, false",
        "hvac-wet, 1.79, 1.21, true",
        "hvac-wet, 1.77, 1.23, true",
        "plumbing, 0.72, 2, false",
        "plumbing, 0.74, 2, true"
    })
    void asceExemptsLightEquipment(String type, double weight, double massHeight, boolean required) {
        String component =
                "[{'id': 'c', 'type': '%s', 'weight': %s, 'massHeight': %s, 'runLength': 10, 'attached': true, 'flexibleConnections': true}]"
                        .formatted(type, weight, massHeight);
        assertThat(NSE.with("components", component)
                        .solved()
                        .at("/components/c/required")
                        .asBoolean())
                .isEqualTo(required);
    }

    /** Under NR-3, SDS is the plateau of its spectrum: 2.5 × 0.4. A boiler is ASCE's wet-side equipment, with ap = 1 and Rp = 2.5. */
    @Test
    void theOtherMethodIsShownAlongsideOrChosen() {
        JsonNode boiler = sized(NR.with("componentSettings.alongside", "true"), "'type': 'boiler', 'story': 'N2'");
        near(boiler, "Fp", 0.4 * 2 * 0.5 * 2 * 10, 1e-6);
        near(boiler, "alongside/asce7/Fp", 0.4 * 10 * 3 / 2.5, 1e-6);
        near(
                sized(
                        NR.with("componentSettings.method", "'asce7'"),
                        "'type': 'boiler', 'otherType': 'mep-other', 'story': 'N2'"),
                "Fp",
                0.4 * 10 * 3 / 1.5,
                1e-6);
    }

    /** The stories are 3, 5 and 4 m high. */
    @ParameterizedTest
    @CsvSource({"N1, 5", "N2, 5", "N3, 4"})
    void aComponentTakesTheLargerDriftAboveAndBelowIt(String story, double height) {
        String stories = "[{'id': 'N1', 'elevation': 3}, {'id': 'N2', 'elevation': 8}, {'id': 'N3', 'elevation': 12}]";
        String drifts = "{'drift': 0.02, 'serviceDrift': 0.005}";
        TestProject nr = NR.with("stories", stories).with("componentSettings", drifts);
        JsonNode panel = sized(nr, "'type': 'exterior-panel', 'story': '" + story + "'");
        near(panel, "displacement", 0.02 * height, 1e-6);
        near(panel, "fixingDisplacement", 0.005 * height, 1e-6);
        near(sized(nr, "'type': 'partition', 'story': '" + story + "'"), "displacement", 0.02 * height / 2, 1e-6);
        near(
                sized(
                        NSE.with("stories", stories).with("componentSettings", drifts),
                        "'type': 'facade-panel', 'story': '" + story + "'"),
                "displacement",
                0.02 * height,
                1e-6);
    }

    /** One mass on a spring, with a period of 0.31 s on the plateau: the design drift is the elastic Sa g / ω². */
    @Test
    void withAStructureTheDriftComesFromItsAnalysis() {
        TestProject building = NR.with("stories", "[{'id': 'N1', 'elevation': 4}]")
                .with("masses", "[{'story': 'N1', 'mass': 100}]")
                .with("storySprings", "[{'story': 'N1', 'direction': 'x', 'stiffness': 40000}]")
                .with("seismic.x", "{'system': 'E2.2-concrete', 'q': [0, 0, 0, 0, 0, 0]}");
        JsonNode panel = sized(building, "'type': 'exterior-panel', 'story': 'N1'");
        near(panel, "displacement", 2.5 * 0.4 * 9.80665 / 400, 1e-4);
        near(panel, "fixingDisplacement", 2.5 * 0.15 * 9.80665 / 400, 1e-4);
        near(
                sized(building, "'type': 'boiler', 'mounting': 'elastic', 'period': 0.3"),
                "periodRatio",
                0.3 / (2 * Math.PI / 20),
                1e-4);
    }

    @Test
    void whatCannotBeSizedIsSaid() {
        TestProject boiler = NR.with("components", "[{'id': 'c', 'type': 'boiler', 'weight': 10}]");
        assertThat(boiler.messages()).contains("count as being at the base");
        assertThat(boiler.with("componentSettings.drift", "0.2").analysis().isUsable())
                .isTrue();
        assertThat(boiler.with("componentSettings.drift", "0.201").messages()).contains("a ratio of the story height");
        assertThat(boiler.with("componentSettings.useHistory", "true").messages())
                .contains("needs history cases");
        assertThat(boiler.with("components.0.type", "'hvac-wet'").messages()).contains("the nearest is used");
        assertThat(boiler.with("components.0.type", "'piano'").analysis().isUsable())
                .isFalse();
    }
}
