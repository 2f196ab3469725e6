package org.example.parapets;

import java.util.List;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.NamedSection;

/** The parapets' chapter of the report. */
public final class ParapetSection extends NamedSection {
    public ParapetSection() {
        super(ParapetModule.TEXT, "parapets");
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        return analysis.designs(ParapetModule.Parapets.class).stream()
                .flatMap(design -> design.trace().checks().stream())
                .<Block>map(check -> new Block.Paragraph(Text.join(": ", List.of(check.subject(), check.outcome()))))
                .toList();
    }
}
