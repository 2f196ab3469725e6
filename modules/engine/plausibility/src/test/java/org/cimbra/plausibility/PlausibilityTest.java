package org.cimbra.plausibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.cimbra.analysis.trace.Content;
import org.cimbra.base.Dimension;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Units;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;
import org.cimbra.solver.Floor;
import org.cimbra.solver.Mode;
import org.junit.jupiter.api.Test;

/** Each slip is written into a sound building, beside the nearest thing that is no slip. */
class PlausibilityTest {
    private static final Office SOUND = Office.sound();

    private static Office madeOf(String properties) {
        return SOUND.with("materials.0", "{'id': 'M', 'nu': 0.2, " + properties + "}");
    }

    private static void quiet(Office office) {
        assertThat(office.model()).isPresent();
        assertThat(office.slips()).isEmpty();
    }

    private static void warns(Office office, String... words) {
        assertThat(office.slips()).contains(words);
    }

    @Test
    void leavesASoundBuildingAlone() {
        quiet(SOUND);
        quiet(madeOf("'kind': 'timber', 'E': 10e6, 'unitWeight': 5"));
        quiet(madeOf("'E': 3e6, 'unitWeight': 18, 'fm': 3500"));
        quiet(madeOf("'kind': 'other', 'E': 1e3, 'unitWeight': 1"));
        quiet(madeOf("'E': 25e6, 'unitWeight': 24"));
    }

    @Test
    void namesTheValueTheRangeAndTheUnitThatWasMeant() {
        warns(
                SOUND.with("materials.0.E", "25000"),
                "Material \"M\"",
                "is 25000 kN/m²",
                "7000000 to 60000000",
                "25000 MPa would be 25000000");
        warns(SOUND.with("materials.0.unitWeight", "2400"), "12 to 30", "2400 kgf/m³");
        warns(SOUND.with("materials.0.fc", "280"), "8000 to 130000", "280 kgf/cm²");
        warns(madeOf("'E': 200e6, 'unitWeight': 77, 'Fy': 50"), "140000 to 1100000", "50 ksi");
        warns(madeOf("'kind': 'timber', 'E': 100e6"), "timber", "3000000 to 25000000");
        warns(madeOf("'E': 3e6, 'unitWeight': 1.8, 'fm': 3500"), "masonry", "5 to 27");
        warns(madeOf("'E': 20.4e6, 'unitWeight': 7.85, 'Fy': 35150"), "150000000 to 230000000", "usual in tf and m");
        warns(madeOf("'E': 2.5e6, 'unitWeight': 2.4"), "usual in tf and m");
    }

    @Test
    void comparesPropertiesWithEachOther() {
        // 4700 √100 MPa is 47 GPa.
        warns(madeOf("'E': 10e6, 'unitWeight': 24, 'fc': 100e3"), "15666667 to 94000000");
        warns(madeOf("'E': 200e6, 'unitWeight': 77, 'Fy': 450e3, 'Fu': 345e3"), "450000 to 1350000");
        warns(madeOf("'E': 0.3e6, 'unitWeight': 18, 'fm': 4000"), "600000 to 10000000");
        warns(madeOf("'E': 3e6, 'unitWeight': 18, 'fm': 4000, 'allowable': {'axial': 7000}"), "160 to 2800");
    }

    @Test
    void findsSizesInTheWrongUnit() {
        warns(SOUND.with("sections.0.depth", "50"), "Section \"S\"", "0.1 to 12", "50 cm");
        warns(SOUND.with("slabs.1.thickness", "120"), "Slab \"L2\"", "0.025 to 1.5", "120 mm");
        warns(
                SOUND.with(
                        "walls",
                        "[{'id': 'W', 'story': 'N1', 'from': [0, 0], 'to': [6, 0], 'thickness': 14, 'material': 'M'}]"),
                "0.05 to 2",
                "14 cm");
        warns(
                SOUND.with(
                        "sections.0",
                        "{'id': 'S', 'material': 'M', 'shape': 'general', 'A': 0.15, 'I33': 312500, 'I22': 1, 'J': 1}"),
                "gyration");
    }

    @Test
    void warnsEvenWhereTheModelCannotBeRead() {
        Office office = SOUND.with("stories.3.elevation", "309");
        assertThat(office.model()).isEmpty();
        warns(office, "Story \"N4\"", "1.8 to 40", "300 cm");
        warns(SOUND.with("units.length", "'ft'"), "its height is 3 ft");
    }

