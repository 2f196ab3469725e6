package org.cimbra.history.report;

import static org.cimbra.history.report.Texts.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.charts.ChartDrawing;
import org.cimbra.history.HistoryDesign;
import org.cimbra.history.HistoryRun;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.NamedSection;
import org.cimbra.output.report.ReportSection;
import org.cimbra.report.CalculationSheet;
import org.cimbra.solver.history.DuctilityDemand;
import org.openide.util.lookup.ServiceProvider;

/** The records against the spectrum, the peaks and their envelopes, the governing case in time, and any pushover. */
@ServiceProvider(service = ReportSection.class, position = 1850)
public final class HistorySection extends NamedSection {
    private static final int MOST_ROWS = 30;

    public HistorySection() {
        super(TEXT, "history");
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        HistoryDesign design = analysis.design(HistoryDesign.class).orElse(null);
        if (design == null) {
            return List.of();
        }
        HistoryCharts charts = new HistoryCharts(design, display);
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(TEXT.get("lead"))));
        design.tables()
                .forEach(table -> blocks.add(new Block.Tabular(
                        table, table.id().equals("history-demands") ? MOST_ROWS / 2 : 3 * MOST_ROWS)));
        List<HistoryCharts.Chart> shown = new ArrayList<>(charts.ofAll(charts.roof()));
        design.histories().stream()
                .max(Comparator.<HistoryRun>comparingDouble(run ->
                                run.worst().map(DuctilityDemand::ductility).orElse(0.0))
                        .thenComparingDouble(run ->
                                Math.max(design.worstDrift(run, Direction.X), design.worstDrift(run, Direction.Y))))
                .ifPresent(worst -> {
                    List<HistoryCharts.Chart> own = charts.of(worst, charts.roof());
                    Stream.of("displacement", "acceleration", "loop-", "energy")
                            .forEach(id -> own.stream()
                                    .filter(chart -> chart.id().startsWith(id))
                                    .findFirst()
                                    .ifPresent(shown::add));
                });
        design.runs().stream()
                .filter(run -> run.motion().series().isEmpty())
                .forEach(run -> shown.addAll(charts.of(run, charts.roof())));
        blocks.addAll(Block.Figures.inRows(
                shown.stream()
                        .map(chart -> new Block.Figure(
                                chart.title(), new ChartDrawing(chart.maker().get(), 170)))
                        .toList(),
                2));
        blocks.add(CalculationSheet.of(
                "history-working",
                TEXT.get("worked"),
                design.trace().values().stream()
                        .filter(value -> !value.name().matches("leastRecords|floorRatio|pDelta"))
                        .toList(),
                UnaryOperator.identity(),
                design.trace().wording()));
        return blocks;
    }
}
