package org.cimbra.analysis.trace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** An arithmetic expression over named values. The same text is evaluated and shown, so the two cannot differ. */
public final class Formula {
    private static final Pattern TOKEN = Pattern.compile("\\d+\\.?\\d*|[A-Za-z]\\w*|\\S");
    private static final Map<String, String> PRINTED =
            Map.of("*", " · ", "/", " / ", "+", " + ", "-", " − ", ",", ", ", "sqrt", "√");

    private final List<String> tokens;
    private final Map<String, TracedValue> inputs = new LinkedHashMap<>();

    Formula(String text, List<TracedValue> values) {
        tokens = TOKEN.matcher(text).results().map(MatchResult::group).toList();
        for (TracedValue value : values) {
            if (inputs.put(value.name(), value) != null || !tokens.contains(value.name())) {
                throw new IllegalArgumentException("The input " + value.name() + " is repeated or unused in " + text);
            }
        }
    }

    public List<TracedValue> inputs() {
        return List.copyOf(inputs.values());
    }

    /** Numbers, names, operators and parentheses, in order. */
    public List<String> tokens() {
        return tokens;
    }

    /** The value that a token names, if it names one. */
    public Optional<TracedValue> input(String token) {
        return Optional.ofNullable(inputs.get(token));
    }

    /** An operator or function as it is printed. */
    public static String printed(String token) {
        return PRINTED.getOrDefault(token, token);
    }

    /** The formula with each input written as the caller likes: its symbol, or its number. */
    public String written(Function<TracedValue, String> input) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            TracedValue value = inputs.get(tokens.get(i));
            String text = value == null ? printed(tokens.get(i)) : input.apply(value);
            boolean raised = i + 1 < tokens.size() && tokens.get(i + 1).equals("^");
            boolean enclosed = value != null && (text.startsWith("-") || (raised && text.contains(" ")));
            out.append(enclosed ? "(" + text + ")" : text);
        }
        return out.toString();
    }

    double evaluate() {
        Deque<String> rest = new ArrayDeque<>(tokens);
        double value = sum(rest);
        if (!rest.isEmpty()) {
            throw malformed();
        }
        return value;
    }

    private double sum(Deque<String> rest) {
        double value = product(rest);
        while ("+".equals(rest.peek()) || "-".equals(rest.peek())) {
            value += rest.remove().equals("+") ? product(rest) : -product(rest);
        }
        return value;
    }

    private double product(Deque<String> rest) {
        double value = power(rest);
        while ("*".equals(rest.peek()) || "/".equals(rest.peek())) {
            value = rest.remove().equals("*") ? value * power(rest) : value / power(rest);
        }
        return value;
    }

    private double power(Deque<String> rest) {
        if (take("-", rest)) {
            return -power(rest);
        }
        double base = atom(rest);
        return take("^", rest) ? Math.pow(base, power(rest)) : base;
    }

    private double atom(Deque<String> rest) {
        String token = rest.poll();
        if (token == null) {
            throw malformed();
        }
        TracedValue input = inputs.get(token);
        if (input != null) {
            return input.number();
        }
        if (Character.isDigit(token.charAt(0))) {
            return Double.parseDouble(token);
        }
        if (!token.equals("(") && !take("(", rest)) {
            throw malformed();
        }
        DoubleSummaryStatistics arguments = new DoubleSummaryStatistics();
        do {
            arguments.accept(sum(rest));
        } while ((token.equals("min") || token.equals("max")) && take(",", rest));
        if (!take(")", rest)) {
            throw malformed();
        }
        return switch (token) {
            case "(", "min" -> arguments.getMin();
            case "max" -> arguments.getMax();
            case "sqrt" -> Math.sqrt(arguments.getMax());
            case "ln" -> Math.log(arguments.getMax());
            default -> throw malformed();
        };
    }

    private static boolean take(String token, Deque<String> rest) {
        return token.equals(rest.peek()) && rest.remove().equals(token);
    }

    private IllegalArgumentException malformed() {
        return new IllegalArgumentException("Malformed formula, or an input is missing: " + String.join(" ", tokens));
    }
}
