package org.cimbra.separation;

import static org.cimbra.separation.Texts.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.model.Story;
import org.cimbra.model.building.PlanReading.Block;
import org.cimbra.output.JsonOutput;
import org.cimbra.output.Listing;
import org.cimbra.output.Table;
import org.cimbra.output.Tabulated;
import org.cimbra.tables.TraceJson;

/** A building's separate blocks, and the gaps between them. */
record Separation(List<Block> blocks, List<Joint> joints, Trace trace) implements Tabulated {
    /** The seismic joint between two blocks at one level: the clear gap that governs, and what it must be. */
    record Joint(String id, Block first, Block second, Story story, double gap, double needed) {}

    @Override
    public List<Trace> traces() {
        return List.of(trace);
    }

    @Override
    public List<Table> tables() {
        return Stream.of(
                        Listing.of(TEXT, "separation-blocks", blocks)
                                .text("block", Block::id)
                                .text("landmark", Block::landmark)
                                .text(
                                        "stories",
                                        block -> block.stories().stream()
                                                .map(Story::id)
                                                .collect(Collectors.joining(", ")))
                                .table(),
                        Listing.of(TEXT, "separation-gaps", joints)
                                .text("blocks", joint -> joint.first.id() + ", " + joint.second.id())
                                .text("story", joint -> joint.story.id())
                                .number("gap", Dimension.LENGTH, Joint::gap)
                                .number("needed", Dimension.LENGTH, Joint::needed)
                                .table())
                .filter(table -> table.size() > 0)
                .toList();
    }

    @Override
    public void write(JsonOutput out, Display display) {
        TraceJson values = new TraceJson(out, display);
        out.object(
                "separation",
                () -> out.object(
                        "items",
                        () -> joints.forEach(joint -> out.object(joint.id, () -> {
                            out.texts("blocks", List.of(joint.first.id(), joint.second.id()));
                            out.put("story", joint.story.id());
                            values.byName(valuesOf(joint, Optional.empty()));
                            for (Direction direction : Direction.values()) {
                                out.object(
                                        direction.key(), () -> values.byName(valuesOf(joint, Optional.of(direction))));
                            }
                        }))));
    }

    private List<TracedValue> valuesOf(Joint joint, Optional<Direction> direction) {
        return trace.ofItem(joint.id).own().stream()
                .filter(value -> value.scope().direction().equals(direction))
                .toList();
    }
}
