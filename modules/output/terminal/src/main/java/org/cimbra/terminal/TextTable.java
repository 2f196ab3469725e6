package org.cimbra.terminal;

import static org.cimbra.terminal.Texts.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.output.Table;

/** Prints a table in aligned columns. Empty columns are left out, and a long last column goes under its row. */
public final class TextTable {
    private static final int WIDTH = 120;

    private TextTable() {}

    public static void print(Table table, int mostRows, Terminal terminal, Display display) {
        if (table.size() == 0) {
            return;
        }
        List<Table.Row> rows = IntStream.range(0, Math.min(mostRows, table.size()))
                .mapToObj(table::row)
                .toList();
        List<List<String>> columns = new ArrayList<>();
        List<Boolean> numeric = new ArrayList<>();
        for (int c = 0; c < table.columns().size(); c++) {
            List<String> cells = new ArrayList<>(
                    List.of(Terminal.printable(table.columns().get(c).header(display))));
            boolean numbers = false;
            for (Table.Row row : rows) {
                cells.add(Terminal.printable(Table.shown(row.cells().get(c), display)));
                numbers |= Table.number(row.cells().get(c), display.units()).isPresent();
            }
            if (cells.stream().skip(1).anyMatch(cell -> !cell.isEmpty())) {
                columns.add(cells);
                numeric.add(numbers);
            }
        }
        terminal.out.println();
        terminal.say(table.title(), display);
        int[] widths = columns.stream()
                .mapToInt(cells -> cells.stream().mapToInt(String::length).max().orElse(0))
                .toArray();
        int last = widths.length - 1;
        boolean hanging = Arrays.stream(widths).sum() + 2 * widths.length > WIDTH && !numeric.get(last);
        for (int r = 0; r <= rows.size(); r++) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < (hanging ? last : widths.length); c++) {
                String cell = columns.get(c).get(r);
                String padding = " ".repeat(widths[c] - cell.length());
                line.append("  ").append(numeric.get(c) ? padding + cell : cell + padding);
            }
            terminal.out.println(line.toString().stripTrailing());
            if (hanging && r > 0 && !columns.get(last).get(r).isEmpty()) {
                terminal.out.println("      " + columns.get(last).get(r));
            }
        }
        if (rows.size() < table.size()) {
            terminal.say(
                    Text.join("", List.of(Text.of("  "), TEXT.get("more-rows", table.size() - rows.size()))), display);
        }
    }

    public static void print(Table table, Terminal terminal, Display display) {
        print(table, Integer.MAX_VALUE, terminal, display);
    }
}
