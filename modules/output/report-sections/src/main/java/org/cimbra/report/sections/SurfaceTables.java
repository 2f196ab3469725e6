package org.cimbra.report.sections;

import static org.cimbra.report.sections.Texts.TEXT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.model.Model;
import org.cimbra.model.Slab;
import org.cimbra.model.Surface;
import org.cimbra.model.Wall;
import org.cimbra.output.Listing;
import org.cimbra.output.Table;
import org.cimbra.project.ModelParts;

/** Walls and slabs as tables. Those that are made alike take one row. */
final class SurfaceTables {
    private SurfaceTables() {}

    static Table walls(Model model) {
        List<List<Wall>> alike = List.copyOf(model.walls().stream()
                .collect(Collectors.groupingBy(Wall::surface, LinkedHashMap::new, Collectors.toList()))
                .values());
        return made(
                        Listing.of(TEXT, "wall-types", alike)
                                .text(
                                        "walls",
                                        walls -> InputTables.some(
                                                walls.stream().map(Wall::id).toList())),
                        walls -> Optional.of(walls.get(0).surface()))
                .number("count", Dimension.NONE, List::size)
                .number(
                        "weight",
                        Dimension.FORCE,
                        walls -> walls.stream().mapToDouble(Wall::weight).sum())
                .table();
    }

    static Table slabs(Model model) {
        List<List<Slab>> alike = List.copyOf(model.slabs().stream()
                .collect(Collectors.groupingBy(
                        slab -> List.of(
                                slab.surface(), slab.behaviour(), slab.span().isPresent()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
        return made(
                        Listing.of(TEXT, "slab-types", alike)
                                .text(
                                        "slabs",
                                        slabs -> InputTables.some(
                                                slabs.stream().map(Slab::id).toList())),
                        slabs -> slabs.get(0).surface())
                .cell("behaviour", slabs -> behaviour(slabs.get(0)))
                .number(
                        "area",
                        Dimension.AREA,
                        slabs -> slabs.stream()
                                .mapToDouble(slab -> slab.outline().area())
                                .sum())
                .number(
                        "weight",
                        Dimension.FORCE,
                        slabs -> slabs.stream()
                                .mapToDouble(slab -> slab.outline().area() * slab.weightPerArea())
                                .sum())
                .table()
                .withoutBlankColumns();
    }

    private static Text behaviour(Slab slab) {
        Text name = ModelParts.SLABS
                .field("behaviour")
                .labelOf(slab.behaviour().name().toLowerCase(Locale.ROOT));
        return slab.behaviour() == Slab.Behaviour.SHELL
                ? name
                : TEXT.get(slab.span().isPresent() ? "one-way" : "two-way", name);
    }

    private static <T> Listing<T> made(Listing<T> table, Function<T, Optional<Surface>> surface) {
        return table.text(
                        "material",
                        row -> surface.apply(row)
                                .map(made -> made.material().id())
                                .orElse(""))
                .cell(
                        TEXT.get("column.thickness"),
                        Dimension.LENGTH,
                        row -> surface.apply(row)
                                .<Text>map(made -> new Quantity(made.thickness(), Dimension.LENGTH))
                                .orElse(Text.EMPTY))
                .text(
                        "plane-factors",
                        row -> surface.apply(row)
                                .map(made ->
                                        Display.rounded(made.inPlane()) + " / " + Display.rounded(made.outOfPlane()))
                                .orElse(""));
    }

    static Table wallGeometry(Model model) {
        Listing<Wall> table = Listing.of(TEXT, "walls", model.walls())
                .text("wall", Wall::id)
                .text("story", wall -> wall.story().id());
        for (Direction axis : Direction.values()) {
            table.cell(
                    Text.of(axis.key() + "1"),
                    Dimension.LENGTH,
                    wall -> new Quantity(wall.from().along(axis), Dimension.LENGTH));
            table.cell(
                    Text.of(axis.key() + "2"),
                    Dimension.LENGTH,
                    wall -> new Quantity(wall.to().along(axis), Dimension.LENGTH));
        }
        return made(table, wall -> Optional.of(wall.surface()))
                .number("openings", Dimension.NONE, wall -> wall.openings().size())
                .table();
    }
}
