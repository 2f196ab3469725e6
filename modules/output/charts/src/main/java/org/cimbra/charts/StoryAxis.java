package org.cimbra.charts;

import static org.cimbra.charts.Texts.TEXT;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.model.Story;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis of elevation whose ticks are the stories, by name, as many as fit. */
final class StoryAxis extends NumberAxis {
    private final transient List<Story> stories;
    private final transient Display display;

    StoryAxis(List<Story> stories, Display display) {
        this.stories = stories;
        this.display = display;
        if (!stories.isEmpty()) {
            double base = elevation(-1);
            double top = elevation(stories.size() - 1);
            setRange(base, top + (top - base) * 0.03);
        }
    }

    /** In the reader's units; index -1 is the base. */
    double elevation(int index) {
        Story story = stories.get(Math.max(0, index));
        return display.units().fromSi(story.elevation() - (index < 0 ? story.height() : 0), Dimension.LENGTH);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        List<NumberTick> ticks = new ArrayList<>();
        double last = Double.NEGATIVE_INFINITY;
        for (int index = stories.size() - 1; index >= -1 && !stories.isEmpty(); index--) {
            double y = valueToJava2D(elevation(index), area, edge);
            if (y - last >= 1.3 * getTickLabelFont().getSize() && getRange().contains(elevation(index))) {
                String name = index < 0
                        ? TEXT.get("base").in(display)
                        : stories.get(index).id();
                ticks.add(new NumberTick(
                        elevation(index),
                        name.length() > 14 ? name.substring(0, 13) + "…" : name,
                        TextAnchor.CENTER_RIGHT,
                        TextAnchor.CENTER_RIGHT,
                        0));
                last = y;
            }
        }
        return ticks;
    }
}
