package org.cimbra.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.InputException;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedValueTest {
    private static final Display KN_M = new Display(Display.SPANISH, new Units(ForceUnit.KN, LengthUnit.M));

    /** Factors from NIST Special Publication 811, appendix B. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            35 cm        | LENGTH           | 0.35
            0,35         | LENGTH           | 0.35
            12in         | LENGTH           | 0.3048
            1e3 mm       | LENGTH           | 1
            2e-1         | LENGTH           | 0.2
            280 kgf/cm²  | STRESS           | 27458.62
            280 kg/cm2   | STRESS           | 27458.62
            4000 psi     | STRESS           | 27579.03
            28 MPa       | STRESS           | 28000
            2,4 t/m3     | UNIT_WEIGHT      | 23.53596
            1 kip-ft     | MOMENT           | 1.355818
            500 kg       | FORCE            | 4.903325
            500 kg       | MASS             | 0.5
            3 tf·s²/m    | MASS             | 29.41995
            100 cm^4     | SECOND_MOMENT    | 1e-6
            30°          | DEGREES          | 30
            0.5 s        | SECONDS          | 0.5
            """)
    void convertsATypedUnit(String typed, Dimension dimension, double expected) {
        assertThat(TypedQuantity.parse(typed, dimension, KN_M.units())).isCloseTo(expected, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            35 kg    | LENGTH
            5 kN     | MASS
            2 m      | NONE
            1,250 mm | LENGTH
            3 varas  | LENGTH
            1 rad    | DEGREES
            5 m 20   | LENGTH
            """)
    void refusesWhatIsNotTheQuantityOrCouldBeTwo(String typed, Dimension dimension) {
        assertThatThrownBy(() -> TypedQuantity.parse(typed, dimension, KN_M.units()))
                .isInstanceOf(InputException.class);
    }

    @Test
    void readsAChoiceByItsWordOrItsLabel() {
        Field field = Field.choice("mounting", List.of("elastic"), List.of(Text.of("Elástico")));
        assertThat(TypedValue.parse(field, " ELASTICO ", KN_M)).isEqualTo(new Json.Str("elastic"));
        assertThatThrownBy(() -> TypedValue.parse(field, "rigid", KN_M)).hasMessageContaining("Elástico");
    }
}
