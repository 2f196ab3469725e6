package org.cimbra.components;

import java.util.List;
import java.util.Optional;
import org.cimbra.analysis.trace.ItemValues;
import org.cimbra.base.Text;
import org.cimbra.norm.ComponentMethod;

/** One component under one method. */
public record ComponentForces(
        ScheduledComponent component, Optional<ComponentMethod.Type> type, ItemValues values, List<Text> reminders) {
    public boolean isRequired() {
        return values.find("required").orElseThrow().flag();
    }

    public double force() {
        return values.find("Fp").orElseThrow().number();
    }
}
