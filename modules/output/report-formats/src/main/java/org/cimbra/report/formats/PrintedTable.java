package org.cimbra.report.formats;

import com.lowagie.text.pdf.BaseFont;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.norm.Verdict;
import org.cimbra.output.Table;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.Span;
import org.cimbra.output.report.Typeset;

/**
 * A table in the reader's language and units, with columns that fit the page.
 *
 * @param rows the header first
 * @param widths and {@code fontSize} in points
 */
record PrintedTable(List<List<Cell>> rows, List<Double> widths, double fontSize) {
    static final double PADDING = 3.5;

    private static final double[] FONT_SIZES = {8, 7.5, 7, 6.5};

    /** A word longer than this may be broken; no number is so long. */
    private static final double LONGEST_WORD = 110;

    record Cell(List<Span> spans, boolean right, Optional<Verdict> verdict) {}

    /** The extra room that sets a column of words off from the numbers before it, where the column can spare it. */
    double indent(int column) {
        List<Cell> header = rows.get(0);
        return column > 0 && !header.get(column).right && header.get(column - 1).right
                ? Math.max(
                        0,
                        Math.min(
                                14,
                                widths.get(column)
                                        - need(
                                                        rows.stream()
                                                                .map(row -> row.get(column))
                                                                .toList(),
                                                        fontSize,
                                                        1000)
                                                .most))
                : 0;
    }

    /** The least width of a column, at which only its spaces break lines, and its width with no line broken. */
    private record Need(double least, double most) {}

    /** One table or, if its columns do not fit even in small print, several that repeat the first column. */
    static List<PrintedTable> of(Block.Tabular block, Display display, double width) {
        List<List<Cell>> columns = columns(block, display);
        if (!block.shares().isEmpty()) {
            double total =
                    block.shares().stream().mapToDouble(Double::doubleValue).sum();
            return List.of(new PrintedTable(
                    rows(columns),
                    block.shares().stream().map(share -> width * share / total).toList(),
                    FONT_SIZES[0]));
        }
        List<PrintedTable> parts = new ArrayList<>();
        int from = 1;
        do {
            for (int to = columns.size(); ; to--) {
                List<List<Cell>> part = Stream.concat(Stream.of(columns.get(0)), columns.subList(from, to).stream())
                        .toList();
                Optional<PrintedTable> fitted = Arrays.stream(FONT_SIZES)
                        .mapToObj(size -> fit(part, size, width))
                        .flatMap(Optional::stream)
                        .findFirst();
                if (fitted.isPresent()) {
                    parts.add(fitted.get());
                    from = to;
                    break;
                }
            }
        } while (from < columns.size());
        return parts;
    }

    private static List<List<Cell>> columns(Block.Tabular block, Display display) {
        Table table = block.printed();
        List<Table.Row> rows = IntStream.range(0, Math.min(table.size(), block.mostRows()))
                .mapToObj(table::row)
                .toList();
        return IntStream.range(0, table.columns().size())
                .mapToObj(index -> column(
                        table.columns().get(index),
                        rows.stream().map(row -> row.cells().get(index)).toList(),
                        display))
                .toList();
    }

    private static List<Cell> column(Table.Column column, List<Text> texts, Display display) {
        Digits digits = Digits.of(texts, display.units());
        boolean numbers = texts.stream()
                .anyMatch(text -> Table.number(text, display.units()).isPresent());
        String unit = display.units().label(column.dimension());
        List<Cell> cells = new ArrayList<>();
        cells.add(new Cell(
                Typeset.of(column.name())
                        .styled(Span.Style.BOLD)
                        .over(Text.of(unit.isEmpty() ? "" : "(" + unit + ")"))
                        .spans(display),
                numbers,
                Optional.empty()));
        for (Text text : texts) {
            OptionalDouble number = Table.number(text, display.units());
            if (text instanceof Table.Outcome outcome) {
                cells.add(new Cell(
                        Typeset.of(outcome.words()).styled(Span.Style.BOLD).spans(display),
                        numbers,
                        Optional.of(outcome.verdict())));
            } else {
                cells.add(new Cell(
                        number.isPresent()
                                ? digits.print(number.getAsDouble())
                                : Typeset.of(text).spans(display),
                        numbers,
                        Optional.empty()));
            }
        }
        return cells;
    }

    private static List<List<Cell>> rows(List<List<Cell>> columns) {
        return IntStream.range(0, columns.get(0).size())
                .mapToObj(row -> columns.stream().map(column -> column.get(row)).toList())
                .toList();
    }

    private static Optional<PrintedTable> fit(List<List<Cell>> columns, double size, double width) {
        List<Need> needs =
                columns.stream().map(column -> need(column, size, width)).toList();
        double least = needs.stream().mapToDouble(Need::least).sum();
        double most = needs.stream().mapToDouble(Need::most).sum();
        if (least > width) {
            return Optional.empty();
        }
        List<Double> widths = needs.stream()
                .map(need -> most <= width
                        ? need.most + (width - most) / needs.size()
                        : need.least + (need.most - need.least) * (width - least) / (most - least))
                .toList();
        return Optional.of(new PrintedTable(rows(columns), widths, size));
    }

    private static Need need(List<Cell> column, double size, double page) {
        double longestWord = 0;
        double longestLine = 0;
        for (Cell cell : column) {
            double word = 0;
            double line = 0;
            for (Span span : cell.spans) {
                BaseFont face = Faces.of(span);
                float points = Faces.size(span, size);
                for (int character : span.text().codePoints().toArray()) {
                    double advance = face.getWidthPoint(face.charExists(character) ? character : '□', points);
                    word = character == ' ' || character == '\n' ? 0 : word + advance;
                    line = character == '\n' ? 0 : line + advance;
                    longestWord = Math.max(longestWord, word);
                    longestLine = Math.max(longestLine, line);
                }
            }
        }
        // A word processor's font is a little wider in places than the one that is measured here.
        DoubleUnaryOperator padded = text -> 1.04 * text + 2 * PADDING + 1;
        return new Need(
                padded.applyAsDouble(Math.min(LONGEST_WORD, longestWord)),
                padded.applyAsDouble(Math.min(page / 2, longestLine)));
    }
}
