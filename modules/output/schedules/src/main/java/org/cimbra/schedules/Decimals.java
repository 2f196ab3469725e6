package org.cimbra.schedules;

import static org.cimbra.schedules.Texts.TEXT;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cimbra.base.InputException;

/** How a table writes its numbers, judged from all of them. A number that could still be two is refused. */
final class Decimals {
    private static final Pattern LEADING = Pattern.compile("([-+−]?\\d[\\d.,'\\p{Z}]*\\d|[-+−]?[.,]?\\d+)(.*)");
    private static final Pattern DOUBTFUL = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT =
            Pattern.compile("[-+−]?(\\d*|[1-9]\\d{0,2}([,'\\p{Z}]\\d{3})+)(\\.\\d+)?");
    private static final Pattern WITH_COMMA = Pattern.compile("[-+−]?(\\d*|[1-9]\\d{0,2}([.'\\p{Z}]\\d{3})+)(,\\d+)?");

    private boolean points;
    private boolean commas;
    private final boolean pointByDefault;

    Decimals(Stream<String> numbers, boolean pointByDefault) {
        this.pointByDefault = pointByDefault;
        numbers.filter(text -> text.length() < 60)
                .map(LEADING::matcher)
                .filter(Matcher::matches)
                .map(match -> match.group(1))
                .forEach(digits -> {
                    boolean point = WITH_POINT.matcher(digits).matches();
                    boolean comma = WITH_COMMA.matcher(digits).matches();
                    points |= point && !comma;
                    commas |= comma && !point;
                });
    }

    /** The text with its number written with a decimal point and no grouping. */
    String plain(String text) {
        Matcher match = LEADING.matcher(text);
        if (text.length() >= 60 || !match.matches()) {
            return text;
        }
        String digits = match.group(1);
        boolean point = WITH_POINT.matcher(digits).matches();
        if (!point && !WITH_COMMA.matcher(digits).matches()) {
            return text;
        }
        if (DOUBTFUL.matcher(digits).matches()) {
            if (points == commas && (commas || !pointByDefault || digits.contains(","))) {
                throw new InputException(
                        TEXT.get("ambiguous", digits, digits.replaceAll("[.,]", ""), digits.replace(',', '.') + "0"));
            }
            point = !commas;
        }
        return digits.replaceAll(point ? "[,'\\p{Z}]" : "[.'\\p{Z}]", "").replace(',', '.') + match.group(2);
    }
}
