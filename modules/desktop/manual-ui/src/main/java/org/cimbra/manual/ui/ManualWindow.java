package org.cimbra.manual.ui;

import static org.cimbra.manual.ui.Texts.TEXT;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import javax.swing.event.HyperlinkEvent;
import org.cimbra.workbench.SessionAction;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** Shows the pages of the manual, beginning with the guide for new users. */
@TopComponent.Description(preferredID = "manual", persistenceType = TopComponent.PERSISTENCE_NEVER)
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 300)
public final class ManualWindow extends TopComponent {
    private static final String GUIDE = "docs/primeros-pasos.md";
    private static final String CONTENTS = "README.md";

    private final JEditorPane page = new JEditorPane() {
        @Override
        protected void paintComponent(Graphics graphics) {
            ((Graphics2D) graphics)
                    .setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
            super.paintComponent(graphics);
        }
    };

    private String shown = GUIDE;

    public ManualWindow() {
        setName(Workbench.say(TEXT.get("window")));
        setLayout(new BorderLayout());
        page.setName("manual");
        page.setEditable(false);
        page.setBackground(Color.WHITE);
        page.setContentType("text/html");
        page.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
        page.setBorder(BorderFactory.createEmptyBorder(0, 20, 20, 20));
        page.addHyperlinkListener(event -> {
            if (HyperlinkEvent.EventType.ACTIVATED.equals(event.getEventType())) {
                read(ManualPage.linked(shown, event.getDescription()));
            }
        });
        add(
                Widgets.row(
                        Widgets.button("guide", TEXT.get("menu.guide"), () -> read(GUIDE)),
                        Widgets.button("contents", TEXT.get("menu.manual"), () -> read(CONTENTS))),
                BorderLayout.NORTH);
        add(new JScrollPane(page));
    }

    private void read(String name) {
        ManualPage.html(name).ifPresent(html -> {
            shown = name;
            page.setText(html);
            page.setCaretPosition(0);
        });
    }

    private static void openAt(String name) {
        if (WindowManager.getDefault().findTopComponent("manual") instanceof ManualWindow window) {
            window.read(name);
            window.open();
            window.requestActive();
        }
    }

    @ActionID(category = "Help", id = "org.cimbra.Guide")
    @ActionRegistration(displayName = "org.cimbra.manual.ui.messages#menu.guide", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/Help", position = 3),
        @ActionReference(path = "Shortcuts", name = "F1")
    })
    public static Action guide() {
        return new SessionAction(session -> TEXT.get("menu.guide"), session -> true, () -> openAt(GUIDE), null);
    }

    @ActionID(category = "Help", id = "org.cimbra.Manual")
    @ActionRegistration(displayName = "org.cimbra.manual.ui.messages#menu.manual", lazy = false)
    @ActionReference(path = "Menu/Help", position = 5, separatorAfter = 7)
    public static Action manual() {
        return new SessionAction(session -> TEXT.get("menu.manual"), session -> true, () -> openAt(CONTENTS), null);
    }
}