    @Test
    void findsLoadsOfTheWrongSignOrSize() {
        warns(
                SOUND.with("loadCases.1.slabLoads", Office.pressures(-2.5, 1, 2, 3, 4)),
                "lifts it",
                "Likewise 3 more: \"L2\", \"L3\", \"L4\".");
        warns(SOUND.with("loadCases.0.memberLoads", "[{'member': 'VA1', 'wz': 5}]"), "5 kN/m upward");
        warns(SOUND.with("loadCases.0.jointLoads", "[{'joint': 'A1', 'fz': 5}]"), "5 kN upward");
        warns(SOUND.with("loadCases.0.memberLoads", "[{'member': 'VA1', 'wz': -600}]"), "0.02 to 400", "600 kgf/m");
        warns(SOUND.with("loadCases.1.slabLoads.0.pressure", "250"), "0.35 to 19", "250 kgf/m²");
        warns(SOUND.with("loadCases.1.slabLoads.0.pressure", "0.25"), "0.25 tf/m²");
        warns(SOUND.with("loadCases.0.slabLoads.0.pressure", "200"), "0.02 to 60");
        warns(
                SOUND.with("loadCases.0.slabLoads.0.pressure", "20").with("loadCases.1.slabLoads.0.pressure", "25"),
                "0.02 to 12");
        warns(
                SOUND.adding("loadCases", "{'id': 'R', 'type': 'roof', 'slabLoads': " + Office.pressures(10, 4) + "}"),
                "0.15 to 7.5");
        warns(
                SOUND.adding("loadCases", "{'id': 'P', 'type': 'dead', 'memberLoads': [{'member': 'VA1', 'wy': -5}]}"),
                "all horizontal");
        Office storage = SOUND.with("slabs.0.thickness", "0.25");
        quiet(storage.with("loadCases.1.slabLoads.0.pressure", "25"));
        warns(storage.with("loadCases.1.slabLoads.0.pressure", "35"), "0.35 to 30");
        warns(
                SOUND.adding(
                        "loadCases", "{'id': 'R', 'type': 'roof', 'memberLoads': [{'member': 'VA4', 'wz': -150}]}"),
                "0.02 to 50");
        quiet(SOUND.adding("loadCases.0.slabLoads", "{'slab': 'L1', 'pressure': -0.5}"));
        quiet(SOUND.adding("loadCases", "{'id': 'W', 'type': 'wind', 'slabLoads': " + Office.pressures(-1, 4) + "}"));
    }

    @Test
    void countsTheSelfWeight() {
        warns(SOUND.with("loadCases.1.selfWeight", "1"), "weighs 2 times");
        warns(SOUND.with("loadCases.0.selfWeight", "-1"), "lifts the structure");
        warns(SOUND.with("loadCases.0.selfWeight", "9.81"), "0.8 to 1.5");
        // 4 × (36 m × 0.15 m² + 36 m² × 0.12 m) × 24 kN/m³.
        warns(SOUND.without("loadCases.0.selfWeight"), "own 933.1 kN is never applied");
        warns(SOUND.without("loadCases.0.selfWeight").with("loadCases.1.selfWeight", "1"), "its type is \"live\"");
        warns(SOUND.without("materials.0.unitWeight"), "never counted");
        warns(SOUND.with("loadCases.0.slabLoads.0.pressure", "2.88"), "equals its own weight");
        warns(SOUND.with("massSource", "{'D': 1}").with("massOptions.selfWeight", "true"), "and again");
        quiet(SOUND.with("loadCases.0.selfWeight", "1.1"));
        quiet(SOUND.with("slabs.0.thickness", "0.125").with("loadCases.0.slabLoads.0.pressure", "3"));
    }

    @Test
    void findsDuplicates() {
        warns(SOUND.adding("loadCases.1.slabLoads", "{'slab': 'L2', 'pressure': 2.5}"), "Slab \"L2\"", "twice");
        String loads = "'type': 'dead', 'slabLoads': " + Office.pressures(2, 1, 2, 3, 4) + "}";
        warns(SOUND.adding("loadCases", "{'id': 'D copy', " + loads), "looks like a copy");
        quiet(SOUND.adding("loadCases", "{'id': 'Partitions', " + loads));
    }

