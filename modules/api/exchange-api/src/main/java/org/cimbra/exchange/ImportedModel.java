package org.cimbra.exchange;

import java.util.List;
import java.util.Optional;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Text;
import org.cimbra.document.Json;

/**
 * Another program's model as a project.
 *
 * @param notes what was not carried or was approximated
 * @param totals the weights to set beside the other program's; empty while the project has errors
 * @param errors what keeps the project from being analysed
 */
public record ImportedModel(
        Json.Obj project,
        Counts counts,
        Text summary,
        List<Diagnostic> notes,
        Optional<Diagnostic> totals,
        List<Diagnostic> errors) {

    /** Of the source's objects that were carried over. */
    public record Counts(int stories, double heightMetres, int frameObjects, int wallObjects, int floorObjects) {}
}
