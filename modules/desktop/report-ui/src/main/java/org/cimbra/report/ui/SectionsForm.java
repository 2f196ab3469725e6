package org.cimbra.report.ui;

import static org.cimbra.report.ui.Texts.TEXT;

import java.awt.BorderLayout;
import java.awt.Insets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.cimbra.document.Json;
import org.cimbra.output.report.ReportSection;
import org.cimbra.session.Session;
import org.cimbra.workbench.Chooser;
import org.cimbra.workbench.FormPanel;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;

/** Which sections are printed, and the engineer's note on each. */
final class SectionsForm {
    private static final List<String> OMIT = List.of("report", "omit");

    final JPanel panel = new JPanel(new BorderLayout());
    private final Session session = Workbench.session();
    private final Map<String, JCheckBox> boxes = new LinkedHashMap<>();
    private final Chooser noted = new Chooser("note-section", id -> refresh());
    private final JTextArea note = new JTextArea(5, 10);
    private List<String> notePath = List.of();
    private String shown = "";

    SectionsForm() {
        FormPanel list = new FormPanel(6);
        List<ReportSection> sections = ReportSection.installed();
        for (ReportSection section : sections) {
            JCheckBox box = Widgets.plain(new JCheckBox(Workbench.say(section.title())));
            box.setName("section-" + section.id());
            box.setMargin(new Insets(0, 0, 0, 0));
            box.setEnabled(!section.isRequired());
            box.addActionListener(event -> include(section, box.isSelected()));
            boxes.put(section.id(), box);
            list.addWide(box);
        }
        noted.offer(
                sections.stream()
                        .map(section -> new Chooser.Item(section.id(), Workbench.say(section.title())))
                        .toList(),
                "notes");
        note.setName("note");
        note.setLineWrap(true);
        note.setWrapStyleWord(true);
        Widgets.onCommit(note, this::enterNote);
        FormPanel notes = new FormPanel(6);
        notes.addRow(Widgets.label(TEXT.get("note-on")), noted);
        notes.addWide(new JScrollPane(note));
        panel.add(list.scrolling());
        panel.add(notes, BorderLayout.SOUTH);
    }

    private static List<String> omitted(Json.Obj project) {
        return project.itemsAt(OMIT.toArray(String[]::new)).stream()
                .map(Json::typed)
                .toList();
    }

    void refresh() {
        Json.Obj project = session.project().orElse(Json.Obj.EMPTY);
        boxes.forEach((id, box) ->
                box.setSelected(!box.isEnabled() || !omitted(project).contains(id)));
        List<String> path = List.of("report", "notes", noted.chosen());
        String now = project.at(path).map(Json::typed).orElse("");
        if (!now.equals(shown) || !path.equals(notePath)) {
            note.setText(now);
        }
        note.setEnabled(session.project().isPresent());
        notePath = path;
        shown = now;
    }

    private void include(ReportSection section, boolean included) {
        session.edit(section.title(), project -> {
            List<Json> ids = Stream.concat(
                            omitted(project).stream().filter(id -> !id.equals(section.id())),
                            included ? Stream.empty() : Stream.of(section.id()))
                    .<Json>map(Json.Str::new)
                    .toList();
            return ids.isEmpty() ? project.without(OMIT) : project.with(OMIT, new Json.Arr(ids));
        });
    }

    private void enterNote() {
        String text = note.getText();
        if (!text.equals(shown)) {
            session.edit(
                    TEXT.get("note"),
                    project -> text.isBlank() ? project.without(notePath) : project.with(notePath, new Json.Str(text)));
        }
    }
}
