package org.cimbra.report.sections;

import static org.cimbra.report.sections.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Display;
import org.cimbra.charts.ChartDrawing;
import org.cimbra.charts.StoryChart;
import org.cimbra.charts.StoryMeasure;
import org.cimbra.charts.StorySource;
import org.cimbra.norm.Topic;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.ReportSection;
import org.openide.util.lookup.ServiceProvider;

/** Drifts, displacements and shears over the height, and how the drifts are worked out. */
@ServiceProvider(service = ReportSection.class, position = 1500)
public final class DriftsSection extends TopicSection {
    private static final int MOST_CASES = 4;

    public DriftsSection() {
        super(Topic.DRIFTS);
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        List<Block> blocks = new ArrayList<>();
        List<StorySource> sources = analysis.assessment().isPresent()
                ? StorySource.ofNorm(analysis)
                : StorySource.of(analysis).stream()
                        .filter(source -> source.profiles().apply(StoryMeasure.SHEAR).stream()
                                .flatMap(line -> line.values().stream())
                                .anyMatch(shear -> shear != 0))
                        .limit(MOST_CASES)
                        .toList();
        for (StorySource source : sources) {
            blocks.add(new Block.Figures(Stream.of(StoryMeasure.values())
                    .map(measure -> new Block.Figure(
                            TEXT.get("figure." + measure.key(), source.title()),
                            new ChartDrawing(StoryChart.of(analysis, Optional.of(source), measure, display), 215)))
                    .toList()));
        }
        blocks.addAll(super.blocks(analysis, display));
        return blocks;
    }
}
