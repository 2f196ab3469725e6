package org.cimbra.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedNumberTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0,25; 0.25",
                "0.25; 0.25",
                "0,125; 0.125",
                "−3,5; -3.5",
                "1.250; 1.25",
                "2e5; 200000",
                "1250,125; 1250.125"
            })
    void readsEitherDecimalMark(String typed, double number) {
        assertThat(TypedNumber.parse(typed)).isEqualTo(number);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,250", "1.250,5", "1,2,3", "", "NaN", "1e999", "3 m", "0x10", "1d"})
    void refusesWhatIsNotClearlyOneNumber(String typed) {
        assertThatThrownBy(() -> TypedNumber.parse(typed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(typed);
    }

    @Property(seed = "1", tries = 200)
    void readsBackWhatItWrites(@ForAll @Scale(12) double number) {
        assertThat(TypedNumber.parse(TypedNumber.write(number))).isEqualTo(number);
    }
}
