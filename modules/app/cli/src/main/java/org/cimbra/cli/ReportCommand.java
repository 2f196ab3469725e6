package org.cimbra.cli;

import static org.cimbra.cli.Texts.TEXT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.InputException;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Units;
import org.cimbra.launcher.UserDirectory;
import org.cimbra.output.JsonOutput;
import org.cimbra.output.report.ReportSection;
import org.cimbra.pipeline.OfficeProfile;
import org.cimbra.project.Findings;
import org.cimbra.report.Report;
import org.cimbra.report.ReportFormat;
import org.cimbra.report.ReportSettings;
import org.cimbra.report.Reports;
import org.cimbra.tables.VerdictJson;
import org.cimbra.terminal.Subcommand;
import org.cimbra.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Analyses a project and writes its calculation report. */
@Command(name = "report")
@ServiceProvider(service = Subcommand.class, position = 300)
public final class ReportCommand implements Subcommand {
    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Option(names = "--out", paramLabel = "R.pdf|R.docx|R.xlsx", required = true)
    List<Path> out = new ArrayList<>();

    @Option(names = "--units", paramLabel = "FORCE,LENGTH")
    @Nullable
    String units;

    @Option(names = "--omit", paramLabel = "SECTION", split = ",")
    @Nullable
    List<String> omit;

    @Override
    public int run(Terminal terminal) {
        List<ReportFormat> formats = out.stream().map(ReportFormat::of).toList();
        Analysis analysis =
                terminal.projects().analyse(file, UnaryOperator.identity()).usable();

        Findings notes = new Findings();
        ReportSettings own = ReportSettings.read(analysis.project(), OfficeProfile.in(UserDirectory.path()), notes);
        Display display = new Display(
                terminal.asked.orElse(own.display().locale()),
                units == null ? own.display().units() : units(units));
        ReportSettings settings = new ReportSettings(
                own.cover(), display, own.paper(), omit == null ? own.omitted() : sections(omit), own.notes());
        Report report = Reports.of(analysis, settings, Optional.of(file), notes);
        for (int i = 0; i < out.size(); i++) {
            formats.get(i).save(report, out.get(i), notes);
        }
        List<Diagnostic> diagnostics = analysis.withDiagnostics(notes.list()).diagnostics();
        Display messages = terminal.display(analysis.units());
        if (terminal.json) {
            JsonOutput.write(terminal.out, json -> {
                json.put("status", terminal.status(analysis));
                new VerdictJson(json, messages).verdict(analysis.verdict());
                json.texts("files", out.stream().map(Path::toString).toList());
                json.texts(
                        "sections",
                        report.chapters().stream().map(Report.Chapter::id).toList());
                json.diagnostics(diagnostics, messages);
            });
        } else {
            terminal.report(diagnostics, messages);
            out.forEach(written -> terminal.say(TEXT.get("report-written", written.toString()), messages));
            terminal.say(analysis.verdict(), messages);
        }
        return terminal.status(analysis);
    }

    private static Set<String> sections(List<String> typed) {
        List<String> known =
                ReportSection.installed().stream().map(ReportSection::id).toList();
        Set<String> ids =
                typed.stream().map(String::strip).filter(id -> !id.isEmpty()).collect(Collectors.toSet());
        for (String id : ids) {
            if (!known.contains(id)) {
                throw new InputException(Reports.unknownSection(id));
            }
        }
        return ids;
    }

    private static Units units(String typed) {
        List<String> words = List.of(typed.strip().split("[\\s,;-]+", -1));
        Optional<ForceUnit> force = Stream.of(ForceUnit.values())
                .filter(unit -> unit.symbol().equalsIgnoreCase(words.get(0)))
                .findFirst();
        Optional<LengthUnit> length = Stream.of(LengthUnit.values())
                .filter(unit -> words.size() == 2 && unit.symbol().equalsIgnoreCase(words.get(1)))
                .findFirst();
        if (force.isEmpty() || length.isEmpty()) {
            throw new InputException(TEXT.get(
                    "bad-units",
                    typed,
                    Stream.of(ForceUnit.values()).map(ForceUnit::symbol).toList(),
                    Stream.of(LengthUnit.values()).map(LengthUnit::symbol).toList()));
        }
        return new Units(force.get(), length.get());
    }
}
