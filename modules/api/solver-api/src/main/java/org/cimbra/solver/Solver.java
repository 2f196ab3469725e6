package org.cimbra.solver;

import java.util.function.Consumer;
import org.cimbra.base.Diagnostic;
import org.cimbra.model.Model;

/** A service that analyses models. */
public interface Solver {
    /** Assembles and factorizes the model. Throws {@link InputException} if it is a mechanism. */
    PreparedStructure prepare(Model model, Consumer<Diagnostic> notes);
}
