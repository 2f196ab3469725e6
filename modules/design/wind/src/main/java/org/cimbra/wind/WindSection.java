package org.cimbra.wind;

import static org.cimbra.wind.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.NamedSection;
import org.cimbra.output.report.ReportSection;
import org.cimbra.report.CalculationSheet;
import org.openide.util.lookup.ServiceProvider;

/** The pressures, the load cases that they make, and the cladding. */
@ServiceProvider(service = ReportSection.class, position = 1820)
public final class WindSection extends NamedSection {
    public WindSection() {
        super(TEXT, "wind");
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        List<Block> blocks = new ArrayList<>();
        analysis.design(WindDesign.class).ifPresent(design -> {
            if (!design.winds().isEmpty()) {
                blocks.add(new Block.Paragraph(
                        TEXT.get(WindLoadBuilder.hasDiaphragms(design.model()) ? "lead.floors" : "lead.columns")));
            }
            blocks.add(CalculationSheet.of(
                    "wind-working",
                    TEXT.get("worked"),
                    design.shared(),
                    UnaryOperator.identity(),
                    design.trace().wording()));
            design.tables().forEach(table -> blocks.add(new Block.Tabular(table, 60)));
            Stream.of(Direction.values())
                    .forEach(direction -> design.leastGoverns(direction)
                            .ifPresent(least -> blocks.add(new Block.Paragraph(
                                    TEXT.get(least ? "least-governs" : "computed-governs", direction)))));
        });
        return blocks;
    }
}
