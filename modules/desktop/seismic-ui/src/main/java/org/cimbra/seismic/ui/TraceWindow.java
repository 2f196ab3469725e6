package org.cimbra.seismic.ui;

import static org.cimbra.seismic.ui.Texts.TEXT;

import java.awt.BorderLayout;
import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JEditorPane;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.event.HyperlinkEvent;
import org.cimbra.analysis.trace.Content;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.analysis.trace.Wording;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.output.Table;
import org.cimbra.project.Place;
import org.cimbra.session.Session;
import org.cimbra.workbench.Chooser;
import org.cimbra.workbench.SessionWindow;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.OnShowing;
import org.openide.windows.TopComponent;

/** How the selected norm value is worked out, and where to override it. */
@TopComponent.Description(preferredID = "trace", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "output", openAtStartup = true, position = 20)
@TopComponent.OpenActionRegistration(displayName = "org.cimbra.seismic.ui.messages#window.trace", preferredID = "trace")
@ActionID(category = "Window", id = "org.cimbra.Trace")
@ActionReference(path = "Menu/Window", position = 65)
public final class TraceWindow extends SessionWindow {
    /** Brings this window forward whenever a value is selected anywhere. */
    @OnShowing
    public static final class Opener implements Runnable {
        @Override
        public void run() {
            Workbench.session().listen(change -> {
                if (change == Session.Change.SELECTION && Workbench.session().selection() instanceof Place.Traced) {
                    Workbench.show("trace");
                }
            });
        }
    }

    private final JEditorPane page = new JEditorPane("text/html", "");
    private final JTextField number = new JTextField(8);
    private final Chooser option = new Chooser("override-option", id -> {});
    private final JLabel unit = Widgets.label(Text.EMPTY);
    private final JTextField reason = new JTextField(12);
    private final JButton remove = Widgets.button(
            "remove-override",
            TEXT.get("remove-override"),
            () -> value().ifPresent(value -> Overriding.remove(variant(), value)));
    private final JPanel controls;

    public TraceWindow() {
        super(TEXT.get("window.trace"), true);
        page.setName("trace-page");
        page.setEditable(false);
        page.setBackground(Color.WHITE);
        page.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
        page.addHyperlinkListener(event -> {
            if (event.getEventType().equals(HyperlinkEvent.EventType.ACTIVATED)) {
                session.select(
                        new Place.Traced(event.getDescription(), variant().id()));
            }
        });
        number.setName("override-number");
        reason.setName("override-reason");
        reason.putClientProperty("JTextField.placeholderText", Workbench.say(TEXT.get("reason")));
        controls = Widgets.row(
                Widgets.label(TEXT.get("override-with")),
                number,
                option,
                unit,
                reason,
                Widgets.button(
                        "override-in-project",
                        TEXT.get("in-project"),
                        () -> value().ifPresent(
                                        value -> Overriding.inProject(variant(), value, typed(), reason.getText()))),
                Widgets.button(
                        "override-in-office",
                        TEXT.get("in-office"),
                        () -> value().ifPresent(
                                        value -> Overriding.inOffice(variant(), value, typed(), reason.getText()))),
                remove);
        JScrollPane scrolling = new JScrollPane(page);
        scrolling.setBorder(BorderFactory.createEmptyBorder());
        add(scrolling);
        add(controls, BorderLayout.SOUTH);
    }

    private Optional<Place.Traced> selected() {
        return session.selection() instanceof Place.Traced traced ? Optional.of(traced) : Optional.empty();
    }

    private Variant variant() {
        return new Variant(selected().map(Place.Traced::comparison).orElse(""));
    }

    private Optional<Trace> trace() {
        return selected().flatMap(traced -> variant().analysis().flatMap(analysis -> analysis.traceOf(traced.id())));
    }

    private Optional<TracedValue> value() {
        return selected().flatMap(traced -> trace().flatMap(trace -> trace.find(traced.id())));
    }

    private String typed() {
        return number.isVisible() ? number.getText() : option.chosen();
    }

    @Override
    protected void follow(Session.Change change) {
        if (!affectsResults(change) && change != Session.Change.SELECTION) {
            return;
        }
        Display display = Workbench.display();
        page.setText(
                value().map(value -> TracePage.html(value, trace().orElseThrow().wording(), display))
                        .orElse(Workbench.say(TEXT.get("click-a-value"))));
        page.setCaretPosition(0);
        controls.setVisible(
                value().isPresent() && variant().seismic().textAt("norm").isPresent());
        value().ifPresent(value -> {
            boolean amount = value.content() instanceof Content.Amount;
            number.setVisible(amount);
            number.setText(amount ? Table.shown(value, display) : "");
            unit.setText(display.units().label(value.dimension()));
            option.setVisible(!amount);
            option.offer(
                    options(value, trace().orElseThrow().wording()),
                    value.content().toJson(display.units()).typed());
            reason.setText("");
            remove.setEnabled(value.origin().isOverride());
        });
    }

    private static List<Chooser.Item> options(TracedValue value, Wording wording) {
        if (value.content() instanceof Content.Choice choice) {
            return choice.options().stream()
                    .map(id -> new Chooser.Item(id, Workbench.say(wording.choice(value.name(), id))))
                    .toList();
        }
        return Stream.of(false, true)
                .map(flag -> new Chooser.Item(flag.toString(), Workbench.say(new Content.Flag(flag))))
                .toList();
    }
}
