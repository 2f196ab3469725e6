package org.cimbra.workbench;

import static org.cimbra.workbench.Texts.TEXT;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JPopupMenu;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.output.Table;
import org.cimbra.project.Field;
import org.cimbra.project.References;
import org.cimbra.schedules.Line;
import org.cimbra.schedules.Lines;
import org.cimbra.schedules.Schedule;
import org.cimbra.session.Session;
import org.cimbra.tables.Csv;

/** What a grid does with its selection, the clipboard and files. */
final class GridActions {
    private final JTable grid;
    private final Supplier<Optional<GridModel>> model;
    private final Supplier<Map<Table.Column, Function<String, Text>>> results;
    private final Session session = Workbench.session();

    GridActions(
            JTable grid,
            Supplier<Optional<GridModel>> model,
            Supplier<Map<Table.Column, Function<String, Text>>> results) {
        this.grid = grid;
        this.model =
                () -> model.get().filter(shown -> Workbench.session().project().isPresent());
        this.results = results;
        grid.getActionMap().put("copy", Widgets.action(this::copy));
        grid.getActionMap().put("paste", Widgets.action(this::paste));
        grid.getActionMap().put("clear", Widgets.action(() -> {
            if (grid.getSelectedColumnCount() == grid.getColumnCount()) {
                delete();
            } else {
                fill("");
            }
        }));
        grid.getInputMap().put(KeyStroke.getKeyStroke(KeyEvent.VK_DELETE, 0), "clear");
    }

    JPopupMenu menu(String name) {
        JPopupMenu menu = new JPopupMenu();
        menu.add(Widgets.item(name + "-copy", TEXT.get("grid.copy"), this::copy));
        menu.add(Widgets.item(name + "-paste", TEXT.get("grid.paste"), this::paste));
        menu.add(Widgets.item(
                name + "-import",
                TEXT.get("grid.import"),
                () -> ProjectFiles.chooseExisting(TEXT.get("grid.files"), "xlsx", "csv", "txt", "tsv")
                        .ifPresent(this::read)));
        Stream.of("xlsx", "csv")
                .forEach(extension -> menu.add(Widgets.item(
                        name + "-" + extension,
                        TEXT.get("grid.export", extension.toUpperCase(Locale.ROOT)),
                        () -> export(extension))));
        return menu;
    }

    private List<Integer> rows(IntStream inView) {
        return inView.map(grid::convertRowIndexToModel).boxed().toList();
    }

    void delete() {
        model.get().filter(shown -> grid.getSelectedRow() >= 0).ifPresent(shown -> {
            Set<Integer> gone = Set.copyOf(rows(Arrays.stream(grid.getSelectedRows())));
            session.edit(
                    TEXT.get("grid.deleted", shown.schedule.part().plural()),
                    project -> References.remove(project, shown.schedule.path(), gone));
        });
    }

    /** Whole rows, or everything where nothing is selected, go with their names. */
    private void copy() {
        model.get().ifPresent(shown -> {
            boolean all = grid.getSelectedRow() < 0;
            int[] columns = all ? IntStream.range(0, grid.getColumnCount()).toArray() : grid.getSelectedColumns();
            Display display = Workbench.display();
            StringBuilder text = new StringBuilder();
            if (columns.length == grid.getColumnCount()) {
                text.append(Csv.line(
                        new Table.Row(shown.columns.stream()
                                .map(column -> Text.of(column.header().header(display)))
                                .toList()),
                        display,
                        '\t'));
            }
            for (int row : rows(all ? IntStream.range(0, grid.getRowCount()) : Arrays.stream(grid.getSelectedRows()))) {
                text.append(Csv.line(
                        new Table.Row(Arrays.stream(columns)
                                .mapToObj(column -> shown.getValueAt(row, column))
                                .map(cell -> cell instanceof GridModel.Typed typed
                                                && typed.value() instanceof Json.Num number
                                        ? new Quantity(
                                                typed.stored()
                                                        .toSi(
                                                                number.value(),
                                                                typed.field().dimension()),
                                                typed.field().dimension())
                                        : cell)
                                .toList()),
                        display,
                        '\t'));
            }
            grid.getToolkit().getSystemClipboard().setContents(new StringSelection(text.toString()), null);
        });
    }

