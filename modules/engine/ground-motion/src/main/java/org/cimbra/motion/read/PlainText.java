package org.cimbra.motion.read;

import static org.cimbra.motion.read.Texts.TEXT;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;

/** One column of accelerations, or a column of times and one for each channel, under any title rows. */
final class PlainText {
    private static final Pattern OTHER_QUANTITY =
            Pattern.compile("veloc|displac|desplaz|spectr|espectr|period", Pattern.CASE_INSENSITIVE);
    private static final Pattern ACCELERATION =
            Pattern.compile("accel|aceler|\\bacc\\b|\\bacel\\b", Pattern.CASE_INSENSITIVE);
    private static final Pattern NO_NUMBER =
            Pattern.compile("[-+]?(nan|inf|infinity)|#?n/[ad]|#\\S+[!?]", Pattern.CASE_INSENSITIVE);
    private static final Pattern SPACED = Pattern.compile("[\\s;|]+");
    private static final Pattern COMMAS = Pattern.compile("[\\s;|,]+");

    private PlainText() {}

    /** Whether the last line of the titles is really one of the first samples, which would otherwise be lost in silence. */
    private static boolean endsInSpoiltRow(RecordText page, int start, double[] first, Pattern separator) {
        String line = page.lines.get(start - 1);
        List<String> cells = List.of(separator.split(line, 65));
        if (line.isEmpty() || line.startsWith("# ") || cells.size() > first.length + 1) {
            return false;
        }
        boolean followsSample =
                start > 1 && page.isData(start - 2) && page.lines.get(start - 2).matches(".*\\d[.,]\\d.*");
        boolean timeBeginsLate =
                first.length > 1 && first[0] > 0 && cells.stream().anyMatch(cell -> cell.matches(RecordText.NUMBER));
        return followsSample
                || timeBeginsLate
                || NO_NUMBER.matcher(cells.get(0)).matches();
    }

    static List<Channel> read(RecordText page, RecordFile.Given given) {
        List<String> lines =
                page.lines.stream().map(line -> line.replace("\"", "").strip()).toList();
        RecordText bare = new RecordText(String.join("\n", lines) + "\n");
        int start = IntStream.range(0, lines.size())
                .filter(i -> bare.isData(i)
                        && (i + 1 == lines.size()
                                || bare.isData(i + 1)
                                || lines.get(i + 1).isEmpty()))
                .findFirst()
                .orElseThrow(() -> new InputException(TEXT.get("no-numbers")));
        int[] rows = IntStream.range(start, lines.size())
                .filter(i -> !lines.get(i).matches("[\\s;,|]*") && !lines.get(i).startsWith("#"))
                .toArray();
        boolean points = Arrays.stream(rows).anyMatch(i -> lines.get(i).contains("."));
        boolean quoted = page.lines.get(rows[rows.length - 1]).matches(".*\"\\s*,.*|.*,\\s*\".*");
        double[][] table = new double[rows.length][];
        for (int r = 0; r < rows.length; r++) {
            int line = rows[r];
            String text = quoted && !points
                    ? page.lines
                            .get(line)
                            .replaceAll(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", ";")
                            .replace("\"", "")
                            .strip()
                    : lines.get(line);
            table[r] = Stream.of((points ? COMMAS : SPACED).split(text, 65))
                    .filter(word -> !word.isEmpty())
                    .mapToDouble(word -> RecordText.parse(word, line))
                    .toArray();
            if (table[r].length != table[0].length) {
                throw new InputException(TEXT.get("ragged", line + 1, table[r].length, table[0].length));
            }
        }
        String header = String.join(
                "\n",
                lines.subList(0, start).stream()
                        .map(line -> line.substring(0, Math.min(400, line.length())))
                        .toList());
        if (OTHER_QUANTITY.matcher(start == 0 ? "" : lines.get(start - 1)).find()
                || (OTHER_QUANTITY.matcher(header).find()
                        && !ACCELERATION.matcher(header).find())) {
            throw new InputException(
                    TEXT.get("not-acceleration", start, header.substring(header.lastIndexOf('\n') + 1)));
        }
        int columns = table[0].length;
        if (start > 0 && endsInSpoiltRow(bare, start, table[0], points ? COMMAS : SPACED)) {
            throw new InputException(TEXT.get("spoilt-row", start));
        }
        IntFunction<double[]> column =
                index -> Stream.of(table).mapToDouble(row -> row[index]).toArray();
        Optional<Double> step = columns > 1
                ? Optional.of(RecordText.step(column.apply(0), row -> rows[row]))
                : bare.all("\\bdt\\s*[=:]\\s*#\\s*(?:s|seg|sec)?\\s*(?:[,;]|$)", 0, start)
                        .findFirst()
                        .map(found -> found.number(1))
                        .or(given::step);
        Optional<AccelerationUnit> unit = bare.all(
                        "(?:[(\\[_]|\\bunits?\\b\\W*(?:of)?|\\bunidad(?:es)?\\b\\W*|\\b[ie]n\\b)\\s*((?:[cm]?m|in)\\s*/\\s*s[\\w^*/²]+|gals?|g(?:/10)?)\\s*(?:[)\\],;.\\t]|$)",
                        0,
                        start)
                .flatMap(found -> AccelerationUnit.find(found.text(1)).stream())
                .reduce((first, last) -> last)
                .or(given::unit);
        if (columns > 1
                && bare.all("[(\\[]\\s*(ms|min)\\s*[)\\]]", start - 2, start)
                        .findAny()
                        .isPresent()) {
            throw new InputException(TEXT.get("not-seconds"));
        }
        if (unit.isEmpty() || step.isEmpty()) {
            throw new InputException(Diagnostic.error(
                    RecordFile.NEEDS_MORE,
                    TEXT.get(step.isPresent() ? "needs-unit" : unit.isPresent() ? "needs-step" : "needs-both")));
        }
        return IntStream.range(columns > 1 ? 1 : 0, columns)
                .mapToObj(index -> new Channel("", step.get(), column.apply(index), unit.get()))
                .toList();
    }
}
