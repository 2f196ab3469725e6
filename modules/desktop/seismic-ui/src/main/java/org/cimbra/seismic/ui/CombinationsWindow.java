package org.cimbra.seismic.ui;

import static org.cimbra.seismic.ui.Texts.TEXT;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.event.TableModelEvent;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.cimbra.analysis.AnalysedCase;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.TypedNumber;
import org.cimbra.document.Json;
import org.cimbra.session.Session;
import org.cimbra.workbench.SessionWindow;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** The load combinations as a grid of factors. The first edit makes the norm's into the project's own. */
@TopComponent.Description(preferredID = "combinations", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 60)
@TopComponent.OpenActionRegistration(
        displayName = "org.cimbra.seismic.ui.messages#window.combinations",
        preferredID = "combinations")
@ActionID(category = "Window", id = "org.cimbra.Combinations")
@ActionReference(path = "Menu/Window", position = 70)
public final class CombinationsWindow extends SessionWindow {
    private static final List<String> PATH = List.of("design", "combinations");

    private transient List<Json> rows = List.of();
    private transient List<String> cases = List.of();
    private final Factors factors = new Factors();
    private final JTable grid = new JTable(factors);
    private final JTextArea source = Widgets.paragraph("", Widgets.QUIET);
    private final JButton restore = Widgets.button(
            "restore-combinations",
            TEXT.get("restore"),
            () -> session.edit(TEXT.get("restore"), project -> project.without(PATH)));

    public CombinationsWindow() {
        super(TEXT.get("window.combinations"), true);
        grid.setName("combination-grid");
        grid.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        grid.setShowGrid(true);
        grid.setDefaultRenderer(Object.class, Widgets.plain(new DefaultTableCellRenderer()));
        grid.putClientProperty("terminateEditOnFocusLost", true);
        add(
                Widgets.row(
                        Widgets.button("add-combination", TEXT.get("add"), this::addRow),
                        Widgets.button("delete-combination", TEXT.get("delete"), this::deleteRows),
                        restore),
                BorderLayout.NORTH);
        add(new JScrollPane(grid));
        source.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
        add(source, BorderLayout.SOUTH);
    }

    @Override
    protected void follow(Session.Change change) {
        if (!affectsResults(change) && change != Session.Change.PROJECT) {
            return;
        }
        List<Json> own = session.project()
                .map(project -> project.itemsAt("design", "combinations"))
                .orElse(List.of());
        List<Json> shown = own.isEmpty() ? generated() : own;
        List<String> columns = Stream.concat(
                        session.analysis().stream()
                                .flatMap(analysis -> analysis.cases().stream())
                                .map(AnalysedCase::id),
                        shown.stream().flatMap(row -> row.objectAt(List.of("factors")).members().keySet().stream()))
                .distinct()
                .toList();
        if (!columns.equals(cases) || !shown.equals(rows)) {
            boolean sameColumns = columns.equals(cases);
            rows = shown;
            cases = columns;
            factors.fireTableChanged(
                    sameColumns
                            ? new TableModelEvent(factors)
                            : new TableModelEvent(factors, TableModelEvent.HEADER_ROW));
            IntStream.range(0, grid.getColumnCount())
                    .forEach(column -> grid.getColumnModel()
                            .getColumn(column)
                            .setPreferredWidth(Math.max(
                                    column == 0 ? 110 : 64,
                                    24 + grid.getFontMetrics(grid.getFont()).stringWidth(grid.getColumnName(column)))));
        }
        restore.setEnabled(!own.isEmpty());
        source.setText(Workbench.say(TEXT.get(own.isEmpty() ? "combinations.norm" : "combinations.own")));
    }

    private List<Json> generated() {
        return session.analysis().flatMap(Analysis::assessment).stream()
                .flatMap(assessment -> assessment.trace().combinations().stream())
                .filter(combination -> !combination.overstrength())
                .map(combination -> row(combination.id(), combination.factors()))
                .toList();
    }

    private static Json row(String id, Map<String, Double> byCase) {
        Map<String, Json> numbers = new LinkedHashMap<>();
        byCase.forEach((name, factor) -> numbers.put(name, Json.Num.of(factor)));
        return Json.Obj.EMPTY.with(List.of("id"), new Json.Str(id)).with(List.of("factors"), new Json.Obj(numbers));
    }

    private void store(List<Json> changed) {
        session.edit(
                TEXT.get("window.combinations"),
                project -> changed.isEmpty() ? project.without(PATH) : project.with(PATH, new Json.Arr(changed)));
    }

    private void addRow() {
        String id = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> "C" + n)
                .filter(candidate ->
                        rows.stream().noneMatch(row -> row.textAt("id").equals(Optional.of(candidate))))
                .findFirst()
                .orElseThrow();
        store(Stream.concat(rows.stream(), Stream.of(row(id, Map.of()))).toList());
    }

    private void deleteRows() {
        if (grid.getSelectedRowCount() > 0) {
            store(IntStream.range(0, rows.size())
                    .filter(index -> !grid.isRowSelected(index))
                    .mapToObj(rows::get)
                    .toList());
        }
    }

    private final class Factors extends AbstractTableModel {
        @Override
        public int getRowCount() {
            return rows.size();
        }

        @Override
        public int getColumnCount() {
            return cases.size() + 1;
        }

        @Override
        public String getColumnName(int column) {
            return " " + (column == 0 ? Workbench.say(TEXT.get("combination")) : cases.get(column - 1));
        }

        @Override
        public boolean isCellEditable(int row, int column) {
            return true;
        }

        @Override
        public Object getValueAt(int row, int column) {
            return rows.get(row).at(path(column)).map(Json::typed).orElse("");
        }

        @Override
        public void setValueAt(Object value, int row, int column) {
            String typed = value.toString().strip();
            if (typed.equals(getValueAt(row, column)) || (column == 0 && typed.isEmpty())) {
                return;
            }
            Json.Obj edited = rows.get(row).objectAt(List.of());
            List<Json> changed = new ArrayList<>(rows);
            EventQueue.invokeLater(() -> Workbench.attempt(() -> {
                Json.Obj updated = typed.isEmpty()
                        ? edited.without(path(column))
                        : edited.with(
                                path(column),
                                column == 0 ? new Json.Str(typed) : Json.Num.of(TypedNumber.parse(typed)));
                changed.set(row, updated.with(List.of("factors"), updated.objectAt(List.of("factors"))));
                store(changed);
            }));
        }

        private List<String> path(int column) {
            return column == 0 ? List.of("id") : List.of("factors", cases.get(column - 1));
        }
    }
}
