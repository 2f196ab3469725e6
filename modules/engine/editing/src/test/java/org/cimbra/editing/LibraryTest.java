package org.cimbra.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.cimbra.base.InputException;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.document.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryTest {
    private static final double KGF_CM2 = 98.0665;
    private static final double KSI = 6894.757;
    private static final double KGF_M3 = 0.00980665;
    private static final double PCF = 0.1570875;
    private static final Json.Obj EMPTY =
            TestProject.of("'name': 'in kN and m'").project();

    private static void has(String material, String key, double expected) {
        assertThat(Layout.number(
                        Library.withMaterial(EMPTY, material)
                                .itemsAt("materials")
                                .get(0),
                        key,
                        Double.NaN))
                .as("%s of %s", key, material)
                .isCloseTo(expected, within(2e-4 * expected));
    }

    /** ACI 318 §19.2.2.1, recalled: Ec = 15100·√f'c in kgf/cm², and 57000·√f'c in psi. */
    @Test
    void concreteHasTheModulusOfAci318() {
        for (int fc : new int[] {210, 245, 280, 350}) {
            has("C" + fc, "fc", fc * KGF_CM2);
            has("C" + fc, "E", 15100 * Math.sqrt(fc) * KGF_CM2);
            has("C" + fc, "unitWeight", 2400 * KGF_M3);
            has("C" + fc, "nu", 0.2);
        }
        for (int fc : new int[] {3000, 4000, 5000, 6000}) {
            has("C" + fc, "fc", fc * KSI / 1000);
            has("C" + fc, "E", 57 * Math.sqrt(fc) * KSI);
            has("C" + fc, "unitWeight", 150 * PCF);
            has("C" + fc, "nu", 0.2);
        }
    }

    /** TMS 402, recalled: Em = 900·f'm for concrete masonry, and G = 0.4·Em, which is ν = 0.25. */
    @Test
    void masonryHasTheModulusOfTms402() {
        for (int fm : new int[] {25, 35, 50, 70}) {
            has("M" + fm, "fm", fm * KGF_CM2);
            has("M" + fm, "E", 900 * fm * KGF_CM2);
            has("M" + fm, "nu", 0.25);
            has("M" + fm, "unitWeight", 1800 * KGF_M3);
        }
    }

    /** AISC Manual Table 2-4 and AISC 341-16 Table A3.1, recalled. */
    @ParameterizedTest
    @CsvSource({
        "A36, 36, 58, 1.5",
        "A992, 50, 65, 1.1",
        "A572-50, 50, 65, 1.1",
        "A500B, 46, 58, 1.4",
        "A500C, 50, 62, 1.3",
        "A53B, 35, 60, 1.6"
    })
    void steelHasTheStrengthsOfItsGrade(String id, double fy, double fu, double ry) {
        has(id, "Fy", fy * KSI);
        has(id, "Fu", fu * KSI);
        has(id, "Ry", ry);
        has(id, "E", 29000 * KSI);
        has(id, "nu", 0.3);
        has(id, "unitWeight", 490 * PCF);
    }

    @Test
    void aMaterialIsAddedOnce() {
        Json.Obj once = Library.withMaterial(EMPTY, "A36");
        assertThat(Library.withMaterial(once, "A36")).isEqualTo(once);
    }

    @Test
    void aSectionIsARectangleInCentimetresOrACatalogueShape() {
        Json beam = Library.withSection(EMPTY, "V30x60", "C", 0.35)
                .itemsAt("sections")
                .get(0);
        assertThat(Layout.number(beam, "width", 0)).isCloseTo(0.3, within(1e-9));
        assertThat(Layout.number(beam, "depth", 0)).isCloseTo(0.6, within(1e-9));
        assertThat(beam.at("modifiers")).contains(TestProject.json("{'I33': 0.35, 'I22': 0.35}"));
        assertThat(Library.withSection(EMPTY, "W14X90", "A", 1)
                        .itemsAt("sections")
                        .get(0)
                        .textAt("shape"))
                .contains("catalog");
        assertThatThrownBy(() -> Library.withSection(EMPTY, "beam", "A", 1)).isInstanceOf(InputException.class);
    }
}
