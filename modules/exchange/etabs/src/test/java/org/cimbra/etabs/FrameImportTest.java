package org.cimbra.etabs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cimbra.etabs.E2kSamples.bay;
import static org.cimbra.etabs.E2kSamples.model;
import static org.cimbra.etabs.E2kSamples.near;
import static org.cimbra.etabs.E2kSamples.notes;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.cimbra.base.Direction;
import org.cimbra.model.Dof;
import org.cimbra.model.EndForce;
import org.cimbra.model.EndZones;
import org.cimbra.model.GridLine;
import org.cimbra.model.Joint;
import org.cimbra.model.Material;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Section;
import org.cimbra.model.SectionProperties;
import org.cimbra.model.Shape;
import org.cimbra.model.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sections, members and joints. */
class FrameImportTest {
    private static Member beam(String keys, String... more) {
        return model(bay("LINEASSIGN 'B1' 'N1' " + keys, String.join("\n", more)))
                .members()
                .get(1);
    }

    /** Areas are those of the plates; a W14X90 has 26.5 in² (recalled), and an HSS wall is 0.93 of its nominal one. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'Concrete Circle' D 0.4 | CIRCLE | 0.1256637",
                "'Steel Pipe' D 0.2 T 0.01 | PIPE | 0.00596903",
                "'Steel I/Wide Flange' PLATES | I | 0.0116",
                "'Steel Tube' PLATES | BOX | 0.0152",
                "'Steel Channel' PLATES | CHANNEL | 0.0116",
                "'Steel Tee' PLATES | TEE | 0.0078",
                "'Steel Angle' PLATES | ANGLE | 0.0078",
                "'Steel Double Angle' PLATES | TEE | 0.0116",
                "'Concrete Tee' D 0.6 B 0.5 TF 0.1 TW 0.3 | GENERAL | 0.2",
                "'W14X90' | I | 0.01709674",
                "'HSS7.1X7.1X.25' | BOX | 0.00412049",
                "'TS7.1X.25' | PIPE | 0.00347095"
            })
    void aSectionKeepsItsShapeAndArea(String shape, Shape.Kind kind, double area) {
        Section section = beam(
                        "SECTION 'X'",
                        "FRAMESECTION 'X' MATERIAL 'C' SHAPE " + shape.replace("PLATES", "D 0.4 B 0.2 TF 0.02 TW 0.01"))
                .section();
        assertThat(section.shape().kind()).isEqualTo(kind);
        near(area, section.properties().area());
    }

    /** The torsion constant is Saint-Venant's estimate for a solid section, A⁴ / (40·Ip) (recalled). */
    @Test
    void aDrawnSectionIsTheSumOfItsParts() {
        SectionProperties drawn = beam(
                        "SECTION 'X'",
                        "FRAMESECTION 'X' MATERIAL 'C' SHAPE 'SD Section'",
                        "SDSECTION 'X' SHAPE 1 SHAPETYPE 'CONC RECTANGULAR' D 0.3 B 0.3 XC 0.15 YC 0.15",
                        "SDSECTION 'X' SHAPE 2 SHAPETYPE 'POLYGON' X 0.3 Y 0",
                        "SDSECTION 'X' SHAPE 2 X 0.6 Y 0",
                        "SDSECTION 'X' SHAPE 2 X 0.6 Y 0.3",
                        "SDSECTION 'X' SHAPE 2 X 0.3 Y 0.3",
                        "SDSECTION 'X' SHAPE 3 SHAPETYPE 'REBAR'")
                .section()
                .properties();
        near(0.18, drawn.area());
        near(0.0054, drawn.i33());
        near(0.00135, drawn.i22());
        near(0.15, drawn.shearArea2());
        near(Math.pow(0.18, 4) / (40 * 0.00675), drawn.torsion());
    }

    @Test
    void aDrawnCircleKeepsItsAreaAndNearlyItsInertia() {
        SectionProperties drawn = beam(
                        "SECTION 'X'",
                        "FRAMESECTION 'X' MATERIAL 'C' SHAPE 'SD Section'",
                        "SDSECTION 'X' SHAPE 1 SHAPETYPE 'CONC CIRCLE' D 1 XC 0 YC 0")
                .section()
                .properties();
        near(Math.PI / 4, drawn.area());
        assertThat(drawn.i33() / (Math.PI / 64)).isBetween(1.0, 1.005);
    }

    @Test
    void aListOfSectionsGivesItsMiddleOne() {
        EtabsImport imported = bay(
                "LINEASSIGN 'B1' 'N1' SECTION 'X'",
                "FRAMESECTION 'X' SHAPE 'Auto Select'",
                "AUTOSECTION 'X' 'BEAM' 'COLUMN' 'BEAM'");
        near(0.24, model(imported).members().get(1).section().properties().area());
        assertThat(notes(imported)).contains("its middle one, \"COLUMN\"");
    }

    @Test
    void theModifiersOfASectionAndOfItsMemberMultiply() {
        SectionProperties found = beam(
                        "PROPMODI33 0.5 PROPMODA 0.9 PROPMODA3 0.3",
                        "FRAMESECTION 'BEAM' I3MOD 0.7 I2MOD 0.2 A2MOD 0.4")
                .section()
                .properties();
        assertArrayEquals(
                new double[] {0.135, 0.35 * 0.003125, 0.2 * 0.001125, 0.05, 0.0375},
                new double[] {found.area(), found.i33(), found.i22(), found.shearArea2(), found.shearArea3()},
                1e-12);
    }

