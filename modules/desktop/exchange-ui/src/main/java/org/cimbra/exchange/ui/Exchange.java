package org.cimbra.exchange.ui;

import static org.cimbra.exchange.ui.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.Action;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Text;
import org.cimbra.exchange.Exporter;
import org.cimbra.exchange.ImportedModel;
import org.cimbra.exchange.Importer;
import org.cimbra.project.Field;
import org.cimbra.workbench.Background;
import org.cimbra.workbench.ProjectFiles;
import org.cimbra.workbench.Question;
import org.cimbra.workbench.SessionAction;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;

/** File > Import and File > Export. */
public final class Exchange {
    private static final Background WORK = new Background("Cimbra exchange");

    private Exchange() {}

    @ActionID(category = "File", id = "org.cimbra.Import")
    @ActionRegistration(displayName = "org.cimbra.exchange.ui.messages#menu.import", lazy = false)
    @ActionReference(path = "Menu/File", position = 52, separatorBefore = 51)
    public static Action importModel() {
        return new SessionAction(session -> TEXT.get("menu.import"), session -> true, Exchange::chooseModel, null);
    }

    private static void chooseModel() {
        List<Importer> all = Importer.installed();
        ProjectFiles.chooseExisting(
                        Text.join(", ", all.stream().map(Importer::name).toList()),
                        all.stream()
                                .flatMap(importer -> importer.extensions().stream())
                                .toArray(String[]::new))
                .ifPresent(file -> WORK.add(() -> Importer.of(file).read(file), Exchange::open, Workbench::tell));
    }

    private static void open(ImportedModel model) {
        if (ProjectFiles.openNew(model.project())) {
            Workbench.show("viewer");
            Workbench.show("seismic");
            Workbench.tell(Stream.of(
                            List.of(Diagnostic.info("imported", TEXT.get("imported", model.summary()))),
                            model.totals().stream().toList(),
                            model.notes())
                    .flatMap(List::stream)
                    .toList());
        }
    }

    @ActionID(category = "File", id = "org.cimbra.Export")
    @ActionRegistration(displayName = "org.cimbra.exchange.ui.messages#menu.export", lazy = false)
    @ActionReference(path = "Menu/File", position = 54)
    public static Action exportModel() {
        return new SessionAction(
                session -> TEXT.get("menu.export"), session -> session.project().isPresent(), Exchange::export, null);
    }

    private static void export() {
        List<Exporter> all = Exporter.installed();
        List<Exporter> chosen = new ArrayList<>();
        new Question(TEXT.get("menu.export"))
                .ask(
                        Field.choice(
                                        "format",
                                        all.stream().map(Exporter::extension).toList(),
                                        all.stream().map(Exporter::name).toList())
                                .labelled(TEXT.get("format")),
                        "")
                .then(answers -> all.stream()
                        .filter(exporter -> answers.textAt("format").equals(Optional.of(exporter.extension())))
                        .forEach(chosen::add));
        chosen.forEach(exporter -> ProjectFiles.chooseNew(exporter.name(), exporter.extension())
                .ifPresent(file -> {
                    Supplier<Analysis> analysis = Workbench.currentAnalysis();
                    WORK.add(
                            () -> {
                                List<Diagnostic> notes = new ArrayList<>();
                                exporter.save(analysis.get(), file, notes::add);
                                return notes;
                            },
                            Workbench::tell,
                            Workbench::tell);
                }));
    }
}
