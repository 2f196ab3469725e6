package org.cimbra.terminal;

import static org.cimbra.terminal.Texts.TEXT;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.charts.ChartImages;
import org.cimbra.charts.ChartSource;
import org.cimbra.charts.SpectrumChart;
import org.cimbra.charts.StoryChart;
import org.cimbra.charts.StoryMeasure;
import org.cimbra.charts.StorySource;
import org.cimbra.document.JsonFile;
import org.cimbra.document.WholeFile;
import org.cimbra.output.Table;
import org.cimbra.pipeline.Comparison;
import org.cimbra.tables.CaseTables;
import org.cimbra.tables.ComparisonTable;
import org.cimbra.tables.Csv;
import org.cimbra.tables.ResultTables;
import org.cimbra.tables.SpectrumTable;
import org.jfree.chart.JFreeChart;

/** Writes tables as CSV and charts as PNG into one folder. */
public final class OutputFolder {
    private interface Writing {
        void to(Path file) throws IOException;
    }

    private final Path folder;
    private final Display display;

    public OutputFolder(Path folder, Display display) {
        this.folder = folder;
        this.display = display;
    }

    public void write(Analysis analysis) {
        ResultTables.of(analysis).forEach(table -> table(table.id() + ".csv", List.of(table)));
        analysis.model()
                .ifPresent(model -> CaseTables.casesAndEnvelope(analysis).stream()
                        .flatMap(analysed -> CaseTables.of(model, analysed).stream())
                        .filter(table -> table.size() > 0)
                        .collect(Collectors.groupingBy(Table::id))
                        .forEach((id, tables) -> table(id + ".csv", tables)));
        if (analysis.assessment().isPresent()
                || analysis.model()
                        .filter(model -> !model.spectrumCases().isEmpty())
                        .isPresent()) {
            chart("spectrum.png", SpectrumChart.of(analysis, display));
        }
        analysis.assessment()
                .ifPresent(norm -> table(
                        "spectrum.csv",
                        List.of(SpectrumTable.of(
                                norm.spectra(), norm.spectra().get(0).periods(6, 0.02)))));
        Set<String> taken = new HashSet<>();
        ChartSource.installed()
                .forEach(source -> source.charts(analysis, display)
                        .forEach((name, chart) -> chart(unusedName(name, taken) + ".png", chart)));
        List<StorySource> ofNorm = StorySource.ofNorm(analysis);
        storyCharts(analysis, ofNorm.isEmpty() ? StorySource.of(analysis) : ofNorm);
    }

    public void write(Comparison comparison) {
        table("comparison.csv", List.of(ComparisonTable.of(comparison)));
        chart("spectrum.png", SpectrumChart.of(comparison, display));
        storyCharts(
                comparison.own(),
                Stream.of(Direction.values())
                        .map(direction -> StorySource.of(comparison, direction))
                        .toList());
    }

    private void storyCharts(Analysis analysis, List<StorySource> sources) {
        Set<String> taken = new HashSet<>();
        for (StorySource source : sources) {
            String suffix = source.id().isEmpty() ? "" : "-" + unusedName(source.id(), taken);
            for (StoryMeasure measure : StoryMeasure.values()) {
                chart(measure.key() + suffix + ".png", StoryChart.of(analysis, Optional.of(source), measure, display));
            }
        }
    }

    /** A file name made from the user's text, which cannot leave the folder or land on another file. */
    public static String unusedName(String text, Set<String> taken) {
        String safe = text.replaceAll("[^\\p{L}\\p{N}_+-]", "_");
        String name = safe.substring(0, Math.min(60, safe.length()));
        while (!taken.add(name.toLowerCase(Locale.ROOT))) {
            name += "_";
        }
        return name;
    }

    public void table(String name, List<Table> tables) {
        write(name, file -> Csv.save(tables, display, file));
    }

    public void chart(String name, JFreeChart chart) {
        write(name, file -> WholeFile.write(file, out -> ChartImages.png(chart, out)));
    }

    public void text(String name, String text) {
        write(name, file -> Files.writeString(file, text, StandardCharsets.UTF_8));
    }

    private void write(String name, Writing writing) {
        try {
            writing.to(Files.createDirectories(folder).resolve(name));
        } catch (IOException e) {
            throw new InputException(
                    TEXT.get("cannot-write", folder.resolve(name).toString(), JsonFile.reason(e)));
        }
    }
}
