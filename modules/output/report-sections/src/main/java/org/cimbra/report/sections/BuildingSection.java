package org.cimbra.report.sections;

import static org.cimbra.report.sections.Texts.TEXT;

import java.util.List;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Display;
import org.cimbra.drawings.ReadingDrawing;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.NamedSection;
import org.cimbra.output.report.ReportSection;
import org.cimbra.tables.VerdictTables;
import org.openide.util.lookup.ServiceProvider;

/** What the building was taken to be, drawn and listed. */
@ServiceProvider(service = ReportSection.class, position = 450)
public final class BuildingSection extends NamedSection {
    public BuildingSection() {
        super(TEXT, "building");
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        return ReadingDrawing.of(analysis, display)
                .map(drawing -> List.<Block>of(
                        new Block.Paragraph(TEXT.get("building.lead")),
                        new Block.Figures(List.of(new Block.Figure(TEXT.get("figure.reading"), drawing))),
                        new Block.Tabular(VerdictTables.building(analysis))))
                .orElse(List.of());
    }
}
