package org.cimbra.report.sections;

import static org.cimbra.report.sections.Texts.TEXT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.model.Material;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Section;
import org.cimbra.model.SectionProperties;
import org.cimbra.model.Shape;
import org.cimbra.output.Listing;
import org.cimbra.output.Table;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.NamedSection;
import org.cimbra.output.report.ReportSection;
import org.cimbra.project.ModelParts;
import org.cimbra.report.FormulaTypesetter;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;

/** The materials, the sections with the stiffness that the analysis used, and where they are used. */
@ServiceProvider(service = ReportSection.class, position = 500)
public final class MaterialsSection extends NamedSection {
    public MaterialsSection() {
        super(TEXT, "materials");
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        Model model = analysis.model().orElseThrow();
        if (analysis.project().itemsAt("materials").isEmpty()) {
            return List.of();
        }
        Map<String, Material> kinds =
                model.materials().stream().collect(Collectors.toMap(Material::id, material -> material));
        Listing<Json> materials = Listing.of(
                        TEXT, "materials", analysis.project().itemsAt("materials"))
                .text("material", material -> material.textAt("id").orElseThrow())
                .cell(
                        ModelParts.MATERIALS.field("kind").label(),
                        Dimension.NONE,
                        material -> kind(kinds.get(material.textAt("id").orElseThrow())));
        for (String key : List.of("E", "nu", "unitWeight", "fc", "fm", "Fy", "Fu")) {
            Dimension dimension = ModelParts.MATERIALS.field(key).dimension();
            materials.cell(
                    FormulaTypesetter.prose(TEXT.get("material." + key)),
                    dimension,
                    material -> given(material.at(key), dimension, analysis.units()));
        }
        Map<String, Json> written = analysis.project().itemsAt("sections").stream()
                .collect(Collectors.toMap(section -> section.textAt("id").orElseThrow(), section -> section));
        Map<Section, List<Member>> users = model.members().stream()
                .collect(Collectors.groupingBy(Member::section, LinkedHashMap::new, Collectors.toList()));
        List<List<Member>> used = List.copyOf(users.values());
        Function<List<Member>, Json> json = members ->
                Objects.requireNonNull(written.get(members.get(0).section().id()));
        Table sections = Listing.of(TEXT, "sections", used)
                .text("section", members -> members.get(0).section().id())
                .text("material", members -> members.get(0).section().material().id())
                .cell("shape", members -> shape(members.get(0).section().shape()))
                .text(
                        "modifiers",
                        members -> Stream.of(
                                        json.apply(members),
                                        analysis.project()
                                                .itemsAt("members")
                                                .get(members.get(0).index()))
                                .flatMap(object -> object.objectAt(List.of("modifiers")).members().entrySet().stream())
                                .map(factor -> factor.getKey() + "\u00A0×\u00A0"
                                        + factor.getValue().typed())
                                .collect(Collectors.joining(", ")))
                .cell(
                        "ends",
                        members -> Text.join(
                                "; ",
                                members.stream()
                                        .collect(Collectors.toMap(
                                                member -> List.of(member.truss(), member.releaseI(), member.releaseJ()),
                                                InputTables::ends,
                                                (first, next) -> first,
                                                LinkedHashMap::new))
                                        .values()
                                        .stream()
                                        .toList()))
                .number("count", Dimension.NONE, List::size)
                .number(
                        "weight",
                        Dimension.FORCE,
                        members -> members.stream()
                                .mapToDouble(member ->
                                        member.length() * member.section().weightPerLength())
                                .sum())
                .table()
                .withoutBlankColumns();
        Listing<Section> properties = Listing.of(TEXT, "section-properties", List.copyOf(users.keySet()))
                .text("section", Section::id);
        property(properties, "A", Dimension.AREA, SectionProperties::area);
        property(properties, "I_33", Dimension.SECOND_MOMENT, SectionProperties::i33);
        property(properties, "I_22", Dimension.SECOND_MOMENT, SectionProperties::i22);
        property(properties, "J", Dimension.SECOND_MOMENT, SectionProperties::torsion);
        property(properties, "A_s2", Dimension.AREA, SectionProperties::shearArea2);
        property(properties, "A_s3", Dimension.AREA, SectionProperties::shearArea3);
        return List.of(
                new Block.Tabular(materials.table().withoutBlankColumns()),
                new Block.Tabular(sections, 80),
                new Block.Tabular(properties.table(), 80),
                new Block.Tabular(SurfaceTables.walls(model), 40),
                new Block.Tabular(SurfaceTables.slabs(model), 40),
                new Block.Data(SurfaceTables.wallGeometry(model)));
    }

    private static void property(
            Listing<Section> table, String symbol, Dimension dimension, ToDoubleFunction<SectionProperties> value) {
        table.cell(
                FormulaTypesetter.symbol(symbol),
                dimension,
                section -> new Quantity(value.applyAsDouble(section.properties()), dimension));
    }

    private static Text given(Optional<Json> number, Dimension dimension, Units units) {
        return number.orElse(null) instanceof Json.Num value
                ? new Quantity(units.toSi(value.value(), dimension), dimension)
                : Text.EMPTY;
    }

    /** Blank for a material that nothing is made of. */
    private static Text kind(@Nullable Material material) {
        if (material == null) {
            return Text.EMPTY;
        }
        return material.kind()
                .map(kind -> ModelParts.MATERIALS.field("kind").labelOf(kind.key()))
                .orElse(TEXT.get(material.isAmbiguous() ? "material.ambiguous" : "material.unknown"));
    }

    private static Text shape(Shape shape) {
        if (!shape.name().isEmpty() || shape.kind() == Shape.Kind.GENERAL) {
            return shape.name().isEmpty() ? TEXT.get("shape.general") : Text.of(shape.name());
        }
        List<Quantity> sizes = DoubleStream.of(shape.width(), shape.depth(), shape.web(), shape.flange())
                .mapToObj(size -> new Quantity(size, Dimension.LENGTH))
                .toList();
        Text name =
                ModelParts.SECTIONS.field("shape").labelOf(shape.kind().name().toLowerCase(Locale.ROOT));
        return switch (shape.kind()) {
            case RECTANGLE -> TEXT.get("shape.rectangle", sizes.get(0), sizes.get(1));
            case CIRCLE, PIPE ->
                Text.join(
                        " ",
                        List.of(name, Text.join(" × ", sizes.subList(1, shape.kind() == Shape.Kind.PIPE ? 3 : 2))));
            default -> Text.join(" ", List.of(name, Text.join(" × ", sizes)));
        };
    }
}
