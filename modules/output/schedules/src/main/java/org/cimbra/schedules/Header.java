package org.cimbra.schedules;

import static org.cimbra.schedules.Texts.TEXT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cimbra.base.InputException;
import org.cimbra.base.Spelling;
import org.cimbra.base.Units;
import org.cimbra.project.Field;
import org.cimbra.project.Part;
import org.cimbra.project.TypedQuantity;

/**
 * Which key each column of a table holds, and in what unit.
 *
 * @param row the index of the header's last row; -1 where the table has none
 * @param unknown the names of the columns that hold no key
 */
record Header(int row, List<Column> columns, List<String> unknown) {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*(?:[(\\[]([^()\\[\\]]*)[)\\]]|,\\s*(\\S+))");
    private static final int ROWS_SEARCHED = 50;

    /** {@code unit} is empty for the project's own. */
    record Column(int index, Field field, String unit) {}

    /** The row, among the first ones, that names the most keys. */
    static Optional<Header> find(Lines lines, Part part) {
        Map<String, Field> names = new HashMap<>();
        part.fields().forEach(field -> part.names(field).forEach(name -> names.putIfAbsent(simple(name), field)));
        return IntStream.range(0, Math.min(ROWS_SEARCHED, lines.rows().size()))
                .mapToObj(row -> of(lines, row, names))
                .filter(header -> header.columns.size() >= 2)
                .reduce((best, next) -> next.columns.size() > best.columns.size() ? next : best);
    }

    static String simple(String name) {
        return Spelling.fold(name).replaceAll("[\\s_.:*-]", "");
    }

    private static Header of(Lines lines, int row, Map<String, Field> names) {
        List<Column> columns = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        List<Line.Cell> cells = lines.rows().get(row).cells();
        for (int index = 0; index < cells.size(); index++) {
            String text = cells.get(index).text().replaceAll("\\s+", " ");
            Matcher parts = WITH_UNIT.matcher(text);
            boolean split = text.length() < 200 && !names.containsKey(simple(text)) && parts.matches();
            Field field = names.get(simple(split ? parts.group(1) : text));
            if (field != null) {
                columns.add(new Column(
                        index,
                        field,
                        split && field.isNumber()
                                ? Objects.requireNonNullElse(parts.group(2), parts.group(3))
                                        .strip()
                                : ""));
            } else if (!text.isEmpty()) {
                unknown.add(text);
            }
        }
        return new Header(row, columns, unknown);
    }

    /** Takes in a row of units under the names, if there is one. */
    Header withUnits(Lines lines) {
        if (row + 1 >= lines.rows().size()) {
            return this;
        }
        Line next = lines.rows().get(row + 1);
        Function<Column, String> unit = column -> next.cell(column.index).text().replaceAll("^[(\\[]|[)\\]]$|^-$", "");
        boolean units = columns.stream().anyMatch(column -> !unit.apply(column).isEmpty())
                && columns.stream()
                        .allMatch(column -> unit.apply(column).isEmpty()
                                || (column.field.isNumber()
                                        && unit.apply(column).matches("[\\p{L}°].*")));
        return !units
                ? this
                : new Header(
                        row + 1,
                        columns.stream()
                                .map(column -> unit.apply(column).isEmpty()
                                        ? column
                                        : new Column(column.index, column.field, unit.apply(column)))
                                .toList(),
                        unknown);
    }

    /** Throws for what would spoil every row. */
    void check(Units units) {
        Set<String> seen = new HashSet<>();
        for (Column column : columns) {
            if (!seen.add(column.field.key())) {
                throw new InputException(TEXT.get("column-twice", column.field.label()));
            }
            try {
                if (!column.unit.isEmpty()) {
                    TypedQuantity.factor(column.unit, column.field.dimension(), units);
                }
            } catch (InputException e) {
                throw new InputException(TEXT.get(
                        "in-column",
                        column.field.label(),
                        e.diagnostics().get(0).message()));
            }
        }
    }
}
