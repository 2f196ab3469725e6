package org.cimbra.etabs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cimbra.base.Units;
import org.cimbra.document.Json;

/** The materials that something uses. */
final class Materials {
    final Map<String, Json.Obj> used = new LinkedHashMap<>();
    private final Source source;
    private final Levels levels;

    Materials(Source source, Levels levels) {
        this.source = source;
        this.levels = levels;
    }

    /** Returns its id. */
    String use(String name, Statement user) {
        Entry entry = source.named("MATERIAL", name, user);
        used.computeIfAbsent(entry.name(), id -> {
            if (!entry.has("E")) {
                source.omissions.approximated(entry.line(), Omissions.Effect.STIFFNESS, "orthotropic");
            }
            Json.Obj material = Json.Obj.EMPTY
                    .with("id", id)
                    .with("E", entry.number("E E1"))
                    .with("nu", Math.min(0.5, entry.number("U U12", 0)))
                    .with("unitWeight", weight(entry));
            if (entry.has("M")
                    && Math.abs(entry.number("M") * Units.GRAVITY * levels.metre - weight(entry))
                            > 0.03 * weight(entry)) {
                source.omissions.approximated(entry.line(), Omissions.Effect.MASS, "density");
            }
            if (entry.number("FC", 0) > 0) {
                return material.with("fc", entry.number("FC"));
            }
            for (String key : List.of("Fy", "Fu")) {
                material = entry.number(Source.key(key), 0) > 0
                        ? material.with(key, entry.number(Source.key(key)))
                        : material;
            }
            return entry.number("FYE", 0) > 0 && entry.number("FY", 0) > 0
                    ? material.with("Ry", Math.rint(100 * entry.number("FYE") / entry.number("FY")) / 100)
                    : material;
        });
        return entry.name();
    }

    private static double weight(Entry material) {
        return material.number("WEIGHTPERVOLUME W", 0);
    }

    double unitWeight(String id, Statement user) {
        return weight(source.named("MATERIAL", id, user));
    }
}
