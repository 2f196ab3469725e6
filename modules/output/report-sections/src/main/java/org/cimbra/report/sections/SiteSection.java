package org.cimbra.report.sections;

import static org.cimbra.report.sections.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.Assessment;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.charts.ChartDrawing;
import org.cimbra.charts.SpectrumChart;
import org.cimbra.model.SpectrumCase;
import org.cimbra.norm.Parameter;
import org.cimbra.norm.Spectrum;
import org.cimbra.norm.Topic;
import org.cimbra.output.Listing;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.ReportSection;
import org.cimbra.tables.SpectrumTable;
import org.openide.util.lookup.ServiceProvider;

/** The site, and its spectra as a chart and as ordinates. */
@ServiceProvider(service = ReportSection.class, position = 800)
public final class SiteSection extends TopicSection {
    private static final List<Double> PERIODS = List.of(0.0, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0);

    public SiteSection() {
        super(Topic.SITE);
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        List<Spectrum> spectra = SpectrumChart.spectra(analysis);
        if (spectra.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>();
        analysis.assessment()
                .map(assessment -> place(analysis, assessment))
                .filter(place -> !place.english().isEmpty())
                .ifPresent(place -> blocks.add(new Block.Paragraph(place)));
        blocks.addAll(super.blocks(analysis, display));
        blocks.add(new Block.Figures(List.of(new Block.Figure(
                TEXT.get("figure.spectrum"), new ChartDrawing(SpectrumChart.of(analysis, display), 235)))));
        List<Double> periods = Stream.concat(
                        PERIODS.stream(), spectra.get(0).corners().stream().limit(12))
                .distinct()
                .sorted()
                .toList();
        blocks.add(new Block.Tabular(
                SpectrumTable.of(spectra, periods),
                SpectrumTable.of(spectra, spectra.get(0).periods(6, 0.05)),
                Integer.MAX_VALUE,
                List.of()));
        blocks.add(new Block.Tabular(Listing.of(
                        TEXT, "spectrum-cases", analysis.model().orElseThrow().spectrumCases())
                .text("case", SpectrumCase::id)
                .text("direction", own -> own.direction().name())
                .number("damping", Dimension.NONE, SpectrumCase::damping)
                .text("rule", own -> own.rule().name())
                .table()));
        return blocks;
    }

    /** The site's parameters that are names, such as its municipality, and so are in no sheet. */
    private static Text place(Analysis analysis, Assessment assessment) {
        return Text.join(
                " ",
                assessment.norm().parameters().stream()
                        .filter(parameter ->
                                parameter.group() == Parameter.Group.SITE && parameter.kind() == Parameter.Kind.TEXT)
                        .flatMap(parameter -> analysis
                                .project()
                                .textAt("seismic", parameter.key())
                                .map(name -> TEXT.get(
                                        "model.count",
                                        assessment.trace().wording().parameter(parameter.key()),
                                        name))
                                .stream())
                        .toList());
    }
}
