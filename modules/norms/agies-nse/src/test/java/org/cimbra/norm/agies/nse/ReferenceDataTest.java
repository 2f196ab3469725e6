package org.cimbra.norm.agies.nse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cimbra.norm.testkit.Outcome;
import org.cimbra.norm.testkit.TestBuilding;
import org.junit.jupiter.api.Test;

/** The product against the reference tables in {@code ../shared}, where they are present. */
class ReferenceDataTest {
    private static List<String[]> rows(String file) throws IOException {
        Path path = Path.of(System.getProperty("cimbra.root"), "../shared/norms/data", file);
        assumeTrue(Files.exists(path));
        return Files.readAllLines(path).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    private static Outcome at(String hazard, String department, String municipality, String siteClass) {
        return TestBuilding.of("{'format': 1, 'units': {'force': 'kN', 'length': 'm'}}")
                .assess(
                        new Nse2018(),
                        Nse.parameters(
                                "'hazard': '" + hazard + "'",
                                "'department': '" + department + "'",
                                "'municipality': '" + municipality + "'",
                                "'siteClass': '" + siteClass + "'",
                                "'earthquake': 'severe'"));
    }

    /** The source draws the plateau down to zero, so its rows below T0 are compared with Scd. */
    @Test
    void agreesWithEveryPublishedOrdinate() throws IOException {
        List<String[]> rows = rows("published-spectra.csv");
        assertThat(rows).hasSize(1350);
        Map<List<String>, Outcome> sites = new HashMap<>();
        for (String[] row : rows) {
            for (int model = 0; model < 2; model++) {
                Outcome site = sites.computeIfAbsent(
                        List.of(model == 0 ? "2018" : "2020", row[0], row[1], row[2]),
                        key -> at(key.get(0), key.get(1), key.get(2), key.get(3)));
                double ordinate = row[18 + model].equals("1")
                        ? site.number("spectrum.Scd")
                        : site.spectra().get(0).at(Double.parseDouble(row[15]));
                assertThat(ordinate)
                        .as(String.join(",", row))
                        .isCloseTo(Double.parseDouble(row[16 + model]), within(1e-6));
            }
        }
    }

    @Test
    void hasEveryMunicipalityOfBothModels() throws IOException {
        for (String[] row : rows("nse-2018-municipalities.csv")) {
            assertSame(at("2018", row[1], row[2], "B"), List.of("Io", "Scr", "S1r"), row, 3);
        }
        for (String[] row : rows("nse-2020-municipalities.csv")) {
            for (int soil = 0; soil < 5; soil++) {
                Outcome site = at("2020", row[1], row[2], "ABCDE".substring(soil, soil + 1));
                assertSame(site, List.of("Io"), row, 3);
                assertSame(site, List.of("Scr", "S1r", "TL"), row, 4 + 3 * soil);
            }
        }
    }

    private static void assertSame(Outcome site, List<String> names, String[] row, int first) {
        for (int i = 0; i < names.size(); i++) {
            assertThat(site.number("spectrum." + names.get(i)))
                    .as(row[2])
                    .isEqualTo(Double.parseDouble(row[first + i]));
        }
    }
}
