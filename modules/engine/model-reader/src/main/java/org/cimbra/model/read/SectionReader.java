package org.cimbra.model.read;

import static org.cimbra.model.read.Texts.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cimbra.model.Material;
import org.cimbra.model.Section;
import org.cimbra.model.SectionProperties;
import org.cimbra.model.Shape;
import org.cimbra.model.ShapeCatalog;
import org.cimbra.project.Item;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Registry;

/** Reads materials and sections. */
final class SectionReader {
    private static final List<String> SIZES =
            List.of("A", "I33", "I22", "J", "As2", "As3", "width", "depth", "web", "flange", "name");
    private static final List<String> STRENGTHS = List.of(
            "Fy",
            "Fu",
            "Ry",
            "fc",
            "fm",
            "allowable.axial",
            "allowable.bending",
            "allowable.shear",
            "allowable.tension");

    private SectionReader() {}

    static Registry<Material> materials(Item project) {
        Registry<Material> materials = new Registry<>(ModelParts.MATERIALS);
        materials.readFrom(project, SectionReader::material);
        return materials;
    }

    static Registry<Section> sections(Item project, Registry<Material> materials) {
        Registry<Section> sections = new Registry<>(ModelParts.SECTIONS);
        sections.readFrom(project, item -> {
            Material material = materials.namedBy(item, "material");
            Shape shape = shape(item);
            return modified(new Section(item.text("id"), material, shape, shape.properties()), item);
        });
        return sections;
    }

    private static Material material(Item item) {
        double nu = item.number("nu");
        if (nu < 0 || nu > 0.5) {
            throw item.wrong("nu", item.require("nu"), TEXT.get("expected.between", 0, 0.5));
        }
        return new Material(
                item.text("id"),
                item.number("E"),
                nu,
                item.number("unitWeight", 0),
                STRENGTHS.stream().filter(item::has).collect(Collectors.toUnmodifiableMap(key -> key, item::number)),
                item.has("kind") ? Optional.of(item.choice("kind", Material.Kind.class)) : Optional.empty());
    }

    /** With the {@code modifiers} of a section or a member. */
    static Section modified(Section section, Item item) {
        if (!item.has("modifiers")) {
            return section;
        }
        SectionProperties plain = section.properties();
        ToDoubleFunction<String> on = key -> item.number("modifiers." + key, 1);
        return new Section(
                section.id(),
                section.material(),
                section.shape(),
                new SectionProperties(
                        plain.area() * on.applyAsDouble("A"),
                        plain.i33() * on.applyAsDouble("I33"),
                        plain.i22() * on.applyAsDouble("I22"),
                        plain.torsion() * on.applyAsDouble("J"),
                        plain.shearArea2() * on.applyAsDouble("As2"),
                        plain.shearArea3() * on.applyAsDouble("As3"),
                        plain.weightArea() * on.applyAsDouble("weight")));
    }

    private static Shape shape(Item item) {
        String shape = item.choice("shape");
        List<String> used =
                switch (shape) {
                    case "general" -> SIZES.subList(0, 6);
                    case "catalog" -> List.of("name");
                    case "rectangle" -> List.of("width", "depth");
                    case "circle" -> List.of("depth");
                    case "pipe" -> List.of("depth", "web");
                    default -> List.of("width", "depth", "web", "flange");
                };
        List<String> unused = SIZES.stream()
                .filter(key -> item.has(key) && !used.contains(key))
                .sorted()
                .toList();
        if (!unused.isEmpty()) {
            item.warn("unused-key", TEXT.get("unused-for-shape", unused, shape));
        }
        if (used.contains("web")
                && (2 * item.number("web") >= item.number(used.get(0))
                        || (used.contains("flange") && 2 * item.number("flange") >= item.number("depth")))) {
            throw item.invalid(TEXT.get("thick-plates"));
        }
        return switch (shape) {
            case "general" ->
                Shape.general(new SectionProperties(
                        item.number("A"),
                        item.number("I33"),
                        item.number("I22"),
                        item.number("J"),
                        item.number("As2", 0),
                        item.number("As3", 0),
                        item.number("A")));
            case "catalog" ->
                ShapeCatalog.lookUp(item.text("name"))
                        .orElseThrow(() -> item.unknown(
                                "name",
                                item.text("name"),
                                TEXT.get("catalog"),
                                ShapeCatalog.installed().stream()
                                        .flatMap(catalog -> catalog.names().stream())
                                        .toList()));
            case "rectangle" -> Shape.rectangle(item.number("width"), item.number("depth"));
            case "circle" -> Shape.round(item.number("depth"), item.number("depth") / 2);
            case "pipe" -> Shape.round(item.number("depth"), item.number("web"));
            default ->
                Shape.plated(
                        item.choice("shape", Shape.Kind.class),
                        item.number("depth"),
                        item.number("width"),
                        item.number("web"),
                        item.number("flange"));
        };
    }
}
