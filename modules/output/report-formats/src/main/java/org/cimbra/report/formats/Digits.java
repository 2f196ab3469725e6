package org.cimbra.report.formats;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.output.Table;
import org.cimbra.output.report.Span;
import org.cimbra.report.FormulaTypesetter;

/**
 * How a column's numbers are rounded. Numbers of one kind share their decimals, so that they line up; a column of
 * unlike numbers gives each its own four digits.
 */
record Digits(OptionalInt decimals, double largest) {
    private static final int SIGNIFICANT = 4;

    /** Below this share of its column's largest, a number earns the column no more decimals. */
    private static final double MINOR = 1e-3;

    private static final double ROUND_OFF = 1e-10;

    static Digits of(List<Text> cells, Units units) {
        List<Text> numeric = cells.stream()
                .filter(cell -> Table.number(cell, units).isPresent())
                .toList();
        double[] sizes = numeric.stream()
                .mapToDouble(cell -> Math.abs(Table.number(cell, units).orElseThrow()))
                .filter(Double::isFinite)
                .toArray();
        double largest = Arrays.stream(sizes).max().orElse(0);
        long kinds = numeric.stream()
                .map(cell -> cell instanceof TracedValue value
                        ? value.name()
                        : ((Quantity) cell).dimension().name())
                .distinct()
                .count();
        if (kinds != 1 || largest >= 1e7 || largest < 1e-4) {
            return new Digits(OptionalInt.empty(), kinds == 1 ? largest : 0);
        }
        double least = Arrays.stream(sizes)
                .filter(size -> size >= MINOR * largest)
                .min()
                .orElse(largest);
        int most = Math.max(decimalsFor(largest, SIGNIFICANT), decimalsFor(least, 2));
        int decimals = IntStream.range(0, most)
                .filter(fewer -> Arrays.stream(sizes)
                        .allMatch(size -> rounded(size, fewer).compareTo(rounded(size, most)) == 0))
                .findFirst()
                .orElse(most);
        return new Digits(OptionalInt.of(decimals), largest);
    }

    private static int decimalsFor(double size, int digits) {
        return Math.max(0, digits - 1 - (int) Math.floor(Math.log10(size) + 1e-12));
    }

    private static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    List<Span> print(double value) {
        if (decimals.isEmpty() || !Double.isFinite(value)) {
            return FormulaTypesetter.number(Math.abs(value) < ROUND_OFF * Math.max(1e-3, largest) ? 0 : value);
        }
        return List.of(
                Span.of(rounded(value, decimals.getAsInt()).toPlainString().replace('-', '−')));
    }

    /** The same rounding as a spreadsheet's number format. */
    String pattern(double value) {
        double size = Math.abs(value);
        if (decimals.isEmpty() && (size >= 1e7 || (size < 1e-4 && size > 1e-13))) {
            return "0.000E+00";
        }
        int places = decimals.orElseGet(() -> size < 1e-4
                ? 0
                : rounded(size, decimalsFor(size, SIGNIFICANT))
                        .stripTrailingZeros()
                        .scale());
        return places <= 0 ? "0" : "0." + "0".repeat(places);
    }
}
