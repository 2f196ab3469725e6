package org.cimbra.report.formats;

import java.awt.Color;
import java.util.Locale;
import org.cimbra.norm.Verdict;

/** The colours that all formats share. */
final class Palette {
    static final Color HEAD = new Color(0x0B3C5D);
    static final Color HEADER_FILL = new Color(0xE4EBF1);
    static final Color ASIDE = new Color(0x55616A);

    private Palette() {}

    static Color ink(Verdict verdict) {
        return new Color(
                switch (verdict) {
                    case PASSES -> 0x1B6E3C;
                    case FAILS -> 0xB71C1C;
                    case WARNING, NOT_CHECKED -> 0x8A5200;
                });
    }

    static Color fill(Verdict verdict) {
        return new Color(
                switch (verdict) {
                    case PASSES -> 0xE8F4EC;
                    case FAILS -> 0xFBE9E9;
                    case WARNING, NOT_CHECKED -> 0xFFF5DC;
                });
    }

    static String hex(Color colour) {
        return String.format(Locale.ROOT, "%06X", colour.getRGB() & 0xFFFFFF);
    }
}
