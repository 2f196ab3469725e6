package org.cimbra.model.read;

import static org.cimbra.model.read.Texts.TEXT;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.cimbra.model.Material;
import org.cimbra.model.Section;
import org.cimbra.model.SectionProperties;
import org.cimbra.model.ShapeCatalog;
import org.openide.util.Lookup;

/** Reads materials and sections. */
final class SectionReader {
    private static final Map<String, List<String>> KEYS_BY_SHAPE = Map.of(
            "general", List.of("A", "I33", "I22", "J", "As2", "As3"),
            "rectangle", List.of("width", "depth"),
            "catalog", List.of("name"));

    private SectionReader() {}

    static Registry<Section> read(Item project) {
        Registry<Material> materials = new Registry<>(Part.MATERIALS);
        materials.readFrom(project, SectionReader::material);
        Registry<Section> sections = new Registry<>(Part.SECTIONS);
        sections.readFrom(
                project, item -> new Section(item.text("id"), materials.namedBy(item, "material"), properties(item)));
        return sections;
    }

    private static Material material(Item item) {
        double nu = item.number("nu");
        if (nu < 0 || nu > 0.5) {
            throw item.wrong("nu", item.require("nu"), TEXT.get("expected.between", 0, 0.5));
        }
        return new Material(item.text("id"), item.number("E"), nu, item.number("unitWeight", 0));
    }

    private static SectionProperties properties(Item item) {
        String shape = item.choice("shape");
        List<String> unused = KEYS_BY_SHAPE.entrySet().stream()
                .filter(keys -> !keys.getKey().equals(shape))
                .flatMap(keys -> keys.getValue().stream())
                .filter(item::has)
                .sorted()
                .toList();
        if (!unused.isEmpty()) {
            item.warn("unused-key", TEXT.get("unused-for-shape", unused, shape));
        }
        SectionProperties plain =
                switch (shape) {
                    case "rectangle" -> SectionProperties.rectangle(item.number("width"), item.number("depth"));
                    case "catalog" -> fromCatalog(item);
                    default ->
                        new SectionProperties(
                                item.number("A"),
                                item.number("I33"),
                                item.number("I22"),
                                item.number("J"),
                                item.number("As2", 0),
                                item.number("As3", 0),
                                item.number("A"));
                };
        return plain.modified(
                item.number("modifiers.A", 1),
                item.number("modifiers.I33", 1),
                item.number("modifiers.I22", 1),
                item.number("modifiers.J", 1));
    }

    private static SectionProperties fromCatalog(Item item) {
        String name = item.text("name");
        Collection<? extends ShapeCatalog> catalogs = Lookup.getDefault().lookupAll(ShapeCatalog.class);
        return catalogs.stream()
                .flatMap(catalog -> catalog.find(name).stream())
                .findFirst()
                .orElseThrow(() -> item.unknown(
                        "name",
                        name,
                        TEXT.get("catalog"),
                        catalogs.stream()
                                .flatMap(catalog -> catalog.names().stream())
                                .toList()));
    }
}
