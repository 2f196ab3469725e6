package org.cimbra.workbench;

import static org.cimbra.workbench.Texts.TEXT;

import java.awt.BorderLayout;
import java.awt.FontMetrics;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.RowFilter;
import javax.swing.RowSorter;
import javax.swing.table.TableColumn;
import javax.swing.table.TableModel;
import javax.swing.table.TableRowSorter;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Display;
import org.cimbra.base.Spelling;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.output.Table;
import org.cimbra.project.Place;
import org.cimbra.schedules.Schedule;
import org.cimbra.session.Session;
import org.jspecify.annotations.Nullable;

/** An editable table of one list of the project: sortable and filterable, with paste, import and export. */
public final class ObjectGrid extends JPanel {
    private final JTable grid = Widgets.grid();
    private final JTextField filter = new JTextField(9);
    private final JLabel count = Widgets.label(Text.EMPTY);
    private final JPanel tools;
    private final transient Session session = Workbench.session();
    private final transient Supplier<Json.Obj> template;
    private transient @Nullable GridModel model;
    private transient Map<Table.Column, Function<String, Text>> results = Map.of();
    private transient Display display = Workbench.display();
    private String filtered = "";
    private boolean following;

    /** {@code template} gives what a new object starts with where none is selected to copy. */
    public ObjectGrid(String name, Supplier<Json.Obj> template) {
        super(new BorderLayout());
        this.template = template;
        grid.setName(name);
        grid.setCellSelectionEnabled(true);
        grid.setSurrendersFocusOnKeystroke(true);
        grid.putClientProperty("terminateEditOnFocusLost", true);
        grid.setDefaultRenderer(Object.class, new CellRenderer(() -> display));
        grid.getSelectionModel().addListSelectionListener(event -> {
            if (!following && !event.getValueIsAdjusting() && grid.getSelectedRow() >= 0) {
                select();
            }
        });
        Widgets.onClick(grid, event -> {
            int row = grid.rowAtPoint(event.getPoint());
            int column = grid.columnAtPoint(event.getPoint());
            if (row >= 0 && column >= 0 && grid.getValueAt(row, column) instanceof TracedValue value) {
                session.select(new Place.Traced(value.id(), ""));
            }
        });
        GridActions actions = new GridActions(grid, () -> Optional.ofNullable(model), () -> results);
        filter.setName(name + "-filter");
        filter.putClientProperty("JTextField.placeholderText", Workbench.say(TEXT.get("grid.filter")));
        filter.addCaretListener(event -> {
            if (!filter.getText().equals(filtered)) {
                applyFilter();
            }
        });
        count.setName(name + "-count");
        count.setForeground(Widgets.QUIET);
        tools = Widgets.row(
                filter,
                Widgets.button(name + "-add", TEXT.get("grid.add"), () -> add(Optional.empty())),
                Widgets.button(name + "-delete", TEXT.get("grid.delete"), actions::delete),
                Widgets.menuButton(name + "-sheet", TEXT.get("grid.sheet"), actions.menu(name)),
                count);
        add(tools, BorderLayout.NORTH);
        JScrollPane scrolling = new JScrollPane(grid);
        scrolling.setBorder(BorderFactory.createEmptyBorder());
        add(scrolling);
    }

    public void addTool(JComponent tool) {
        tools.add(tool, tools.getComponentCount() - 1);
    }

    public void addToolFirst(JComponent tool) {
        tools.add(tool, 0);
    }

    /** Adds an object, or else a copy of the selected one or of the template, and selects it. */
    public void add(Optional<Json.Obj> given) {
        GridModel shown = model;
        if (shown == null || session.project().isEmpty()) {
            return;
        }
        Json.Obj object = given.orElseGet(() -> grid.getSelectedRow() < 0
                ? template.get()
                : shown.objects
                        .get(grid.convertRowIndexToModel(grid.getSelectedRow()))
                        .objectAt(List.of()));
        Json.Obj fresh = shown.schedule.hasIds()
                ? Json.Obj.EMPTY
                        .with("id", shown.schedule.newIds(shown.objects).get())
                        .with(object.without(List.of("id")))
                : object;
        filter.setText("");
        int row = shown.objects.size();
        session.edit(
                TEXT.get("grid.added", shown.schedule.part().singular()),
                project -> project.adding(shown.schedule.path(), List.of(fresh)));
        if (row < grid.getRowCount()) {
            grid.changeSelection(grid.convertRowIndexToView(row), 0, false, false);
        }
    }

    /** Shows a list as the project now has it, with columns of results by id after so many of its keys. */
    public void show(Schedule schedule, Map<Table.Column, Function<String, Text>> computed, int resultsAt) {
        following = true;
        boolean sameUnits = display.equals(Workbench.display());
        display = Workbench.display();
        results = computed;
        GridModel next = new GridModel(
                schedule, session.project().map(schedule::objects).orElse(List.of()), computed, resultsAt);
        GridModel shown = model;
        boolean same = sameUnits
                && shown != null
                && shown.schedule.path().equals(schedule.path())
                && headers(shown).equals(headers(next));
        if (same && shown != null && shown.objects.size() == next.objects.size()) {
            shown.objects = next.objects;
            Collections.copy(shown.columns, next.columns);
            grid.repaint();
        } else {
            grid.removeEditor();
            model = next;
            replaceModel(next, shown != null && shown.schedule.path().equals(schedule.path()), same);
        }
        for (int column = 0; column < next.columns.size(); column++) {
            TableColumn view = grid.getColumnModel().getColumn(column);
            next.columns.get(column).field().ifPresent(field -> view.setCellEditor(new GridEditor(field)));
        }
        following = false;
        showCount();
    }

