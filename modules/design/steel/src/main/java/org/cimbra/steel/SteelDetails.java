package org.cimbra.steel;

import static org.cimbra.steel.Texts.TEXT;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cimbra.base.InputException;
import org.cimbra.design.DesignContext;
import org.cimbra.design.DesignKeys;
import org.cimbra.framing.MemberSettings;
import org.cimbra.model.Material;
import org.cimbra.project.Item;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Registry;
import org.cimbra.steel.strength.CompositeConcrete;

/** Reads what the engineer says of the steel members. */
final class SteelDetails {
    private SteelDetails() {}

    /** By the member's index. */
    static List<MemberSettings> read(DesignContext context) {
        return MemberSettings.of(
                context.model(),
                withinRange(context.memberSettings(), context),
                withinRange(
                        DesignKeys.byObject(context.project(), SteelParts.SECTIONS, "section", ModelParts.SECTIONS),
                        context));
    }

    /** An entry with a factor out of range is reported and left out. */
    private static Map<String, Item> withinRange(Map<String, Item> entries, DesignContext context) {
        Map<String, Item> valid = new HashMap<>();
        entries.forEach((id, item) -> {
            try {
                if (item.number("U", 1) > 1 || item.number("Cb", 1) > 5 || item.number("collectorShare", 1) > 1) {
                    throw item.invalid(TEXT.get("bad-factor"));
                }
                valid.put(id, item);
            } catch (InputException e) {
                e.diagnostics().forEach(context.findings());
            }
        });
        return valid;
    }

    static Optional<CompositeConcrete> concrete(MemberSettings details, Registry<Material> materials) {
        return details.choice("composite").map(word -> {
            CompositeConcrete.Kind kind = CompositeConcrete.Kind.valueOf(word.toUpperCase(Locale.ROOT));
            Item item = details.entryFor("concrete");
            Material material = materials.namedBy(item, "concrete");
            boolean slab = kind == CompositeConcrete.Kind.SLAB;
            boolean sized = kind != CompositeConcrete.Kind.FILL;
            return new CompositeConcrete(
                    kind,
                    material.strength("fc").orElseThrow(() -> item.invalid(TEXT.get("no-fc", material.id()))),
                    material.elasticModulus(),
                    sized ? details.required("concreteWidth") : 0,
                    sized ? details.required("concreteDepth") : 0,
                    details.number("deck").orElse(0),
                    slab ? details.required("studs") : 0,
                    slab ? details.required("studDiameter") : 0,
                    details.number("bars").orElse(0),
                    kind == CompositeConcrete.Kind.ENCASEMENT ? details.required("barFy") : 0);
        });
    }
}
