package org.cimbra.analysis.trace;

import static org.cimbra.analysis.trace.Texts.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.document.Json;

/** Values that replace a norm's own, by id. Each is written alone, or as {@code {"value": …, "reason": "…"}}. */
public record Overrides(Json.Obj values, Units units, Origin origin) {
    /** Those in a project's {@code seismic} object. */
    public static Overrides ofProject(Json.Obj seismic, Units units) {
        return new Overrides(seismic.objectAt(List.of("overrides")), units, Origin.PROJECT_OVERRIDE);
    }

    /** The first of a value's ids that is overridden. */
    public Optional<String> idFor(Scope scope, String name) {
        return scope.overridingIds(name).stream()
                .filter(id -> values.at(id).isPresent())
                .findFirst();
    }

    Text reason(String id) {
        return values.textAt(id, "reason")
                .map(reason -> TEXT.get("reason", reason))
                .orElse(Text.EMPTY);
    }

    /** The override as content of the same kind as the norm's value. */
    Content replace(String id, Content original, boolean signed, Function<String, Text> optionLabel) {
        Json json = values.at(id, "value").or(() -> values.at(id)).orElseThrow();
        if (original instanceof Content.Amount amount) {
            double number =
                    json instanceof Json.Num written ? units.toSi(written.value(), amount.dimension()) : Double.NaN;
            boolean inRange = signed || number > 0 || (number == 0 && amount.si() == 0);
            if (!Double.isFinite(number) || !inRange) {
                throw wrong(id, json, TEXT.get(signed ? "expected.number" : "expected.positive"));
            }
            return new Content.Amount(number, amount.dimension());
        }
        if (original instanceof Content.Choice choice) {
            String option = Inputs.matching(json, choice.options())
                    .orElseThrow(() -> wrong(id, json, Inputs.oneOf(json, choice.options())));
            return new Content.Choice(option, optionLabel.apply(option), choice.options());
        }
        if (json instanceof Json.Bool flag) {
            return new Content.Flag(flag.value());
        }
        throw wrong(id, json, TEXT.get("expected.flag"));
    }

    private InputException wrong(String id, Json json, Text expected) {
        Text message = TEXT.get("about-" + origin.key(), id, TEXT.get("wrong-value", json.typed(), expected));
        return new InputException(Diagnostic.error("invalid-input", message).at("overrides", id));
    }
}
