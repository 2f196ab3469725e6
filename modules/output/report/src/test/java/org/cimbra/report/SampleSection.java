package org.cimbra.report;

import java.util.List;
import java.util.Locale;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.output.Table;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.ReportSection;

/** The only sections that are installed in this module's tests. */
public abstract class SampleSection implements ReportSection {
    @Override
    public String id() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    @Override
    public Text title() {
        return Text.of("Title of " + id());
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        return List.of(new Block.Paragraph(title()));
    }

    /** It cannot be left out. */
    public static final class Required extends SampleSection {
        @Override
        public boolean isRequired() {
            return true;
        }
    }

    /** It fails on a project named "broken". */
    public static final class Ordinary extends SampleSection {
        @Override
        public List<Block> blocks(Analysis analysis, Display display) {
            if (analysis.header().name().equals("broken")) {
                throw new IllegalStateException("broken");
            }
            return super.blocks(analysis, display);
        }
    }

    /** It has only a table without rows. */
    public static final class Empty extends SampleSection {
        @Override
        public List<Block> blocks(Analysis analysis, Display display) {
            return List.of(new Block.Tabular(Table.of("none", title(), List.of(), List.of())));
        }
    }
}
