package org.cimbra.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cimbra.base.Texts.TEXT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    /** Factors from NIST Special Publication 811, appendix B. */
    @ParameterizedTest
    @CsvSource({
        "KIP, IN, STRESS, 6894757",
        "LBF, FT, MOMENT, 1.355818",
        "KGF, CM, STRESS, 98066.5",
        "TF, M, FORCE, 9806.65",
        "LBF, FT, MASS, 14.59390",
        "KN, MM, METRES, 1"
    })
    void convertsToSi(ForceUnit force, LengthUnit length, Dimension dimension, double si) {
        assertThat(new Units(force, length).toSi(1, dimension)).isCloseTo(si, withinPercentage(1e-4));
    }

    @Test
    void showsAQuantityInTheReadersUnits() {
        Display display = new Display(Display.SPANISH, new Units(ForceUnit.KGF, LengthUnit.CM));
        assertThat(new Quantity(98066.5 * 280, Dimension.STRESS).in(display)).isEqualTo("280 kgf/cm²");
        assertThat(new Quantity(0.012345678, Dimension.NONE).in(display)).isEqualTo("0.01235");
    }

    @Test
    void leavesTheUsersTextAloneInAMessage() {
        assertThat(TEXT.get("did-you-mean", "$1 {0} \\").english()).isEqualTo("Did you mean \"$1 {0} \\\"?");
    }

    @Test
    void suggestsOnlyWhatIsClose() {
        assertThat(Spelling.nearest("baem", List.of("column", "beam"))).contains("beam");
        assertThat(Spelling.nearest("foundation", List.of("column", "beam"))).isEmpty();
        assertThat(Spelling.fold("  SAN  José ")).isEqualTo("san jose");
    }
}
