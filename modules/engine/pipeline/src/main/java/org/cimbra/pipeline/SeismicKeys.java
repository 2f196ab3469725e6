package org.cimbra.pipeline;

import static org.cimbra.pipeline.Texts.TEXT;

import java.util.List;
import org.cimbra.document.Json;
import org.cimbra.project.Feature;
import org.cimbra.project.Field;
import org.cimbra.project.Part;
import org.openide.util.lookup.ServiceProvider;

/** The project's norm with its parameters, and the others that it is compared under. A norm checks its own parameters. */
@ServiceProvider(service = Feature.class, position = 300)
public final class SeismicKeys implements Feature {
    private static final Part SEISMIC = new Part(
                    TEXT,
                    "seismic",
                    Field.text("norm").required(),
                    Field.text("base").dependsOn("stories"),
                    Field.nested("x").restricted("'type': 'object'"),
                    Field.nested("y").restricted("'type': 'object'"),
                    Field.nested("overrides").restricted("""
                    'type': 'object',
                    'additionalProperties': {'anyOf': [
                      {'type': ['number', 'string', 'boolean']},
                      {'type': 'object', 'required': ['value'],
                       'properties': {'value': {'type': ['number', 'string', 'boolean']}, 'reason': {'type': 'string'}}}]}
                    """))
            .restricted("'description': 'The other keys are the parameters of the norm: see `cimbra norms ID`.'");

    static final Part COMPARISONS = new Part(
            TEXT,
            "comparisons",
            Field.text("id").required(),
            Field.object(SEISMIC).required());

    /** The seismic base, which belongs to the building and not to its norm. */
    public static Field base() {
        return SEISMIC.field("base");
    }

    /** Other parameters for the same building keep its base, unless they name one. */
    public static Json.Obj withBaseOf(Json.Obj own, Json.Obj other) {
        return own.at("base")
                .filter(base -> other.at("base").isEmpty())
                .map(base -> other.with(List.of("base"), base))
                .orElse(other);
    }

    @Override
    public List<Field> keys() {
        return List.of(Field.object(SEISMIC), Field.list(COMPARISONS));
    }
}
