package org.cimbra.liveloads;

import static org.cimbra.liveloads.Texts.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.NamedSection;
import org.cimbra.output.report.ReportSection;
import org.cimbra.report.CalculationSheet;
import org.openide.util.lookup.ServiceProvider;

/** The patterns and the reduction, where each is used and where it is not. */
@ServiceProvider(service = ReportSection.class, position = 650)
public final class LiveLoadsSection extends NamedSection {
    private static final int MOST_ROWS = 60;

    public LiveLoadsSection() {
        super(TEXT, "live-loads");
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        List<Block> blocks = new ArrayList<>();
        for (LiveLoadDesign design : analysis.designs(LiveLoadDesign.class)) {
            if (!design.patterns().isEmpty()) {
                blocks.add(new Block.Paragraph(TEXT.get("patterns.scope")));
                blocks.add(new Block.Tabular(design.patternTable()));
            }
            design.reductions.stream()
                    .min(Comparator.comparingDouble(each -> each.factor().number()))
                    .ifPresent(most -> {
                        blocks.add(new Block.Paragraph(
                                Text.join(" ", List.of(TEXT.get("rule.note"), TEXT.get("reduction.scope")))));
                        blocks.add(CalculationSheet.of(
                                "live-working",
                                TEXT.get("worked", most.member().id()),
                                design.trace.ofItem(most.member().id()).withInputs(),
                                UnaryOperator.identity(),
                                design.trace.wording()));
                        blocks.add(new Block.Tabular(design.reductionTable(), MOST_ROWS));
                    });
        }
        return blocks;
    }
}
