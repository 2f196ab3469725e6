package org.cimbra.norm;

import java.util.List;
import java.util.Optional;
import org.cimbra.base.Dimension;
import org.cimbra.base.Text;

/**
 * A value about to be written on the worksheet. The methods that return a {@link Value} write it, unless the engineer has
 * overridden it; calculate on with what they return.
 */
public interface Definition {
    /** The symbol, with {@code _} before a subscript as in {@code S_cd}, and the dimension. */
    Definition as(String symbol, Dimension dimension);

    /** A remark shown with the value. */
    Definition note(Text note);

    /** Lets the engineer override a positive number with zero or less, which is otherwise refused. */
    Definition signed();

    /** Takes the parameter with this key instead, where the engineer gave it. */
    Definition unlessGiven(String key);

    /** The parameter with this key; the engineer is asked for it if it is missing. */
    Value given(String key);

    /**
     * A number that only the engineer can know: the parameter with this key or, failing that, an override of this
     * value. If there is neither, nothing is written.
     */
    Optional<Value> ifKnown(String key);

    /** A number from a table or a clause, in SI units. */
    Value is(double number);

    /** A number that the engineer gave as part of a parameter. */
    Value entered(double number);

    /** A number taken from the model or its analysis, in SI units. */
    Value measured(double number);

    /**
     * Evaluates a formula, which is also what the engineer is shown. It holds numbers, {@code pi}, the names of the inputs,
     * {@code + - * / ^}, parentheses, and {@code min}, {@code max}, {@code sqrt}, {@code ln}, and in degrees {@code sin}, {@code cos},
     * {@code tan} and {@code atan}.
     */
    Value compute(String formula, Value... inputs);

    /** One of some options; an override must be one of them too. */
    Value choose(String choice, List<String> options);

    Value decide(boolean flag);
}
