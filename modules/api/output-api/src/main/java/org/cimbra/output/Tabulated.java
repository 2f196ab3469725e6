package org.cimbra.output;

import java.util.List;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.Design;
import org.cimbra.base.Display;

/** A module's design that has tables, and a place in the results' JSON. */
public interface Tabulated extends Design {
    List<Table> tables();

    /** Writes its own top-level keys. */
    default void write(JsonOutput out, Display display) {}

    static List<Tabulated> of(Analysis analysis) {
        return analysis.designs(Tabulated.class);
    }
}
