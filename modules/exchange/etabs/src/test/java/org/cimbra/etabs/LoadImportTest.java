package org.cimbra.etabs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cimbra.etabs.E2kSamples.bay;
import static org.cimbra.etabs.E2kSamples.model;
import static org.cimbra.etabs.E2kSamples.near;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Map;
import org.cimbra.base.LoadType;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Masses;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Loads by their resultants, and masses. */
class LoadImportTest {
    /** The brace D rises 3 m over 6 m, and so is √45 m long; the line N has no section. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "POINTLOAD '2' 'N1' TYPE 'FORCE' FX 4 FZ -10 | 4 | -10 | 72",
                "LINELOAD 'B1' 'N1' TYPE 'UNIFF' DIR 'GRAV' FVAL 2 | 0 | -12 | 36",
                "LINELOAD 'B1' 'N1' TYPE 'POINTF' DIR '2' FVAL -8 RDIST 0.25 | 0 | -8 | 12",
                "LINELOAD 'B1' 'N1' TYPE 'TRAPF' DIR 'GRAV' FSTART 4 FEND 0 RDSTART 0.5 RDEND 1 | 0 | -6 | 24",
                "LINELOAD 'C1' 'N1' TYPE 'UNIFF' DIR 'X' FVAL 2 | 6 | 0 | 9",
                "LINELOAD 'D' 'N1' TYPE 'UNIFF' DIR 'GRAVPROJ' FVAL 2 | 0 | -12 | 36",
                "LINELOAD 'D' 'N1' TYPE 'UNIFF' DIR '2' FVAL -1 | 3 | -6 | 22.5",
                "LINELOAD 'N' 'N1' TYPE 'UNIFF' DIR 'GRAV' FVAL 2 | 0 | -10 | 60",
                "AREALOAD 'F' 'N1' TYPE 'UNIFF' DIR 'GRAV' FVAL 2 | 0 | -60 | 180",
                "AREALOAD 'F' 'N1' TYPE 'UNIFF' DIR '3' FVAL 2 | 0 | 60 | -180",
                "AREALOAD 'F' 'N1' TYPE 'UNIFF' DIR 'X' FVAL 2 | 60 | 0 | 180",
                "AREALOAD 'F' 'N1' TYPE 'UNIFLOADSET' 'SET' | 0 | -90 | 270"
            })
    void aLoadKeepsItsResultant(String line, double fx, double fz, double my) {
        Model model = model(bay(
                "AREAASSIGN 'F' 'N1' SECTION 'SLAB'",
                "LINE 'D' BRACE '1' '2' 1",
                "LINEASSIGN 'D' 'N1' SECTION 'BEAM'",
                "LINE 'N' BEAM '2' '3' 0",
                "LINEASSIGN 'N' 'N1' SECTION 'NONE'",
                "SHELLUNIFORMLOADSET 'SET' LOADPAT 'L' VALUE 3",
                line + " LC 'L'"));
        double[] sum = E2kSamples.resultant(model, model.loadCases().get(0));
        assertArrayEquals(new double[] {fx, fz, my}, new double[] {sum[0], sum[2], sum[4]}, 1e-8);
    }

    @ParameterizedTest
    @CsvSource({
        "Super Dead, DEAD",
        "Reducible Live, LIVE",
        "Roof Live, ROOF",
        "Snow, ROOF",
        "Wind, WIND",
        "Temperature, OTHER"
    })
    void aPatternKeepsItsTypeAndSelfWeight(String written, LoadType type) {
        LoadCase loads = model(bay("LOADPATTERN 'L' TYPE '" + written + "' SELFWEIGHT 1.1"))
                .loadCases()
                .get(0);
        assertThat(loads.type()).isEqualTo(type);
        near(1.1, loads.selfWeight());
    }

    @Test
    void theDefaultMassSourceAndPDeltaKeepTheirFactors() {
        Model model = model(bay(
                "MASSSOURCE 'A' INCLUDELOADS 'Yes'",
                "MASSSOURCE 'B' INCLUDEELEMENTS 'Yes' INCLUDELOADS 'Yes' INCLUDEVERTICALMASS 'Yes' LUMPATSTORIES 'No' ISDEFAULT 'Yes'",
                "MASSSOURCELOAD 'A' 'L' 1",
                "MASSSOURCELOAD 'B' 'L' 0.25",
                "PDELTA METHOD 'ITERATIVE'",
                "PDELTA LOAD 'L' FACTOR 0.5"));
        assertThat(model.masses().source()).isEqualTo(Map.of("L", 0.25));
        assertThat(model.masses().options())
                .containsExactlyInAnyOrder(Masses.Option.SELF_WEIGHT, Masses.Option.SLABS_AT_JOINTS);
        assertThat(model.pDelta()).isEqualTo(Map.of("L", 0.5));
        assertThat(model(bay()).masses().options()).containsExactlyInAnyOrder(Masses.Option.values());
    }

    @Test
    void aPointsMassGoesToItsDiaphragmOrToItsJoint() {
        String mass = "POINTASSIGN '3' 'N1' MASSUXUY 2 MASSRZ 7";
        assertThat(model(bay(mass + " DIAPH 'D1'")).masses().onStories())
                .containsExactly(new Masses.OnStory(new Story(0, "N1", 3, 3, true), 2000, 6, 5, 7000));
        assertThat(model(bay(mass)).masses().onJoints())
                .extracting(Masses.OnJoint::mass)
                .containsExactly(2000.0);
    }
}
