package org.cimbra.components;

import java.util.Map;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.base.Text;
import org.cimbra.norm.ComponentMethod;

/** All components under one method, by id. */
public record MethodResults(ComponentMethod method, Trace trace, Map<String, ComponentForces> components) {
    /** One of a component's values; blank if it has none. */
    public Text cell(String id, String name) {
        ComponentForces sized = components.get(id);
        return sized == null ? Text.EMPTY : sized.values().cell(name);
    }
}
