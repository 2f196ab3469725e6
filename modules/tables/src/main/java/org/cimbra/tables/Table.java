package org.cimbra.tables;

import static org.cimbra.tables.Texts.TEXT;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cimbra.analysis.trace.Content;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.norm.Verdict;

/**
 * A table whose rows are made when they are asked for. A cell is any text; a {@link Quantity} or {@link TracedValue} in
 * it stays a number for sorting and for spreadsheets.
 *
 * @param id names its file
 */
public record Table(String id, Text title, List<Column> columns, int size, IntFunction<Row> rows) {
    /** A column, whose numbers are all in the unit of one dimension. */
    public record Column(Text name, Dimension dimension) {
        public String header(Display display) {
            String unit = display.units().label(dimension);
            return name.in(display) + (unit.isEmpty() ? "" : " (" + unit + ")");
        }
    }

    /** A row, and the object in the project that it is about, if any. */
    public record Row(List<Text> cells, List<String> place) {
        static Row of(Text... cells) {
            return new Row(List.of(cells), List.of());
        }
    }

    /** A cell that holds a verdict, so that a window can colour it. */
    public record Outcome(Verdict verdict, Text words) implements Text {
        @Override
        public String in(Display display) {
            return words.in(display);
        }
    }

    static Table of(String id, Text title, List<Column> columns, List<Row> rows) {
        return new Table(id, title, columns, rows.size(), rows::get);
    }

    /** A table whose title and column names are messages: {@code table.ID} and {@code column.NAME}. */
    static Table of(String id, String columnNames, List<Row> rows) {
        return of(
                id,
                TEXT.get("table." + id),
                Stream.of(columnNames.split(" ", -1)).map(Table::column).toList(),
                rows);
    }

    static Column column(String name) {
        return column(name, Dimension.NONE);
    }

    static Column column(String name, Dimension dimension) {
        return new Column(TEXT.get("column." + name), dimension);
    }

    static Text number(double value) {
        return new Quantity(value, Dimension.NONE);
    }

    /** The unit of a value, for a column of its own. */
    static Text unit(TracedValue value) {
        return display -> display.units().label(value.dimension());
    }

    public Row row(int index) {
        return rows.apply(index);
    }

    /** A cell's number in the reader's units, if it is one. */
    public static OptionalDouble number(Text cell, Units units) {
        if (cell instanceof Quantity quantity) {
            return OptionalDouble.of(units.fromSi(quantity.si(), quantity.dimension()));
        }
        return cell instanceof TracedValue value && value.content() instanceof Content.Amount amount
                ? OptionalDouble.of(units.fromSi(amount.si(), amount.dimension()))
                : OptionalDouble.empty();
    }

    /** A cell for reading: a number is rounded and has no unit, and round-off shows as zero. */
    public static String shown(Text cell, Display display) {
        OptionalDouble number = number(cell, display.units());
        return number.isEmpty()
                ? cell.in(display)
                : Display.rounded(Math.abs(number.getAsDouble()) < 1e-10 ? 0 : number.getAsDouble());
    }
}
