package org.cimbra.results.ui;

import static org.cimbra.results.ui.Texts.TEXT;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Font;
import java.awt.Rectangle;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.ByOthers;
import org.cimbra.analysis.Coverage;
import org.cimbra.analysis.CoverageEntry;
import org.cimbra.project.Place;
import org.cimbra.session.Session;
import org.cimbra.tables.VerdictTables;
import org.cimbra.workbench.FormPanel;
import org.cimbra.workbench.PlaceViewer;
import org.cimbra.workbench.SessionWindow;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.TopComponent;

/** The verdict with every requirement behind it. The engineer takes one on by writing a note beside it. */
@TopComponent.Description(preferredID = "coverage", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 22)
@TopComponent.OpenActionRegistration(
        displayName = "org.cimbra.results.ui.messages#window.coverage",
        preferredID = "coverage")
@ActionID(category = "Window", id = "org.cimbra.Coverage")
@ActionReference(path = "Menu/Window", position = 32)
public final class VerdictWindow extends SessionWindow {
    /** The note that a field was made with, so that only unsaved typing outlives new results. */
    private static final String STORED = "cimbra.stored";

    private final FormPanel list = new FormPanel(10);
    private final transient Map<String, JTextField> notes = new HashMap<>();

    public VerdictWindow() {
        super(TEXT.get("window.coverage"), true);
        list.setName("coverage-list");
        list.setBackground(Color.WHITE);
        add(list.scrolling());
    }

    @Override
    protected void follow(Session.Change change) {
        if (!affectsResults(change)) {
            return;
        }
        Optional<Map.Entry<String, JTextField>> typing = notes.entrySet().stream()
                .filter(note -> note.getValue().isFocusOwner())
                .findFirst()
                .map(Map.Entry::copyOf);
        notes.clear();
        list.clear();
        session.analysis().map(Analysis::verdict).ifPresent(verdict -> {
            JTextArea sentence = Widgets.paragraph(
                    Workbench.say(verdict), Widgets.colour(verdict.state().tone()));
            sentence.setName("coverage-verdict");
            sentence.setFont(
                    sentence.getFont().deriveFont(Font.BOLD, sentence.getFont().getSize2D() + 2));
            list.addWide(sentence);
            verdict.errors()
                    .forEach(error -> list.addWide(Widgets.paragraph(Workbench.say(error.message()), Widgets.FAILURE)));
            Set<String> failing = verdict.failing().stream().map(Coverage::idOf).collect(Collectors.toSet());
            verdict.coverage().stream()
                    .filter(entry -> verdict.errors().isEmpty())
                    .sorted(Comparator.comparing(entry -> !failing.contains(entry.id())))
                    .forEach(entry -> add(entry, failing.contains(entry.id())));
        });
        typing.ifPresent(note -> Optional.ofNullable(notes.get(note.getKey())).ifPresent(field -> {
            if (!note.getValue().getText().strip().equals(note.getValue().getClientProperty(STORED))) {
                field.setText(note.getValue().getText());
            }
            field.requestFocusInWindow();
        }));
    }

    private void add(CoverageEntry entry, boolean fails) {
        JLabel state =
                Widgets.label(fails ? TEXT.get("coverage.fails") : entry.state().label());
        state.setForeground(
                fails ? Widgets.FAILURE : Widgets.colour(entry.state().tone()));
        state.setFont(state.getFont().deriveFont(Font.BOLD));
        JPanel body = new JPanel(new BorderLayout(0, 1));
        body.setOpaque(false);
        JTextArea subject = Widgets.paragraph(
                (Workbench.say(VerdictTables.subject(entry)) + "  " + entry.clause()).strip(), Color.BLACK);
        if (!entry.objects().isEmpty()) {
            subject.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
            Widgets.onClick(subject, event -> session.selectAll(entry.objects()));
        }
        body.add(subject, BorderLayout.NORTH);
        if (entry.state() != CoverageEntry.State.CHECKED) {
            body.add(Widgets.paragraph(Workbench.say(entry.reason()), Widgets.QUIET));
        }
        if (entry.state() == CoverageEntry.State.NOT_CHECKED || entry.state() == CoverageEntry.State.BY_OTHERS) {
            body.add(note(entry), BorderLayout.SOUTH);
        }
        list.addRow(state, body);
    }

    private JTextField note(CoverageEntry entry) {
        JTextField field = new JTextField(entry.note());
        field.setName("note-" + entry.id());
        field.putClientProperty(STORED, entry.note());
        field.putClientProperty("JTextField.placeholderText", Workbench.say(TEXT.get("coverage.note")));
        Widgets.onCommit(field, () -> {
            if (field.equals(notes.get(entry.id())) && !field.getText().strip().equals(entry.note())) {
                session.edit(ByOthers.LIST.singular(), project -> ByOthers.with(project, entry.id(), field.getText()));
            }
        });
        notes.put(entry.id(), field);
        return field;
    }

    @Override
    protected void reveal(Place place) {
        if (place instanceof Place.Entry entry) {
            Optional.ofNullable(notes.get(entry.id())).ifPresent(field -> {
                field.scrollRectToVisible(new Rectangle(0, -40, 1, 80));
                field.requestFocusInWindow();
            });
        }
    }

    /** Claims the notes and the open requirements. */
    @ServiceProvider(service = PlaceViewer.class)
    public static final class Viewer implements PlaceViewer {
        @Override
        public String windowId() {
            return "coverage";
        }

        @Override
        public boolean shows(Place place) {
            return place.isUnder(ByOthers.LIST.key());
        }
    }
}
