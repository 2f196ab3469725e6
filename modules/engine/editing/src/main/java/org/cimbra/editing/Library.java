package org.cimbra.editing;

import static org.cimbra.editing.Texts.TEXT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cimbra.base.DataTable;
import org.cimbra.base.Dimension;
import org.cimbra.base.InputException;
import org.cimbra.base.Spelling;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.model.ShapeCatalog;
import org.cimbra.project.Field;
import org.cimbra.project.ModelParts;
import org.cimbra.project.ProjectHeader;
import org.cimbra.project.TypedQuantity;

/** Materials as they are specified in Guatemala, and sections by the names that engineers give them. */
public final class Library {
    private static final List<DataTable.Row> MATERIALS = DataTable.read(Library.class, "materials.txt");
    private static final Pattern SIZES = Pattern.compile("(?:[A-Za-z]\\s*)?([\\d.,]+)\\s*[xX×]\\s*([\\d.,]+)");

    private Library() {}

    public static Field materials() {
        return Field.choice(
                        "material",
                        MATERIALS.stream().map(row -> row.text("id")).toList(),
                        MATERIALS.stream()
                                .map(row -> TEXT.get("material." + row.text("kind"), row.text("grade")))
                                .toList())
                .labelled(ModelParts.MATERIALS.singular());
    }

    /** The project with a material of the library, unless it has one of that id. */
    public static Json.Obj withMaterial(Json.Obj project, String id) {
        if (Layout.objects(project, "materials")
                .anyMatch(material -> Layout.id(material).equals(id))) {
            return project;
        }
        DataTable.Row row = MATERIALS.stream()
                .filter(each -> each.text("id").equals(id))
                .findFirst()
                .orElseThrow();
        Json.Obj material = Json.Obj.EMPTY.with("id", id);
        for (String key : List.of("E", "nu", "unitWeight", "fc", "fm", "Fy", "Fu", "Ry")) {
            if (!row.text(key).isEmpty()) {
                material = material.with(
                        key,
                        new BigDecimal(
                                        TypedQuantity.parse(
                                                row.text(key),
                                                ModelParts.MATERIALS.field(key).dimension(),
                                                ProjectHeader.read(project).units()),
                                        new MathContext(6))
                                .doubleValue());
            }
        }
        return project.adding(List.of("materials"), List.of(material));
    }

    /** Whether a name is a rectangle's, such as {@code 30x60} or {@code V30x60}, and not a catalogue shape's. */
    public static boolean isRectangle(String name) {
        return ShapeCatalog.lookUp(name).isEmpty()
                && SIZES.matcher(name.strip()).matches();
    }

    /**
     * The project with a section of that name: a catalogue shape, or a rectangle's width and depth in centimetres.
     *
     * @param cracked the factor on a rectangle's inertias
     */
    public static Json.Obj withSection(Json.Obj project, String name, String material, double cracked) {
        if (Layout.objects(project, "sections")
                .anyMatch(section -> Layout.id(section).equals(name))) {
            return project;
        }
        Json.Obj section = Json.Obj.EMPTY.with("id", name).with("material", material);
        Matcher sizes = SIZES.matcher(name.strip());
        if (isRectangle(name) && sizes.matches()) {
            Units units = ProjectHeader.read(project).units();
            section = section.with("shape", "rectangle")
                    .with("width", TypedQuantity.parse(sizes.group(1) + " cm", Dimension.LENGTH, units))
                    .with("depth", TypedQuantity.parse(sizes.group(2) + " cm", Dimension.LENGTH, units));
            section = cracked == 1
                    ? section
                    : section.with(
                            "modifiers", Json.Obj.EMPTY.with("I33", cracked).with("I22", cracked));
        } else {
            section = section.with("shape", "catalog")
                    .with(
                            "name",
                            ShapeCatalog.lookUp(name)
                                    .map(org.cimbra.model.Shape::name)
                                    .orElseThrow(() -> new InputException(TEXT.get(
                                            "no-section",
                                            name,
                                            Spelling.suggestion(
                                                    name,
                                                    ShapeCatalog.installed().stream()
                                                            .flatMap(catalog -> catalog.names().stream())
                                                            .toList())))));
        }
        return project.adding(List.of("sections"), List.of(section));
    }
}