    @Test
    void aMemberMayHaveItsOwnMaterial() {
        Material steel = beam(
                        "MATERIALOVERWRITE 'A'",
                        "MATERIAL 'A' WEIGHTPERVOLUME 77 E 2E8 U 0.3 FY 345000 FU 450000 FYE 379500")
                .section()
                .material();
        assertThat(steel.strengths()).isEqualTo(Map.of("Fy", 345e6, "Fu", 450e6, "Ry", 1.1));
        assertThat(beam("", "MATERIAL 'C' FC 28000 FY 420000")
                        .section()
                        .material()
                        .strengths())
                .isEqualTo(Map.of("fc", 28e6));
    }

    @Test
    void releasesKeepTheirEnds() {
        Member pinned = beam("RELEASE 'PINNED'");
        assertThat(pinned.releaseI()).containsExactlyInAnyOrder(EndForce.T, EndForce.M2, EndForce.M3);
        assertThat(pinned.releaseJ()).containsExactlyInAnyOrder(EndForce.M2, EndForce.M3);
        assertThat(beam("RELEASE 'PI M3J'").releaseJ()).containsExactly(EndForce.M3);
    }

    /** The columns are 0.6 m along X and 0.4 m along Y. */
    @Test
    void aBeamWeighsItsClearLengthAndAColumnItsWholeLength() {
        List<Member> members = model(bay()).members();
        near(24e3 * 0.24, members.get(0).section().weightPerLength());
        near(3600 * 5.4 / 6, members.get(1).section().weightPerLength());
        near(3600 * 4.6 / 5, members.get(3).section().weightPerLength());
        near(3600, beam("SELFWEIGHTOPTION 'Full Length'").section().weightPerLength());
    }

    @Test
    void rigidZonesAreAShareOfTheEndOffsets() {
        assertThat(beam("RIGIDZONE 0.5", "LINEASSIGN 'C2' 'N1' ANG 90").zones())
                .isEqualTo(new EndZones(Vector3.ZERO, Vector3.ZERO, 0.15, 0.1));
        assertThat(beam("RIGIDZONE 1 LENGTHOFFI 5").zones())
                .isEqualTo(new EndZones(Vector3.ZERO, Vector3.ZERO, 0.45 * 6, 0));
        assertThat(model(bay("LINEASSIGN 'C1' 'N1' RIGIDZONE 1"))
                        .members()
                        .get(0)
                        .zones())
                .isEqualTo(new EndZones(Vector3.ZERO, Vector3.ZERO, 0, 0.5));
    }

    @Test
    void aBeamHangsFromItsTopOnlyIfItsStiffnessIsTransformed() {
        assertThat(beam("CARDINALPT 8").zones()).isEqualTo(EndZones.NONE);
        EndZones zones = beam("CARDINALPT 8 TRANSFORMSTIFF 'Yes' OFFSETZJ -0.1").zones();
        near(-0.25, zones.offsetI().z());
        near(-0.35, zones.offsetJ().z());
        assertEquals(0, zones.offsetI().y(), 0);
    }

    @Test
    void crossingBracesAreJoinedUnlessTheFileSaysNot() {
        String braces =
                "LINE 'D1' BRACE '1' '2' 1\nLINE 'D2' BRACE '2' '1' 1\nLINEASSIGN 'D1' 'N1' SECTION 'BEAM'\nLINEASSIGN 'D2' 'N1' SECTION 'BEAM'";
        Model joined = model(bay(braces));
        assertThat(joined.framing().path(joined.members().get(8)))
                .extracting(Joint::position)
                .contains(new Vector3(3, 0, 1.5));
        assertThat(model(bay(braces + " MESHATINTERSECTIONS 'NO'")).joints()).hasSize(8);
    }

    @ParameterizedTest
    @CsvSource({"6.0019, 8", "6.0021, 9"})
    void pointsWithinTwoMillimetresAreOneJoint(double x, int joints) {
        assertThat(bay("POINT '5' " + x + " 0", "LINE 'D' BEAM '4' '5' 0", "LINEASSIGN 'D' 'N1' SECTION 'BEAM'")
                        .project()
                        .itemsAt("joints"))
                .hasSize(joints);
    }

    @Test
    void springsGridsAndActiveDirectionsAreCarried() {
        Model model = model(bay(
                "POINTSPRING 'K' UX 5 UZ 700",
                "POINTASSIGN '1' 'Base' RESTRAINT 'UX UY' SPRINGPROP 'K'",
                "GRID 'G' LABEL 'B' DIR 'X' COORD 6",
                "ACTIVEDOF 'UX UZ RY'"));
        assertThat(model.joints().get(0).springs()).isEqualTo(Map.of(Dof.UZ, 7e5));
        assertThat(model.grids()).containsExactly(new GridLine("B", Direction.X, 6));
        assertThat(model.activeDofs()).containsExactlyInAnyOrder(Dof.UX, Dof.UZ, Dof.RY);
    }
}
