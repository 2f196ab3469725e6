package org.cimbra.analysis;

import java.util.List;
import java.util.function.Supplier;
import org.cimbra.base.Text;
import org.cimbra.model.Yielding;
import org.cimbra.solver.CaseResult;

/** A design with motions in time, which a view can play. */
public interface Animated extends Design {
    /** An instant, with the hinges and braces that have yielded by then. */
    record Frame(Text caption, Supplier<CaseResult> state, List<Yielded> yielded) {}

    /** A place that has yielded. */
    record Yielded(List<String> place, Yielding.Kind kind) {}

    /** {@code largest} is the frame that sets the scale. */
    record Film(String id, List<Frame> frames, int largest, double seconds) {}

    List<Film> films();
}
