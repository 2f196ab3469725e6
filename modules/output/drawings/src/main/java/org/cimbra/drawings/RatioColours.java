package org.cimbra.drawings;

import java.awt.Color;
import java.util.List;

/** The colours of demand over capacity. */
public final class RatioColours {
    private RatioColours() {}

    /** From blue through green and amber to red above one; grey where there is no ratio. */
    public static Color of(double ratio) {
        return new Color(
                Double.isNaN(ratio)
                        ? 0x9AA5AD
                        : ratio > 1 ? 0xD50000 : ratio > 0.9 ? 0xF29900 : ratio > 0.5 ? 0x1E9E4A : 0x2F7ED8);
    }

    public static Legend legend(String unchecked) {
        return new Legend(List.of(
                Legend.Entry.line("≤ 0.5", of(0.5)),
                Legend.Entry.line("≤ 0.9", of(0.9)),
                Legend.Entry.line("≤ 1", of(1)),
                Legend.Entry.line("> 1", of(2)),
                Legend.Entry.line(unchecked, of(Double.NaN))));
    }
}
