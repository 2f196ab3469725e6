package org.cimbra.plausibility;

import static org.cimbra.plausibility.Texts.TEXT;

import java.util.List;
import java.util.Set;
import org.cimbra.document.Json;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Part;

/** Modifiers that are neither a factor for cracking or composite action, nor a deliberate rigid link or release. */
final class ModifierSlips {
    private static final Range STIFFNESS = Range.ratio(0.1, 0.7, 5);
    private static final Range WEIGHT = Range.ratio(0, 1, 5);

    /** From here up, a factor on a stiffness is meant to make it rigid. */
    private static final double RIGID = 100;

    /** From here down, it is meant to take the stiffness away. */
    private static final double RELEASED = 0.001;

    /** The stiffnesses that are often lowered to any small value. */
    private static final Set<String> SECONDARY = Set.of("J", "As2", "As3", "outOfPlane");

    private ModifierSlips() {}

    static void check(WrittenProject project, Slips slips) {
        project.sections.forEach(section -> check(ModelParts.SECTIONS, section, slips));
        for (Part list : List.of(ModelParts.MEMBERS, ModelParts.WALLS, ModelParts.SLABS)) {
            project.json.itemsAt(list.key()).forEach(object -> check(list, object, slips));
        }
    }

    private static void check(Part list, Json object, Slips slips) {
        if (object.at("modifiers").orElse(null) instanceof Json.Obj modifiers) {
            for (String key : modifiers.members().keySet()) {
                boolean weight = key.equals("weight");
                WrittenProject.number(modifiers, key)
                        .filter(factor -> factor > 0 && (weight || !isDeliberate(key, factor)))
                        .ifPresent(factor -> slips.checkRange(
                                WrittenProject.subject(list, object),
                                list.key() + ".modifier",
                                TEXT.get("modifier", key),
                                factor,
                                weight ? WEIGHT : STIFFNESS));
            }
        }
    }

    private static boolean isDeliberate(String key, double factor) {
        return factor >= RIGID
                || factor <= RELEASED
                || factor == 10
                || factor == 0.01
                || factor == 0.05
                || (factor < 1 && SECONDARY.contains(key));
    }
}
