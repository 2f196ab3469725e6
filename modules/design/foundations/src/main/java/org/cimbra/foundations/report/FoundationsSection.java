package org.cimbra.foundations.report;

import static org.cimbra.foundations.report.Texts.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.design.SeismicBasis;
import org.cimbra.drawings.Grid;
import org.cimbra.foundations.BearingResult;
import org.cimbra.foundations.FoundationDesign;
import org.cimbra.foundations.FoundationParts;
import org.cimbra.foundations.SoilCombination;
import org.cimbra.model.Combination;
import org.cimbra.output.Table;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.NamedSection;
import org.cimbra.output.report.ReportSection;
import org.cimbra.output.report.Typeset;
import org.cimbra.report.CalculationSheet;
import org.cimbra.report.FormulaTypesetter;
import org.cimbra.report.Rewording;
import org.cimbra.tables.ModelTables;
import org.openide.util.lookup.ServiceProvider;

/** The plan, the soil pressures and pile loads, the ties and the retaining walls. */
@ServiceProvider(service = ReportSection.class, position = 2000)
public final class FoundationsSection extends NamedSection {
    private static final int MOST_ROWS = 90;

    public FoundationsSection() {
        super(TEXT, "foundations");
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        FoundationDesign design = analysis.design(FoundationDesign.class).orElse(null);
        if (design == null || (design.footings().isEmpty() && design.walls().isEmpty())) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>();
        if (SeismicBasis.of(analysis).groundAcceleration().isEmpty()) {
            blocks.add(new Block.Paragraph(TEXT.get("other-norm")));
        }
        if (!design.footings().isEmpty()) {
            blocks.add(new Block.Paragraph(TEXT.get("lead")));
            blocks.add(new Block.Figures(List.of(new Block.Figure(
                    TEXT.get("plan"),
                    new FoundationPlan(design, Grid.of(analysis.model().orElseThrow()), display)))));
            blocks.add(new Block.Tabular(design.footingTable(), MOST_ROWS));
            blocks.add(new Block.Tabular(design.bearingTable(false), MOST_ROWS));
            blocks.add(new Block.Tabular(design.bearingTable(true), MOST_ROWS));
            design.bearings().stream()
                    .filter(bearing -> bearing.demand().isPresent())
                    .max(Comparator.comparingDouble(bearing -> bearing.ratio().orElse(0)))
                    .ifPresent(worst -> blocks.add(CalculationSheet.of(
                            "footing-working",
                            TEXT.get(
                                    "worked",
                                    worst.footing().id(),
                                    worst.capacity().label()),
                            worst.values().own(),
                            UnaryOperator.identity())));
            Set<String> governing =
                    design.bearings().stream().map(BearingResult::combination).collect(Collectors.toSet());
            List<Combination> all = design.combinations().stream()
                    .map(SoilCombination::combination)
                    .toList();
            Function<List<Combination>, Table> table = some -> ModelTables.combinations(some)
                    .mapping(1, Rewording.of(analysis))
                    .withoutBlankColumns();
            blocks.add(new Block.Tabular(
                    table.apply(all.stream()
                                    .filter(each -> governing.contains(each.id()))
                                    .toList())
                            .titled(TEXT.get("governing", all.size())),
                    table.apply(all).titled(FoundationParts.COMBINATIONS.plural()),
                    MOST_ROWS,
                    List.of()));
        }
        design.ties().stream()
                .max(Comparator.comparingDouble(tie -> tie.force().number()))
                .ifPresent(tie -> {
                    blocks.add(new Block.Paragraph(Typeset.of(
                            TEXT.get("ties", tie.from().id(), tie.to().id()),
                            Text.of(" "),
                            FormulaTypesetter.worked((TracedValue) tie.force()),
                            Text.of("."))));
                    blocks.add(new Block.Tabular(design.tieTable(), MOST_ROWS));
                });
        if (design.isExemptFromTies()) {
            blocks.add(new Block.Paragraph(TEXT.get("no-ties")));
        }
        blocks.add(new Block.Tabular(design.wallTable(), MOST_ROWS));
        design.walls().stream()
                .filter(wall -> wall.values().find("PAE").isPresent())
                .limit(2)
                .forEach(wall -> blocks.add(CalculationSheet.of(
                        "wall-working",
                        TEXT.get("wall-worked", wall.id()),
                        wall.values().own(),
                        UnaryOperator.identity())));
        return blocks;
    }
}
