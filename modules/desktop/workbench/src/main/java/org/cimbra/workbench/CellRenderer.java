package org.cimbra.workbench;

import static org.cimbra.workbench.Texts.TEXT;

import java.awt.Component;
import java.util.function.Supplier;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.norm.Verdict;
import org.cimbra.output.Table;

/** Shows a table's cell: a number rounded and to the right, a traced value as a link, a verdict in its colour. */
final class CellRenderer extends DefaultTableCellRenderer {
    private final transient Supplier<Display> reader;

    CellRenderer(Supplier<Display> reader) {
        this.reader = reader;
        Widgets.plain(this);
    }

    @Override
    public Component getTableCellRendererComponent(
            JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
        Display display = reader.get();
        Text cell = value instanceof Text text ? text : Text.EMPTY;
        String shown = Table.shown(cell, display);
        setForeground(null);
        super.getTableCellRendererComponent(owner, shown, selected, focused, row, column);
        setHorizontalAlignment(
                Table.number(cell, display.units()).isPresent()
                                || (cell instanceof GridModel.Typed typed && typed.isNumber())
                        ? TRAILING
                        : LEADING);
        setToolTipText(
                cell instanceof TracedValue traced
                        ? Widgets.tooltip(TEXT.get(
                                        "click-to-trace",
                                        traced.label(),
                                        traced,
                                        traced.basis().clause(),
                                        traced.standing())
                                .in(display))
                        : shown.length() > 24 ? Widgets.tooltip(shown) : null);
        if (!selected && cell instanceof TracedValue) {
            setForeground(Widgets.LINK);
        } else if (!selected && cell instanceof Table.Outcome outcome && outcome.verdict() != Verdict.PASSES) {
            setForeground(Widgets.colour(outcome.verdict()));
        }
        return this;
    }
}
