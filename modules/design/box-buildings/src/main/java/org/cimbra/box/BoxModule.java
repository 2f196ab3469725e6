package org.cimbra.box;

import static org.cimbra.box.Texts.TEXT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.analysis.Assessment;
import org.cimbra.analysis.Design;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.LoadType;
import org.cimbra.base.Text;
import org.cimbra.design.DesignContext;
import org.cimbra.design.DesignModule;
import org.cimbra.document.Json;
import org.cimbra.model.Material;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.model.Wall;
import org.cimbra.model.building.SystemFound;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.cimbra.project.Field;
import org.cimbra.project.Item;
import org.openide.util.lookup.ServiceProvider;

/** Applies the box method where walls alone hold the building up, or where the project asks for it. */
@ServiceProvider(service = DesignModule.class, position = 200)
public final class BoxModule implements DesignModule {
    /** The least share of the story shears that walls carry in a box with columns. */
    private static final double WALLS_SHARE = 0.75;

    @Override
    public List<Field> keys() {
        return List.of(Field.object(BoxParts.SETTINGS));
    }

    @Override
    public boolean appliesTo(Json.Obj project) {
        return project.at("box").isPresent()
                || (!project.itemsAt("walls").isEmpty() && project.at("seismic").isPresent());
    }

    @Override
    public Design design(DesignContext context) {
        Model model = context.model();
        Item settings = context.project().object(BoxParts.SETTINGS);
        ModuleSheets sheets = context.sheets("box", List.of(TEXT), List.of(), context.findings());
        Worksheet general = sheets.general(settings);
        if (settings.has("apply") ? !settings.flag("apply") : !isBox(context)) {
            return new BoxDesign(List.of(), sheets.trace());
        }
        boolean fixedTops = settings.flag("fixedTops");
        Map<Story, List<Wall>> byStory = model.walls().stream()
                .collect(Collectors.groupingBy(Wall::story, LinkedHashMap::new, Collectors.toList()));
        Optional<Text> whyInapplicable = whyInapplicable(context, byStory);
        Map<Story, StoryRigidity> stories = new HashMap<>();
        List<WallSection> sections = whyInapplicable.isPresent()
                ? List.of()
                : model.walls().stream().map(WallSection::of).toList();
        if (whyInapplicable.isEmpty()) {
            double[] rigidities = sections.stream()
                    .mapToDouble(section -> section.rigidity(fixedTops))
                    .toArray();
            byStory.forEach((story, walls) ->
                    stories.put(story, new StoryRigidity(walls, wall -> rigidities[wall.index()])));
            whyInapplicable = model.stories().stream()
                    .filter(story -> !Objects.requireNonNull(stories.get(story)).isStable())
                    .findFirst()
                    .map(story -> TEXT.get("unstable", story.id()));
        }
        if (whyInapplicable.isPresent()) {
            ModuleSheets.about(general, "walls", model.walls().stream().map(Wall::id))
                    .notChecked(TEXT.get("part.box"), Basis.norm("NR-3:2000 §9.1"), whyInapplicable.get());
            return new BoxDesign(List.of(), sheets.trace());
        }
        LoadTakedown takedown = new LoadTakedown(model, byStory);
        if (!takedown.interrupted().isEmpty()) {
            general.warn(
                    "question",
                    TEXT.get(
                            "interrupted",
                            takedown.interrupted().stream().limit(8).toList()));
        }
        return new BoxDesign(
                walls(context, sheets, settings, sections, takedown, new WallShears(context, stories)), sheets.trace());
    }

    /** Walls alone hold it up or, in masonry, all but a few columns such as a porch's, which the method then leaves no shear. */
    private static boolean isBox(DesignContext context) {
        Model model = context.model();
        long posts = model.members().stream()
                .filter(member -> Math.abs(member.span().z()) > Model.TOLERANCE
                        && !model.surfaces()
                                .hold(member.i().position().plus(member.span().times(0.5))))
                .count();
        List<SystemFound> systems = context.analysis().building().stream()
                .flatMap(building -> building.systems().values().stream())
                .toList();
        boolean masonryBox = !systems.isEmpty()
                && systems.stream().allMatch(system -> system.share(SystemFound.Element.WALLS) >= WALLS_SHARE)
                && model.walls().stream()
                        .anyMatch(wall -> wall.surface().material().mayBe(Material.Kind.MASONRY));
        return model.storySprings().isEmpty() && (posts == 0 || masonryBox);
    }

