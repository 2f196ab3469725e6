package org.cimbra.tables;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.base.Display;
import org.cimbra.base.TypedNumber;
import org.cimbra.output.Table;

/** Writes tables for spreadsheets: numbers unrounded, and text that no spreadsheet will run as a formula. */
public final class Csv {
    private Csv() {}

    /** Writes tables that share their columns as one UTF-8 file, with the mark that Excel needs to see it as such. */
    public static void save(List<Table> tables, Display display, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            write(tables, display, out);
        }
    }

    public static void write(List<Table> tables, Display display, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write(0xFEFF);
        out.write(header(tables.get(0), display, ','));
        for (Table table : tables) {
            for (int row = 0; row < table.size(); row++) {
                out.write(line(table.row(row), display, ','));
            }
        }
        out.flush();
    }

    public static String header(Table table, Display display, char separator) {
        return join(table.columns().stream().map(column -> text(column.header(display), separator)), separator);
    }

    public static String line(Table.Row row, Display display, char separator) {
        return join(
                row.cells().stream().map(cell -> {
                    OptionalDouble number = Table.number(cell, display.units());
                    return number.isPresent() ? digits(number.getAsDouble()) : text(cell.in(display), separator);
                }),
                separator);
    }

    private static String digits(double value) {
        return TypedNumber.write(new BigDecimal(value, new MathContext(12)).doubleValue());
    }

    private static String join(Stream<String> cells, char separator) {
        return cells.collect(Collectors.joining(String.valueOf(separator), "", "\r\n"));
    }

    private static String text(String text, char separator) {
        String start = text.stripLeading();
        String safe = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
        boolean plain = safe.chars().noneMatch(c -> c == separator || c == ';' || c == '"' || c < ' ');
        return plain ? safe : '"' + safe.replace("\"", "\"\"") + '"';
    }
}
