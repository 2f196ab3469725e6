package org.cimbra.schedules;

import static org.cimbra.schedules.Texts.TEXT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.document.WholeFile;
import org.cimbra.output.Table;
import org.cimbra.project.Field;
import org.cimbra.project.Ids;
import org.cimbra.project.Part;
import org.cimbra.project.ProjectHeader;
import org.cimbra.project.TypedValue;
import org.cimbra.tables.Csv;

/**
 * One list of a project as a spreadsheet holds it.
 *
 * @param path where the list is in the project
 * @param prefix what new ids begin with
 * @param basics throws {@link InputException} for an object that lacks what it must have
 */
public record Schedule(Part part, List<String> path, String prefix, Consumer<Json.Obj> basics) {
    /** A project after rows were read into it. Each row that was left out has a note. */
    public record Outcome(Json.Obj project, int added, int changed, int refused, List<Diagnostic> notes) {
        public Text summary() {
            return TEXT.get("summary", added, changed, refused);
        }
    }

    /** A top-level list whose objects need no particular key. */
    public Schedule(Part part, String prefix) {
        this(part, Json.path(part.key()), prefix, object -> {});
    }

    public List<Json> objects(Json.Obj project) {
        return project.itemsAt(path.toArray(String[]::new));
    }

    public boolean hasIds() {
        return part.fields().stream().anyMatch(field -> field.key().equals("id"));
    }

    /** Gives ids that no object of the list has. */
    public Supplier<String> newIds(List<Json> objects) {
        return Ids.unused(prefix, objects);
    }

    /**
     * Reads the table that names the most keys. A row changes the object with its id, or adds one.
     *
     * @param expected names of columns that are left out without a word, such as results
     */
    public Outcome merge(Json.Obj project, List<Lines> tables, Collection<Text> expected, Display display) {
        Map.Entry<Lines, Header> best = best(tables)
                .orElseThrow(() -> new InputException(TEXT.get(
                        "no-header",
                        part.fields().stream().limit(5).map(Field::label).toList())));
        Header header = best.getValue().withUnits(best.getKey());
        header.check(display.units());
        Set<String> known = expected.stream()
                .flatMap(name -> Stream.of(Locale.ENGLISH, Display.SPANISH)
                        .map(language -> name.in(new Display(language, display.units()))))
                .map(Header::simple)
                .collect(Collectors.toSet());
        RowReader reader = new RowReader(this, project, best.getKey(), header, display);
        List<String> ignored = header.unknown().stream()
                .filter(name -> !known.contains(Header.simple(name.replaceFirst(" \\([^()]*\\)$", ""))))
                .limit(20)
                .toList();
        if (!ignored.isEmpty()) {
            reader.notes.accept(Diagnostic.warning("unknown-column", TEXT.get("unknown-columns", ignored)));
        }
        return reader.byId();
    }

    public boolean hasHeader(List<Lines> tables) {
        return best(tables)
                .filter(found -> found.getValue().columns().size()
                        >= found.getValue().unknown().size())
                .isPresent();
    }

    private Optional<Map.Entry<Lines, Header>> best(List<Lines> tables) {
        return tables.stream()
                .flatMap(lines -> Header.find(lines, part).map(header -> Map.entry(lines, header)).stream())
                .reduce((best, next) -> next.getValue().columns().size()
                                > best.getValue().columns().size()
                        ? next
                        : best);
    }

    /**
     * Pastes cells with no header over some objects, by their indexes; rows beyond those add objects.
     *
     * @param fields the key of each pasted column; empty for one that is not to be changed
     */
    public Outcome paste(
            Json.Obj project, Lines cells, List<Optional<Field>> fields, List<Integer> over, Display display) {
        List<Header.Column> columns = new ArrayList<>();
        int width =
                cells.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        if (width > fields.size()) {
            throw new InputException(TEXT.get("too-wide", width, fields.size()));
        }
        IntStream.range(0, width)
                .forEach(index ->
                        fields.get(index).ifPresent(field -> columns.add(new Header.Column(index, field, ""))));
        return new RowReader(this, project, cells, new Header(-1, columns, List.of()), display).inPlace(over);
    }

    /** The list with every key, choices by their stored words, and then any more columns by id. */
    public Table table(Json.Obj project, Map<Table.Column, Function<String, Text>> more) {
        Units units = ProjectHeader.read(project).units();
        List<Json> objects = objects(project);
        List<Field> fields = part.fields().stream()
                .filter(field ->
                        part.children().stream().noneMatch(child -> child.key().equals(field.key())))
                .toList();
        List<Table.Column> columns = Stream.concat(
                        fields.stream().map(field -> new Table.Column(field.label(), field.dimension())),
                        more.keySet().stream())
                .toList();
        return new Table(part.key(), part.plural(), columns, objects.size(), index -> {
            Json object = objects.get(index);
            return new Table.Row(Stream.concat(
                            fields.stream()
                                    .map(field -> object.at(Json.path(field.key()))
                                            .map(value -> cell(field, value, units))
                                            .orElse(Text.EMPTY)),
                            more.values().stream()
                                    .map(cell -> cell.apply(object.textAt("id").orElse(""))))
                    .toList());
        });
    }

    private static Text cell(Field field, Json value, Units units) {
        if (value instanceof Json.Num number) {
            return new Quantity(units.toSi(number.value(), field.dimension()), field.dimension());
        }
        return field.kind() == Field.Kind.CHOICE
                ? Text.of(value.typed())
                : display -> TypedValue.show(field, value, display, units);
    }

    /** As CSV or XLSX, by the file's extension. */
    public static void save(Table table, Display display, Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".csv") && !name.endsWith(".xlsx")) {
            throw new InputException(TEXT.get("unknown-format", file.toString()));
        }
        WholeFile.write(file, out -> {
            if (name.endsWith(".csv")) {
                Csv.write(List.of(table), display, out);
            } else {
                Workbooks.write(table, display, out);
            }
        });
    }
}
