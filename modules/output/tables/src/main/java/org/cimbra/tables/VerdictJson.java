package org.cimbra.tables;

import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.analysis.ProjectVerdict;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.document.Json;
import org.cimbra.model.Story;
import org.cimbra.model.building.Building;
import org.cimbra.model.building.PlanReading;
import org.cimbra.model.building.SystemFound;
import org.cimbra.output.JsonOutput;
import org.cimbra.project.Place;

/** The verdict, the coverage and the reading of the building in the results' JSON. */
public record VerdictJson(JsonOutput out, Display display) {
    public void verdict(ProjectVerdict verdict) {
        out.put("verdict", verdict.key());
        out.objects("coverage", verdict.coverage(), entry -> {
            out.put("id", entry.id());
            out.put("subject", entry.subject().in(display));
            out.put("clause", entry.clause());
            out.put("state", entry.state().key());
            out.put("reason", entry.reason().in(display));
            out.texts("objects", entry.objects().stream().map(Place.Entry::id).toList());
            if (!entry.note().isEmpty()) {
                out.put("note", entry.note());
            }
        });
    }

    void building(Building building) {
        out.object("building", () -> {
            out.object("base", () -> {
                story(building.base().story());
                length("elevation", building.base().elevation());
                source(building.base().given());
            });
            out.object("axes", () -> {
                out.put("angle", building.axes().degrees());
                source(building.axes().given());
            });
            out.object("roof", () -> {
                story(building.roof().story());
                length("meanHeight", building.roof().meanHeight());
                length("topHeight", building.roof().topHeight());
                source(building.roof().given());
            });
            out.texts(
                    "penthouses",
                    building.levels().stream()
                            .filter(level -> level.use() == Building.Use.PENTHOUSE)
                            .map(level -> level.story().id())
                            .toList());
            out.objects(
                    "stories",
                    building.levels(),
                    level -> level(
                            level, building.plan().stories().get(level.story().index())));
            out.objects("blocks", building.plan().blocks(), block -> {
                out.put("id", block.id());
                out.texts("stories", block.stories().stream().map(Story::id).toList());
                out.put("tied", block.tied());
                source(false);
            });
            out.objects("discontinuities", building.plan().discontinuities(), found -> {
                out.put("id", found.id());
                out.put("list", found.list());
                out.put("standsOn", found.standsOn().id());
                out.put("inPlane", found.inPlane());
            });
            out.object(
                    "systems",
                    () -> building.systems()
                            .forEach((direction, system) -> out.object(direction.key(), () -> system(system))));
        });
    }

    private void level(Building.Level level, PlanReading.StoryPlan plan) {
        out.put("id", level.story().id());
        out.put("use", level.use().key());
        length("height", level.height());
        out.put("area", display.units().fromSi(plan.area(), Dimension.AREA));
        out.put("openingRatio", plan.openingRatio());
        out.put("reentrantRatio", plan.reentrantRatio());
    }

    private void system(SystemFound system) {
        out.put("kind", system.main().key());
        system.material().ifPresent(kind -> out.put("material", kind.key()));
        out.object(
                "shares",
                () -> Stream.of(SystemFound.Element.values())
                        .forEach(element -> out.put(element.key(), system.share(element))));
        source(false);
    }

    private void story(Optional<Story> story) {
        out.put("story", story.<Json>map(own -> new Json.Str(own.id())).orElse(new Json.Null()));
    }

    private void length(String key, double si) {
        out.put(key, display.units().fromSi(si, Dimension.LENGTH));
    }

    private void source(boolean given) {
        out.put("source", given ? "given" : "inferred");
    }
}
