package org.cimbra.report.sections;

import static org.cimbra.report.sections.Texts.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.base.Quantity;
import org.cimbra.drawings.Perspective;
import org.cimbra.drawings.Scene;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.NamedSection;
import org.cimbra.output.report.ReportSection;
import org.cimbra.solver.Mode;
import org.cimbra.tables.ModelTables;
import org.openide.util.lookup.ServiceProvider;

/** Periods and participation, and the first shapes. */
@ServiceProvider(service = ReportSection.class, position = 1200)
public final class ModesSection extends NamedSection {
    private static final int SHAPES = 3;

    public ModesSection() {
        super(TEXT, "modes");
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        List<Mode> modes = analysis.modes();
        if (modes.isEmpty()) {
            return List.of();
        }
        Function<Direction, Double> captured = direction -> 100
                * modes.stream()
                        .mapToDouble(mode -> mode.along(direction).massRatio())
                        .sum();
        List<Block.Figure> shapes = IntStream.range(0, Math.min(SHAPES, modes.size()))
                .mapToObj(index -> new Block.Figure(
                        TEXT.get(
                                "figure.mode",
                                index + 1,
                                new Quantity(modes.get(index).period(), Dimension.SECONDS)),
                        new Perspective(
                                new Scene(
                                        analysis.model().orElseThrow(),
                                        analysis.stories(),
                                        Optional.of(modes.get(index).shape())),
                                200)))
                .toList();
        boolean reread = analysis.building()
                .filter(building ->
                        building.axes().isTurned() || building.base().story().isPresent())
                .isPresent();
        return List.of(
                new Block.Paragraph(TEXT.get(
                        reread ? "modes.lead-reread" : "modes.lead",
                        modes.size(),
                        Math.round(10 * captured.apply(Direction.X)) / 10.0,
                        Math.round(10 * captured.apply(Direction.Y)) / 10.0)),
                new Block.Tabular(ModelTables.modes(modes), 36),
                new Block.Figures(shapes));
    }
}
