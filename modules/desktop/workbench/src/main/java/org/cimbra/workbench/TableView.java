package org.cimbra.workbench;

import java.awt.FontMetrics;
import java.awt.datatransfer.StringSelection;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.RowSorter;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.TableRowSorter;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.output.Table;
import org.cimbra.project.Place;
import org.cimbra.session.Session;
import org.cimbra.tables.Csv;

/** Shows a result table, sortable and copyable. Clicking a norm value selects it, and any other cell its row's object. */
public final class TableView extends JScrollPane {
    private static final int ROWS_MEASURED = 200;
    private static final Table EMPTY = new Table("", Text.EMPTY, List.of(), 0, index -> Table.Row.of());

    private final JTable grid = Widgets.grid();
    private final transient Map<Integer, Table.Row> rows = new HashMap<>();
    private transient Table table = EMPTY;
    private transient Display display = Workbench.display();

    public TableView(String name) {
        grid.setName(name);
        grid.setDefaultRenderer(Object.class, new CellRenderer(() -> display));
        Widgets.onClick(grid, event -> select(grid.rowAtPoint(event.getPoint()), grid.columnAtPoint(event.getPoint())));
        grid.registerKeyboardAction(
                event -> select(grid.getSelectedRow(), grid.getSelectedColumn()),
                KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0),
                WHEN_FOCUSED);
        grid.getActionMap().put("copy", Widgets.action(() -> copy(grid.getSelectedRows())));
        setViewportView(grid);
        setBorder(BorderFactory.createEmptyBorder());
    }

    public void show(Optional<Table> shown) {
        List<String> before = headers();
        List<? extends RowSorter.SortKey> order =
                grid.getRowSorter() == null ? List.of() : grid.getRowSorter().getSortKeys();
        table = shown.orElse(EMPTY);
        display = Workbench.display();
        rows.clear();
        Cells cells = new Cells();
        grid.setRowSorter(null);
        grid.setModel(cells);
        TableRowSorter<Cells> sorter = new TableRowSorter<>(cells);
        Comparator<Text> byValue = Comparator.<Text>comparingDouble(
                        cell -> Table.number(cell, display.units()).orElse(Double.NEGATIVE_INFINITY))
                .thenComparing(cell -> cell.in(display));
        for (int column = 0; column < table.columns().size(); column++) {
            sorter.setComparator(column, byValue);
            grid.getColumnModel().getColumn(column).setPreferredWidth(width(column));
        }
        sorter.setSortKeys(before.equals(headers()) ? order : List.of());
        grid.setRowSorter(sorter);
    }

    /** The index in the table of the first selected row. */
    public OptionalInt selectedRow() {
        return Arrays.stream(grid.getSelectedRows())
                .map(grid::convertRowIndexToModel)
                .findFirst();
    }

    /** Selects the first row that is about a place, if any is, and scrolls to it. */
    public void selectRowOf(Place place) {
        IntStream.range(0, table.size())
                .filter(index -> row(index).place().equals(place))
                .findFirst()
                .ifPresent(index -> grid.changeSelection(grid.convertRowIndexToView(index), 0, false, false));
    }

    /** Puts the whole table on the clipboard, for a spreadsheet. */
    public void copy() {
        copy(IntStream.range(0, grid.getRowCount()).toArray());
    }

    private void copy(int[] viewRows) {
        StringBuilder text = new StringBuilder(Csv.header(table, display, '\t'));
        Arrays.stream(viewRows)
                .forEach(row -> text.append(Csv.line(row(grid.convertRowIndexToModel(row)), display, '\t')));
        getToolkit().getSystemClipboard().setContents(new StringSelection(text.toString()), null);
    }

    private List<String> headers() {
        return table.columns().stream().map(column -> column.header(display)).toList();
    }

    private Table.Row row(int index) {
        return rows.computeIfAbsent(index, table::row);
    }

    private int width(int column) {
        FontMetrics metrics = grid.getFontMetrics(grid.getFont());
        Stream<String> cells = IntStream.range(0, Math.min(ROWS_MEASURED, table.size()))
                .mapToObj(index -> Table.shown(row(index).cells().get(column), display));
        boolean numbers = IntStream.range(0, Math.min(ROWS_MEASURED, table.size()))
                .anyMatch(index -> Table.number(row(index).cells().get(column), display.units())
                        .isPresent());
        int widest = Math.min(
                metrics.charWidth('0') * (numbers ? 13 : 36),
                cells.mapToInt(metrics::stringWidth).max().orElse(0));
        return 20 + Math.max(widest, metrics.stringWidth(headers().get(column)));
    }

    private void select(int viewRow, int column) {
        if (viewRow < 0 || column < 0) {
            return;
        }
        Table.Row row = row(grid.convertRowIndexToModel(viewRow));
        Session session = Workbench.session();
        if (row.cells().get(column) instanceof TracedValue value) {
            session.results()
                    .flatMap(results -> results.entryOf(value))
                    .ifPresent(entry -> session.select(new Place.Traced(value.id(), entry.id())));
        } else if (row.place() instanceof Place.Entry || row.place() instanceof Place.Traced) {
            session.select(row.place());
        }
    }

    private final class Cells extends AbstractTableModel {
        @Override
        public int getRowCount() {
            return table.size();
        }

        @Override
        public int getColumnCount() {
            return table.columns().size();
        }

        @Override
        public String getColumnName(int column) {
            return " " + headers().get(column);
        }

        @Override
        public Object getValueAt(int index, int column) {
            return row(index).cells().get(column);
        }
    }
}
