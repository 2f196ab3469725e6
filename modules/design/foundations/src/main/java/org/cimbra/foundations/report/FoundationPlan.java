package org.cimbra.foundations.report;

import static org.cimbra.foundations.report.Texts.TEXT;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.drawings.Grid;
import org.cimbra.drawings.Legend;
import org.cimbra.drawings.Pen;
import org.cimbra.drawings.Plan;
import org.cimbra.drawings.PlanFrame;
import org.cimbra.drawings.Viewport;
import org.cimbra.foundations.BearingResult;
import org.cimbra.foundations.Footing;
import org.cimbra.foundations.FoundationDesign;
import org.cimbra.foundations.TieBeam;
import org.cimbra.model.Vector3;
import org.cimbra.output.Drawing;

/** Footings, piles and tie beams seen from above. A footing that fails is red, and each tie shows its force. */
public record FoundationPlan(FoundationDesign design, Grid grid, Display display) implements Drawing {
    private static final Color TIE = new Color(0xE07B00);

    private Rectangle2D region() {
        return Viewport.around(design.footings().stream()
                .flatMap(footing -> footing.corners().stream())
                .map(Plan::flat));
    }

    private Legend legend() {
        List<Legend.Entry> entries = new ArrayList<>(
                List.of(Legend.Entry.line(TEXT.get("legend.footing").in(display), Pen.ACCENT)));
        if (design.bearings().stream().anyMatch(BearingResult::fails)) {
            entries.add(Legend.Entry.line(TEXT.get("legend.fails").in(display), Pen.ALERT));
        }
        if (!design.ties().isEmpty()) {
            entries.add(Legend.Entry.line(
                    TEXT.get("legend.tie", display.units().force().symbol()).in(display), TIE));
        }
        return new Legend(entries);
    }

    private PlanFrame frame() {
        return new PlanFrame(region(), 330, legend());
    }

    @Override
    public double height(double width) {
        return frame().height(width);
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height) {
        Pen pen = new Pen(graphics);
        Viewport view = frame().view(width, height);
        Function<Vector3, Point2D> at = point -> view.at(Plan.flat(point));
        grid.drawInPlan(pen, view, display);
        for (TieBeam tie : design.ties()) {
            Point2D from = at.apply(tie.from().centre());
            Point2D to = at.apply(tie.to().centre());
            pen.solid(TIE, 1.6).line(from, to);
        }
        Set<String> failing = design.bearings().stream()
                .filter(BearingResult::fails)
                .map(bearing -> bearing.footing().id())
                .collect(Collectors.toSet());
        for (Footing footing : design.footings()) {
            Path2D outline = Pen.path(footing.corners().stream().map(at).toList());
            outline.closePath();
            pen.colour(Pen.TINT).fill(outline);
            pen.solid(
                            failing.contains(footing.id()) ? Pen.ALERT : Pen.ACCENT,
                            failing.contains(footing.id()) ? 1.6 : 0.8)
                    .draw(outline);
            footing.walls().forEach(wall -> pen.solid(Pen.INK, 2).line(at.apply(wall.from()), at.apply(wall.to())));
            footing.piles()
                    .forEach(pile ->
                            pen.draw(Pen.circle(at.apply(footing.global(pile)), Math.max(2, 0.4 * view.scale()))));
            footing.supports()
                    .forEach(support -> pen.colour(Pen.INK)
                            .fill(Pen.square(
                                    at.apply(support.position()),
                                    footing.supports().size() > 4 ? 1.5 : 3)));
            pen.size(6)
                    .colour(Pen.INK)
                    .text(
                            pen.fitted(footing.id(), 40),
                            outline.getBounds2D().getMinX(),
                            outline.getBounds2D().getMinY() - 4,
                            0);
        }
        for (TieBeam tie : design.ties()) {
            Point2D from = at.apply(tie.from().centre());
            Point2D to = at.apply(tie.to().centre());
            if (from.distance(to) > 34) {
                pen.size(6)
                        .colour(TIE.darker())
                        .along(display.number(tie.force().number(), Dimension.FORCE), from, to, 5);
            }
        }
        legend().draw(pen, width, height);
    }
}
