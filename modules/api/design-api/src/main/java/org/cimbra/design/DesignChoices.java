package org.cimbra.design;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.model.Combination;
import org.cimbra.project.Findings;
import org.cimbra.project.Item;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Registry;

/** The project's choices about load combinations. */
public final class DesignChoices {
    private DesignChoices() {}

    /** The engineer's own combinations, read once the ids of all cases are known. Mistakes go to the findings. */
    public static List<Combination> combinations(Json.Obj project, Set<String> caseIds, Findings findings) {
        Registry<Combination> combinations = new Registry<>(DesignKeys.COMBINATIONS);
        combinations.readFrom(Item.project(project, Units.SI, findings), item -> combination(item, caseIds));
        return combinations.values();
    }

    /** An object with an id and factors on known cases. */
    public static Combination combination(Item item, Set<String> caseIds) {
        item.require("factors");
        Map<String, Double> factors = item.factors("factors");
        for (String id : factors.keySet()) {
            if (!caseIds.contains(id)) {
                throw item.unknown("factors", id, ModelParts.LOAD_CASES.plural(), caseIds);
            }
        }
        return new Combination(item.text("id"), factors, "", false);
    }

    public static boolean asksAllowableStress(Json.Obj project) {
        return Item.project(DesignKeys.GENERAL, project, Units.SI, new Findings())
                .chooses("design.method", "asd");
    }
}
