package org.cimbra.terminal;

import static org.cimbra.terminal.Texts.TEXT;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.Assessment;
import org.cimbra.analysis.trace.Scope;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.output.JsonOutput;
import org.cimbra.output.Tabulated;
import org.cimbra.tables.AnalysisJson;
import org.cimbra.tables.LoadTables;
import org.cimbra.tables.ModelTables;
import org.cimbra.tables.NormTables;
import org.cimbra.tables.VerdictTables;

/** An analysis for a person to read. */
public final class Summary {
    private static final int MODES_SHOWN = 12;
    private static final int OBJECTS_SHOWN = 30;

    private Summary() {}

    /** Prints the results of a command that has changed a project, without those of its cases. Returns the exit status. */
    public static int conclude(Path file, Analysis analysis, Terminal terminal) {
        if (terminal.json) {
            JsonOutput.write(
                    terminal.out,
                    json -> new AnalysisJson(json, analysis, terminal.locale)
                            .strict(terminal.strict)
                            .summary());
        } else {
            print(file, analysis, false, terminal);
        }
        return terminal.status(analysis);
    }

    public static void print(Path file, Analysis analysis, boolean trace, Terminal terminal) {
        Display display = terminal.display(analysis.units());
        String name = analysis.header().name();
        terminal.say(Text.of(name.isEmpty() ? file.toString() : name), display);
        analysis.model()
                .ifPresent(model -> terminal.say(
                        TEXT.get(
                                "contents",
                                model.stories().size(),
                                model.joints().size(),
                                model.members().size(),
                                analysis.units().force().symbol(),
                                analysis.units().length().symbol()),
                        display));
        analysis.assessment().ifPresent(assessment -> site(assessment, terminal, display));
        TextTable.print(VerdictTables.building(analysis), terminal, display);
        TextTable.print(ModelTables.modes(analysis.modes()), MODES_SHOWN, terminal, display);
        TextTable.print(ModelTables.stories(analysis.stories()), terminal, display);
        TextTable.print(LoadTables.weightSources(analysis), terminal, display);
        TextTable.print(LoadTables.loadPath(analysis), terminal, display);
        TextTable.print(ModelTables.cases(analysis), terminal, display);
        analysis.assessment().filter(Assessment::complete).ifPresent(assessment -> {
            NormTables.sheets(assessment).forEach(sheet -> TextTable.print(sheet, terminal, display));
            TextTable.print(NormTables.directions(assessment), terminal, display);
            assessment
                    .storyScopes()
                    .forEach(scope -> TextTable.print(NormTables.stories(assessment, scope), terminal, display));
        });
        Tabulated.of(analysis)
                .forEach(design ->
                        design.tables().forEach(table -> TextTable.print(table, OBJECTS_SHOWN, terminal, display)));
        TextTable.print(NormTables.checks(analysis), terminal, display);
        analysis.assessment().ifPresent(assessment -> TextTable.print(NormTables.steps(assessment), terminal, display));
        analysis.assessment().filter(assessment -> trace).ifPresent(assessment -> {
            values(NormTables.trace(assessment).title(), assessment.trace().values(), terminal, display);
            values(NormTables.assumed(analysis).title(), analysis.review().values(), terminal, display);
        });
        if (analysis.isUsable()) {
            TextTable.print(VerdictTables.left(analysis.verdict()), terminal, display);
        }
        terminal.out.println();
        terminal.report(analysis.diagnostics(), display);
        terminal.say(analysis.verdict(), display);
    }

    /** The norm, its protection level and the parameters of its spectrum. */
    public static void site(Assessment assessment, Terminal terminal, Display display) {
        terminal.say(assessment.norm().title(), display);
        assessment
                .trace()
                .find("protectionLevel")
                .ifPresent(level -> terminal.say(TEXT.get("labelled", level.label(), level), display));
        List<Text> parameters = assessment.trace().values().stream()
                .filter(value -> value.scope().equals(Scope.GENERAL.under("spectrum")))
                .map(value -> TEXT.get("equals", value.plainSymbol(), value))
                .toList();
        for (int from = 0; from < parameters.size(); from += 7) {
            terminal.say(Text.join(", ", parameters.subList(from, Math.min(parameters.size(), from + 7))), display);
        }
    }

    private static void values(Text title, List<TracedValue> values, Terminal terminal, Display display) {
        terminal.out.println();
        terminal.say(title, display);
        for (TracedValue value : values) {
            String worked = Stream.of(
                            value.symbolic(),
                            value.substituted(display),
                            Optional.of(value.replaced().orElse(value.content()).in(display)))
                    .flatMap(Optional::stream)
                    .distinct()
                    .collect(Collectors.joining(" = "));
            Text result = value.replaced().isPresent() ? TEXT.get("instead-of", value, worked) : Text.of(worked);
            terminal.out.println("  "
                    + Terminal.printable(TEXT.get(
                                            "traced",
                                            value.id(),
                                            value.label(),
                                            result,
                                            value.basis().clause(),
                                            value.standing(),
                                            value.note())
                                    .in(display))
                            .strip());
        }
    }
}
