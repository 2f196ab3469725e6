package org.cimbra.workbench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.table.AbstractTableModel;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.output.Table;
import org.cimbra.project.Field;
import org.cimbra.project.Place;
import org.cimbra.project.References;
import org.cimbra.project.TypedValue;
import org.cimbra.schedules.Schedule;

/** One list of the project as rows, with columns of results among its keys. Setting a cell is one undoable edit. */
final class GridModel extends AbstractTableModel {
    /** A key's value as it is written. */
    record Typed(Field field, Json value, Units stored) implements Text {
        @Override
        public String in(Display display) {
            return TypedValue.show(field, value, display, stored);
        }

        boolean isNumber() {
            return value instanceof Json.Num;
        }
    }

    /** A key, or else a result. */
    record Column(Table.Column header, Optional<Field> field, Function<Json, Text> cell) {}

    final transient Schedule schedule;
    final transient List<Column> columns = new ArrayList<>();
    transient List<Json> objects;

    GridModel(Schedule schedule, List<Json> objects, Map<Table.Column, Function<String, Text>> results, int resultsAt) {
        this.schedule = schedule;
        this.objects = objects;
        Units stored = Workbench.stored().units();
        for (Field field : schedule.part().fields()) {
            List<String> path = Json.path(field.key());
            if (schedule.part().children().stream()
                    .noneMatch(child -> child.key().equals(field.key()))) {
                columns.add(new Column(
                        new Table.Column(field.label(), field.dimension()),
                        Optional.of(field),
                        object -> object.at(path)
                                .<Text>map(value -> new Typed(field, value, stored))
                                .orElse(Text.EMPTY)));
            }
        }
        columns.addAll(
                Math.min(resultsAt, columns.size()),
                results.entrySet().stream()
                        .map(result -> new Column(
                                result.getKey(),
                                Optional.empty(),
                                object -> result.getValue()
                                        .apply(object.textAt("id").orElse(""))))
                        .toList());
    }

    static Comparator<Text> order(Display display) {
        return Comparator.<Text>comparingDouble(
                        cell -> cell instanceof Typed typed && typed.value instanceof Json.Num number
                                ? number.value()
                                : Table.number(cell, display.units()).orElse(Double.NEGATIVE_INFINITY))
                .thenComparing(cell -> cell.in(display), GridModel::naturally);
    }

    /** So that N2 comes before N10. */
    private static int naturally(String a, String b) {
        int common = 0;
        while (common < Math.min(a.length(), b.length()) && a.charAt(common) == b.charAt(common)) {
            common++;
        }
        int byDigits = Integer.compare(digitsFrom(a, common), digitsFrom(b, common));
        boolean inNumber = (common > 0 && Character.isDigit(a.charAt(common - 1)))
                || (digitsFrom(a, common) > 0 && digitsFrom(b, common) > 0);
        return inNumber && byDigits != 0 ? byDigits : a.compareTo(b);
    }

    private static int digitsFrom(String text, int from) {
        int end = from;
        while (end < text.length() && Character.isDigit(text.charAt(end))) {
            end++;
        }
        return end - from;
    }

    Place place(int row) {
        return new Place.Entry(
                schedule.part().key(), objects.get(row).textAt("id").orElse("#" + (row + 1)));
    }

    @Override
    public int getRowCount() {
        return objects.size();
    }

    @Override
    public int getColumnCount() {
        return columns.size();
    }

    @Override
    public String getColumnName(int column) {
        return " " + columns.get(column).header.header(Workbench.display());
    }

    @Override
    public Text getValueAt(int row, int column) {
        return columns.get(column).cell.apply(objects.get(row));
    }

    @Override
    public boolean isCellEditable(int row, int column) {
        return columns.get(column).field.isPresent();
    }

    @Override
    public void setValueAt(Object entered, int row, int column) {
        String typed = entered.toString().strip();
        Field field = columns.get(column).field.orElseThrow();
        List<String> object = Stream.concat(schedule.path().stream(), Stream.of(String.valueOf(row)))
                .toList();
        if (!typed.equals(getValueAt(row, column).in(Workbench.display()))) {
            Workbench.attempt(() -> Workbench.session()
                    .edit(
                            field.label(),
                            project -> References.set(project, object, field, typed, Workbench.display())));
        }
    }
}
