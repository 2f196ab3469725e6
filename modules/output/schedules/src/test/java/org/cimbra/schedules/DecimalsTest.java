package org.cimbra.schedules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A number is read by how its whole table writes numbers. */
class DecimalsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,250 | 0.5 | 1250",
                "1,250 | 0,5 | 1.250",
                "1.250 | 0,5 | 1250",
                "1.250 | 0.5 | 1.250",
                "1.234.567,8 | 1 | 1234567.8",
                "1,234,567.8 | 1 | 1234567.8",
                "1 250,5 kgf | 1 | 1250.5 kgf",
                "0,125 | 1 | 0.125",
                "1234,567 | 1 | 1234.567",
                "12,34,5 | 1 | 12,34,5"
            })
    void theOtherNumbersSettleADoubt(String text, String neighbour, String plain) {
        assertThat(new Decimals(Stream.of(text, neighbour), false).plain(text)).isEqualTo(plain);
    }

    @Test
    void aNumberThatCouldBeTwoIsRefused() {
        assertThatThrownBy(() -> new Decimals(Stream.of("1.250", "7"), false).plain("1.250"))
                .hasMessageContaining("could be 1250 or 1.2500");
        assertThatThrownBy(() -> new Decimals(Stream.of("0.5", "0,5"), true).plain("1.250"))
                .hasMessageContaining("could be");
        assertThatThrownBy(() -> new Decimals(Stream.of("7"), true).plain("1,250"))
                .hasMessageContaining("could be");
        assertThat(new Decimals(Stream.of("7"), true).plain("1.250")).isEqualTo("1.250");
    }
}