    private static Optional<Text> whyInapplicable(DesignContext context, Map<Story, List<Wall>> byStory) {
        if (context.analysis().assessment().filter(Assessment::complete).isEmpty()) {
            return Optional.of(TEXT.get("no-forces"));
        }
        Predicate<Wall> fullHeight =
                wall -> Math.abs(wall.height() - wall.story().height()) <= Model.TOLERANCE
                        && Math.abs(wall.top() - wall.story().elevation()) <= Model.TOLERANCE;
        return context.model().stories().stream()
                .filter(story -> !story.rigid()
                        || !byStory.containsKey(story)
                        || !byStory.getOrDefault(story, List.of()).stream().allMatch(fullHeight))
                .findFirst()
                .map(story -> TEXT.get("not-a-box", story.id()));
    }

    private static List<BoxWall> walls(
            DesignContext context,
            ModuleSheets sheets,
            Item settings,
            List<WallSection> sections,
            LoadTakedown takedown,
            WallShears shears) {
        Worksheet general = sheets.general(settings);
        Value share = general.define("orthogonal", WallActions.FACTORED)
                .as("α", Dimension.NONE)
                .signed()
                .measured(context.basis().orthogonalShare().map(Value::number).orElse(0.3));
        Value vertical = general.define("Sv", WallActions.FACTORED)
                .as("S_v", Dimension.NONE)
                .signed()
                .measured(context.rules().vertical());
        Value rho = general.define("rho", WallActions.FACTORED)
                .as("ρ", Dimension.NONE)
                .measured(Stream.of(Direction.values())
                        .flatMap(direction -> context.basis().along(direction).redundancy().stream())
                        .mapToDouble(Value::number)
                        .max()
                        .orElse(1));
        double[] dead = takedown.axial(Set.of(LoadType.DEAD));
        double[] live = takedown.axial(Set.of(LoadType.LIVE, LoadType.ROOF));
        List<Worksheet> own = sections.stream()
                .map(section -> sheets.item(section.wall().id(), settings))
                .toList();
        List<Value> design = new ArrayList<>();
        for (WallSection section : sections) {
            Wall wall = section.wall();
            Worksheet sheet = own.get(wall.index());
            sheet.define("k", WallActions.SHEAR)
                    .as("k", Dimension.FORCE_PER_LENGTH)
                    .measured(section.rigidity(settings.flag("fixedTops")));
            sheet.define("direct", WallActions.SHEAR)
                    .as("V_d", Dimension.FORCE)
                    .measured(WallShears.combined(shears.direct, wall, 0));
            List<Value> each = shears.total.entrySet().stream()
                    .map(shear -> sheet.define("V" + shear.getKey().key(), WallActions.SHEAR)
                            .as("V_" + shear.getKey().key(), Dimension.FORCE)
                            .measured(shear.getValue()[wall.index()]))
                    .toList();
            design.add(sheet.define("V", WallActions.SHEAR)
                    .as("V", Dimension.FORCE)
                    .compute(
                            "rho * max(Vx + orthogonal * Vy, Vy + orthogonal * Vx)",
                            rho,
                            each.get(0),
                            share,
                            each.get(1)));
            sheet.define("finiteElement", WallActions.SHEAR)
                    .as("V_EF", Dimension.FORCE)
                    .measured(rho.number() * WallShears.combined(shears.finiteElement, wall, share.number()));
        }
        double[] moments = takedown.accumulated(sections.stream()
                .mapToDouble(section -> design.get(section.wall().index()).number()
                        * section.wall().height())
                .toArray());
        List<BoxWall> walls = new ArrayList<>();
        for (WallSection section : sections) {
            int index = section.wall().index();
            Worksheet sheet = own.get(index);
            Value moment = sheet.define("M", WallActions.SHEAR)
                    .as("M", Dimension.MOMENT)
                    .measured(moments[index]);
            sheet.define("area", WallActions.AXIAL).as("A_t", Dimension.AREA).measured(takedown.areas[index]);
            Value onDead = sheet.define("PM", WallActions.AXIAL)
                    .as("P_M", Dimension.FORCE)
                    .measured(dead[index]);
            Value onLive = sheet.define("PV", WallActions.AXIAL)
                    .as("P_V", Dimension.FORCE)
                    .measured(live[index]);
            boolean masonry = section.wall().surface().material().mayBe(Material.Kind.MASONRY);
            if (masonry) {
                WallActions.working(sheet, section, onDead, onLive, design.get(index), moment);
            } else {
                WallActions.factored(sheet, onDead, onLive, vertical);
            }
            walls.add(new BoxWall(
                    section.wall(),
                    masonry,
                    sheets.trace().ofItem(section.wall().id())));
        }
        WallActions.check(general, walls);
        return walls;
    }
}
