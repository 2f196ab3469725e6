package org.cimbra.analysis.trace;

import static org.cimbra.analysis.trace.Texts.TEXT;

import java.util.Optional;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Value;

/**
 * A norm value with all that is needed to follow it to its clause.
 *
 * @param symbol with {@code _} before a subscript
 * @param formula how the norm works it out, even where it is overridden
 * @param replaced what the norm gives, where the value is overridden
 */
public record TracedValue(
        Scope scope,
        String name,
        String symbol,
        Text label,
        Content content,
        Basis basis,
        Origin origin,
        Optional<Formula> formula,
        Text note,
        Optional<Content> replaced)
        implements Value {

    public String id() {
        return scope.id(name);
    }

    @Override
    public double number() {
        return ((Content.Amount) content).si();
    }

    @Override
    public String choice() {
        return ((Content.Choice) content).choice();
    }

    @Override
    public boolean flag() {
        return ((Content.Flag) content).flag();
    }

    @Override
    public String in(Display display) {
        return content.in(display);
    }

    public Dimension dimension() {
        return content instanceof Content.Amount amount ? amount.dimension() : Dimension.NONE;
    }

    /** The symbol for plain text, with its subscript on the line. */
    public String plainSymbol() {
        return symbol.replace("_", "");
    }

    public Optional<String> symbolic() {
        return formula.map(rule -> rule.written(TracedValue::plainSymbol));
    }

    public Optional<String> substituted(Display display) {
        return formula.map(rule -> rule.written(input -> input.in(display)));
    }

    /** Such as "assumed, doubtful" or "user, from the model". */
    public Text standing() {
        if (origin != Origin.RULE) {
            return TEXT.get("origin." + origin.key());
        }
        return TEXT.get(
                basis.doubtful()
                        ? "standing.doubtful"
                        : "standing." + basis.standing().key());
    }
}
