package org.cimbra.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cimbra.analysis.trace.Content;
import org.cimbra.analysis.trace.Formula;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.output.report.Span;
import org.cimbra.output.report.Typeset;

/** Typesets symbols, numbers and formulas. */
public final class FormulaTypesetter {
    private static final Pattern PIECE =
            Pattern.compile("_([^\\s/()·^=]+)|\\^([\\w.]+)|(min|max|ln|sin|cos|a?tan)\\b|(\\p{L})|([^_^])");
    private static final String NO_BREAK = "\u00A0";

    private FormulaTypesetter() {}

    /** A symbol or short expression, with {@code _} before a subscript and {@code ^} before an exponent. */
    public static Typeset symbol(String written) {
        List<Span> spans =
                PIECE.matcher(written).results().map(FormulaTypesetter::piece).toList();
        return display -> spans;
    }

    private static Span piece(MatchResult match) {
        if (match.group(1) != null) {
            return Span.of(match.group(1), Span.Style.SUBSCRIPT);
        }
        if (match.group(2) != null) {
            return Span.of(match.group(2), Span.Style.SUPERSCRIPT);
        }
        String text = match.group();
        boolean capitalGreek = text.charAt(0) >= 'Α' && text.charAt(0) <= 'Ω';
        return match.group(4) == null || capitalGreek ? Span.of(text) : Span.of(text, Span.Style.ITALIC);
    }

    /** A module's own sentence, with formulas between dollar signs. Never give it a user's text. */
    public static Typeset prose(Text sentence) {
        return display -> {
            String[] parts = sentence.in(display).split("\\$", -1);
            return Typeset.of(IntStream.range(0, parts.length)
                            .mapToObj(i -> i % 2 == 0 ? Text.of(parts[i]) : symbol(parts[i].replace(" ", NO_BREAK)))
                            .toArray(Text[]::new))
                    .spans(display);
        };
    }

    /** Four significant digits, with a power of ten where zeros would hide them. */
    public static List<Span> number(double value) {
        double size = Math.abs(value);
        if (size == 0 || !Double.isFinite(value) || (size >= 1e-4 && size < 1e7)) {
            return List.of(Span.of(Display.rounded(value).replace('-', '−')));
        }
        String[] parts = String.format(Locale.ROOT, "%.3e", value).split("e", 2);
        return List.of(
                Span.of(Display.rounded(Double.parseDouble(parts[0])).replace('-', '−') + "×10"),
                Span.of(String.valueOf(Integer.parseInt(parts[1])).replace('-', '−'), Span.Style.SUPERSCRIPT));
    }

    /** A value with its unit, which never parts from it. */
    public static Typeset amount(Content content) {
        return display -> {
            if (!(content instanceof Content.Amount amount)) {
                return Typeset.of(content).spans(display);
            }
            List<Span> spans = new ArrayList<>(number(display.units().fromSi(amount.si(), amount.dimension())));
            String unit = display.units().label(amount.dimension());
            if (!unit.isEmpty()) {
                spans.add(Span.of(amount.dimension() == Dimension.DEGREES ? unit : NO_BREAK + unit));
            }
            return spans;
        };
    }

    /** The symbol, the formula, the formula with its numbers, and the result: each once, with equals signs between. */
    public static Typeset worked(TracedValue value) {
        return display -> {
            List<Typeset> steps = new ArrayList<>();
            if (!value.symbol().isEmpty()) {
                steps.add(symbol(value.symbol()));
            }
            value.formula().filter(formula -> value.replaced().isEmpty()).ifPresent(formula -> {
                steps.add(shown -> written(formula, FormulaTypesetter::name, shown));
                if (formula.tokens().size() > 1) {
                    steps.add(shown -> written(formula, input -> amount(input.content()), shown));
                }
            });
            String result = amount(value.content()).in(display);
            List<Text> parts = new ArrayList<>();
            Set<String> seen = new HashSet<>(Set.of(result));
            String sign = value.content() instanceof Content.Amount ? " =" + NO_BREAK : ": ";
            steps.stream()
                    .filter(step -> seen.add(step.in(display)))
                    .forEach(step -> parts.addAll(List.of(step, Text.of(sign))));
            parts.add(amount(value.content()).styled(Span.Style.BOLD));
            return Typeset.of(parts.toArray(Text[]::new)).spans(display);
        };
    }

    /** A computed value's symbol and formula, without numbers. */
    public static Typeset symbolic(TracedValue value) {
        Typeset formula = display -> written(value.formula().orElseThrow(), FormulaTypesetter::name, display);
        return value.symbol().isEmpty() ? formula : Typeset.of(name(value), Text.of(" =" + NO_BREAK), formula);
    }

    private static Typeset name(TracedValue value) {
        return value.symbol().isEmpty() ? Typeset.of(value.label()) : symbol(value.symbol());
    }

    private static List<Span> written(Formula formula, Function<TracedValue, Typeset> input, Display display) {
        List<String> tokens = formula.tokens();
        List<Span> spans = new ArrayList<>();
        int raisedUntil = -1;
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i);
            if (token.equals("^") && i > raisedUntil) {
                raisedUntil = endOfOperand(tokens, i + 1);
                continue;
            }
            boolean unary = token.equals("-") && (i == 0 || "(,^*/".contains(tokens.get(i - 1)));
            boolean base = i + 1 < tokens.size() && tokens.get(i + 1).equals("^");
            Typeset piece = formula.input(token)
                    .map(input)
                    .map(operand -> needsParentheses(operand.in(display), base, tokens.size())
                            ? Typeset.of(Text.of("("), operand, Text.of(")"))
                            : operand)
                    .orElseGet(() -> Typeset.of(Text.of(unary ? "−" : Formula.printed(token))));
            boolean raised = i <= raisedUntil;
            piece.spans(display)
                    .forEach(span ->
                            spans.add(raised ? Span.of(span.text().replace(" ", ""), Span.Style.SUPERSCRIPT) : span));
        }
        return spans;
    }

    private static boolean needsParentheses(String operand, boolean base, int tokens) {
        return tokens > 1
                && (operand.startsWith("−")
                        || operand.contains("/")
                        || operand.contains("×")
                        || (base && operand.contains(NO_BREAK)));
    }

    /** The index of the last token of an exponent. */
    private static int endOfOperand(List<String> tokens, int start) {
        int depth = 0;
        for (int i = start; i < tokens.size() - 1; i++) {
            String token = tokens.get(i);
            depth += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
            if (depth == 0 && !token.equals("-") && !"(^".contains(tokens.get(i + 1))) {
                return i;
            }
        }
        return tokens.size() - 1;
    }
}
