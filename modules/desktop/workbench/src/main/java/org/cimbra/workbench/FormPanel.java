package org.cimbra.workbench;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Text;
import org.cimbra.project.Field;
import org.cimbra.project.Part;
import org.cimbra.project.Place;

/** Rows of a label and a field, stacked from the top and fitted to the width of the window. */
public final class FormPanel extends JPanel implements Scrollable {
    private int rows;

    public FormPanel(int margin) {
        super(new GridBagLayout());
        setBorder(BorderFactory.createEmptyBorder(margin, margin, margin, margin));
    }

    public JScrollPane scrolling() {
        JScrollPane pane =
                new JScrollPane(this, JScrollPane.VERTICAL_SCROLLBAR_AS_NEEDED, JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
        pane.setBorder(BorderFactory.createEmptyBorder());
        pane.getViewport().setBackground(new Color(getBackground().getRGB()));
        return pane;
    }

    public void addRow(JComponent label, JComponent field) {
        place(label, 0, 1, 2);
        place(field, 1, 1, 2);
        rows++;
    }

    public void addWide(JComponent component) {
        place(component, 0, 2, 2);
        rows++;
    }

    public void addHeading(Text text) {
        JLabel heading = Widgets.label(text);
        heading.setFont(heading.getFont().deriveFont(Font.BOLD));
        place(heading, 0, 2, 12);
        rows++;
    }

    /** A line for each value, which leads to its formula and clause when it is clicked. */
    public void addValues(List<TracedValue> values) {
        for (TracedValue value : values) {
            JLabel amount = Widgets.label(
                    value.symbol().isEmpty() ? value : Text.join(" = ", List.of(Text.of(value.plainSymbol()), value)));
            amount.setForeground(Widgets.LINK);
            amount.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
            Widgets.onClick(amount, event -> Workbench.session().select(new Place.Traced(value.id(), "")));
            addRow(amount, Widgets.paragraph(Workbench.say(value.label()), Widgets.QUIET));
        }
    }

    /** A row for each plain key of the object at the top of the project that a part describes. The caller refreshes them. */
    public List<FieldEditor> addSettings(Part part) {
        List<FieldEditor> editors = part.fields().stream()
                .filter(field -> field.kind() != Field.Kind.NESTED)
                .map(field -> new FieldEditor(part.key() + "-" + field.key(), field, () -> List.of(part.key())))
                .toList();
        editors.forEach(editor -> editor.addTo(this));
        return editors;
    }

    public void clear() {
        removeAll();
        rows = 0;
        revalidate();
        repaint();
    }

    private void place(JComponent component, int column, int width, int above) {
        boolean stretches = column + width == 2;
        JComponent placed = stretches ? new Shrinking(component) : component;
        add(
                placed,
                new GridBagConstraints(
                        column,
                        rows,
                        width,
                        1,
                        stretches ? 1 : 0,
                        0,
                        GridBagConstraints.LINE_START,
                        GridBagConstraints.HORIZONTAL,
                        new Insets(above, column == 0 ? 0 : 10, 2, 0),
                        0,
                        0));
    }

    /** Asks for no width of its own, so that long text wraps or is cut instead of widening the form. */
    private static final class Shrinking extends JPanel {
        private final JComponent content;

        Shrinking(JComponent content) {
            super(new BorderLayout());
            this.content = content;
            setOpaque(false);
            add(content);
        }

        @Override
        public Dimension getPreferredSize() {
            return new Dimension(60, content.isVisible() ? content.getPreferredSize().height : 0);
        }

        @Override
        public Dimension getMinimumSize() {
            return getPreferredSize();
        }
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return 18;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return false;
    }
}
