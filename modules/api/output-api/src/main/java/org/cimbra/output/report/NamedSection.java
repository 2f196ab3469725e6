package org.cimbra.output.report;

import org.cimbra.base.Messages;
import org.cimbra.base.Text;

/** A section whose title is the message {@code section.ID} of its module. */
public abstract class NamedSection implements ReportSection {
    private final String id;
    private final Text title;

    protected NamedSection(Messages words, String id) {
        this.id = id;
        title = words.get("section." + id);
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final Text title() {
        return title;
    }
}
