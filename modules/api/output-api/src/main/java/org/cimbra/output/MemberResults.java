package org.cimbra.output;

import org.cimbra.analysis.Design;
import org.cimbra.base.Display;

/** A design of members. The results of all such share the JSON object {@code design}. */
public interface MemberResults extends Design {
    /** Writes an object for each of its members, by id, into {@code design.members}. */
    void writeMembers(JsonOutput out, Display display);

    /** Writes its other keys into {@code design}. */
    default void writeBesideMembers(JsonOutput out, Display display) {}
}
