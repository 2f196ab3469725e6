package org.cimbra.etabs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cimbra.etabs.E2kSamples.bay;
import static org.cimbra.etabs.E2kSamples.model;
import static org.cimbra.etabs.E2kSamples.near;
import static org.cimbra.etabs.E2kSamples.notes;

import java.util.List;
import org.cimbra.model.Joint;
import org.cimbra.model.Masses;
import org.cimbra.model.Model;
import org.cimbra.model.Slab;
import org.cimbra.model.Surface;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;
import org.junit.jupiter.api.Test;

/** Floors, walls and diaphragms. */
class AreaImportTest {
    private static final String FLOOR = "AREAASSIGN 'F' 'N1' SECTION 'SLAB' ";

    private static Slab slab(String property, String keys) {
        return model(bay("SHELLPROP 'SLAB' " + property, FLOOR + keys)).slabs().get(0);
    }

    @Test
    void aFloorKeepsItsBehaviourSpanAndMesh() {
        Slab membrane = slab("ONEWAYLOADDIST 'Yes' F11MOD 0.2 F22MOD 0.4", "ANG 90");
        assertThat(membrane.behaviour()).isEqualTo(Slab.Behaviour.MEMBRANE);
        near(1, membrane.span().orElseThrow().y());
        near(0.3, membrane.surface().orElseThrow().inPlane());
        near(2400, membrane.weightPerArea());
        Slab shell = slab("MODELINGTYPE 'ShellThin' M11MOD 0.5 M22MOD 0.5 TB 0.2", "");
        assertThat(shell.behaviour()).isEqualTo(Slab.Behaviour.SHELL);
        near(0.5 * 8, shell.surface().orElseThrow().outOfPlane());
        near(1.25, shell.meshSize());
        Slab counted = slab("MODELINGTYPE 'ShellThin'", "OBJMESHTYPE 'N1XN2' MESHFLOORN1 3 MESHFLOORN2 10");
        near(2, counted.meshSize(Vector3.UNIT_X));
        near(0.5, counted.meshSize(new Vector3(0, 1, 0)));
    }

    @Test
    void aDeckWeighsItsToppingItsRibsAndItsSheet() {
        Slab deck = slab(
                "PROPTYPE 'Deck' DECKTYPE 'Filled' DECKSLABDEPTH 0.06 DECKRIBDEPTH 0.05 DECKRIBWIDTHTOP 0.18 DECKRIBWIDTHBOTTOM 0.12 DECKRIBSPACING 0.3 DECKUNITWEIGHT 0.1",
                "");
        near(24e3 * (0.06 + 0.05 / 2) + 100, deck.weightPerArea());
        near(1, deck.span().orElseThrow().x());
    }

    /** Each metre is a tee: a flange of 1 by 0.1 m on a web of 0.2 by 0.2 m. A waffle has voids of 0.8 by 0.8 m. */
    @Test
    void ribsAddTheirWeightAndTheStiffnessOfATee() {
        String ribs =
                " MODELINGTYPE 'ShellThin' OVERALLDEPTH 0.3 SLABRIBWIDTHTOP 0.25 SLABRIBWIDTHBOTTOM 0.15 SLABRIBSPACING1 1";
        double centroid = (0.1 * 0.05 + 0.04 * 0.2) / 0.14;
        double stiffer = (0.8 * 0.001 / 3 + 0.2 * 0.027 / 3 - 0.14 * centroid * centroid) / (0.001 / 12);
        Surface waffle = slab("SLABTYPE 'Waffle'" + ribs, "").surface().orElseThrow();
        near(24e3 * (0.3 - 0.64 * 0.2), waffle.weightPerArea());
        near(stiffer, waffle.outOfPlane());
        Surface ribbed = slab("SLABTYPE 'Ribbed'" + ribs, "").surface().orElseThrow();
        near(24e3 * 0.14, ribbed.weightPerArea());
        near((stiffer + 1) / 2, ribbed.outOfPlane());
    }