    @Test
    void findsSlabsLeftOut() {
        Office noLive = SOUND.without("loadCases.1.slabLoads.1");
        warns(noLive, "Slab \"L2\"", "no live or roof load");
        warns(SOUND.without("loadCases.0.slabLoads.1"), "no superimposed dead load");
        warns(noLive.without("loadCases.0.slabLoads.1"), "no case puts a load on it");
        warns(
                SOUND.adding(
                        "loadCases", "{'id': 'P', 'type': 'dead', 'slabLoads': " + Office.pressures(1, 1, 3, 4) + "}"),
                "no load in case \"P\"");
        quiet(SOUND.adding(
                "loadCases", "{'id': 'P', 'type': 'dead', 'slabLoads': " + Office.pressures(1, 1, 2, 3) + "}"));
        quiet(noLive.with("loadCases.1.memberLoads", "[{'member': 'VA2', 'wz': -5}]"));
    }

    @Test
    void findsAColumnWithNoSupport() {
        Office loose = SOUND.without("joints.1.restraint");
        warns(loose, "Joint \"B0\"", "column \"CB1\"");
        warns(loose.adding("members", Office.member("Tie", "A0", "B0")), "Joint \"B0\"");
        warns(SOUND.with("joints.1.restraint", "['ux', 'uy']"), "Joint \"B0\"");
        quiet(loose.with("joints.1.springs", "{'uz': 1e5}"));
        quiet(SOUND.adding("joints", "{'id': 'S', 'x': 3, 'y': 0, 'z': 3}", "{'id': 'T', 'x': 3, 'y': 0, 'z': 2}")
                .adding("members", Office.member("Stub", "S", "T")));
    }

    @Test
    void findsAColumnThatItsFloorDoesNotReach() {
        Office porch = SOUND.adding(
                        "joints",
                        "{'id': 'P1', 'x': 10, 'y': 0, 'z': 3}",
                        "{'id': 'P0', 'x': 10, 'y': 0, 'z': 0, 'restraint': ['ux', 'uy', 'uz']}",
                        "{'id': 'P2', 'x': 10, 'y': 0, 'z': 6}")
                .adding(
                        "members",
                        Office.member("Low", "P0", "P1"),
                        Office.member("High", "P1", "P2"),
                        Office.member("Beam", "P2", "B2"));
        warns(porch, "Joint \"P1\"", "rigid story \"N1\"");
        quiet(porch.with("joints.20.diaphragm", "'none'"));
        quiet(porch.with("stories.0.diaphragm", "'none'"));
    }

    @Test
    void tellsAPercentageFromADeliberateModifier() {
        for (String factor : List.of("70", "35", "7", "0.07")) {
            warns(SOUND.with("members.0.modifiers.I33", factor), "Member \"CA1\"", "0.1 to 5");
        }
        for (String factor : List.of("0.35", "2", "10", "100", "1e6", "0.05", "0.01", "1e-4")) {
            quiet(SOUND.with("sections.0.modifiers.I33", factor));
        }
        quiet(SOUND.with("sections.0.modifiers.J", "0.02"));
        warns(SOUND.with("slabs.0.modifiers.weight", "100"), "0 to 5");
    }

    @Test
    void findsPercentagesForRatios() {
        warns(SOUND.with("seismic.overrides", "{'x.driftLimit': {'value': 1.5}}"), "write 0.015");
        warns(SOUND.with("wind.damping", "2"), "0.001 to 0.4", "write 0.02");
        warns(SOUND.with("massSource", "{'D': 1, 'L': 25}"), "massSource.L", "0 to 1.5", "write 0.25");
        warns(SOUND.with("design.combinations", "[{'id': 'U', 'factors': {'D': 120}}]"), "0 to 3", "write 1.2");
        warns(
                SOUND.with(
                        "spectrumCases",
                        "[{'id': 'E', 'direction': 'x', 'damping': 0.05, 'combination': 'cqc', 'spectrum': [[0, 9.8]]}]"),
                "m/s²");
        quiet(SOUND.with("design.combinations", "[{'id': 'U', 'factors': {'D': 1.2, 'E': -3}}]"));

        Slips slips = new Slips(Units.SI, true);
        RatioSlips.override("R", new Content.Amount(1, Dimension.NONE), new Content.Amount(8, Dimension.NONE), slips);
        assertThat(Office.messages(slips)).isEmpty();
        RatioSlips.override(
                "Cs", new Content.Amount(12, Dimension.NONE), new Content.Amount(0.15, Dimension.NONE), slips);
        assertThat(Office.messages(slips)).contains("\"Cs\" is 12", "write 0.12");
    }

