package org.cimbra.motion.read;

import static org.cimbra.motion.read.Texts.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cimbra.base.InputException;
import org.cimbra.base.Units;

/** A unit that a record may be written in. */
public enum AccelerationUnit {
    G("g", 1),
    METRES("m/s2", 1 / Units.GRAVITY),
    CENTIMETRES("cm/s2", 0.01 / Units.GRAVITY),
    MILLIMETRES("mm/s2", 0.001 / Units.GRAVITY),
    INCHES("in/s2", 0.0254 / Units.GRAVITY),
    TENTHS("g/10", 0.1);

    private static final String SQUARED = "\\s*/\\s*s(?:ec|eg)?\\s*(?:(?:\\^|\\*\\*)?2|²|/\\s*s(?:ec|eg)?)";
    private static final Pattern WRITTEN = Pattern.compile(
            "(?<![\\p{L}\\d/%])(?:(cm|mm|m|in)" + SQUARED + "|(gals?)|(g/10)|(g))(?![\\p{L}\\d/])",
            Pattern.CASE_INSENSITIVE);

    public final String symbol;
    final double inG;

    AccelerationUnit(String symbol, double inG) {
        this.symbol = symbol;
        this.inG = inG;
    }

    /** The first that some text names. */
    public static Optional<AccelerationUnit> find(String text) {
        Matcher match = WRITTEN.matcher(text);
        if (!match.find()) {
            return Optional.empty();
        }
        String symbol =
                match.group(1) != null ? match.group(1) + "/s2" : match.group(2) != null ? "cm/s2" : match.group();
        return Stream.of(values())
                .filter(unit -> unit.symbol.equalsIgnoreCase(symbol))
                .findFirst();
    }

    /** Throws {@link InputException} unless the text is one unit and nothing else. */
    public static AccelerationUnit named(String text) {
        return find(text)
                .filter(unit -> WRITTEN.matcher(text.strip()).matches())
                .orElseThrow(() -> new InputException(TEXT.get("unknown-unit", text, symbols())));
    }

    public static List<String> symbols() {
        return Stream.of(values()).map(unit -> unit.symbol).toList();
    }
}
