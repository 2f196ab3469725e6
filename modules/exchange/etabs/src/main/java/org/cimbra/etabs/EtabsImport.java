package org.cimbra.etabs;

import static org.cimbra.etabs.Texts.TEXT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.base.LoadType;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Model;
import org.cimbra.model.read.ModelReader;
import org.cimbra.project.Findings;
import org.cimbra.project.ProjectHeader;

/**
 * An ETABS text model as a project. The counts are of the source's objects.
 *
 * @param notes what was not carried or was approximated
 */
public record EtabsImport(
        Json.Obj project,
        int stories,
        double heightMetres,
        int frameObjects,
        int wallObjects,
        int floorObjects,
        List<Diagnostic> notes) {
    /** The keys of a frame's factors on A, I33, I22, J, As2, As3, weight and mass. */
    public static final List<String> MEMBER_MODIFIERS = List.of(
            "PROPMODA", "PROPMODI33", "PROPMODI22", "PROPMODT", "PROPMODA2", "PROPMODA3", "PROPMODW", "PROPMODM");

    /** Throws {@link InputException}, with the line, if the file is not a whole text model. */
    public static EtabsImport read(Path file) {
        return parse(Source.read(file), String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""));
    }

    public static EtabsImport parse(String text, String name) {
        Source source = new Source(text);
        Levels levels = new Levels(source);
        if (levels.names.size() < 2) {
            throw new InputException(TEXT.get("not-etabs"));
        }
        Joints joints = new Joints(levels);
        Materials materials = new Materials(source, levels);
        Sections sections = new Sections(source, levels, materials);
        Frames frames = new Frames(source, levels, joints, sections);
        joints.assign(source);
        Loads loads = new Loads(source, levels, joints);
        Set<Joints.Node> loaded = loads.loadedPoints();
        Areas areas = new Areas(source, levels, joints, materials);
        frames.connect(node -> !node.held
                && (loaded.contains(node)
                        || !node.restraint.isEmpty()
                        || !node.springs.members().isEmpty()));
        Diaphragms diaphragms = new Diaphragms(source, levels, joints, areas);
        loads.addedMasses(diaphragms);
        loads.onPoints(diaphragms);
        loads.onLines(frames);
        loads.onAreas(areas);
        List<Json> members = frames.written();
        Json.Obj project = Json.Obj.EMPTY
                .with("format", ProjectHeader.FORMAT)
                .with("name", name)
                .with(
                        "units",
                        Json.Obj.EMPTY
                                .with("force", levels.units.force().symbol())
                                .with("length", levels.units.length().symbol()));
        for (Statement active : source.statements("ACTIVEDOF")) {
            List<String> directions = Joints.directions(Source.key(active.text(0)));
            project = directions.size() == 6 ? project : project.with("activeDofs", Json.Arr.ofTexts(directions));
        }
        project = project.with("baseElevation", levels.elevations.get(0))
                .adding(List.of("stories"), stories(source, levels, joints, areas, diaphragms))
                .adding(List.of("grids"), levels.grids())
                .adding(List.of("materials"), List.copyOf(materials.used.values()))
                .adding(
                        List.of("sections"),
                        sections.used.values().stream()
                                .map(Sections.Profile::json)
                                .toList())
                .adding(List.of("joints"), joints.written(diaphragms::detaches))
                .adding(List.of("members"), members)
                .adding(List.of("walls"), areas.walls)
                .adding(List.of("slabs"), areas.slabs);
        project = loads.written(
                areas.walls.isEmpty() ? project : project.with("mesh", Json.Obj.EMPTY.with("wall", areas.wallMesh)));
        Stream.of("LINE", "AREA")
                .flatMap(keyword -> source.all(keyword, 1).values().stream())
                .forEach(Entry::each);
        source.reportTheRest();
        List<Diagnostic> notes = source.omissions.list();
        String forTheReport = notes.stream()
                .filter(note -> note.severity() == Diagnostic.Severity.WARNING)
                .limit(40)
                .map(note -> note.message().in(new Display(Display.SPANISH, levels.units)))
                .collect(Collectors.joining("\n"));
        project = forTheReport.isEmpty()
                ? project
                : project.with(
                        List.of("report", "notes", "basis"),
                        new Json.Str(TEXT.get("imported").in(new Display(Display.SPANISH, levels.units)) + "\n"
                                + forTheReport));
        int top = levels.names.size() - 1;
        return new EtabsImport(
                project,
                top,
                Levels.rounded((levels.elevations.get(top) - levels.elevations.get(0)) / levels.metre),
                frames.all.size(),
                areas.count("PANEL"),
                areas.count("FLOOR"),
                notes);
    }

    /** A story that nothing is on is left out. */
    private static List<Json> stories(Source source, Levels levels, Joints joints, Areas areas, Diaphragms diaphragms) {
        Set<Integer> built = joints.all.stream()
                .filter(Joints.Node::isConnected)
                .map(node -> levels.at(node.at.z()))
                .collect(Collectors.toSet());
        Set<String> named = Stream.concat(areas.walls.stream(), areas.slabs.stream())
                .flatMap(area -> area.textAt("story").stream())
                .collect(Collectors.toSet());
        List<Json> stories = new ArrayList<>();
        for (int level = 1; level < levels.names.size(); level++) {
            String name = levels.names.get(level);
            if (built.contains(level) || named.contains(name)) {
                stories.add(Json.Obj.EMPTY
                        .with("id", name)
                        .with("elevation", levels.elevations.get(level))
                        .with("diaphragm", diaphragms.isRigid(level) ? "rigid" : "none"));
            } else {
                source.omissions.dropped(
                        source.named("STORY", name, source.statements("STORY").get(0))
                                .line(),
                        Omissions.Effect.NONE,
                        "empty-story",
                        name);
            }
        }
        return stories;
    }

    /** The weights to set beside those of ETABS; empty while the model has errors, which go to {@code problems}. */
    public Optional<Diagnostic> totals(Findings problems) {
        return ModelReader.read(project, problems)
                .map(model -> Diagnostic.info(
                        "totals",
                        TEXT.get(
                                "totals",
                                downward(
                                        new LoadCase(
                                                "",
                                                LoadType.DEAD,
                                                1,
                                                false,
                                                List.of(),
                                                List.of(),
                                                List.of(),
                                                List.of()),
                                        model),
                                model.loadCases().stream()
                                        .map(loads -> TEXT.get("total", loads.id(), downward(loads, model)))
                                        .toList())));
    }

    private static Quantity downward(LoadCase loads, Model model) {
        double[] sum = {0};
        loads.forEachForce(model, (at, force) -> sum[0] -= force.z());
        return new Quantity(sum[0], Dimension.FORCE);
    }

    public Text summary() {
        return TEXT.get("summary", stories, heightMetres, frameObjects, wallObjects, floorObjects);
    }
}