    @Test
    void findsAWeightGivenAsAMass() {
        // A typical story weighs 233 kN itself, and carries 72 kN of dead load and 90 kN of live load.
        warns(
                SOUND.with("masses", "[{'story': 'N2', 'mass': 305}]"),
                "Story \"N2\"",
                "come to 395.3 kN",
                "divide it by g");
        Office given = SOUND.with(
                "masses",
                IntStream.rangeClosed(1, 4)
                        .mapToObj(k -> "{'story': 'N" + k + "', 'mass': 31}")
                        .toList()
                        .toString());
        quiet(given);
        warns(given.with("massSource", "{'D': 1}"), "keep one");
    }

    @Test
    void findsSlabsInTheWrongPlace() {
        warns(SOUND.with("slabs.1.outline", "[[20, 0], [26, 0], [26, 6], [20, 6]]"), "lies under it at elevation 6 m");
        warns(SOUND.with("slabs.1.outline", "[[6, 0], [12, 0], [12, 6], [6, 6]]"), "reaches 6 m beyond", "4.5 m");
        quiet(SOUND.with("slabs.1.outline", "[[0, 0], [8, 0], [8, 6], [0, 6]]"));
        Office gable = SOUND.adding("joints", "{'id': 'R', 'x': 3, 'y': 3, 'z': 14}")
                .adding("members", Office.member("R1", "A4", "R"), Office.member("R2", "C4", "R"));
        warns(gable, "Slab \"L4\"", "rafters");
        quiet(gable.with("loadCases.0.memberLoads", "[{'member': 'R1', 'wz': -1}]"));
        quiet(SOUND.adding("members", Office.member("Stair", "A1", "C2")));
    }

    @Test
    void findsWhatAMisspeltKeyLoses() {
        warns(
                SOUND.with("loadCases.0.memberloads", "[{'member': 'VA1', 'wz': -5}]"),
                "Load case \"D\"",
                "misspelling of \"memberLoads\"");
        warns(SOUND.with("loadCases.0.jointLoads", "[{'joint': 'A1', 'Fz': -5}]"), "misspelling of \"fz\"");
        warns(SOUND.with("loadCases.0.memberLoads", "[{'member': 'VA1', 'w': -5}]"), "\"w\" seems to hold a load");
        warns(SOUND.with("massSorce", "{'D': 1}"), "misspelling of \"massSource\"");
        warns(SOUND.with("joints.5.apoyo", "['uz']"), "Joint \"B1\"");
        warns(SOUND.with("sections.0.modifiers", "{'i33': 0.7}"), "modifiers.I33");
        quiet(SOUND.with("joints.5.note", "'Checked on site'")
                .with("members.0.tag", "7")
                .with("author", "'A. P.'"));
    }

    @Test
    void comparesTheWeightAndThePeriodWithTheSize() {
        // 2000 t on each 36 m² is 545 kPa; the period may reach 0.6 + 2.5 × 0.0724 × 12^0.8 = 1.921 s.
        assertThat(response(30e3, 0.5)).isEmpty();
        assertThat(response(2e6, 0.5)).contains("is 544.8 kN/m²", "1.5 to 35", "given as a mass");
        assertThat(response(300, 0.5)).contains("missing from the mass");
        assertThat(response(30e3, 2)).contains("is 2 s", "0.048 to 1.921 s");
        assertThat(response(30e3, 0.04)).contains("missing mass");
    }

    @SuppressWarnings("NullAway") // The shape of a mode is not looked at.
    private static String response(double mass, double period) {
        Model model = SOUND.model().orElseThrow();
        Slips slips = new Slips(new Units(ForceUnit.KN, LengthUnit.M), true);
        ResponseSlips.weights(
                model,
                model.stories().stream()
                        .map(story -> new Floor(
                                story,
                                mass,
                                List.of(),
                                Vector3.ZERO,
                                0,
                                List.of(Vector3.ZERO),
                                story.height(),
                                List.of(),
                                List.of()))
                        .toList(),
                slips);
        Mode.Participation none = new Mode.Participation(0, 0);
        ResponseSlips.periods(
                model, List.of(new Mode(period, null, new Mode.Participation(1, 0.8), none, none)), slips);
        return Office.messages(slips);
    }
}
