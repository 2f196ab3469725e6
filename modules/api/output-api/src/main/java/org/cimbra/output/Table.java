package org.cimbra.output;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.analysis.trace.Content;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.Messages;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.norm.Verdict;
import org.cimbra.project.Place;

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
    public record Row(List<Text> cells, Place place) {
        public Row(List<Text> cells) {
            this(cells, new Place.Project());
        }

        public static Row of(Text... cells) {
            return new Row(List.of(cells));
        }
    }

    /** A cell that holds a verdict, so that a window can colour it. */
    public record Outcome(Verdict verdict, Text words) implements Text {
        @Override
        public String in(Display display) {
            return words.in(display);
        }
    }

    public static Table of(String id, Text title, List<Column> columns, List<Row> rows) {
        return new Table(id, title, columns, rows.size(), rows::get);
    }

    /** Columns with no unit, whose names are the messages {@code column.NAME}. */
    public static List<Column> columns(Messages words, String names) {
        return Stream.of(names.split(" ", -1))
                .map(name -> new Column(words.get("column." + name), Dimension.NONE))
                .toList();
    }

    public static Text number(double value) {
        return new Quantity(value, Dimension.NONE);
    }

    /** The unit of a value, for a column of its own. */
    public static Text unit(TracedValue value) {
        return display -> display.units().label(value.dimension());
    }

    public Table titled(Text other) {
        return new Table(id, other, columns, size, rows);
    }

    /** The same table with each cell of one column changed. */
    public Table mapping(int column, UnaryOperator<Text> change) {
        return new Table(id, title, columns, size, index -> {
            Row row = row(index);
            List<Text> cells = new ArrayList<>(row.cells);
            cells.set(column, change.apply(cells.get(column)));
            return new Row(cells, row.place);
        });
    }

    /** The same table without the columns that are blank in every row. */
    public Table withoutBlankColumns() {
        List<Row> all = IntStream.range(0, size).mapToObj(rows).toList();
        List<Integer> kept = IntStream.range(0, columns.size())
                .filter(column -> all.stream()
                        .anyMatch(row -> !row.cells.get(column).english().isEmpty()))
                .boxed()
                .toList();
        return of(
                id,
                title,
                kept.stream().map(columns::get).toList(),
                all.stream()
                        .map(row -> new Row(kept.stream().map(row.cells::get).toList(), row.place))
                        .toList());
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
