package org.cimbra.output.report;

import java.util.List;
import java.util.stream.IntStream;
import org.cimbra.base.Text;
import org.cimbra.norm.Verdict;
import org.cimbra.output.Drawing;
import org.cimbra.output.Table;

/** A piece of a section. Any text in it may be {@link Typeset}. */
public sealed interface Block {
    /** A title inside a section. */
    record Heading(Text text) implements Block {}

    /** Running text. */
    record Paragraph(Text text) implements Block {}

    /** A sentence in a box of its verdict's colour. */
    record Callout(Text text, Verdict verdict) implements Block {}

    /** The engineer's own words. */
    record Note(String text) implements Block {}

    /**
     * A table.
     *
     * @param data what a spreadsheet holds of it, with each number in a cell of its own
     * @param mostRows a page says how many rows past these it leaves to the spreadsheet
     * @param shares the columns' relative widths; empty to fit them to their cells
     */
    record Tabular(Table printed, Table data, int mostRows, List<Double> shares) implements Block {
        public Tabular(Table table) {
            this(table, Integer.MAX_VALUE);
        }

        public Tabular(Table table, int mostRows) {
            this(table, table, mostRows, List.of());
        }
    }

    /** A table that only a spreadsheet holds. */
    record Data(Table table) implements Block {}

    /** Pictures side by side, each as wide as if there were {@code across} of them. */
    record Figures(List<Figure> figures, int across) implements Block {
        public Figures(List<Figure> figures) {
            this(figures, figures.size());
        }
        /** As many rows as it takes to show so many on each. */
        public static List<Block> inRows(List<Figure> figures, int perRow) {
            return IntStream.iterate(0, from -> from < figures.size(), from -> from + perRow)
                    .<Block>mapToObj(from -> new Figures(
                            figures.subList(from, Math.min(figures.size(), from + perRow)),
                            figures.size() == 1 ? 1 : perRow))
                    .toList();
        }
    }

    /** A picture and its caption. */
    record Figure(Text caption, Drawing drawing) {}
}
