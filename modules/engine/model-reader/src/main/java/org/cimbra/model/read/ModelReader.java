package org.cimbra.model.read;

import static org.cimbra.model.read.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.InputException;
import org.cimbra.base.Quantity;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.model.Dof;
import org.cimbra.model.Framing;
import org.cimbra.model.GridLine;
import org.cimbra.model.Masses;
import org.cimbra.model.Material;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.model.StorySpring;
import org.cimbra.model.Surfaces;
import org.cimbra.model.Yielding;
import org.cimbra.project.Findings;
import org.cimbra.project.Item;
import org.cimbra.project.ModelParts;
import org.cimbra.project.ProjectFormat;
import org.cimbra.project.ProjectHeader;
import org.cimbra.project.Registry;

/** Reads a project's building, reporting all of its mistakes at once. */
public final class ModelReader {
    /** The most modes that one analysis finds. */
    public static final int MOST_MODES = 500;

    private static final int MOST_STORIES = 500;
    private static final int MOST_CASES = 500;
    private static final int MOST_SURFACES = 20_000;

    private final Item project;
    private final Findings findings;
    private final Registry<Story> stories = new Registry<>(ModelParts.STORIES);
    private double levelBelow;

    private ModelReader(Item project, Findings findings) {
        this.project = project;
        this.findings = findings;
    }

    /** The model; empty if an error was added to the findings. */
    public static Optional<Model> read(Json.Obj project, Findings findings) {
        try {
            Units units = ProjectHeader.read(project).units();
            return new ModelReader(
                            Item.project(ProjectFormat.installed().project(), project, units, findings), findings)
                    .model();
        } catch (InputException e) {
            e.diagnostics().forEach(findings);
            return Optional.empty();
        }
    }

    /** The materials by id, also those that no section uses. */
    public static Registry<Material> materials(Item project) {
        return SectionReader.materials(project);
    }

    private Optional<Model> model() {
        project.checkKeys();
        checkScope();
        double base = project.number("baseElevation", 0);
        levelBelow = base;
        stories.readFrom(project, this::story);
        Registry<GridLine> grids = new Registry<>(ModelParts.GRIDS);
        grids.readFrom(
                project,
                line -> new GridLine(line.text("id"), line.choice("direction", Direction.class), line.number("at")));
        Registry<Material> materials = SectionReader.materials(project);
        SurfaceReader surfaceReader = new SurfaceReader(project, stories, materials);
        Surfaces surfaces = surfaceReader.read();
        FramingReader framing = new FramingReader();
        framing.read(project, materials, surfaces.walls());
        List<StorySpring> springs = storySprings();
        LoadReader loads = new LoadReader(stories, framing, surfaceReader);
        loads.readCases(project);
        Masses masses = loads.masses(project);
        Set<Dof> active = project.has("activeDofs") ? project.choices("activeDofs", Dof.class) : Set.copyOf(Dof.ALL);
        if (active.isEmpty()) {
            throw project.invalid(TEXT.get("no-active-dofs"));
        }
        OptionalInt modes = modes();
        if (findings.hasErrors()) {
            return Optional.empty();
        }
        Model model = new Model(
                active,
                base,
                stories.values(),
                grids.values(),
                new Framing(framing.joints.values(), framing.members.values(), framing.onSpans),
                surfaces,
                springs,
                masses,
                loads.loadCases.values(),
                modes,
                loads.spectrumCases.values(),
                loads.factors(project, "pDelta"));
        ModelCheck.run(model, findings);
        WallCheck.run(model, findings);
        return findings.hasErrors() ? Optional.empty() : Optional.of(model);
    }

    /** Refuses lists past their limits. */
    private void checkScope() {
        Map.of(
                        "stories",
                        MOST_STORIES,
                        "loadCases",
                        MOST_CASES,
                        "spectrumCases",
                        MOST_CASES,
                        "walls",
                        MOST_SURFACES,
                        "slabs",
                        MOST_SURFACES)
                .forEach((key, most) -> {
                    if (project.list(key).size() > most) {
                        throw project.error(
                                "too-large",
                                TEXT.get("too-many", key, project.list(key).size(), most));
                    }
                });
    }

    private Story story(Item item) {
        double elevation = item.number("elevation");
        if (elevation - levelBelow <= 2 * Model.TOLERANCE) {
            throw item.invalid(TEXT.get("story-order", new Quantity(levelBelow, Dimension.LENGTH)));
        }
        Story story = new Story(
                stories.size(),
                item.text("id"),
                elevation,
                elevation - levelBelow,
                !item.chooses("diaphragm", "none") && !item.chooses("diaphragm", "blocks"),
                item.chooses("diaphragm", "blocks"));
        levelBelow = elevation;
        return story;
    }

    private List<StorySpring> storySprings() {
        List<Story> all = stories.values();
        List<StorySpring> springs = new ArrayList<>();
        project.each(ModelParts.STORY_SPRINGS, item -> {
            Story story = stories.namedBy(item, "story");
            for (Story end : all.subList(Math.max(0, story.index() - 1), story.index() + 1)) {
                if (!end.rigid()) {
                    throw item.invalid(TEXT.get("needs-rigid", end.id()));
                }
            }
            springs.add(new StorySpring(
                    story,
                    item.choice("direction", Direction.class),
                    item.number("position", 0),
                    item.number("stiffness"),
                    item.has("yield")
                            ? Optional.of(new Yielding(
                                    Yielding.Kind.STORY,
                                    item.number("yield"),
                                    MemberDetails.hardening(item, "hardening")))
                            : Optional.empty()));
        });
        return springs;
    }

    private OptionalInt modes() {
        if (!project.has("modal.modes")) {
            return OptionalInt.empty();
        }
        double modes = project.number("modal.modes");
        if (modes != Math.rint(modes)) {
            throw project.wrong("modal.modes", project.require("modal.modes"), TEXT.get("expected.whole"));
        }
        return OptionalInt.of((int) modes);
    }
}
