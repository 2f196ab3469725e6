package org.cimbra.workbench;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.event.ActionEvent;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.UIManager;
import javax.swing.text.DefaultCaret;
import javax.swing.text.JTextComponent;
import org.cimbra.base.Text;
import org.cimbra.norm.Verdict;

/** Swing components that show the user's text as text, never as markup. */
public final class Widgets {
    public static final Color FAILURE = new Color(0xB71C1C);
    public static final Color SUCCESS = new Color(0x1B6E3C);
    public static final Color CAUTION = new Color(0x9A5B00);
    public static final Color QUIET = new Color(0x5F6B73);
    public static final Color LINK = new Color(0x0B62A4);

    /** The client property of a component that holds typing which is not in the project yet: a {@link Runnable} that enters it. */
    public static final String COMMIT = "cimbra.commit";

    private Widgets() {}

    public static Color colour(Verdict outcome) {
        return switch (outcome) {
            case PASSES -> SUCCESS;
            case FAILS -> FAILURE;
            case WARNING, NOT_CHECKED -> CAUTION;
        };
    }

    /** Enters what was typed when the focus leaves, and before the project is saved or left. */
    public static void onCommit(JTextComponent field, Runnable commit) {
        field.putClientProperty(COMMIT, commit);
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                if (!event.isTemporary()) {
                    commit.run();
                }
            }
        });
        if (field instanceof JTextField line) {
            line.addActionListener(event -> commit.run());
        }
    }

    public static <C extends JComponent> C plain(C component) {
        component.putClientProperty("html.disable", true);
        return component;
    }

    public static JLabel label(Text text) {
        JLabel label = plain(new JLabel());
        label.setText(Workbench.say(text));
        return label;
    }

    public static JButton button(String name, Text text, Runnable action) {
        JButton button = plain(new JButton());
        button.setText(Workbench.say(text));
        button.setName(name);
        button.addActionListener(event -> Workbench.attempt(action));
        return button;
    }

    /** Text that wraps to the width it is given. */
    public static JTextArea paragraph(String text, Color colour) {
        JTextArea area = new JTextArea();
        ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        area.setText(text);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setEditable(false);
        area.setFocusable(false);
        area.setOpaque(false);
        area.setBorder(null);
        area.setFont(UIManager.getFont("Label.font"));
        area.setForeground(colour);
        return area;
    }

    public static JComponent dialogText(String text) {
        JTextArea area = paragraph(text, UIManager.getColor("Label.foreground"));
        area.setSize(480, Short.MAX_VALUE);
        int height = area.getPreferredSize().height;
        JComponent shown = height > 380 ? new JScrollPane(area) : area;
        shown.setPreferredSize(new Dimension(height > 380 ? 510 : 480, Math.min(380, height)));
        return shown;
    }

    public static Action action(Runnable work) {
        return new AbstractAction() {
            @Override
            public void actionPerformed(ActionEvent event) {
                Workbench.attempt(work);
            }
        };
    }

    public static JMenuItem item(String name, Text text, Runnable work) {
        JMenuItem item = plain(new JMenuItem(action(work)));
        item.setText(Workbench.say(text));
        item.setName(name);
        return item;
    }

    /** A button that drops a menu down. */
    public static JButton menuButton(String name, Text text, JPopupMenu menu) {
        JButton button = button(name, text, () -> {});
        button.addActionListener(event -> menu.show(button, 0, button.getHeight()));
        return button;
    }

    /** A table that fills a wide window and scrolls in a narrow one. */
    static JTable grid() {
        JTable grid = new JTable() {
            @Override
            public boolean getScrollableTracksViewportWidth() {
                return getPreferredSize().width < getParent().getWidth();
            }
        };
        grid.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        grid.setFillsViewportHeight(true);
        grid.setShowHorizontalLines(true);
        grid.getTableHeader().setReorderingAllowed(false);
        return grid;
    }

    /** The side keeps its width when the window changes its own. */
    public static JSplitPane split(JComponent main, JComponent side, int sideWidth) {
        main.setPreferredSize(new Dimension(200, 100));
        side.setPreferredSize(new Dimension(sideWidth, 100));
        Stream.of(main, side).forEach(part -> part.setMinimumSize(new Dimension(0, 0)));
        JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, main, side);
        split.setResizeWeight(1);
        split.setOneTouchExpandable(true);
        split.setBorder(null);
        return split;
    }

    public static JPanel row(Component... components) {
        JPanel row = new JPanel(new FlowLayout(FlowLayout.LEADING, 6, 4));
        Stream.of(components).forEach(row::add);
        return row;
    }

    public static void onClick(Component component, Consumer<MouseEvent> action) {
        component.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                action.accept(event);
            }
        });
    }

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    public static String tooltip(String text) {
        return "<html>" + (text.length() > 70 ? "<body width=420>" : "") + escape(text);
    }
}
