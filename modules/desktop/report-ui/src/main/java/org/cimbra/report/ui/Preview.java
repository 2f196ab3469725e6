package org.cimbra.report.ui;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.cimbra.workbench.Background;
import org.cimbra.workbench.Workbench;
import org.jspecify.annotations.Nullable;

/** The pages of a PDF, one under another. Only those in view are drawn, away from the event thread. */
final class Preview extends JComponent {
    private static final int GAP = 12;
    private static final int PAGES_KEPT = 8;

    /** The platform's logging would otherwise show the library's search for system fonts. */
    private static final Logger LIBRARY = Logger.getLogger("org.apache.pdfbox");

    private final transient Background drawing = new Background("Cimbra report pages");
    private final transient Map<Integer, BufferedImage> drawn = new HashMap<>();
    private final transient Set<Integer> asked = new HashSet<>();
    private transient @Nullable PDDocument document;
    private int pages;
    private double width;
    private double height;
    private double zoom = 0.9;

    Preview() {
        setName("report-pages");
        LIBRARY.setLevel(java.util.logging.Level.SEVERE);
    }

    JScrollPane scrolling() {
        JScrollPane pane = new JScrollPane(this);
        pane.getVerticalScrollBar().setUnitIncrement(24);
        pane.setBorder(BorderFactory.createEmptyBorder());
        return pane;
    }

    /** Returns the number of pages. The old pictures stay until the new ones are drawn. */
    int show(byte[] pdf) {
        try {
            PDDocument loaded = Loader.loadPDF(pdf);
            document = loaded;
            pages = loaded.getNumberOfPages();
            width = loaded.getPage(0).getMediaBox().getWidth();
            height = loaded.getPage(0).getMediaBox().getHeight();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        drawn.keySet().retainAll(inView().boxed().toList());
        redraw();
        return pages;
    }

    void clear() {
        document = null;
        pages = 0;
        drawn.clear();
        redraw();
    }

    void zoom(double factor) {
        double before = zoom;
        zoom = Math.max(0.4, Math.min(3, zoom * factor));
        Rectangle view = getVisibleRect();
        redraw();
        setSize(getPreferredSize());
        scrollRectToVisible(new Rectangle(view.x, (int) (view.y * zoom / before), view.width, view.height));
    }

    private void redraw() {
        drawing.cancel();
        asked.clear();
        setPreferredSize(new java.awt.Dimension((int) (width * zoom) + 2 * GAP, pages * pitch() + GAP));
        revalidate();
        repaint();
    }

    private int pitch() {
        return (int) (height * zoom) + GAP;
    }

    private IntStream inView() {
        Rectangle view = getVisibleRect();
        return IntStream.range(view.y / pitch(), Math.min(pages, (view.y + view.height) / pitch() + 1));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics;
        g.setColor(new Color(0xB9C0C6));
        g.fillRect(0, 0, getWidth(), getHeight());
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        double scale = 2 * zoom * g.getTransform().getScaleX();
        inView().forEach(page -> {
            Rectangle paper = new Rectangle(
                    (getWidth() - (int) (width * zoom)) / 2, GAP + page * pitch(), (int) (width * zoom), pitch() - GAP);
            g.setColor(Color.WHITE);
            g.fill(paper);
            g.drawImage(drawn.get(page), paper.x, paper.y, paper.width, paper.height, null);
            PDDocument source = document;
            if (source != null && asked.add(page)) {
                drawing.add(() -> render(source, page, scale), image -> keep(page, image), Workbench::tell);
            }
        });
    }

    private static BufferedImage render(PDDocument source, int page, double scale) {
        try {
            return new PDFRenderer(source).renderImage(page, (float) scale);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void keep(int page, BufferedImage image) {
        drawn.put(page, image);
        if (drawn.size() > PAGES_KEPT) {
            List<Integer> visible = inView().boxed().toList();
            drawn.keySet().retainAll(visible);
            asked.retainAll(visible);
        }
        repaint();
    }
}
