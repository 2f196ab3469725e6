package org.cimbra.seismic.ui;

import static org.cimbra.seismic.ui.Texts.TEXT;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.analysis.trace.Wording;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.norm.Standing;
import org.cimbra.workbench.Widgets;

/** A value's trace as a page: its formula with symbols and with numbers, its clause and standing, and links to its inputs. */
final class TracePage {
    private static final Pattern SUBSCRIPT = Pattern.compile("_([\\p{L}\\p{N},]+)");

    private TracePage() {}

    static String html(TracedValue value, Wording wording, Display display) {
        Function<Text, String> text = words -> Widgets.escape(words.in(display));
        StringBuilder page = new StringBuilder("<html><b>")
                .append(text.apply(value.label()))
                .append("</b> <font color='#5F6B73'>· ")
                .append(text.apply(wording.scope(value.scope())))
                .append(" · ")
                .append(Widgets.escape(value.id()))
                .append("</font><p style='margin:4 0 4 0; font-size:115%'>");
        Set<String> steps = new LinkedHashSet<>();
        if (!value.symbol().isEmpty()) {
            steps.add(symbol(value));
        }
        value.formula().ifPresent(formula -> {
            steps.add(formula.written(
                    input -> "<a href=\"" + Widgets.escape(input.id()) + "\">" + symbol(input) + "</a>"));
            steps.add(formula.written(text::apply));
        });
        String result = text.apply(value.replaced().orElse(value.content()));
        steps.remove(result);
        steps.add(
                value.replaced().isPresent()
                        ? "<s>" + result + "</s> → <b>" + text.apply(value) + "</b>"
                        : "<b>" + result + "</b>");
        page.append(String.join(" = ", steps))
                .append("</p>")
                .append(Widgets.escape(value.basis().clause()))
                .append(value.basis().standing() == Standing.ASSUMED ? " · <font color='#9A5B00'>" : " · <font>")
                .append(text.apply(TEXT.get("standing", value.standing())))
                .append("</font><br>")
                .append(text.apply(value.note()));
        return page.toString();
    }

    private static String symbol(TracedValue value) {
        return SUBSCRIPT
                .matcher(Widgets.escape(value.symbol().isEmpty() ? value.name() : value.symbol()))
                .replaceAll("<sub>$1</sub>");
    }
}
