package org.cimbra.analysis.trace;

import static org.cimbra.analysis.trace.Texts.TEXT;

import java.util.List;
import java.util.Optional;
import org.cimbra.base.Dimension;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Standing;
import org.cimbra.norm.Value;

/** A value on its way to the trace: it is replaced by a parameter or an override where there is one. */
final class Draft implements Definition {
    private final Trace trace;
    private final Scope scope;
    private final Inputs inputs;
    private final String name;
    private final Basis basis;
    private String symbol = "";
    private Dimension dimension = Dimension.NONE;
    private Text note = Text.EMPTY;
    private boolean signed;
    private Optional<Content> given = Optional.empty();

    Draft(Sheet sheet, String name, Basis basis) {
        trace = sheet.trace();
        scope = sheet.scope();
        inputs = sheet.inputs();
        this.name = name;
        this.basis = basis;
    }

    @Override
    public Definition as(String newSymbol, Dimension newDimension) {
        symbol = newSymbol;
        dimension = newDimension;
        return this;
    }

    @Override
    public Definition note(Text remark) {
        note = remark;
        return this;
    }

    @Override
    public Definition signed() {
        signed = true;
        return this;
    }

    @Override
    public Definition unlessGiven(String key) {
        given = inputs.has(scope, key) ? Optional.of(inputs.contents(scope, key).get(0)) : Optional.empty();
        return this;
    }

    @Override
    public Value given(String key) {
        Content content = inputs.contents(scope, key).get(0);
        given = Optional.of(content);
        return write(content, Origin.PARAMETER, Optional.empty());
    }

    @Override
    public Optional<Value> ifKnown(String key) {
        if (inputs.has(scope, key)) {
            return Optional.of(given(key));
        }
        return overridden(new Content.Amount(1, dimension), Origin.RULE, Optional.empty(), Optional.empty());
    }

    @Override
    public Value is(double number) {
        return write(new Content.Amount(number, dimension), Origin.RULE, Optional.empty());
    }

    @Override
    public Value entered(double number) {
        return write(new Content.Amount(number, dimension), Origin.PARAMETER, Optional.empty());
    }

    @Override
    public Value measured(double number) {
        return write(new Content.Amount(number, dimension), Origin.MODEL, Optional.empty());
    }

    @Override
    public Value compute(String text, Value... operands) {
        Formula formula = new Formula(text, operands);
        return write(new Content.Amount(formula.evaluate(), dimension), Origin.RULE, Optional.of(formula));
    }

    @Override
    public Value choose(String choice, List<String> options) {
        return write(new Content.Choice(choice, optionLabel(choice), options), Origin.RULE, Optional.empty());
    }

    @Override
    public Value decide(boolean flag) {
        return write(new Content.Flag(flag), Origin.RULE, Optional.empty());
    }

    private Text optionLabel(String option) {
        return trace.wording.choice(name, option);
    }

    /** The project's override wins over its parameter, that over the office's override, and that over the norm. */
    private Value write(Content own, Origin ownOrigin, Optional<Formula> formula) {
        Content content = given.orElse(own);
        Origin origin = given.isPresent() ? Origin.PARAMETER : ownOrigin;
        Optional<Formula> used = given.isPresent() ? Optional.empty() : formula;
        Text remark = given.isPresent() && ownOrigin != Origin.PARAMETER ? Text.EMPTY : note;
        return overridden(content, origin, used, Optional.of(content))
                .orElseGet(() -> add(content, origin, used, remark, Optional.empty()));
    }

    private Optional<Value> overridden(
            Content like, Origin origin, Optional<Formula> formula, Optional<Content> replaced) {
        for (Overrides overrides : trace.overrides) {
            Optional<String> id = overrides.idFor(scope, name);
            if (id.isPresent() && (overrides.origin() == Origin.PROJECT_OVERRIDE || origin != Origin.PARAMETER)) {
                trace.overridden.add(id.get());
                Content replacement = overrides.replace(id.get(), like, signed, this::optionLabel);
                return Optional.of(add(replacement, overrides.origin(), formula, overrides.reason(id.get()), replaced));
            }
        }
        return Optional.empty();
    }

    private Value add(
            Content content, Origin origin, Optional<Formula> formula, Text remark, Optional<Content> replaced) {
        Text label = trace.wording.find("value." + name).orElse(Text.of(name));
        if (content instanceof Content.Amount amount && !Double.isFinite(amount.si())) {
            throw new InputException(TEXT.get("not-finite", label, scope.id(name)));
        }
        Basis actual = origin == Origin.RULE ? basis : new Basis(basis.clause(), Standing.USER, false);
        String shown = symbol.isEmpty() && content instanceof Content.Amount && name.length() <= 3 ? name : symbol;
        return trace.add(
                new TracedValue(scope, name, shown, label, content, actual, origin, formula, remark, replaced));
    }
}
