package org.cimbra.schedules;

import static org.cimbra.schedules.Texts.TEXT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.project.Field;
import org.cimbra.project.Findings;
import org.cimbra.project.ProjectHeader;
import org.cimbra.project.TypedValue;

/** Reads the rows under a header into a list of objects. A bad row is named and left out; the others are kept. */
final class RowReader {
    final Findings notes = new Findings();
    private final Schedule schedule;
    private final Json.Obj project;
    private final List<Line> rows;
    private final Header header;
    private final Display display;
    private final Units stored;
    private final Decimals decimals;
    private final List<Json> objects;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Map<List<String>, Json> choices = new HashMap<>();
    private final Supplier<String> newIds;
    private final int before;
    private final int widest;
    private final boolean shifts;
    private int changed;
    private int refused;

    RowReader(Schedule schedule, Json.Obj project, Lines lines, Header header, Display display) {
        this.schedule = schedule;
        this.project = project;
        this.header = header;
        this.display = display;
        stored = ProjectHeader.read(project).units();
        rows = lines.rows().subList(header.row() + 1, lines.rows().size());
        decimals = new Decimals(
                rows.stream()
                        .flatMap(row -> header.columns().stream()
                                .filter(column -> column.field().isNumber())
                                .map(column -> row.cell(column.index())))
                        .filter(cell -> !cell.exact())
                        .map(Line.Cell::text),
                lines.commaSeparated() || header.row() < 0);
        objects = new ArrayList<>(schedule.objects(project));
        before = objects.size();
        IntStream.range(0, before)
                .forEach(index -> objects.get(index).textAt("id").ifPresent(id -> indexes.putIfAbsent(id, index)));
        newIds = schedule.newIds(Stream.concat(
                        objects.stream(), rows.stream().map(row -> Json.Obj.EMPTY.with("id", id(row))))
                .toList());
        widest = header.row() < 0
                ? Integer.MAX_VALUE
                : lines.rows().subList(0, header.row() + 1).stream()
                        .mapToInt(row -> row.cells().size())
                        .max()
                        .orElse(0);
        shifts = lines.commaSeparated();
    }

    private String id(Line row) {
        return header.columns().stream()
                .filter(column -> column.field().key().equals("id"))
                .map(column -> row.cell(column.index()).text())
                .findFirst()
                .orElse("");
    }

    Schedule.Outcome byId() {
        Map<String, Integer> seen = new HashMap<>();
        for (Line row : rows) {
            if (!row.isBlank()) {
                attempt(row, () -> {
                    Integer earlier = id(row).isEmpty() ? null : seen.putIfAbsent(id(row), row.number());
                    if (earlier != null) {
                        throw new InputException(TEXT.get("id-twice", id(row), earlier));
                    }
                    read(row, indexes.getOrDefault(id(row), -1));
                });
            }
        }
        return outcome();
    }

    Schedule.Outcome inPlace(List<Integer> over) {
        for (int i = 0; i < rows.size(); i++) {
            Line row = rows.get(i);
            int index = i < over.size() ? over.get(i) : -1;
            if (index >= 0 || !row.isBlank()) {
                attempt(row, () -> read(row, index));
            }
        }
        return outcome();
    }

    private void attempt(Line row, Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            refused++;
            notes.accept(Diagnostic.warning(
                    "bad-row",
                    TEXT.get(
                            id(row).isEmpty() ? "bad-row" : "bad-named-row",
                            row.number(),
                            e.diagnostics().get(0).message(),
                            id(row))));
        }
    }

    private void read(Line row, int index) {
        if (shifts
                && row.cells().stream()
                        .skip(widest)
                        .anyMatch(cell -> !cell.text().isEmpty())) {
            throw new InputException(TEXT.get("extra-cells"));
        }
        Json.Obj object = index < 0 ? Json.Obj.EMPTY : objects.get(index).objectAt(List.of());
        if (index < 0 && schedule.hasIds()) {
            object = object.with("id", id(row).isEmpty() ? newIds.get() : id(row));
        }
        for (Header.Column column : header.columns()) {
            Line.Cell cell = row.cell(column.index());
            List<String> path = Json.path(column.field().key());
            if (!cell.text().isEmpty()) {
                object = object.with(path, value(column, cell));
            } else if (!column.field().key().equals("id")) {
                object = object.without(path);
            }
        }
        if (header.row() >= 0) {
            schedule.basics().accept(object);
        }
        int place = index < 0 ? objects.size() : index;
        String id = object.textAt("id").orElse("");
        if (!id.isEmpty() && indexes.getOrDefault(id, place) != place) {
            throw new InputException(TEXT.get("id-taken", id));
        }
        if (index < 0) {
            objects.add(object);
        } else {
            objects.get(index).textAt("id").ifPresent(indexes::remove);
            changed += objects.set(index, object).equals(object) ? 0 : 1;
        }
        if (!id.isEmpty()) {
            indexes.put(id, place);
        }
    }

    private Json value(Header.Column column, Line.Cell cell) {
        Field field = column.field();
        try {
            if (!field.isNumber()) {
                return field.kind() == Field.Kind.CHOICE
                        ? choices.computeIfAbsent(
                                List.of(field.key(), cell.text()), key -> TypedValue.parse(field, cell.text(), display))
                        : TypedValue.parse(field, cell.text(), display, stored);
            }
            String number = cell.exact() ? cell.text() : decimals.plain(cell.text());
            return TypedValue.parse(
                    field,
                    column.unit().isEmpty() || !number.matches("[-+−]?[\\d.]+([eE][-+]?\\d+)?")
                            ? number
                            : number + " " + column.unit(),
                    display,
                    stored);
        } catch (InputException e) {
            throw new InputException(
                    TEXT.get("in-column", field.label(), e.diagnostics().get(0).message()));
        }
    }

    private Schedule.Outcome outcome() {
        return new Schedule.Outcome(
                objects.isEmpty() ? project : project.with(schedule.path(), new Json.Arr(objects)),
                objects.size() - before,
                changed,
                refused,
                notes.list());
    }
}
