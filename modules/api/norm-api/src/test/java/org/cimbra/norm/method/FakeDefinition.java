package org.cimbra.norm.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.base.Text;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Value;

/** A definition that nobody overrides. Its formulas may hold the four operations, powers, {@code min} and {@code max}. */
record FakeDefinition(String name, Consumer<Value> sheet) implements Definition {
    private static final Pattern TOKEN = Pattern.compile("[\\w.]+|\\S");

    @Override
    public Definition as(String symbol, Dimension dimension) {
        return this;
    }

    @Override
    public Definition note(Text note) {
        return this;
    }

    @Override
    public Definition signed() {
        return this;
    }

    @Override
    public Value is(double number) {
        Value value = FakeSheet.value(name, number);
        sheet.accept(value);
        return value;
    }

    @Override
    public Value measured(double number) {
        return is(number);
    }

    @Override
    public Value compute(String formula, Value... inputs) {
        Map<String, String> numbers =
                Stream.of(inputs).collect(Collectors.toMap(Value::name, input -> String.valueOf(input.number())));
        Deque<String> tokens = TOKEN.matcher(formula)
                .results()
                .map(token -> numbers.getOrDefault(token.group(), token.group()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        double result = sum(tokens);
        assertThat(tokens).isEmpty();
        return is(result);
    }

    private static double sum(Deque<String> rest) {
        double value = product(rest);
        while ("+".equals(rest.peek()) || "-".equals(rest.peek())) {
            value += rest.remove().equals("+") ? product(rest) : -product(rest);
        }
        return value;
    }

    private static double product(Deque<String> rest) {
        double value = power(rest);
        while ("*".equals(rest.peek()) || "/".equals(rest.peek())) {
            value *= rest.remove().equals("*") ? power(rest) : 1 / power(rest);
        }
        return value;
    }

    private static double power(Deque<String> rest) {
        double base = operand(rest);
        if (!"^".equals(rest.peek())) {
            return base;
        }
        rest.remove();
        return Math.pow(base, power(rest));
    }

    private static double operand(Deque<String> rest) {
        String token = rest.remove();
        if (!Set.of("(", "min", "max").contains(token)) {
            return Double.parseDouble(token);
        }
        if (!token.equals("(")) {
            rest.remove();
        }
        double value = sum(rest);
        while (rest.remove().equals(",")) {
            value = token.equals("min") ? Math.min(value, sum(rest)) : Math.max(value, sum(rest));
        }
        return value;
    }

    @Override
    public Definition unlessGiven(String key) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Value given(String key) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Optional<Value> ifKnown(String key) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Value entered(double number) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Value choose(String choice, List<String> options) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Value decide(boolean flag) {
        throw new UnsupportedOperationException();
    }
}
