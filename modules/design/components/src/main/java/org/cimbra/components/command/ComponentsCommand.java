package org.cimbra.components.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.components.ComponentDesign;
import org.cimbra.components.ComponentMethods;
import org.cimbra.components.ComponentParts;
import org.cimbra.design.AnalysisEnvironment;
import org.cimbra.document.Json;
import org.cimbra.document.JsonFile;
import org.cimbra.norm.ComponentMethod;
import org.cimbra.output.JsonOutput;
import org.cimbra.project.ProjectHeader;
import org.cimbra.schedules.Lines;
import org.cimbra.schedules.Schedule;
import org.cimbra.terminal.Subcommand;
import org.cimbra.terminal.Terminal;
import org.cimbra.terminal.TextTable;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists a project's components or their catalogue, reads a schedule into the project, or writes one out. */
@Command(name = "components")
@ServiceProvider(service = Subcommand.class, position = 400)
public final class ComponentsCommand implements Subcommand {
    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Option(names = "--import", paramLabel = "SCHEDULE")
    @Nullable
    Path schedule;

    @Option(names = "--out", paramLabel = "S.csv|S.xlsx")
    @Nullable
    Path out;

    @Option(names = "--catalogue")
    boolean catalogue;

    @Override
    public int run(Terminal terminal) {
        List<Diagnostic> notes = new ArrayList<>();
        Json.Obj project = JsonFile.read(file, notes::add);
        Display display = terminal.display(ProjectHeader.read(project).units());
        if (catalogue) {
            return list(ComponentMethods.of(project).governingFirst(), terminal, display);
        }
        Schedule list = new Schedule(
                ComponentParts.schedule(project), List.of(ComponentParts.KEY), "C", ComponentParts::requireBasics);
        boolean refused = false;
        if (schedule != null) {
            Schedule.Outcome outcome = list.merge(
                    project,
                    Lines.of(schedule, notes::add),
                    ComponentDesign.resultNames(ComponentMethods.of(project).installed()),
                    display);
            notes.addAll(outcome.notes());
            notes.add(Diagnostic.info("schedule", outcome.summary()));
            refused = outcome.refused() > 0;
            if (!outcome.project().equals(project)) {
                project = outcome.project();
                JsonFile.save(project, file);
            }
        }
        Analysis analysis = terminal.projects().analyser.analyse(project, notes, AnalysisEnvironment.of(file));
        Optional<ComponentDesign> design = analysis.design(ComponentDesign.class);
        if (out != null) {
            Schedule.save(
                    list.table(project, design.map(ComponentDesign::results).orElse(Map.of())), display, out);
        }
        int status = refused ? Subcommand.UNUSABLE : terminal.status(analysis);
        if (terminal.json) {
            JsonOutput.write(terminal.out, json -> {
                json.put("status", status);
                json.diagnostics(analysis.diagnostics(), display);
                design.ifPresent(sized -> sized.write(json, display));
            });
        } else {
            design.ifPresent(sized -> sized.tables().forEach(table -> TextTable.print(table, terminal, display)));
            terminal.report(analysis.diagnostics(), display);
            terminal.say(analysis.verdict(), display);
        }
        return status;
    }

    private static int list(List<ComponentMethod> methods, Terminal terminal, Display display) {
        if (terminal.json) {
            JsonOutput.write(
                    terminal.out,
                    json -> json.objects("methods", methods, method -> {
                        json.put("id", method.id());
                        json.objects("types", method.types(), type -> {
                            json.put("id", type.id());
                            json.put("name", type.name().in(display));
                            json.put("clause", type.clause());
                        });
                    }));
        } else {
            methods.forEach(method -> TextTable.print(
                    ComponentDesign.catalogue(method.types()).titled(method.title()), terminal, display));
        }
        return 0;
    }
}
