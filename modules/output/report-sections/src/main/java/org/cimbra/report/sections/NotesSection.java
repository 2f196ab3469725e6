package org.cimbra.report.sections;

import static org.cimbra.report.sections.Texts.TEXT;

import java.util.List;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Display;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.NamedSection;
import org.cimbra.output.report.ReportSection;
import org.openide.util.lookup.ServiceProvider;

/** A chapter that holds the engineer's note alone, such as conclusions. */
@ServiceProvider(service = ReportSection.class, position = 9000)
public final class NotesSection extends NamedSection {
    public NotesSection() {
        super(TEXT, "notes");
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        return List.of();
    }
}
