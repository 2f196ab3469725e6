package org.cimbra.report.sections;

import static org.cimbra.report.sections.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.model.Masses;
import org.cimbra.norm.Topic;
import org.cimbra.output.Listing;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.ReportSection;
import org.cimbra.tables.LoadTables;
import org.cimbra.tables.ModelTables;
import org.openide.util.lookup.ServiceProvider;

/** Where the mass comes from, and each story's weight and centres. */
@ServiceProvider(service = ReportSection.class, position = 700)
public final class WeightSection extends TopicSection {
    public WeightSection() {
        super(Topic.WEIGHT);
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        if (analysis.modes().isEmpty()) {
            return List.of();
        }
        Masses masses = analysis.model().orElseThrow().masses();
        List<Text> sources = new ArrayList<>();
        if (masses.isUnstated()) {
            sources.add(TEXT.get("mass.norm"));
        }
        if (!masses.source().isEmpty()) {
            sources.add(TEXT.get(
                    "mass.source",
                    masses.source().entrySet().stream()
                            .map(term -> Display.rounded(term.getValue()) + " (" + term.getKey() + ")")
                            .collect(Collectors.joining(" + "))));
        }
        if (!masses.onStories().isEmpty() || !masses.onJoints().isEmpty()) {
            sources.add(TEXT.get("mass.given"));
        }
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(Text.join(" ", sources))));
        blocks.add(new Block.Tabular(ModelTables.stories(analysis.stories()).withoutBlankColumns()));
        blocks.add(new Block.Tabular(LoadTables.weightSources(analysis).withoutBlankColumns()));
        blocks.add(new Block.Tabular(
                Listing.of(TEXT, "joint-masses", masses.onJoints())
                        .text("joint", mass -> mass.joint().id())
                        .number("mass", Dimension.MASS, Masses.OnJoint::mass)
                        .table(),
                20));
        super.blocks(analysis, display).stream()
                .filter(block -> !(block instanceof Block.Tabular table
                        && table.printed().id().equals("by-story")))
                .forEach(blocks::add);
        return blocks;
    }
}
