package org.cimbra.box.report;

import static org.cimbra.box.report.Texts.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Display;
import org.cimbra.box.BoxDesign;
import org.cimbra.box.BoxWall;
import org.cimbra.drawings.Grid;
import org.cimbra.model.Model;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.NamedSection;
import org.cimbra.output.report.ReportSection;
import org.cimbra.report.CalculationSheet;
import org.openide.util.lookup.ServiceProvider;

/** The plans, the tables, and the most heavily used wall worked out. */
@ServiceProvider(service = ReportSection.class, position = 1900)
public final class BoxSection extends NamedSection {
    private static final int MOST_ROWS = 80;
    private static final int MOST_PLANS = 4;

    public BoxSection() {
        super(TEXT, "box");
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        BoxDesign design = analysis.design(BoxDesign.class).orElse(null);
        if (design == null || design.walls().isEmpty()) {
            return List.of();
        }
        Model model = analysis.model().orElseThrow();
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(TEXT.get("lead"))));
        blocks.addAll(Block.Figures.inRows(
                model.stories().stream()
                        .limit(MOST_PLANS)
                        .map(story -> new Block.Figure(
                                TEXT.get("plan", story.id()),
                                new BoxPlan(
                                        design.walls().stream()
                                                .filter(each ->
                                                        each.wall().story().equals(story))
                                                .toList(),
                                        Grid.of(model),
                                        display)))
                        .toList(),
                1));
        design.tables().forEach(table -> blocks.add(new Block.Tabular(table, MOST_ROWS)));
        BoxWall worst = Collections.max(
                design.walls(),
                Comparator.comparingDouble(
                        each -> each.number("V") / each.wall().length()));
        blocks.add(CalculationSheet.of(
                "box-working",
                TEXT.get("worked", worst.wall().id()),
                worst.values().withInputs(),
                UnaryOperator.identity()));
        return blocks;
    }
}