    private List<String> headers(GridModel of) {
        return of.columns.stream()
                .map(column -> column.header().header(display))
                .toList();
    }

    private void replaceModel(GridModel next, boolean sameList, boolean sameColumns) {
        List<? extends RowSorter.SortKey> order =
                sameColumns ? grid.getRowSorter().getSortKeys() : List.of();
        int row = sameList ? grid.getSelectedRow() : -1;
        int column = grid.getSelectedColumn();
        grid.setRowSorter(null);
        grid.setModel(next);
        TableRowSorter<GridModel> sorter = new TableRowSorter<>(next);
        FontMetrics metrics = grid.getFontMetrics(grid.getFont());
        for (int index = 0; index < next.columns.size(); index++) {
            int at = index;
            sorter.setComparator(index, GridModel.order(display));
            int widest = IntStream.range(0, Math.min(100, next.objects.size()))
                    .map(each -> metrics.stringWidth(Table.shown(next.getValueAt(each, at), display)))
                    .max()
                    .orElse(0);
            grid.getColumnModel()
                    .getColumn(index)
                    .setPreferredWidth(14
                            + Math.max(
                                    Math.min(170, Math.max(40, widest)),
                                    metrics.stringWidth(next.getColumnName(index))));
        }
        sorter.setSortKeys(order);
        grid.setRowSorter(sorter);
        applyFilter();
        if (row >= 0 && grid.getRowCount() > 0) {
            grid.changeSelection(
                    Math.min(row, grid.getRowCount() - 1),
                    Math.max(0, Math.min(column, grid.getColumnCount() - 1)),
                    false,
                    false);
        }
    }

    /** A row stays if each word is in one of its texts. */
    private void applyFilter() {
        filtered = filter.getText();
        GridModel shown = model;
        if (shown != null && grid.getRowSorter() instanceof TableRowSorter<?> sorter) {
            List<String> words = List.of(Spelling.fold(filtered).split(" ", -1));
            List<GridModel.Column> searched = shown.columns.stream()
                    .filter(column ->
                            column.field().filter(field -> !field.isNumber()).isPresent())
                    .toList();
            sorter.setRowFilter(
                    filtered.isBlank()
                            ? null
                            : new RowFilter<TableModel, Integer>() {
                                @Override
                                public boolean include(Entry<? extends TableModel, ? extends Integer> entry) {
                                    Json object = shown.objects.get(entry.getIdentifier());
                                    String text = Spelling.fold(searched.stream()
                                            .map(column ->
                                                    column.cell().apply(object).in(display))
                                            .collect(Collectors.joining(" ")));
                                    return words.stream().allMatch(text::contains);
                                }
                            });
            showCount();
        }
    }

    private void showCount() {
        int all = grid.getModel().getRowCount();
        count.setText(grid.getRowCount() == all ? String.valueOf(all) : grid.getRowCount() + " / " + all);
    }

    private void select() {
        GridModel shown = model;
        if (shown != null && shown.schedule.part().key().equals(String.join(".", shown.schedule.path()))) {
            following = true;
            session.selectAll(Arrays.stream(grid.getSelectedRows())
                    .map(grid::convertRowIndexToModel)
                    .mapToObj(shown::place)
                    .toList());
            following = false;
        }
    }

    /** Selects the rows of the session's selection, unless it came from here or is of something else. */
    public void followSelection() {
        GridModel shown = model;
        if (following
                || shown == null
                || session.selected().stream()
                        .noneMatch(place -> place instanceof Place.Entry entry
                                && entry.list().equals(shown.schedule.part().key()))) {
            return;
        }
        following = true;
        int[] rows = IntStream.range(0, shown.objects.size())
                .filter(row -> session.selected().contains(shown.place(row)))
                .map(grid::convertRowIndexToView)
                .filter(row -> row >= 0)
                .sorted()
                .toArray();
        if (!Arrays.equals(rows, grid.getSelectedRows())) {
            grid.clearSelection();
            Arrays.stream(rows).forEach(row -> grid.addRowSelectionInterval(row, row));
            if (rows.length > 0) {
                grid.setColumnSelectionInterval(0, grid.getColumnCount() - 1);
                grid.scrollRectToVisible(grid.getCellRect(rows[0], 0, true));
            }
        }
        following = false;
    }

    /** Selects the rows of the session's selection, even those that the filter was hiding. */
    public void revealSelection() {
        filter.setText("");
        followSelection();
    }

    /** The id in the first selected row. */
    public Optional<String> selectedId() {
        return Optional.ofNullable(model)
                .filter(shown -> grid.getSelectedRow() >= 0)
                .flatMap(shown -> shown.objects
                        .get(grid.convertRowIndexToModel(grid.getSelectedRow()))
                        .textAt("id"));
    }
}
