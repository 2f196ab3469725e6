package org.cimbra.output.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.base.Display;
import org.cimbra.base.Text;

/** Text with styles. They come from code alone: nothing that a user writes is markup. */
public interface Typeset extends Text {
    List<Span> spans(Display display);

    @Override
    default String in(Display display) {
        return spans(display).stream()
                .map(span -> span.is(Span.Style.SUPERSCRIPT) ? "^" + span.text() : span.text())
                .collect(Collectors.joining());
    }

    /** The parts one after another. */
    static Typeset of(Text... parts) {
        return display -> Stream.of(parts)
                .flatMap(part -> part instanceof Typeset styled
                        ? styled.spans(display).stream()
                        : Stream.of(Span.of(part.in(display))))
                .filter(span -> !span.text().isEmpty())
                .toList();
    }

    default Typeset styled(Span.Style style) {
        return display -> spans(display).stream().map(span -> span.with(style)).toList();
    }

    /** With a remark, if there is one, in small print on a line below. */
    default Typeset over(Text remark) {
        return display -> remark.in(display).isBlank()
                ? spans(display)
                : of(this, of(Text.of("\n"), remark).styled(Span.Style.ASIDE)).spans(display);
    }
}
