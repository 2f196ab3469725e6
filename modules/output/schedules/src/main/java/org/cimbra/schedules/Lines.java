package org.cimbra.schedules;

import static org.cimbra.schedules.Texts.TEXT;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.document.JsonFile;
import org.cimbra.document.TextDecoder;

/**
 * The rows of one sheet or text.
 *
 * @param commaSeparated whether commas part the cells, so that a point in a number is a decimal point
 */
public record Lines(List<Line> rows, boolean commaSeparated) {
    static final int MOST_ROWS = 100_000;
    static final int MOST_COLUMNS = 500;
    private static final int LARGEST_MEGABYTES = 32;
    private static final Pattern HINT = Pattern.compile("\"?sep=(.)\"?\\R");
    private static final Pattern SPACES = Pattern.compile("^[\\s\\p{Z}\\p{Cf}]+|[\\s\\p{Z}\\p{Cf}]++$");

    /** The ways to read a file: each sheet of a workbook, or a text under each separator that it holds. */
    public static List<Lines> of(Path file, Consumer<Diagnostic> notes) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes((LARGEST_MEGABYTES << 20) + 1);
            if (bytes.length > LARGEST_MEGABYTES << 20) {
                throw new InputException(Diagnostic.error("too-large", TEXT.get("large-file", LARGEST_MEGABYTES)));
            }
            if (bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3) {
                return Workbooks.read(file);
            }
            if (bytes.length > 4 && bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF) {
                throw new InputException(TEXT.get("old-workbook"));
            }
            return of(TextDecoder.decode(bytes, notes));
        } catch (IOException e) {
            throw new InputException(TEXT.get("cannot-read", file.toString(), JsonFile.reason(e)));
        }
    }

    public static List<Lines> of(String text) {
        Matcher hint = HINT.matcher(text);
        if (hint.lookingAt()) {
            return List.of(split(text.substring(hint.end()), hint.group(1).charAt(0)));
        }
        List<Lines> ways = "\t;,|"
                .chars()
                .filter(separator -> text.indexOf(separator) >= 0)
                .mapToObj(separator -> split(text, (char) separator))
                .toList();
        return ways.isEmpty() ? List.of(split(text, '\t')) : ways;
    }

    /** A text that the separator does not fit has no rows. */
    public static Lines split(String text, char separator) {
        List<Line> rows = new ArrayList<>();
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text)) {
            for (CsvRecord record : reader) {
                add(
                        rows,
                        new Line(
                                rows.size() + 1,
                                record.getFields().stream()
                                        .limit(MOST_COLUMNS)
                                        .map(Lines::typed)
                                        .toList()));
            }
        } catch (CsvParseException | IOException | IllegalArgumentException unfit) {
            rows.clear();
        }
        return new Lines(rows, separator == ',');
    }

    static void add(List<Line> rows, Line row) {
        if (rows.size() > MOST_ROWS + 100) {
            throw new InputException(Diagnostic.error("too-large", TEXT.get("many-rows", MOST_ROWS)));
        }
        rows.add(row);
    }

    /** Without the apostrophe that keeps a spreadsheet from running a text as a formula. */
    static Line.Cell typed(String text) {
        String bare =
                text.length() > 10_000 ? text.strip() : SPACES.matcher(text).replaceAll("");
        return new Line.Cell(
                Normalizer.normalize(bare.matches("(?s)'[=+@-].*") ? bare.substring(1) : bare, Normalizer.Form.NFC),
                false);
    }
}
