package org.cimbra.report.ui;

import static org.cimbra.report.ui.Texts.TEXT;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.pipeline.OfficeProfile;
import org.cimbra.project.Field;
import org.cimbra.project.ModelParts;
import org.cimbra.report.ReportSettings;
import org.cimbra.workbench.FieldEditor;
import org.cimbra.workbench.FormPanel;
import org.cimbra.workbench.ProjectFiles;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;

/** The cover's lines, and the report's language, units and paper. */
final class CoverForm {
    private static final List<String> REPORT = List.of(ReportSettings.PART.key());

    final FormPanel form = new FormPanel(8);
    private final Map<String, FieldEditor> editors = new LinkedHashMap<>();

    CoverForm() {
        editors.put("name", new FieldEditor("report-name", ModelParts.PROJECT.field("name"), List::of));
        ReportSettings.PART.fields().stream()
                .filter(field -> field.kind() != Field.Kind.NESTED)
                .forEach(field ->
                        editors.put(field.key(), new FieldEditor("report-" + field.key(), field, () -> REPORT)));
        editors.values().forEach(editor -> editor.addTo(form));
        form.addWide(Widgets.button("choose-logo", TEXT.get("choose-logo"), CoverForm::chooseLogo));
        form.addWide(Widgets.button("keep-letterhead", TEXT.get("keep-letterhead"), this::keepLetterhead));
        form.addWide(Widgets.paragraph(Workbench.say(TEXT.get("letterhead")), Widgets.QUIET));
    }

    void refresh() {
        Json.Obj office = office();
        Units units = Workbench.stored().units();
        Map<String, String> usual = Map.of(
                "language",
                "es",
                "paper",
                "letter",
                "units.force",
                units.force().symbol(),
                "units.length",
                units.length().symbol());
        editors.forEach((key, editor) -> {
            String value = office.at(key)
                    .filter(kept -> ReportSettings.LETTERHEAD.contains(key))
                    .map(Json::typed)
                    .orElse(usual.getOrDefault(key, ""));
            editor.whenAbsent(
                    key.equals("date")
                            ? TEXT.get("today")
                            : value.isEmpty()
                                    ? Text.EMPTY
                                    : TEXT.get(
                                            "usual",
                                            ReportSettings.PART.field(key).labelOf(value)));
            editor.refresh();
        });
    }

    /** A profile that cannot be read is reported by the analysis. */
    private static Json.Obj office() {
        try {
            return Workbench.officeProfile().content().objectAt(REPORT);
        } catch (InputException unreadable) {
            return Json.Obj.EMPTY;
        }
    }

    private static Path folder() {
        return Workbench.session()
                .file()
                .map(file -> file.toAbsolutePath().resolveSibling(""))
                .orElse(Path.of("").toAbsolutePath());
    }

    /** A logo in the project's folder is named relative to it, so that the folder can move. */
    private static void chooseLogo() {
        ProjectFiles.chooseExisting(TEXT.get("pictures"), "png", "jpg", "jpeg")
                .map(Path::toAbsolutePath)
                .ifPresent(logo -> {
                    Path named = Workbench.session().file().isPresent() && logo.startsWith(folder())
                            ? folder().relativize(logo)
                            : logo;
                    Workbench.session()
                            .edit(
                                    ReportSettings.PART.field("logo").label(),
                                    project -> project.with(
                                            List.of(REPORT.get(0), "logo"), new Json.Str(named.toString())));
                });
    }

    private void keepLetterhead() {
        Json.Obj own = Workbench.session().project().orElse(Json.Obj.EMPTY).objectAt(REPORT);
        Json.Obj profile = Workbench.officeProfile().content();
        for (String key : ReportSettings.LETTERHEAD) {
            Optional<Json> value = own.at(key)
                    .map(given -> key.equals("logo") && !new File(given.typed()).isAbsolute()
                            ? new Json.Str(new File(folder().toFile(), given.typed()).getPath())
                            : given);
            if (value.isPresent()) {
                profile = profile.with(List.of(REPORT.get(0), key), value.get());
            }
        }
        Workbench.saveOfficeProfile(new OfficeProfile(profile));
        refresh();
    }
}
