package org.cimbra.steel;

import static org.cimbra.steel.Texts.TEXT;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.design.DesignContext;
import org.cimbra.model.Material;
import org.cimbra.project.Item;
import org.cimbra.project.Part;
import org.cimbra.project.Registry;
import org.cimbra.steel.strength.CompositeConcrete;

/** What the engineer says of a member: its own keys, and behind them its section's. */
record SteelDetails(List<Item> sources) {
    /** By the member's index. */
    static List<SteelDetails> read(DesignContext context) {
        Map<String, Item> own = byKey(context, SteelParts.MEMBERS, "member", Part.MEMBERS);
        Map<String, Item> shared = byKey(context, SteelParts.SECTIONS, "section", Part.SECTIONS);
        return context.model().members().stream()
                .map(member -> new SteelDetails(Stream.concat(
                                Stream.ofNullable(own.get(member.id())),
                                Stream.ofNullable(shared.get(member.section().id())))
                        .toList()))
                .toList();
    }

    private static Map<String, Item> byKey(DesignContext context, Part part, String key, Part named) {
        Set<String> known = context.analysis().project().itemsAt(named.key()).stream()
                .flatMap(object -> object.textAt("id").stream())
                .collect(Collectors.toSet());
        Map<String, Item> items = new HashMap<>();
        context.project().each(part, item -> {
            if (!known.contains(item.text(key))) {
                throw item.unknown(key, item.text(key), named.plural(), known);
            }
            if (item.number("U", 1) > 1 || item.number("Cb", 1) > 5 || item.number("collectorShare", 1) > 1) {
                throw item.invalid(TEXT.get("bad-factor"));
            }
            if (items.put(item.text(key), item) != null) {
                throw item.invalid(TEXT.get("listed-twice", item.text(key)));
            }
        });
        return items;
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
