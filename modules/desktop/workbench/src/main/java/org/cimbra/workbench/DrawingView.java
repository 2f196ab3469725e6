package org.cimbra.workbench;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.Optional;
import javax.swing.JPanel;
import org.cimbra.output.Drawing;

/** Shows a drawing that is made for paper, enlarged for the screen. */
public final class DrawingView extends JPanel {
    private static final double SCALE = 1.5;

    private transient Optional<Drawing> drawing = Optional.empty();

    public DrawingView(String name) {
        setName(name);
        setBackground(Color.WHITE);
    }

    public void show(Optional<Drawing> shown) {
        drawing = shown;
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Graphics2D canvas = (Graphics2D) graphics.create();
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        canvas.scale(SCALE, SCALE);
        drawing.filter(shown -> Math.min(getWidth(), getHeight()) > 150)
                .ifPresent(shown -> shown.paint(canvas, getWidth() / SCALE, getHeight() / SCALE));
        canvas.dispose();
    }
}
