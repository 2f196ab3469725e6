package org.cimbra.box.report;

import static org.cimbra.box.report.Texts.TEXT;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.box.BoxWall;
import org.cimbra.drawings.Grid;
import org.cimbra.drawings.Legend;
import org.cimbra.drawings.Pen;
import org.cimbra.drawings.Plan;
import org.cimbra.drawings.PlanFrame;
import org.cimbra.drawings.Viewport;
import org.cimbra.output.Drawing;

/** The walls of one story, each with its shear by rigidity and, in parentheses, by finite elements. */
public record BoxPlan(List<BoxWall> walls, Grid grid, Display display) implements Drawing {
    private Rectangle2D region() {
        return Viewport.around(walls.stream()
                .flatMap(each -> Stream.of(each.wall().from(), each.wall().to()))
                .map(Plan::flat));
    }

    private Legend legend() {
        return new Legend(Stream.concat(
                        Stream.of(Legend.Entry.line(
                                TEXT.get("legend", display.units().force().symbol())
                                        .in(display),
                                Pen.ACCENT)),
                        walls.stream()
                                .filter(BoxWall::fails)
                                .limit(1)
                                .map(wall -> Legend.Entry.line(
                                        TEXT.get("legend.fails").in(display), Pen.ALERT)))
                .toList());
    }

    private PlanFrame frame() {
        return new PlanFrame(region(), 260, legend());
    }

    @Override
    public double height(double width) {
        return frame().height(width);
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height) {
        Pen pen = new Pen(graphics);
        Viewport view = frame().view(width, height);
        grid.drawInPlan(pen, view, display);
        walls.forEach(each -> Plan.drawWall(pen, view, each.wall(), each.fails() ? Pen.ALERT : Pen.ACCENT));
        for (BoxWall each : walls) {
            Point2D from = view.at(Plan.flat(each.wall().from()));
            Point2D to = view.at(Plan.flat(each.wall().to()));
            double clear = 5 + each.wall().surface().thickness() * view.scale() / 2;
            pen.size(6.5)
                    .colour(Pen.INK)
                    .along(
                            display.number(each.number("V"), Dimension.FORCE) + " ("
                                    + display.number(each.number("finiteElement"), Dimension.FORCE) + ")",
                            from,
                            to,
                            clear);
            pen.size(6).colour(Pen.QUIET).along(pen.fitted(each.wall().id(), from.distance(to)), from, to, -clear);
        }
        legend().draw(pen, width, height);
    }
}
