package org.cimbra.box;

import static org.cimbra.box.Texts.TEXT;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cimbra.analysis.CoverageEntry;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.base.Display;
import org.cimbra.output.JsonOutput;
import org.cimbra.output.Listing;
import org.cimbra.output.Table;
import org.cimbra.output.Tabulated;
import org.cimbra.project.Place;
import org.cimbra.tables.TraceJson;

/** The walls under the box method; none where it does not apply. */
public record BoxDesign(List<BoxWall> walls, Trace trace) implements Tabulated {
    @Override
    public List<Trace> traces() {
        return List.of(trace);
    }

    @Override
    public List<CoverageEntry> coverage() {
        List<Place.Entry> masonry = CoverageEntry.objects(
                "walls",
                walls.stream().filter(BoxWall::masonry).map(wall -> wall.wall().id()));
        return masonry.isEmpty()
                ? List.of()
                : List.of(CoverageEntry.notChecked(
                        "box.out-of-plane",
                        TEXT.get("coverage.out-of-plane"),
                        "",
                        TEXT.get("coverage.out-of-plane.why"),
                        masonry));
    }

    @Override
    public List<Table> tables() {
        return Stream.of(
                        table("box-shears", wall -> true, "k direct V finiteElement M"),
                        table("box-loads", wall -> true, "area PM PV"),
                        table("box-masonry", BoxWall::masonry, "fa fb fv ft compressionRatio shearRatio"),
                        table("box-concrete", wall -> !wall.masonry(), "PuMax PuMin V M"))
                .filter(table -> table.size() > 0)
                .toList();
    }

    private Table table(String id, Predicate<BoxWall> listed, String names) {
        Listing<BoxWall> table = Listing.of(
                        TEXT, id, walls.stream().filter(listed).toList())
                .text("wall", wall -> wall.wall().id())
                .text("story", wall -> wall.wall().story().id())
                .about(wall -> new Place.Entry("walls", wall.wall().id()));
        for (String name : names.split(" ", -1)) {
            table.objects().stream()
                    .flatMap(wall -> wall.values().find(name).stream())
                    .findFirst()
                    .ifPresent(value -> table.cell(
                            TEXT.get("column." + name),
                            value.dimension(),
                            wall -> wall.values().cell(name)));
        }
        return table.table();
    }

    @Override
    public void write(JsonOutput out, Display display) {
        if (!walls.isEmpty()) {
            out.object(
                    "box",
                    () -> out.object(
                            "walls",
                            () -> walls.forEach(wall -> out.object(
                                    wall.wall().id(),
                                    () -> new TraceJson(out, display)
                                            .byName(wall.values().own())))));
        }
    }
}
