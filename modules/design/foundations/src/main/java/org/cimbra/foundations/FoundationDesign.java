package org.cimbra.foundations;

import static org.cimbra.foundations.Texts.TEXT;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.analysis.CoverageEntry;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.output.JsonOutput;
import org.cimbra.output.Listing;
import org.cimbra.output.Table;
import org.cimbra.output.Tabulated;
import org.cimbra.project.Place;
import org.cimbra.tables.TraceJson;

/** The project's foundations, checked. */
public record FoundationDesign(
        List<Footing> footings,
        List<BearingResult> bearings,
        List<TieBeam> ties,
        List<RetainingWall> walls,
        List<SoilCombination> combinations,
        Trace trace)
        implements Tabulated {
    @Override
    public List<Trace> traces() {
        return List.of(trace);
    }

    @Override
    public List<CoverageEntry> coverage() {
        List<Place.Entry> concrete = Stream.concat(
                        footings.stream().map(footing -> new Place.Entry(FoundationParts.FOOTINGS.key(), footing.id())),
                        walls.stream().map(wall -> new Place.Entry(FoundationParts.RETAINING_WALLS.key(), wall.id())))
                .toList();
        return concrete.isEmpty()
                ? List.of()
                : List.of(CoverageEntry.notChecked(
                        "foundations.strength",
                        TEXT.get("coverage.strength"),
                        "",
                        TEXT.get("coverage.strength.why"),
                        concrete));
    }

    @Override
    public List<Table> tables() {
        return Stream.of(footingTable(), bearingTable(false), bearingTable(true), tieTable(), wallTable())
                .filter(table -> table.size() > 0)
                .toList();
    }

    public Table footingTable() {
        return Listing.of(TEXT, "footings", footings)
                .text("footing", Footing::id)
                .cell(
                        "supports",
                        footing -> footing.carried().size() == 1
                                ? Text.of(footing.carried().get(0))
                                : TEXT.get("several", footing.carried().size()))
                .number("x", Dimension.LENGTH, footing -> footing.centre().x())
                .number("y", Dimension.LENGTH, footing -> footing.centre().y())
                .number("sizeX", Dimension.LENGTH, Footing::sizeX)
                .number("sizeY", Dimension.LENGTH, Footing::sizeY)
                .number("thickness", Dimension.LENGTH, Footing::thickness)
                .cell(
                        "piles",
                        footing -> footing.isOnPiles()
                                ? Table.number(footing.piles().size())
                                : Text.EMPTY)
                .cell(
                        TEXT.get("column.ownWeight"),
                        Dimension.FORCE,
                        footing -> trace.ofItem(footing.id()).cell("ownWeight"))
                .about(footing -> new Place.Entry(FoundationParts.FOOTINGS.key(), footing.id()))
                .table()
                .withoutBlankColumns();
    }

    public Table bearingTable(boolean piles) {
        Listing<BearingResult> table = Listing.of(
                        TEXT,
                        piles ? "pile-loads" : "soil-pressures",
                        bearings.stream()
                                .filter(bearing -> bearing.footing().isOnPiles() == piles)
                                .toList())
                .text("footing", bearing -> bearing.footing().id())
                .cell("capacity", bearing -> bearing.capacity().label())
                .text("combination", BearingResult::combination);
        BiConsumer<String, Dimension> column = (name, dimension) -> table.cell(
                TEXT.get("column." + name),
                dimension,
                bearing -> bearing.values().cell(name));
        column.accept("load", Dimension.FORCE);
        if (piles) {
            column.accept("pileTension", Dimension.FORCE);
            column.accept("pileLoad", Dimension.FORCE);
        } else {
            column.accept("ex", Dimension.LENGTH);
            column.accept("ey", Dimension.LENGTH);
            column.accept("contact", Dimension.NONE);
            column.accept("pressure", Dimension.STRESS);
        }
        return table.cell(
                        TEXT.get("column.limit"),
                        piles ? Dimension.FORCE : Dimension.STRESS,
                        bearing -> bearing.limit().<Text>map(limit -> limit).orElse(Text.EMPTY))
                .cell("result", BearingResult::outcome)
                .about(bearing -> new Place.Entry(
                        FoundationParts.FOOTINGS.key(), bearing.footing().id()))
                .table();
    }

    public boolean isExemptFromTies() {
        return trace.values().stream().anyMatch(value -> value.name().equals("tiesRequired") && !value.flag());
    }

    public Table tieTable() {
        return Listing.of(TEXT, "ties", ties)
                .text("from", tie -> tie.from().id())
                .text("to", tie -> tie.to().id())
                .number("length", Dimension.LENGTH, TieBeam::length)
                .cell(TEXT.get("column.Pm"), Dimension.FORCE, TieBeam::load)
                .cell(TEXT.get("column.tieForce"), Dimension.FORCE, TieBeam::force)
                .table();
    }

    public Table wallTable() {
        Listing<RetainingWall> table =
                Listing.of(TEXT, "retaining-walls", walls).text("wall", RetainingWall::id);
        Stream.of(
                        Map.entry("H", Dimension.LENGTH),
                        Map.entry("seismicDesign", Dimension.NONE),
                        Map.entry("kh", Dimension.NONE),
                        Map.entry("KAE", Dimension.NONE),
                        Map.entry("PAE", Dimension.FORCE_PER_LENGTH),
                        Map.entry("thrustHeight", Dimension.LENGTH))
                .forEach(column -> table.cell(
                        TEXT.get("column." + column.getKey()),
                        column.getValue(),
                        wall -> wall.values().cell(column.getKey())));
        return table.cell(
                        "reason",
                        wall -> wall.values()
                                .find("seismicDesign")
                                .orElseThrow()
                                .note())
                .about(wall -> new Place.Entry(FoundationParts.RETAINING_WALLS.key(), wall.id()))
                .table();
    }

    /** A footing's worst use of any capacity; empty if none is given. */
    public Optional<BearingResult> worst(String footing) {
        return bearings.stream()
                .filter(bearing -> bearing.footing().id().equals(footing)
                        && bearing.ratio().isPresent())
                .max(Comparator.comparingDouble(bearing -> bearing.ratio().orElseThrow()));
    }

    @Override
    public void write(JsonOutput out, Display display) {
        TraceJson values = new TraceJson(out, display);
        Map<String, List<BearingResult>> byFooting = bearings.stream()
                .collect(Collectors.groupingBy(
                        bearing -> bearing.footing().id(), LinkedHashMap::new, Collectors.toList()));
        out.object("foundations", () -> {
            out.object(
                    "footings",
                    () -> byFooting.forEach((id, all) -> out.object(
                            id,
                            () -> all.forEach(bearing ->
                                    out.object(bearing.capacity().key(), () -> {
                                        out.put("combination", bearing.combination());
                                        out.put("stable", bearing.demand().isPresent());
                                        values.byName(bearing.values().own());
                                        bearing.ratio().stream()
                                                .filter(Double::isFinite)
                                                .forEach(ratio -> out.put("ratio", ratio));
                                    })))));
            out.objects("ties", ties, tie -> {
                out.put("from", tie.from().id());
                out.put("to", tie.to().id());
                values.byName(List.of((TracedValue) tie.load(), (TracedValue) tie.force()));
            });
            out.object(
                    "retainingWalls",
                    () -> walls.forEach(wall -> out.object(
                            wall.id(), () -> values.byName(wall.values().own()))));
            out.objects("combinations", combinations, each -> {
                out.put("id", each.combination().id());
                out.put("capacity", each.capacity().key());
                out.object(
                        "factors",
                        () -> each.combination().factors().forEach((id, factor) -> out.put(id, factor.doubleValue())));
            });
        });
    }
}
