package org.cimbra.analysis.trace;

import static org.cimbra.analysis.trace.Texts.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Direction;
import org.cimbra.base.InputException;
import org.cimbra.base.Quantity;
import org.cimbra.base.Spelling;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.norm.Parameter;

/** An object of the project, checked against the parameters that a norm declares for it. */
final class Inputs {
    final Subject subject;
    private final Wording wording;
    private final Json.Obj object;
    private final Units units;
    private final Map<String, Parameter> declared;

    Inputs(Wording wording, Map<String, Parameter> declared, Json.Obj object, Units units, Subject subject) {
        this.wording = wording;
        this.declared = declared;
        this.object = object;
        this.units = units;
        this.subject = subject;
    }

    static Map<String, Parameter> byKey(List<Parameter> parameters) {
        Map<String, Parameter> byKey = new LinkedHashMap<>();
        parameters.forEach(parameter -> byKey.put(parameter.key(), parameter));
        return byKey;
    }

    /** Throws with every parameter of some groups that is missing or wrong. */
    void check(Set<Parameter.Group> groups, List<Direction> directions) {
        List<Diagnostic> errors = new ArrayList<>();
        for (Parameter parameter : declared.values()) {
            List<Scope> scopes = parameter.group() == Parameter.Group.DIRECTION
                    ? directions.stream().map(Scope.GENERAL::in).toList()
                    : List.of(Scope.GENERAL);
            for (Scope scope : groups.contains(parameter.group()) ? scopes : List.<Scope>of()) {
                try {
                    if (parameter.isRequired() || has(scope, parameter.key())) {
                        contents(scope, parameter.key());
                    }
                } catch (InputException e) {
                    errors.addAll(e.diagnostics());
                }
            }
        }
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
    }

    void warnOfUnknownKeys(Consumer<Diagnostic> notes) {
        Set<String> known = new LinkedHashSet<>(List.of("norm", "base", "overrides", "x", "y"));
        for (Parameter parameter : declared.values()) {
            Stream.of(Direction.values())
                    .forEach(direction ->
                            known.add(String.join(".", path(Scope.GENERAL.in(direction), parameter.key()))));
        }
        List<String> written = new ArrayList<>(object.members().keySet());
        for (Direction direction : Direction.values()) {
            object.objectAt(List.of(direction.key()))
                    .members()
                    .keySet()
                    .forEach(key -> written.add(direction.key() + "." + key));
        }
        for (String key : written) {
            if (!known.contains(key) || (key.contains(".") && object.members().containsKey(key))) {
                notes.accept(
                        Diagnostic.warning("unknown-key", TEXT.get("unknown-key", key, Spelling.suggestion(key, known)))
                                .at("seismic", key));
            }
        }
    }

    boolean has(Scope scope, String key) {
        return object.at(path(scope, key)).isPresent();
    }

    /** The parameter's one value or, for a list of numbers, all of them. */
    List<Content> contents(Scope scope, String key) {
        Parameter parameter = parameter(key);
        Json json = object.at(path(scope, key)).orElseThrow(() -> refusal(scope, key, missing(parameter)));
        Function<Text, InputException> wrong =
                expected -> refusal(scope, key, TEXT.get("wrong-value", json.typed(), expected));
        return switch (parameter.kind()) {
            case NUMBER -> List.of(amount(parameter, json, wrong));
            case NUMBERS -> {
                if (json.itemsAt().size() != parameter.count()) {
                    throw wrong.apply(TEXT.get("expected.numbers", parameter.count()));
                }
                yield json.itemsAt().stream()
                        .map(item -> amount(parameter, item, wrong))
                        .toList();
            }
            case CHOICE -> {
                String option = matching(json, parameter.options())
                        .orElseThrow(() -> wrong.apply(oneOf(json, parameter.options())));
                yield List.of(new Content.Choice(option, wording.option(parameter, option), parameter.options()));
            }
            case TEXT -> {
                String text = json.textAt().orElseThrow(() -> wrong.apply(TEXT.get("expected.text")));
                yield List.of(new Content.Choice(text, Text.of(text), List.of()));
            }
            case FLAG -> {
                if (!(json instanceof Json.Bool flag)) {
                    throw wrong.apply(TEXT.get("expected.flag"));
                }
                yield List.of(new Content.Flag(flag.value()));
            }
        };
    }

    /** The option that a string or number names, whatever its letter case. */
    static Optional<String> matching(Json json, List<String> options) {
        String typed = json instanceof Json.Arr ? "" : Spelling.fold(json.typed());
        return options.stream()
                .filter(option -> Spelling.fold(option).equals(typed))
                .findFirst();
    }

    static Text oneOf(Json json, List<String> options) {
        return options.size() > 12
                ? TEXT.get("expected.listed", Spelling.suggestion(json.typed(), options))
                : TEXT.get("expected.choice", options);
    }

    private Content amount(Parameter parameter, Json json, Function<Text, InputException> wrong) {
        double value = json instanceof Json.Num number ? units.toSi(number.value(), parameter.dimension()) : Double.NaN;
        if (value >= parameter.least() && value <= parameter.most()) {
            return new Content.Amount(value, parameter.dimension());
        }
        throw wrong.apply(
                parameter.most() == Double.MAX_VALUE && parameter.least() == Double.MIN_VALUE
                        ? TEXT.get("expected.positive")
                        : TEXT.get(
                                "expected.between",
                                new Quantity(parameter.least(), parameter.dimension()),
                                new Quantity(parameter.most(), parameter.dimension())));
    }

    private static Text missing(Parameter parameter) {
        return parameter.options().isEmpty() || parameter.options().size() > 12
                ? TEXT.get("missing")
                : TEXT.get("missing-choice", parameter.options());
    }

    InputException refusal(Scope scope, String key, Text problem) {
        return subject.refusal(String.join(".", path(scope, key)), wording.parameter(key), problem);
    }

    private List<String> path(Scope scope, String key) {
        return parameter(key).group() == Parameter.Group.DIRECTION
                ? List.of(
                        scope.direction()
                                .orElseThrow(() -> new IllegalArgumentException(key + " needs a direction"))
                                .key(),
                        key)
                : List.of(key);
    }

    private Parameter parameter(String key) {
        return Objects.requireNonNull(declared.get(key), () -> "The norm does not declare the parameter " + key);
    }
}
