package org.cimbra.solver.linear;

import java.util.function.Consumer;
import org.cimbra.base.Diagnostic;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Model;
import org.cimbra.solver.PreparedStructure;
import org.cimbra.solver.Solver;
import org.openide.util.lookup.ServiceProvider;

/** The direct-stiffness solver for elastic frames, trusses, shells and springs. */
@ServiceProvider(service = Solver.class)
public final class LinearSolver implements Solver {
    @Override
    public PreparedStructure prepare(Model model, Consumer<Diagnostic> notes) {
        LinearStructure plain = new LinearStructure(model, notes);
        return model.pDelta().isEmpty()
                ? plain
                : plain.softened(LoadCase.sum("pDelta", model.loadCases(), model.pDelta()), notes);
    }
}
