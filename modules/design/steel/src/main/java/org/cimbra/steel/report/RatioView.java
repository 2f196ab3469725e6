package org.cimbra.steel.report;

import static org.cimbra.steel.report.Texts.TEXT;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.base.Display;
import org.cimbra.drawings.Camera;
import org.cimbra.drawings.Legend;
import org.cimbra.drawings.Pen;
import org.cimbra.drawings.RatioColours;
import org.cimbra.drawings.Viewport;
import org.cimbra.model.Joint;
import org.cimbra.model.Member;
import org.cimbra.output.Drawing;
import org.cimbra.steel.MemberDesign;
import org.cimbra.steel.SteelDesign;

/** The members in an oblique view, coloured by their ratios. */
record RatioView(SteelDesign design, Display display) implements Drawing {
    private static Point2D flat(Joint joint) {
        return new Point2D.Double(
                joint.position().dot(Camera.OBLIQUE.right()), joint.position().dot(Camera.OBLIQUE.up()));
    }

    private Rectangle2D region() {
        return Viewport.around(design.members.stream()
                .flatMap(each -> Stream.of(each.member().i(), each.member().j()))
                .map(RatioView::flat));
    }

    @Override
    public double height(double width) {
        return Math.min(280, Viewport.height(region(), width))
                + 16
                + RatioColours.legend(TEXT.get("outcome.not-checked").in(display))
                        .height(width);
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height) {
        Pen pen = new Pen(graphics);
        Legend legend = RatioColours.legend(TEXT.get("outcome.not-checked").in(display));
        Viewport view =
                new Viewport(region(), new Rectangle2D.Double(8, 6, width - 16, height - 16 - legend.height(width)));
        design.ratios().entrySet().stream().sorted(Map.Entry.comparingByValue()).forEach(new Consumer<>() {
            private final Map<String, Member> members = design.members.stream()
                    .collect(Collectors.toMap(each -> each.member().id(), MemberDesign::member));

            @Override
            public void accept(Map.Entry<String, Double> rated) {
                Member member = Objects.requireNonNull(members.get(rated.getKey()));
                pen.solid(RatioColours.of(rated.getValue()), members.size() > 1000 ? 0.3 : 1.1)
                        .line(view.at(flat(member.i())), view.at(flat(member.j())));
            }
        });
        legend.draw(pen, width, height);
    }
}
