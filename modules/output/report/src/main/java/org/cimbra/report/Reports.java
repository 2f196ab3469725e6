package org.cimbra.report;

import static org.cimbra.report.Texts.TEXT;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Spelling;
import org.cimbra.base.Text;
import org.cimbra.drawings.Perspective;
import org.cimbra.drawings.Scene;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.ReportSection;

/** Puts a report together from the installed sections. */
public final class Reports {
    private static final int LONGEST_NAME = 300;

    private Reports() {}

    /**
     * Throws {@link InputException} if the analysis has errors: there is no report of part of a calculation.
     *
     * @param file the project's, if it has one
     */
    public static Report of(
            Analysis analysis, ReportSettings settings, Optional<Path> file, Consumer<Diagnostic> notes) {
        analysis.usable();
        List<ReportSection> sections = ReportSection.installed();
        List<String> ids = sections.stream().map(ReportSection::id).toList();
        Stream.concat(settings.omitted().stream(), settings.notes().keySet().stream())
                .filter(id -> !ids.contains(id))
                .forEach(id -> notes.accept(Diagnostic.warning("unknown-section", unknownSection(id))
                        .at("report")));
        List<Report.Chapter> chapters = new ArrayList<>();
        List<Text> leftOut = new ArrayList<>();
        for (ReportSection section : sections) {
            List<Block> blocks = blocks(section, analysis, settings);
            boolean omitted = settings.omitted().contains(section.id());
            if (omitted && section.isRequired()) {
                notes.accept(Diagnostic.warning("required-section", TEXT.get("required-section", section.id()))
                        .at("report"));
            }
            if (omitted && !section.isRequired() && !blocks.isEmpty()) {
                leftOut.add(section.title());
            } else if (!blocks.isEmpty()) {
                chapters.add(new Report.Chapter(section.id(), section.title(), section.beginsPage(), blocks));
            }
        }
        if (!leftOut.isEmpty()) {
            chapters.add(new Report.Chapter(
                    "left-out",
                    TEXT.get("left-out"),
                    false,
                    List.of(new Block.Paragraph(TEXT.get("left-out.list", Text.join("; ", leftOut))))));
        }
        return new Report(cover(analysis, settings, file, notes), chapters, settings.display(), settings.paper());
    }

    public static Text unknownSection(String id) {
        List<String> ids =
                ReportSection.installed().stream().map(ReportSection::id).toList();
        return TEXT.get("unknown-section", id, Spelling.suggestion(id, ids), ids);
    }

    private static List<Block> blocks(ReportSection section, Analysis analysis, ReportSettings settings) {
        List<Block> blocks;
        try {
            blocks = new ArrayList<>(section.blocks(analysis, settings.display()));
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            Logger.getLogger(Reports.class.getName()).log(Level.FINE, section.id(), e);
            throw new InputException(
                    Diagnostic.error("module-failed", TEXT.get("section-failed", section.id(), e.toString())));
        }
        blocks.removeIf(block ->
                (block instanceof Block.Tabular tabular && tabular.printed().size() == 0)
                        || (block instanceof Block.Data data && data.table().size() == 0));
        String note = settings.notes().getOrDefault(section.id(), "");
        if (!note.isEmpty()) {
            blocks.add(new Block.Note(note));
        }
        return List.copyOf(blocks);
    }

    private static Report.Cover cover(
            Analysis analysis, ReportSettings settings, Optional<Path> file, Consumer<Diagnostic> notes) {
        String name = analysis.header().name().isBlank()
                ? file.map(path -> String.valueOf(path.getFileName()).replaceFirst("\\.cimbra$", ""))
                        .orElseGet(() -> TEXT.get("unnamed").in(settings.display()))
                : analysis.header().name();
        if (name.length() > LONGEST_NAME) {
            throw new InputException(Diagnostic.error("too-large", TEXT.get("too-long", "name", LONGEST_NAME)));
        }
        Function<String, Report.Fact> given =
                key -> new Report.Fact(ReportSettings.PART.field(key).label(), Text.of(settings.text(key)));
        List<Report.Fact> facts = new ArrayList<>();
        Stream.of("owner", "location")
                .filter(key -> !settings.text(key).isEmpty())
                .map(given)
                .forEach(facts::add);
        analysis.assessment()
                .ifPresent(assessment -> facts.add(
                        new Report.Fact(TEXT.get("norm"), assessment.norm().title())));
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        facts.add(
                settings.text("date").isEmpty()
                        ? new Report.Fact(
                                TEXT.get("field.date"),
                                display -> today.format(DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                                        .withLocale(display.locale())))
                        : given.apply("date"));
        facts.add(new Report.Fact(TEXT.get("verdict"), analysis.verdict()));
        facts.add(new Report.Fact(TEXT.get("program"), Text.of(Provenance.program())));
        return new Report.Cover(
                TEXT.get("title"),
                name,
                settings.text("office"),
                Logo.read(
                        settings.text("logo"),
                        file.map(path -> path.toAbsolutePath().resolveSibling(""))
                                .orElse(Path.of("")),
                        notes),
                analysis.model()
                        .map(model -> new Scene(model, analysis.stories(), Optional.empty()))
                        .filter(scene -> !scene.figures.isEmpty())
                        .map(scene -> new Perspective(scene, 250)),
                facts,
                List.of(given.apply("engineer"), given.apply("professionalNumber")),
                TEXT.get("imprint", Provenance.program(), Provenance.fingerprint(analysis.project())));
    }
}
