package org.cimbra.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.cimbra.base.Diagnostic;
import org.cimbra.building.AxesReader;
import org.cimbra.building.BuildingReader;
import org.cimbra.building.Statements;
import org.cimbra.model.building.Building;
import org.cimbra.norm.StructuralAxis;
import org.jspecify.annotations.Nullable;

/** A solved model with the reading of its building, and what a norm needs of the two. */
final class Reading {
    /** Frames, walls or columns more than this many degrees off the building's axes are skew. */
    private static final double SKEW = 5;

    /** {@code skew} tells whether some of the structure lies across the building's axes. */
    record Layout(List<StoryLevel> levels, List<StructuralAxis> axes, boolean skew) {}

    final SolvedModel solved;
    final Building building;
    final NormModes modes;
    final List<Diagnostic> notes = new ArrayList<>();
    private @Nullable Layout layout;

    Reading(SolvedModel solved, Statements stated) {
        this.solved = solved;
        building = BuildingReader.read(solved.model, solved.graph, solved.structure, stated, notes::add);
        modes = new NormModes(building, solved.structure.floors(), BaseShear.of(solved.model, building));
    }

    /** Worked out when a norm first asks, since a project without one never needs it. */
    synchronized Layout layout() {
        if (layout == null) {
            List<StructuralAxis> axes = PlanAxes.of(solved.model).stream()
                    .map(axis -> new StructuralAxis(
                            (axis.degrees() - building.axes().degrees() + 360) % 180, axis.bays(), axis.braced()))
                    .toList();
            boolean skew = axes.stream().anyMatch(axis -> axis.skew() > SKEW)
                    || solved.graph
                            .links()
                            .anyMatch(link -> link.isUpright()
                                    && AxesReader.isOriented(link.member())
                                    && Math.abs(building.axes()
                                                    .skew(link.member().axes().two()))
                                            > SKEW);
            layout = new Layout(List.copyOf(StoryLevel.of(solved, building)), axes, skew);
        }
        return layout;
    }
}
