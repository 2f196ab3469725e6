package org.cimbra.analysis.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cimbra.base.DataTable;
import org.cimbra.base.Dimension;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.jspecify.annotations.Nullable;

/** A long calculation on a worksheet, whose formulas find their inputs by name. */
public final class Calculation {
    private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*");
    private static final Map<String, List<String>> NAMES = new ConcurrentHashMap<>();

    /** The symbol and dimension of each name. */
    public record Glossary(Map<String, DataTable.Row> rows) {
        /** From the table {@code values.txt} beside a class. */
        public static Glossary beside(Class<?> owner) {
            return new Glossary(DataTable.read(owner, "values.txt").stream()
                    .collect(Collectors.toUnmodifiableMap(row -> row.text("name"), row -> row)));
        }
    }

    private final Worksheet sheet;
    private final Glossary glossary;
    private final @Nullable Calculation outer;
    private final Map<String, Value> known = new HashMap<>();
    private final Map<String, Double> offered = new HashMap<>();
    private Basis basis;

    public Calculation(Worksheet sheet, Glossary glossary, Basis basis) {
        this(sheet, glossary, basis, null);
    }

    private Calculation(Worksheet sheet, Glossary glossary, Basis basis, @Nullable Calculation outer) {
        this.sheet = sheet;
        this.glossary = glossary;
        this.basis = basis;
        this.outer = outer;
    }

    /** One on another sheet that can also use this one's values. */
    public Calculation within(Worksheet inner) {
        return new Calculation(inner, glossary, basis, this);
    }

    /** Sets the clause of what follows. */
    public Calculation by(Basis clause) {
        basis = clause;
        return this;
    }

    /** A number from the model, which is written only if a formula takes it. */
    public Calculation offer(String name, double number) {
        offered.put(name, number);
        return this;
    }

    /** A value of another sheet, under its own name. */
    public Calculation adopt(Value value) {
        known.put(value.name(), value);
        return this;
    }

    /** A number from a table or clause. */
    public double is(String name, double number) {
        return keep(define(name).is(number));
    }

    public double measured(String name, double number) {
        return keep(define(name).signed().measured(number));
    }

    public double entered(String name, double number) {
        return keep(define(name).signed().entered(number));
    }

    /** The engineer's number if there is one, and otherwise a formula's. */
    public double enteredOr(String name, OptionalDouble given, String formula) {
        return given.isPresent() ? entered(name, given.getAsDouble()) : of(name, formula);
    }

    public double of(String name, String formula) {
        return of(name, formula, Text.EMPTY);
    }

    public double of(String name, String formula, Text note) {
        List<String> names = NAMES.computeIfAbsent(
                formula,
                text -> NAME.matcher(text)
                        .results()
                        .map(MatchResult::group)
                        .distinct()
                        .toList());
        Value[] inputs = names.stream().filter(this::has).map(this::value).toArray(Value[]::new);
        return keep(define(name).note(note).compute(formula, inputs));
    }

    public boolean has(String name) {
        return known.containsKey(name) || offered.containsKey(name) || (outer != null && outer.has(name));
    }

    public Value value(String name) {
        if (!known.containsKey(name) && offered.containsKey(name)) {
            keep(define(name).measured(Objects.requireNonNull(offered.get(name))));
        }
        Value own = known.get(name);
        return own != null ? own : Objects.requireNonNull(outer, name).value(name);
    }

    public double get(String name) {
        return value(name).number();
    }

    private Definition define(String name) {
        DataTable.Row row = Objects.requireNonNull(glossary.rows.get(name), name);
        return sheet.define(name, basis).as(row.text("symbol"), Dimension.valueOf(row.text("dimension")));
    }

    private double keep(Value value) {
        known.put(value.name(), value);
        return value.number();
    }
}
