package org.cimbra.output.report;

import java.util.List;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.openide.util.Lookup;

/**
 * A chapter of the report, registered with {@code @ServiceProvider(service = ReportSection.class, position = …)}.
 * Chapters appear by position. It holds no state.
 */
public interface ReportSection {
    /** Stored in projects, so it never changes. */
    String id();

    Text title();

    /** What it says of an analysis, which is all that it may draw on; nothing where it does not apply. */
    List<Block> blocks(Analysis analysis, Display display);

    default boolean beginsPage() {
        return isRequired();
    }

    /** Whether the engineer cannot leave it out. */
    default boolean isRequired() {
        return false;
    }

    static List<ReportSection> installed() {
        return List.copyOf(Lookup.getDefault().lookupAll(ReportSection.class));
    }
}
