package org.cimbra.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** The reader's language and units. Numbers take a decimal point in every language, as in Guatemala. */
public record Display(Locale locale, Units units) {
    public static final Locale SPANISH = Locale.forLanguageTag("es");

    private static final MathContext FOUR_DIGITS = new MathContext(4, RoundingMode.HALF_UP);

    /** An SI value in the reader's units, rounded for reading and without its unit. */
    public String number(double si, Dimension dimension) {
        return rounded(units.fromSi(si, dimension));
    }

    /** Four significant digits, or all the whole ones; an exponent only where zeros would hide them. */
    public static String rounded(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "?" : value > 0 ? "∞" : "-∞";
        }
        double size = Math.abs(value);
        if (size != 0 && (size < 1e-5 || size >= 1e10)) {
            return String.format(Locale.ROOT, "%.3e", value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal rounded = size >= 1000 ? exact.setScale(0, RoundingMode.HALF_UP) : exact.round(FOUR_DIGITS);
        return rounded.stripTrailingZeros().toPlainString();
    }
}