    /** Cells with a row of names are read as a file is. Others go over the selection, and one alone fills it. */
    private void paste() {
        String text;
        try {
            text = (String) grid.getToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
        } catch (UnsupportedFlavorException | IOException | IllegalStateException e) {
            throw new InputException(TEXT.get("grid.no-text"));
        }
        model.get().ifPresent(shown -> {
            Lines cells = Lines.split(text, '\t');
            if (shown.schedule.hasHeader(Lines.of(text))) {
                merge(shown, Lines.of(text), List.of(), false);
            } else if (cells.rows().size() == 1
                    && cells.rows().get(0).cells().size() == 1
                    && grid.getSelectedRow() >= 0) {
                fill(cells.rows().get(0).cell(0).text());
            } else {
                int first = grid.getSelectedRow() < 0 ? grid.getRowCount() : grid.getSelectedRow();
                List<Optional<Field>> fields = shown.columns.stream()
                        .skip(grid.getSelectedRow() < 0 ? 0 : grid.getSelectedColumn())
                        .map(GridModel.Column::field)
                        .toList();
                apply(
                        shown,
                        shown.schedule.paste(
                                session.project().orElseThrow(),
                                cells,
                                fields,
                                rows(IntStream.range(first, grid.getRowCount())),
                                Workbench.display()),
                        List.of(),
                        false);
            }
        });
    }

    private void fill(String text) {
        model.get().filter(shown -> grid.getSelectedRow() >= 0).ifPresent(shown -> {
            List<Optional<Field>> fields = Arrays.stream(grid.getSelectedColumns())
                    .mapToObj(column -> shown.columns
                            .get(column)
                            .field()
                            .filter(field -> !field.key().equals("id")))
                    .toList();
            Lines same = new Lines(
                    Arrays.stream(grid.getSelectedRows())
                            .mapToObj(row ->
                                    new Line(row + 1, Collections.nCopies(fields.size(), new Line.Cell(text, false))))
                            .toList(),
                    false);
            apply(
                    shown,
                    shown.schedule.paste(
                            session.project().orElseThrow(),
                            same,
                            fields,
                            rows(Arrays.stream(grid.getSelectedRows())),
                            Workbench.display()),
                    List.of(),
                    false);
        });
    }

    private void read(Path file) {
        List<Diagnostic> notes = new ArrayList<>();
        model.get().ifPresent(shown -> merge(shown, Lines.of(file, notes::add), notes, true));
    }

    private void merge(GridModel shown, List<Lines> tables, List<Diagnostic> earlier, boolean alwaysTell) {
        apply(
                shown,
                shown.schedule.merge(
                        session.project().orElseThrow(),
                        tables,
                        results.get().keySet().stream().map(Table.Column::name).toList(),
                        Workbench.display()),
                earlier,
                alwaysTell);
    }

    private void apply(GridModel shown, Schedule.Outcome outcome, List<Diagnostic> earlier, boolean alwaysTell) {
        session.edit(shown.schedule.part().plural(), project -> outcome.project());
        if (alwaysTell || !outcome.notes().isEmpty()) {
            Workbench.tell(Stream.of(List.of(Diagnostic.info("schedule", outcome.summary())), earlier, outcome.notes())
                    .flatMap(List::stream)
                    .toList());
        }
    }

    /** Results that are out of date are left out of the file. */
    private void export(String extension) {
        model.get()
                .ifPresent(shown -> ProjectFiles.chooseNew(Text.of(extension.toUpperCase(Locale.ROOT)), extension)
                        .ifPresent(file -> Schedule.save(
                                shown.schedule.table(
                                        session.project().orElseThrow(), session.isStale() ? Map.of() : results.get()),
                                Workbench.display(),
                                file)));
    }
}
