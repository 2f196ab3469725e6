package org.cimbra.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Messages;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.project.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTest {
    private static final Display DISPLAY = new Display(Display.SPANISH, new Units(ForceUnit.KN, LengthUnit.CM));

    private record Beam(String id, double moment) {}

    private static Listing<Beam> beams() {
        return Listing.of(
                        Messages.beside(TableTest.class),
                        "beams",
                        List.of(new Beam("V1", 1234.56), new Beam("V2", -50)))
                .text("beam", Beam::id)
                .cell("remark", beam -> Text.EMPTY)
                .number("moment", Dimension.MOMENT, Beam::moment)
                .about(beam -> new Place.Entry("members", beam.id()));
    }

    private static List<String> shown(Table table, int row) {
        return table.row(row).cells().stream()
                .map(cell -> Table.shown(cell, DISPLAY))
                .toList();
    }

    /** 1 N·m is 0.1 kN·cm. */
    @Test
    void aListingIsInTheReadersLanguageAndUnits() {
        Table table = beams().table();
        assertThat(table.title().in(DISPLAY)).isEqualTo("Vigas");
        assertThat(table.columns())
                .extracting(column -> column.header(DISPLAY))
                .containsExactly("Viga", "Nota", "Momento (kN·cm)");
        assertThat(table.size()).isEqualTo(2);
        assertThat(shown(table, 0)).containsExactly("V1", "", "123.5");
        assertThat(Table.number(table.row(0).cells().get(2), DISPLAY.units())).hasValueCloseTo(123.456, within(1e-9));
    }

    @Test
    void aTableKeepsItsColumnsWhenItsListingGrows() {
        Listing<Beam> listing = beams();
        Table table = listing.table();
        assertThat(listing.text("beam", Beam::id).table().columns()).hasSize(4);
        assertThat(table.columns()).hasSize(3);
        assertThat(shown(table, 0)).hasSize(3);
    }

    @Test
    void changedTablesKeepTheirRowsPlaces() {
        Table table = beams().table()
                .mapping(0, id -> Text.of(id.english() + "'"))
                .withoutBlankColumns()
                .titled(Text.of("Others"));
        assertThat(shown(table, 1)).containsExactly("V2'", "-5");
        assertThat(table.columns())
                .extracting(Table.Column::dimension)
                .containsExactly(Dimension.NONE, Dimension.MOMENT);
        assertThat(table.row(1).place()).isEqualTo(new Place.Entry("members", "V2"));
        assertThat(table.title().english()).isEqualTo("Others");
    }

    @Test
    void digitsInANameAreNoNumber() {
        assertThat(Table.number(Text.of("12"), Units.SI)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"9e-11, 0", "-9e-11, 0", "1.1e-10, 1.100e-10", "123456.7, 123457"})
    void onlyRoundOffShowsAsZero(double number, String shown) {
        assertThat(Table.shown(Table.number(number), DISPLAY)).isEqualTo(shown);
    }
}
