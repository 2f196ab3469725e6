package org.cimbra.steel;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cimbra.analysis.StorySummary;
import org.cimbra.analysis.trace.Calculation;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.base.Direction;
import org.cimbra.design.DesignContext;
import org.cimbra.model.Story;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Value;
import org.cimbra.project.Item;

/** The design force of a floor along one direction, and that of its collectors (NSE 7.5 §4.3.3.2). */
public record DiaphragmForce(Story story, Direction direction, Value force, Value collector) {
    /** Empty unless the norm is NSE 2018, or another with the same values. */
    static Optional<DiaphragmForce> of(
            DesignContext context, ModuleSheets sheets, Item settings, Story story, Direction direction) {
        Optional<Value> plateau = context.value("spectrum.Scd");
        Optional<Value> overstrength = context.value(direction.key() + ".Omega");
        if (plateau.isEmpty() || overstrength.isEmpty()) {
            return Optional.empty();
        }
        ToDoubleFunction<Story> force = each -> context.value(direction.key() + ".stories." + each.id() + ".storyForce")
                .map(Value::number)
                .orElse(0.0);
        List<StorySummary> above = context.analysis()
                .stories()
                .subList(story.index(), context.analysis().stories().size());
        if (above.get(0).weight() == 0) {
            return Optional.empty();
        }
        Calculation values = new Calculation(
                        sheets.story(story.id(), settings).in(direction),
                        SteelFrame.GLOSSARY,
                        Basis.secondary("ASCE 7-16 §12.10.1"))
                .adopt(plateau.get())
                .adopt(overstrength.get())
                .offer("wpx", above.get(0).weight())
                .offer("Fx", force.applyAsDouble(story))
                .offer(
                        "forcesAbove",
                        above.stream()
                                .map(StorySummary::story)
                                .mapToDouble(force)
                                .sum())
                .offer(
                        "weightsAbove",
                        above.stream().mapToDouble(StorySummary::weight).sum());
        values.of("Fpx", "max(Fx, min(max(forcesAbove / weightsAbove, 0.2 * Scd), 0.4 * Scd) * wpx)");
        boolean amplified = context.value("protectionLevel")
                .filter(level -> level.choice().compareTo("C") >= 0)
                .isPresent();
        values.by(Basis.secondary("ASCE 7-16 §12.10.2"))
                .of(
                        "Fcollector",
                        amplified
                                ? "max(Omega * Fx, Omega * min(forcesAbove / weightsAbove, 0.4 * Scd) * wpx, 0.2 * Scd * wpx)"
                                : "Fpx");
        return Optional.of(new DiaphragmForce(story, direction, values.value("Fpx"), values.value("Fcollector")));
    }
}
