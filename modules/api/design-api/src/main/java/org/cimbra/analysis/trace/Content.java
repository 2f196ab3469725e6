package org.cimbra.analysis.trace;

import static org.cimbra.analysis.trace.Texts.TEXT;

import java.util.List;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.document.Json;

/** What a value or parameter holds. As text it is in the reader's language and units. */
public sealed interface Content extends Text {
    /** A number in SI units. */
    record Amount(double si, Dimension dimension) implements Content {
        @Override
        public String in(Display display) {
            return new Quantity(si, dimension).in(display);
        }
    }

    /** One of some options, or free text where there are none. */
    record Choice(String choice, Text label, List<String> options) implements Content {
        @Override
        public String in(Display display) {
            return label.in(display);
        }
    }

    /** Yes or no. */
    record Flag(boolean flag) implements Content {
        @Override
        public String in(Display display) {
            return TEXT.get(flag ? "yes" : "no").in(display);
        }
    }

    /** The value as a project or the results write it. */
    default Json toJson(Units units) {
        if (this instanceof Amount amount) {
            return Json.Num.of(units.fromSi(amount.si, amount.dimension));
        }
        return this instanceof Choice choice ? new Json.Str(choice.choice) : new Json.Bool(((Flag) this).flag);
    }
}
