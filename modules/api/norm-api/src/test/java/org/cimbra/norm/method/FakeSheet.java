package org.cimbra.norm.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Level;
import org.cimbra.norm.Value;
import org.cimbra.norm.Verdict;
import org.cimbra.norm.Worksheet;

/** A worksheet that keeps what is written on it, by id, and evaluates formulas. */
record FakeSheet(
        String scope,
        Map<String, Value> values,
        List<String> remarks,
        Map<String, Map<String, Double>> combinations,
        Map<String, List<Map<String, Double>>> earthquakes)
        implements Worksheet {
    static final Basis BASIS = Basis.norm("test");

    FakeSheet() {
        this("", new HashMap<>(), new ArrayList<>(), new LinkedHashMap<>(), new HashMap<>());
    }

    private record Amount(String name, double number, Basis basis) implements Value {
        @Override
        public String in(Display display) {
            return Display.rounded(number);
        }

        @Override
        public String choice() {
            throw new UnsupportedOperationException();
        }

        @Override
        public boolean flag() {
            throw new UnsupportedOperationException();
        }
    }

    static Value value(String name, double number) {
        return new Amount(name, number, BASIS);
    }

    double written(String id) {
        return Objects.requireNonNull(values.get(id), id).number();
    }

    @Override
    public Worksheet at(Level level) {
        return new FakeSheet(level.id() + ".", values, remarks, combinations, earthquakes);
    }

    @Override
    public Definition define(String name, Basis basis) {
        return new FakeDefinition(
                name,
                value -> assertThat(values.put(scope + name, value))
                        .as("an earlier %s", name)
                        .isNull());
    }

    @Override
    public Verdict checkAtMost(Text subject, Value demand, Value limit) {
        remarks.add(subject.english());
        return demand.number() <= limit.number() ? Verdict.PASSES : Verdict.FAILS;
    }

    @Override
    public Verdict checkAtLeast(Text subject, Value demand, Value limit) {
        return demand.number() >= limit.number() ? Verdict.PASSES : Verdict.FAILS;
    }

    @Override
    public void combination(String id, Basis basis, Map<String, Double> factors, boolean overstrength) {
        combinations.put(overstrength ? id + " overstrength" : id, factors);
    }

    @Override
    public void earthquake(String name, List<Map<String, Double>> variants, double vertical) {
        earthquakes.put(name, variants);
    }

    @Override
    public void warn(String code, Text message) {
        remarks.add(code);
    }

    @Override
    public Worksheet in(Direction direction) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Worksheet under(String group) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean has(String key) {
        throw new UnsupportedOperationException();
    }

    @Override
    public String text(String key) {
        throw new UnsupportedOperationException();
    }

    @Override
    public double number(String key) {
        throw new UnsupportedOperationException();
    }

    @Override
    public List<Double> numbers(String key) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean flag(String key) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Verdict require(Text subject, Value condition) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Verdict notChecked(Text subject, Basis basis, Text reason) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void step(String clause, Text title, Verdict state, Text detail) {
        throw new UnsupportedOperationException();
    }

    @Override
    public InputException refusal(String key, Text problem) {
        throw new UnsupportedOperationException();
    }
}