    @Test
    void openingsAreCutFromFloorsAndWalls() {
        EtabsImport imported = bay(
                FLOOR,
                "AREAASSIGN 'W' 'N1' SECTION 'WALL' PIER 'P1' PROPMODF22 0.7",
                "POINT 'a' 1 1",
                "POINT 'b' 3 1",
                "POINT 'c' 1 4",
                "AREA 'O' FLOOR 3 'a' 'b' 'c' 0 0 0",
                "AREAASSIGN 'O' 'N1' OPENING 'Yes'",
                "POINT 'p' 2 0 2",
                "POINT 'q' 3.5 0 2",
                "POINT 'r' 3.5 0 0.8",
                "POINT 's' 2 0 0.8",
                "AREA 'V' PANEL 4 'p' 'q' 'r' 's' 0 0 0 0",
                "AREAASSIGN 'V' 'N1' OPENING 'Yes'");
        Wall wall = model(imported).walls().get(0);
        near(30 - 3, model(imported).slabs().get(0).outline().area());
        assertThat(wall.openings()).containsExactly(new Wall.Opening(2, 1.5, 1, 1.2));
        near(4800 * (18 - 1.8), wall.weight());
        near(0.7, wall.surface().inPlane());
        assertThat(wall.pier()).isEqualTo("P1");
        assertThat(wall.foot()).isEqualTo(Wall.Foot.FIXED);
        assertThat(List.of(imported.frameObjects(), imported.wallObjects(), imported.floorObjects()))
                .containsExactly(8, 1, 1);
    }

    @Test
    void aWallIsHeldAsItsWeakerCornerAndMeshedOnlyIfAsked() {
        String wall = "AREAASSIGN 'W' 'N1' SECTION 'WALL'";
        Model pinned = model(bay(wall, "POINTASSIGN '2' 'Base' RESTRAINT 'UX UY UZ'"));
        assertThat(pinned.walls().get(0).foot()).isEqualTo(Wall.Foot.PINNED);
        near(6, pinned.surfaces().wallMesh());
        near(1.25, model(bay(wall + " OBJMESHTYPE 'AUTORECTMESH'")).surfaces().wallMesh());
    }

    @Test
    void aRampGivesOnlyItsWeight() {
        EtabsImport imported = bay(
                "AREA 'R' FLOOR 4 '1' '2' '3' '4' 1 1 0 0",
                "AREAASSIGN 'R' 'N1' SECTION 'SLAB'",
                "LOADPATTERN 'L' SELFWEIGHT 1");
        Model model = model(imported);
        double weight = 2400 * 6 * Math.hypot(5, 3);
        near(
                -weight,
                model.loadCases().get(0).jointLoads().stream()
                        .mapToDouble(load -> load.force().z())
                        .sum());
        near(
                weight / 9.80665,
                model.masses().onJoints().stream()
                        .mapToDouble(Masses.OnJoint::mass)
                        .sum());
        assertThat(notes(imported)).contains("gives only its weight");
    }

    @Test
    void aStoryIsRigidByItsLargestRigidDiaphragm() {
        assertThat(model(bay(FLOOR + "DIAPH 'D1'", "DIAPHRAGM 'D1' TYPE SEMIRIGID"))
                        .stories()
                        .get(0)
                        .rigid())
                .isFalse();
        EtabsImport imported =
                bay(FLOOR + "DIAPH 'D1'", "DIAPHRAGM 'D1' TYPE RIGID", "POINTASSIGN '3' 'N1' DIAPH 'D2'");
        assertThat(model(imported).stories().get(0).rigid()).isTrue();
        assertThat(model(imported).joints())
                .filteredOn(Joint::detached)
                .extracting(Joint::id)
                .containsExactly("3@N1");
        assertThat(notes(imported)).contains("\"D2\" of story N1 is not rigid");
    }
}
