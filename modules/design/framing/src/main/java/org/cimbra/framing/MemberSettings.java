package org.cimbra.framing;

import static org.cimbra.framing.Texts.TEXT;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cimbra.base.InputException;
import org.cimbra.design.DesignContext;
import org.cimbra.design.DesignKeys;
import org.cimbra.model.Material;
import org.cimbra.project.Item;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Registry;
import org.cimbra.steel.SteelParts;
import org.cimbra.steel.strength.CompositeConcrete;

/** What the engineer says of a member: its own keys, and behind them its section's. */
record MemberSettings(List<Item> sources) {
    /** By the member's index. */
    static List<MemberSettings> read(DesignContext context) {
        Map<String, Item> own = withinRange(context.memberSettings(), context);
        Map<String, Item> shared = withinRange(
                DesignKeys.byObject(context.project(), SteelParts.SECTIONS, "section", ModelParts.SECTIONS), context);
        return context.model().members().stream()
                .map(member -> new MemberSettings(Stream.concat(
                                Stream.ofNullable(own.get(member.id())),
                                Stream.ofNullable(shared.get(member.section().id())))
                        .toList()))
                .toList();
    }

    /** An entry with a factor out of range is reported and left out. */
    private static Map<String, Item> withinRange(Map<String, Item> entries, DesignContext context) {
        Map<String, Item> sound = new HashMap<>();
        entries.forEach((id, item) -> {
            try {
                if (item.number("U", 1) > 1 || item.number("Cb", 1) > 5 || item.number("collectorShare", 1) > 1) {
                    throw item.invalid(TEXT.get("bad-factor"));
                }
                sound.put(id, item);
            } catch (InputException e) {
                e.diagnostics().forEach(context.findings());
            }
        });
        return sound;
    }

    private Optional<Item> with(String key) {
        return sources.stream().filter(item -> item.has(key)).findFirst();
    }

    OptionalDouble number(String key) {
        return sources.isEmpty()
                ? OptionalDouble.empty()
                : with(key).stream().mapToDouble(item -> item.number(key)).findFirst();
    }

    /** For a key that something else which was given needs. */
    double required(String key) {
        return with(key).orElse(sources.get(0)).number(key);
    }

    Optional<String> choice(String key) {
        return with(key).map(item -> item.choice(key));
    }

    boolean flag(String key) {
        return with(key).filter(item -> item.flag(key)).isPresent();
    }

    Optional<CompositeConcrete> concrete(Registry<Material> materials) {
        return choice("composite").map(word -> {
            CompositeConcrete.Kind kind = CompositeConcrete.Kind.valueOf(word.toUpperCase(Locale.ROOT));
            Item item = with("concrete").orElse(sources.get(0));
            Material material = materials.namedBy(item, "concrete");
            boolean slab = kind == CompositeConcrete.Kind.SLAB;
            boolean sized = kind != CompositeConcrete.Kind.FILL;
            return new CompositeConcrete(
                    kind,
                    material.strength("fc").orElseThrow(() -> item.invalid(TEXT.get("no-fc", material.id()))),
                    material.elasticModulus(),
                    sized ? required("concreteWidth") : 0,
                    sized ? required("concreteDepth") : 0,
                    number("deck").orElse(0),
                    slab ? required("studs") : 0,
                    slab ? required("studDiameter") : 0,
                    number("bars").orElse(0),
                    kind == CompositeConcrete.Kind.ENCASEMENT ? required("barFy") : 0);
        });
    }
}
