package org.cimbra.report.sections;

import java.util.ArrayList;
import java.util.List;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Display;
import org.cimbra.norm.Topic;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.ReportSection;
import org.cimbra.tables.ModelTables;
import org.openide.util.lookup.ServiceProvider;

/** The load combinations, and the norm's factors behind them. */
@ServiceProvider(service = ReportSection.class, position = 1700)
public final class CombinationsSection extends TopicSection {
    public CombinationsSection() {
        super(Topic.COMBINATIONS);
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        List<Block> blocks = new ArrayList<>(super.blocks(analysis, display));
        if (!analysis.combinations().isEmpty()) {
            blocks.add(new Block.Tabular(
                    ModelTables.combinations(analysis.combinations()).withoutBlankColumns(), 80));
        }
        return blocks;
    }
}
