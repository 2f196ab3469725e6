package org.cimbra.cli;

import static org.cimbra.cli.Texts.TEXT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.cimbra.analysis.Assessment;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.base.TypedNumber;
import org.cimbra.charts.SpectrumChart;
import org.cimbra.document.Json;
import org.cimbra.document.JsonFile;
import org.cimbra.norm.SeismicNorm;
import org.cimbra.norm.Spectrum;
import org.cimbra.output.JsonOutput;
import org.cimbra.pipeline.Norms;
import org.cimbra.pipeline.OfficeProfile;
import org.cimbra.pipeline.TypedParameters;
import org.cimbra.project.ProjectHeader;
import org.cimbra.tables.SpectrumTable;
import org.cimbra.tables.TraceJson;
import org.cimbra.terminal.OutputFolder;
import org.cimbra.terminal.Subcommand;
import org.cimbra.terminal.Summary;
import org.cimbra.terminal.Terminal;
import org.cimbra.terminal.TextTable;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A design spectrum as a table, a chart, or a function file for ETABS and SAP2000. */
@Command(name = "spectrum")
@ServiceProvider(service = Subcommand.class, position = 1200)
public final class SpectrumCommand implements Subcommand {
    private static final int MOST_POINTS = 10_000;

    @Option(names = "--norm", paramLabel = "ID")
    @Nullable
    String norm;

    @Option(names = "--project", paramLabel = "FILE")
    @Nullable
    Path project;

    @Option(names = "--periods", paramLabel = "T,T,…")
    @Nullable
    String periods;

    @Option(names = "--max-period", paramLabel = "S")
    String longest = "6";

    @Option(names = "--step", paramLabel = "S")
    String step = "";

    @Option(names = "--out", paramLabel = "PATH")
    @Nullable
    Path out;

    @Parameters(paramLabel = "KEY=VALUE", descriptionKey = "settings")
    List<String> words = new ArrayList<>();

    @Override
    public int run(Terminal terminal) {
        List<Diagnostic> notes = new ArrayList<>();
        Json.Obj source = project == null ? OfficeProfile.NONE.content() : JsonFile.read(project, notes::add);
        Map<String, String> settings = Settings.parse(words);
        if (norm != null) {
            settings.put("norm", norm);
        } else if (project == null) {
            throw new InputException(TEXT.get(
                    "which-norm",
                    Norms.installed().stream().map(SeismicNorm::id).toList()));
        }
        Json.Obj seismic = TypedParameters.apply(source.objectAt(List.of("seismic")), settings, Norms.installed());
        Display display = terminal.display(ProjectHeader.read(source).units());
        Assessment site = terminal.projects().analyser.site(seismic, display.units(), notes::add);
        List<Double> at = periods(site.spectra().get(0), out == null ? 0.1 : 0.02);
        if (out != null) {
            save(out, site, at, display);
        }
        if (terminal.json) {
            JsonOutput.write(terminal.out, json -> {
                json.put("status", 0);
                json.diagnostics(notes, display);
                new TraceJson(json, display).values(site);
                json.objects("spectra", site.spectra(), spectrum -> {
                    json.put("id", spectrum.id());
                    json.put("title", spectrum.title().in(display));
                    json.put(
                            "points",
                            new Json.Arr(at.stream()
                                    .<Json>map(t -> new Json.Arr(List.of(Json.Num.of(t), Json.Num.of(spectrum.at(t)))))
                                    .toList()));
                });
            });
            return 0;
        }
        Summary.site(site, terminal, display);
        if (out == null) {
            TextTable.print(SpectrumTable.of(site.spectra(), at), terminal, display);
        }
        terminal.out.println();
        terminal.report(notes, display);
        return 0;
    }

    private List<Double> periods(Spectrum design, double usualStep) {
        if (periods != null) {
            List<Double> listed = Stream.of(periods.split(periods.contains(";") ? ";" : ",", -1))
                    .map(TypedNumber::parse)
                    .toList();
            if (listed.stream().anyMatch(period -> period < 0)
                    || !listed.equals(listed.stream().distinct().sorted().toList())) {
                throw new InputException(TEXT.get("bad-periods"));
            }
            return listed;
        }
        double end = TypedNumber.parse(longest);
        double spacing = step.isEmpty() ? usualStep : TypedNumber.parse(step);
        if (!(end > 0 && spacing > 0 && end / spacing <= MOST_POINTS)) {
            throw new InputException(TEXT.get("bad-range", MOST_POINTS));
        }
        return design.periods(end, spacing);
    }

    /** By the extension: a table, a chart or a function file; without one, all three in a folder. */
    private static void save(Path target, Assessment site, List<Double> at, Display display) {
        String name = String.valueOf(target.getFileName());
        String kind = name.contains(".") && !Files.isDirectory(target)
                ? name.substring(name.lastIndexOf('.')).toLowerCase(Locale.ROOT)
                : "";
        if (!List.of("", ".csv", ".png", ".txt").contains(kind)) {
            throw new InputException(TEXT.get("unknown-extension", name));
        }
        OutputFolder folder = new OutputFolder(kind.isEmpty() ? target : target.resolveSibling(""), display);
        for (String extension : kind.isEmpty() ? List.of(".csv", ".png", ".txt") : List.of(kind)) {
            String file = kind.isEmpty() ? "spectrum" + extension : name;
            switch (extension) {
                case ".csv" -> folder.table(file, List.of(SpectrumTable.of(site.spectra(), at)));
                case ".png" ->
                    folder.chart(file, SpectrumChart.of(site.spectra(), Math.max(0.1, at.get(at.size() - 1)), display));
                default ->
                    folder.text(file, SpectrumTable.functionFile(site.spectra().get(0), at));
            }
        }
    }
}
