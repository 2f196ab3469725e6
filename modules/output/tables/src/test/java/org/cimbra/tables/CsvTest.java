package org.cimbra.tables;

import static org.assertj.core.api.Assertions.assertThat;

import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvTest {
    private static final Display DISPLAY = new Display(Display.SPANISH, new Units(ForceUnit.KN, LengthUnit.CM));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "=1+1 | '=1+1",
                "@SUM(A1) | '@SUM(A1)",
                "-N1 | '-N1",
                "a,\"b\" | `\"a,\"\"b\"\"\"`",
                "<b>Ñ& | <b>Ñ&"
            })
    void keepsTextAsText(String text, String written) {
        assertThat(Csv.line(Table.Row.of(Text.of(text)), DISPLAY, ',')).isEqualTo(written + "\r\n");
    }

    @Test
    void writesNumbersUnroundedInTheReadersUnits() {
        Table.Row row = Table.Row.of(new Quantity(-1234.56789, Dimension.MOMENT), new Quantity(0.07, Dimension.LENGTH));
        assertThat(Csv.line(row, DISPLAY, ',')).isEqualTo("-123.456789,7\r\n");
    }
}
