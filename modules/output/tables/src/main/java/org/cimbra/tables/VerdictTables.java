package org.cimbra.tables;

import static org.cimbra.tables.Texts.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.CoverageEntry;
import org.cimbra.analysis.ProjectVerdict;
import org.cimbra.analysis.StorySummary;
import org.cimbra.base.Dimension;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.model.Story;
import org.cimbra.model.building.Building;
import org.cimbra.model.building.PlanReading;
import org.cimbra.model.building.SystemFound;
import org.cimbra.output.Listing;
import org.cimbra.output.Table;
import org.cimbra.project.Place;
import org.cimbra.solver.Floor;

/** The coverage and the reading of the building as tables. */
public final class VerdictTables {
    private VerdictTables() {}

    public static Table coverage(ProjectVerdict verdict) {
        return Listing.of(TEXT, "coverage", verdict.coverage())
                .cell("requirement", CoverageEntry::subject)
                .cell("state", VerdictTables::state)
                .text("clause", CoverageEntry::clause)
                .cell("objects", CoverageEntry::someObjects)
                .text("id", CoverageEntry::id)
                .cell("reason", VerdictTables::reason)
                .about(entry -> entry.objects().isEmpty()
                        ? new Place.Project()
                        : entry.objects().get(0))
                .table();
    }

    /** What is not checked or is checked by others, in few columns. A warning's words are left to the diagnostics. */
    public static Table left(ProjectVerdict verdict) {
        return Listing.of(
                        TEXT,
                        "left",
                        Stream.concat(verdict.open().stream(), verdict.byOthers().stream())
                                .toList())
                .text("id", CoverageEntry::id)
                .cell("state", VerdictTables::state)
                .cell(
                        "requirement",
                        entry -> entry.isWarning() && entry.note().isEmpty()
                                ? entry.subject()
                                : TEXT.get("because", subject(entry), reason(entry)))
                .table();
    }

    public static Text state(CoverageEntry entry) {
        return new Table.Outcome(entry.state().tone(), entry.state().label());
    }

    /** With its first objects. */
    public static Text subject(CoverageEntry entry) {
        return entry.objects().isEmpty()
                ? entry.subject()
                : TEXT.get("with-objects", entry.subject(), entry.someObjects());
    }

    private static Text reason(CoverageEntry entry) {
        return entry.note().isEmpty() ? entry.reason() : TEXT.get("engineer-note", entry.note());
    }

    public static Table building(Analysis analysis) {
        List<Table.Row> rows = new ArrayList<>();
        analysis.building().filter(building -> !building.levels().isEmpty()).ifPresent(building -> {
            Building.Base base = building.base();
            Building.Roof roof = building.roof();
            rows.add(row(
                    "base",
                    base.given(),
                    TEXT.get(
                            "reading.base.is",
                            base.story().map(story -> Text.of(story.id())).orElse(TEXT.get("reading.foot")),
                            length(base.elevation()))));
            rows.add(row(
                    "axes",
                    building.axes().given(),
                    building.axes().isTurned()
                            ? TEXT.get("reading.axes.turned", building.axes().degrees())
                            : TEXT.get("reading.axes.global")));
            rows.add(row(
                    "roof",
                    roof.given(),
                    TEXT.get(
                            roof.topHeight() > roof.meanHeight() ? "reading.roof.pitched" : "reading.roof.flat",
                            roof.story().map(Story::id).orElse(""),
                            length(roof.meanHeight()),
                            length(roof.topHeight()))));
            list(
                    rows,
                    "penthouses",
                    roof.given(),
                    building.levels().stream()
                            .filter(level -> level.use() == Building.Use.PENTHOUSE)
                            .map(level -> Text.of(level.story().id())));
            list(
                    rows,
                    "skipping",
                    false,
                    building.levels().stream()
                            .filter(level -> level.height() != level.story().height())
                            .map(level -> TEXT.get("with-objects", level.story().id(), length(level.height()))));
            list(
                    rows,
                    "apart",
                    false,
                    analysis.stories().stream()
                            .filter(story -> apart(story) > 0)
                            .map(story -> TEXT.get(
                                    "with-objects", story.story().id(), new Quantity(apart(story), Dimension.FORCE))));
            plan(rows, building.plan());
            building.systems()
                    .forEach((direction, system) -> rows.add(
                            Table.Row.of(TEXT.get("reading.system", direction), source(false), shares(system))));
        });
        return NamedTables.table("building", "aspect source reading", rows);
    }

    private static void plan(List<Table.Row> rows, PlanReading plan) {
        list(
                rows,
                "blocks",
                false,
                plan.blocks().stream()
                        .map(block ->
                                TEXT.get(block.tied() ? "reading.block.tied" : "reading.block.free", block.id())));
        list(
                rows,
                "corners",
                false,
                plan.stories().stream()
                        .filter(story -> story.reentrantRatio() > 0)
                        .map(story -> percent(story.story().id(), story.reentrantRatio())));
        list(
                rows,
                "openings",
                false,
                plan.stories().stream()
                        .filter(story -> story.openingRatio() > 0)
                        .map(story -> percent(story.story().id(), story.openingRatio())));
        list(
                rows,
                "stopping",
                false,
                plan.discontinuities().stream()
                        .map(found -> TEXT.get(
                                "with-objects", found.id(), found.standsOn().id())));
    }

    private static double apart(StorySummary story) {
        return Units.GRAVITY
                * story.floor().offLevel().stream()
                        .filter(Floor.OffLevel::apart)
                        .mapToDouble(Floor.OffLevel::mass)
                        .sum();
    }

    private static Text shares(SystemFound system) {
        return Text.join(
                ", ",
                Stream.of(SystemFound.Element.values())
                        .filter(element -> system.share(element) >= 0.005)
                        .sorted(Comparator.comparingDouble(element -> -system.share(element)))
                        .map(element -> percent(TEXT.get("reading.element." + element.key()), system.share(element)))
                        .toList());
    }

    private static Text percent(Object of, double share) {
        return TEXT.get("with-objects", of, Math.round(100 * share) + " %");
    }

    private static void list(List<Table.Row> rows, String aspect, boolean given, Stream<Text> items) {
        List<Text> all = items.toList();
        if (!all.isEmpty()) {
            rows.add(row(
                    aspect,
                    given,
                    Text.join(
                            ", ",
                            all.size() > 12
                                    ? Stream.concat(all.stream().limit(12), Stream.of(Text.of("…")))
                                            .toList()
                                    : all)));
        }
    }

    private static Table.Row row(String aspect, boolean given, Text reading) {
        return Table.Row.of(TEXT.get("reading." + aspect), source(given), reading);
    }

    private static Text source(boolean given) {
        return TEXT.get(given ? "reading.given" : "reading.inferred");
    }

    private static Text length(double metres) {
        return new Quantity(metres, Dimension.LENGTH);
    }
}
