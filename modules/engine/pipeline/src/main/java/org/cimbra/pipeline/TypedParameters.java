package org.cimbra.pipeline;

import static org.cimbra.pipeline.Texts.TEXT;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.base.InputException;
import org.cimbra.base.Spelling;
import org.cimbra.base.TypedNumber;
import org.cimbra.document.Json;
import org.cimbra.norm.Parameter;
import org.cimbra.norm.SeismicNorm;

/** Turns what is typed for a norm's parameter, in a form or on the command line, into its value in the project. */
public final class TypedParameters {
    private TypedParameters() {}

    /** Throws {@link InputException} if a number is expected and the text is not clearly one. */
    public static Json value(Parameter parameter, String typed) {
        return switch (parameter.kind()) {
            case NUMBER -> Json.Num.of(TypedNumber.parse(typed));
            case NUMBERS ->
                new Json.Arr(Stream.of(typed.strip().split("\\s+", -1))
                        .<Json>map(item -> Json.Num.of(TypedNumber.parse(item)))
                        .toList());
            case FLAG ->
                switch (Spelling.fold(typed)) {
                    case "true", "yes", "si" -> new Json.Bool(true);
                    case "false", "no" -> new Json.Bool(false);
                    default -> new Json.Str(typed);
                };
            case CHOICE, TEXT -> new Json.Str(typed.strip());
        };
    }

    /**
     * Applies {@code KEY=VALUE} settings to a {@code seismic} object. Letter case and hyphens in keys do not matter, a
     * direction's parameter without {@code x.} or {@code y.} sets both, and naming another norm starts afresh.
     */
    public static Json.Obj apply(Json.Obj seismic, Map<String, String> settings, List<SeismicNorm> norms) {
        Json.Obj changed = seismic;
        String named = settings.get("norm");
        if (named != null && !seismic.textAt("norm").equals(Optional.of(named))) {
            changed = SeismicKeys.withBaseOf(seismic, Json.Obj.EMPTY.with(List.of("norm"), new Json.Str(named)));
        }
        List<Parameter> parameters = Norms.named(changed, norms).parameters();

        for (Map.Entry<String, String> setting : settings.entrySet()) {
            if (setting.getKey().equals("base")) {
                changed = changed.with(
                        List.of("base"), new Json.Str(setting.getValue().strip()));
            } else if (!setting.getKey().equals("norm")) {
                changed = set(changed, parameters, setting.getKey(), setting.getValue());
            }
        }
        return changed;
    }

    private static Json.Obj set(Json.Obj seismic, List<Parameter> parameters, String key, String typed) {
        boolean directed = key.matches("[xy]\\..*");
        String name = (directed ? key.substring(2) : key).replace("-", "");
        Parameter parameter = parameters.stream()
                .filter(candidate -> candidate.key().equalsIgnoreCase(name)
                        && (!directed || candidate.group() == Parameter.Group.DIRECTION))
                .findFirst()
                .orElseThrow(() -> new InputException(TEXT.get(
                        "unknown-parameter",
                        key,
                        Spelling.suggestion(
                                name, parameters.stream().map(Parameter::key).toList()))));
        Json value = value(parameter, typed);
        if (parameter.group() != Parameter.Group.DIRECTION) {
            return seismic.with(List.of(parameter.key()), value);
        }
        Json.Obj changed = seismic;
        for (String direction : directed ? List.of(key.substring(0, 1)) : List.of("x", "y")) {
            changed = changed.with(List.of(direction, parameter.key()), value);
        }
        return changed;
    }
}
