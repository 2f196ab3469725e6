package org.cimbra.analysis.trace;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cimbra.norm.Value;

/** An arithmetic expression over named values. The same text is evaluated and shown, so the two cannot differ. */
public final class Formula {
    private static final Pattern TOKEN = Pattern.compile("\\d+\\.?\\d*|[A-Za-z]\\w*|\\S");
    private static final Map<String, String> PRINTED =
            Map.of("*", " · ", "/", " / ", "+", " + ", "-", " − ", ",", ", ", "sqrt", "√", "pi", "π");

    private static final int MOST_REMEMBERED = 5000;

    /** Thousands of components or members share a few formulas. */
    private static final Map<String, List<String>> TOKENS = new ConcurrentHashMap<>();

    private final List<String> tokens;
    private final List<TracedValue> inputs;

    Formula(String text, Value... values) {
        if (TOKENS.size() > MOST_REMEMBERED) {
            TOKENS.clear();
        }
        tokens = TOKENS.computeIfAbsent(
                text,
                written ->
                        TOKEN.matcher(written).results().map(MatchResult::group).toList());
        inputs = List.of(Arrays.copyOf(values, values.length, TracedValue[].class));
        for (int i = 0; i < values.length; i++) {
            if (indexOf(values[i].name()) != i || !tokens.contains(values[i].name())) {
                throw new IllegalArgumentException(
                        "The input " + values[i].name() + " is repeated or unused in " + text);
            }
        }
    }

    private int indexOf(String name) {
        for (int i = 0; i < inputs.size(); i++) {
            if (inputs.get(i).name().equals(name)) {
                return i;
            }
        }
        return -1;
    }

    public List<TracedValue> inputs() {
        return inputs;
    }

    /** Numbers, names, operators and parentheses, in order. */
    public List<String> tokens() {
        return tokens;
    }

    /** The value that a token names, if it names one. */
    public Optional<TracedValue> input(String token) {
        int index = indexOf(token);
        return index < 0 ? Optional.empty() : Optional.of(inputs.get(index));
    }

    /** An operator or function as it is printed. */
    public static String printed(String token) {
        return PRINTED.getOrDefault(token, token);
    }

    /** The formula with each input written as the caller likes: its symbol, or its number. */
    public String written(Function<TracedValue, String> input) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            TracedValue value = input(tokens.get(i)).orElse(null);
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
        int input = indexOf(token);
        if (input >= 0) {
            return inputs.get(input).number();
        }
        if (token.equals("pi")) {
            return Math.PI;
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
            case "sin" -> Math.sin(Math.toRadians(arguments.getMax()));
            case "cos" -> Math.cos(Math.toRadians(arguments.getMax()));
            case "tan" -> Math.tan(Math.toRadians(arguments.getMax()));
            case "atan" -> Math.toDegrees(Math.atan(arguments.getMax()));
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
