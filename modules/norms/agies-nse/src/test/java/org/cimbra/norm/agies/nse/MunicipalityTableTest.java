package org.cimbra.norm.agies.nse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.DataTable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Control totals of the hazard tables, added up from the transcription in Gr1l3m/espectro_agies. Any one wrong figure changes a total. */
class MunicipalityTableTest {
    private static final List<DataTable.Row> TABLE = DataTable.read(Municipality.class, "municipalities.txt");

    /** The 2018 model divides some municipalities, which the 2020 model counts once. */
    @ParameterizedTest
    @CsvSource({
        "rock2018, 344, 1389.10 484.00 180.21",
        "index2020, 340, 1361.80",
        "A, 340, 457.31 152.60 1097.95",
        "B, 340, 494.00 173.08 1066.81",
        "C, 340, 560.61 245.73 1035.38",
        "D, 340, 537.28 347.12 1242.96",
        "E, 340, 466.56 550.99 1327.41"
    })
    void eachColumnAddsUpToItsTotal(String column, int places, String totals) {
        List<List<Double>> figures = TABLE.stream()
                .map(row -> Map.entry(
                        row.text("department") + row.text("town") + (column.equals("rock2018") ? row.text("part") : ""),
                        row.numbers(column)))
                .distinct()
                .map(Map.Entry::getValue)
                .toList();
        assertThat(figures).hasSize(places);
        assertThat(IntStream.range(0, figures.get(0).size())
                        .mapToDouble(i -> figures.stream()
                                .mapToDouble(place -> place.get(i))
                                .sum())
                        .toArray())
                .containsExactly(
                        Stream.of(totals.split(" ", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-6));
    }
}
