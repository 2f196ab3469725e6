package org.cimbra.base;

import static org.cimbra.base.Texts.TEXT;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads a number as a person types it, with a decimal point or a decimal comma, in any system locale. */
public final class TypedNumber {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    private TypedNumber() {}

    /** Throws {@link InputException} for what is not a number, and for text such as {@code 1,250} that could be two. */
    public static double parse(String typed) {
        String text = typed.strip().replace('−', '-');
        if (MAYBE_THOUSANDS.matcher(text).matches()) {
            throw new InputException(TEXT.get("ambiguous-number", text, text.replace(",", ""), text.replace(',', '.')));
        }
        double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new InputException(TEXT.get("not-a-number", typed));
        }
        return value;
    }

    /** The shortest text that reads back as exactly this number. */
    public static String write(double value) {
        BigDecimal number = BigDecimal.valueOf(value).stripTrailingZeros();
        double size = Math.abs(value);
        return size >= 1e-6 && size < 1e15 ? number.toPlainString() : number.toString();
    }
}
