package org.cimbra.base;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A table kept as a UTF-8 text file beside the class that reads it: cells separated by {@code |}, a header row first,
 * and {@code #} before comments.
 */
public final class DataTable {
    private static final Pattern SEPARATOR = Pattern.compile("\\s*\\|\\s*");

    private DataTable() {}

    /** One row, whose cells are found by their column's header. */
    public static final class Row {
        private final List<String> header;
        private final String[] cells;

        private Row(List<String> header, String[] cells) {
            this.header = header;
            this.cells = cells;
        }

        /** The cell; empty where the row stops short of the column. */
        public String text(String column) {
            int index = header.indexOf(column);
            if (index < 0) {
                throw new IllegalArgumentException("No column " + column + " in " + header);
            }
            return index < cells.length ? cells[index] : "";
        }

        public double number(String column) {
            return Double.parseDouble(text(column));
        }

        /** A cell that holds several numbers between spaces. */
        public List<Double> numbers(String column) {
            return Stream.of(text(column).split(" +", -1)).map(Double::valueOf).toList();
        }
    }

    public static List<Row> read(Class<?> anchor, String name) {
        try (InputStream in = Objects.requireNonNull(anchor.getResourceAsStream(name), name)) {
            List<String[]> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> SEPARATOR.split(line.strip(), -1))
                    .toList();
            List<String> header = List.of(lines.get(0));
            return lines.stream().skip(1).map(cells -> new Row(header, cells)).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
