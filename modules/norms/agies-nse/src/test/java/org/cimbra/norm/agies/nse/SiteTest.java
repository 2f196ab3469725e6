package org.cimbra.norm.agies.nse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cimbra.norm.agies.nse.Nse.SMALL;
import static org.cimbra.norm.agies.nse.Nse.assess;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.norm.Standing;
import org.cimbra.norm.testkit.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked by hand from the rules in docs/norms.md. */
class SiteTest {
    @ParameterizedTest
    @CsvSource({
        "2018, 0, 0.396",
        "2018, 0.3, 0.99",
        "2018, 1.0035, 0.6150",
        "2018, 4, 0.1543",
        "2020, 0.0615, 0.6605",
        "2020, 1.0035, 0.5788",
        "2020, 4, 0.1183"
    })
    void givesTheSpectrumOfGuatemalaCity(String hazard, double period, double acceleration) {
        assertThat(assess(SMALL, "'hazard': '" + hazard + "'").spectra().get(0).at(period))
                .isCloseTo(acceleration, withinPercentage(0.05));
    }

    @ParameterizedTest
    @CsvSource({"I, minimum, 0.825", "II, basic, 0.99", "III, severe, 1.2", "IV, severe, 1.2"})
    void choosesTheEarthquakeByCategory(String category, String earthquake, double scd) {
        Outcome outcome = assess(SMALL, "'category': '" + category + "'");
        assertThat(outcome.choice("earthquake")).isEqualTo(earthquake);
        assertThat(outcome.number("spectrum.Svd")).isCloseTo(0.2 * scd, within(1e-9));
        assertThat(outcome.spectra())
                .extracting(spectrum -> Math.round(1000 * spectrum.at(0.3)))
                .containsExactlyInAnyOrder(825L, 990L, 1200L, 1500L)
                .startsWith(Math.round(1000 * scd));
    }

    @ParameterizedTest
    @CsvSource({"Flores, A B B C", "Chisec, B C C D", "Escuintla, C D D E"})
    void givesTheProtectionLevel(String municipality, String levels) {
        assertThat(Stream.of("I", "II", "III", "IV")
                        .map(category -> assess(
                                        SMALL,
                                        "'municipality': '" + municipality + "'",
                                        "'category': '" + category + "'")
                                .choice("protectionLevel")))
                .containsExactly(levels.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "2.1, 1.3 1.5 1.4 2.2 1.7 3.3",
        "2.2, 1.2 1.5 1.2 2.0 1.3 2.8",
        "3.1, 1.2 1.5 1.1 1.9 1.1 2.6",
        "3.2, 1.2 1.5 1.0 1.8 1.0 2.4",
        "4.3, 1.2 1.4 1.0 1.7 0.9 2.2"
    })
    void appliesTheSiteCoefficients(double index, String coefficients) {
        assertThat(Stream.of("C", "D", "E")
                        .map(soil -> assess(SMALL, "'Io': " + index, "'siteClass': '" + soil + "'"))
                        .map(outcome -> outcome.number("spectrum.Fa") + " " + outcome.number("spectrum.Fv"))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(coefficients);
    }

    @ParameterizedTest
    @CsvSource({
        "A, 1, 1.25, 1.4, false",
        "A, 5, 1.12, 1.2, false",
        "A, 7.5, 1.06, 1.15, true",
        "B, 2, 1.12, 1.2, false",
        "C, 2, 1, 1, false",
        "A, 40, 1, 1, false"
    })
    void appliesTheNearFaultFactors(String type, double km, double na, double nv, boolean doubtful) {
        Outcome outcome = assess(SMALL, "'faultType': '" + type + "'", "'faultDistance': " + km);
        assertThat(outcome.number("spectrum.Scd")).isCloseTo(0.99 * na, within(1e-9));
        assertThat(outcome.number("spectrum.S1d")).isCloseTo(0.6171 * nv, within(1e-9));
        assertThat(outcome.basis("spectrum.Na").doubtful()).isEqualTo(doubtful);
    }

    @Test
    void takesASiteStudyInPlaceOfTheMunicipality() {
        Outcome outcome =
                assess(SMALL, "'municipality': null", "'siteClass': 'F'", "'Io': 4.1", "'Scs': 2", "'S1s': 1.5");
        assertThat(outcome.spectra().get(0).at(1.5)).isCloseTo(0.66, within(1e-9));
        assertThat(outcome.basis("spectrum.Scs").standing()).isEqualTo(Standing.USER);
        assertThat(assess(SMALL, "'siteClass': 'F'").messages("invalid-input")).contains("site study");
    }

    @ParameterizedTest
    @CsvSource({
        "'  ANTIGUA  guatemala', , 2018, 1.50",
        "san jose, peten, 2018, 0.50",
        "San Andrés Itzapa, , 2018, 1.50",
        "coban (sur), , 2018, 1.10",
        "Coban, , 2020, 1.65",
        "La Libertad, El Petén, 2018, 0.50"
    })
    void findsAMunicipalityHoweverItIsTyped(String name, String department, String hazard, double scr) {
        assertThat(assess(
                                SMALL,
                                "'hazard': '" + hazard + "'",
                                "'municipality': '" + name + "'",
                                "'department': " + (department == null ? "null" : "'" + department + "'"))
                        .number("spectrum.Scr"))
                .isEqualTo(scr);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "San Lorenzo | Say which: San Marcos, Suchitepéquez",
                "Cobán | Cobán (Norte), Cobán (Sur)",
                "Mixko | Did you mean \"Mixco\""
            })
    void asksInsteadOfGuessing(String name, String question) {
        assertThat(assess(SMALL, "'municipality': '" + name + "'").messages("invalid-input"))
                .contains(question);
    }

    @Test
    void usesADoubtfulRowAsFoundAndGivesTheLikelyValue() {
        Outcome outcome = assess(SMALL, "'municipality': 'San Cristóbal Verapaz'");
        assertThat(outcome.number("spectrum.Scr")).isEqualTo(1.10);
        assertThat(outcome.messages("doubtful-data")).contains("probably 1.30");
        assertThat(assess(SMALL, "'hazard': '2020'").messages("provisional-data"))
                .contains("February");
    }
}
