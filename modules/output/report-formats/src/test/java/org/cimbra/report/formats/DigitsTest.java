package org.cimbra.report.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cimbra.base.Units;
import org.cimbra.output.Table;
import org.cimbra.output.report.Typeset;
import org.junit.jupiter.api.Test;

class DigitsTest {
    private static List<String> printed(List<Double> numbers) {
        Digits digits = Digits.of(numbers.stream().map(Table::number).toList(), Units.SI);
        return numbers.stream()
                .map(number -> ((Typeset) display -> digits.print(number)).english())
                .toList();
    }

    @Test
    void aColumnSharesItsDecimalsAndRoundOffIsZero() {
        assertThat(printed(List.of(12.3456, -0.5, -1e-13))).containsExactly("12.35", "−0.50", "0.00");
        assertThat(printed(List.of(3.0, 6.0))).containsExactly("3", "6");
        assertThat(printed(List.of(2e8, 2.53e7))).containsExactly("2×10^8", "2.53×10^7");
    }

    @Property(seed = "11", tries = 300)
    void roundingMovesNoNumberByMoreThanTheFourthDigitOfTheLargest(@ForAll long seed) {
        Random random = new Random(seed);
        double size = Math.pow(10, random.nextInt(24) - 10);
        List<Double> numbers = random.doubles(5, -size, size).boxed().toList();
        double largest = numbers.stream().mapToDouble(Math::abs).max().orElseThrow();
        List<String> texts = printed(numbers);
        for (int i = 0; i < numbers.size(); i++) {
            double read = Double.parseDouble(
                    texts.get(i).replace("−", "-").replace("×10^", "e").replace("^", ""));
            assertThat(Math.abs(read - numbers.get(i))).isLessThanOrEqualTo(5.01e-4 * largest + 1e-13);
        }
    }
}
