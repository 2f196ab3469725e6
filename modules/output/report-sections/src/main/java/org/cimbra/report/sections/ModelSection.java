package org.cimbra.report.sections;

import static org.cimbra.report.sections.Texts.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.StorySummary;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.drawings.Elevation;
import org.cimbra.drawings.Grid;
import org.cimbra.drawings.Perspective;
import org.cimbra.drawings.Plan;
import org.cimbra.drawings.Scene;
import org.cimbra.model.Dof;
import org.cimbra.model.EndZones;
import org.cimbra.model.Model;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.NamedSection;
import org.cimbra.output.report.ReportSection;
import org.cimbra.project.ModelParts;
import org.openide.util.lookup.ServiceProvider;

/** The building in 3D, and one plan and one elevation for each that differs from the others. */
@ServiceProvider(service = ReportSection.class, position = 400)
public final class ModelSection extends NamedSection {
    private static final int MOST_PLANS = 6;
    private static final int MOST_ELEVATIONS = 3;

    public ModelSection() {
        super(TEXT, "model");
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        Model model = analysis.model().orElseThrow();
        Scene scene = new Scene(model, analysis.stories(), Optional.empty());
        if (scene.figures.isEmpty()) {
            return List.of();
        }
        Grid grid = Grid.of(model);
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(description(model, display)));
        blocks.add(new Block.Figures(List.of(new Block.Figure(TEXT.get("figure.3d"), new Perspective(scene, 270)))));
        Map<Set<String>, List<StorySummary>> floors = new LinkedHashMap<>();
        for (StorySummary story : analysis.stories()) {
            Plan plan = new Plan(model, scene, grid, story, display);
            if (plan.hasArea()) {
                floors.computeIfAbsent(plan.layout(), layout -> new ArrayList<>())
                        .add(story);
            }
        }
        List<Block.Figure> plans = floors.values().stream()
                .limit(MOST_PLANS)
                .map(alike -> new Block.Figure(
                        TEXT.get(
                                alike.size() == 1 ? "figure.plan" : "figure.plans",
                                ranges(
                                        alike.stream()
                                                .map(story -> story.story().index())
                                                .toList(),
                                        index -> model.stories().get(index).id())),
                        new Plan(model, scene, grid, alike.get(0), display)))
                .toList();
        blocks.addAll(Block.Figures.inRows(
                plans, Math.max(grid.alongX().size(), grid.alongY().size()) > 7 || plans.size() == 1 ? 1 : 2));
        int leftOut = floors.size() - plans.size();
        List<Block.Figure> elevations = new ArrayList<>();
        for (Direction along : Direction.values()) {
            List<Block.Figure> frames = elevations(model, scene, grid, along, display);
            elevations.addAll(frames.subList(0, Math.min(MOST_ELEVATIONS, frames.size())));
            leftOut += Math.max(0, frames.size() - MOST_ELEVATIONS);
        }
        blocks.addAll(Block.Figures.inRows(elevations, 2));
        if (leftOut > 0) {
            blocks.add(new Block.Paragraph(TEXT.get("model.left-out", leftOut)));
        }
        blocks.add(new Block.Tabular(InputTables.stories(model)));
        blocks.add(new Block.Tabular(InputTables.supports(model), 20));
        blocks.add(new Block.Tabular(InputTables.springs(model), 60));
        blocks.add(new Block.Data(InputTables.joints(model)));
        blocks.add(new Block.Data(InputTables.members(model)));
        return blocks;
    }

    private static Text description(Model model, Display display) {
        List<Text> sentences = new ArrayList<>();
        Stream.of(
                        Map.entry(ModelParts.STORIES, model.stories()),
                        Map.entry(ModelParts.JOINTS, model.joints()),
                        Map.entry(ModelParts.MEMBERS, model.members()),
                        Map.entry(ModelParts.WALLS, model.walls()),
                        Map.entry(ModelParts.SLABS, model.slabs()),
                        Map.entry(ModelParts.STORY_SPRINGS, model.storySprings()))
                .filter(list -> !list.getValue().isEmpty())
                .forEach(list -> sentences.add(TEXT.get(
                        "model.count", list.getKey().plural(), list.getValue().size())));
        if (model.activeDofs().size() < Dof.ALL.size()) {
            sentences.add(TEXT.get(
                    "model.dofs",
                    Dof.ALL.stream()
                            .filter(model.activeDofs()::contains)
                            .map(Dof::key)
                            .toList()));
        }
        if (!model.walls().isEmpty()) {
            sentences.add(TEXT.get("model.walls", new Quantity(model.surfaces().wallMesh(), Dimension.LENGTH)));
        }
        if (model.members().stream().anyMatch(member -> !member.zones().equals(EndZones.NONE))) {
            sentences.add(TEXT.get(
                    "model.zones",
                    model.members().stream()
                            .filter(member -> !member.zones().equals(EndZones.NONE))
                            .count()));
        }
        if (!model.pDelta().isEmpty()) {
            sentences.add(TEXT.get(
                    "model.p-delta",
                    model.pDelta().entrySet().stream()
                            .map(term -> Display.rounded(term.getValue()) + " (" + term.getKey() + ")")
                            .collect(Collectors.joining(" + "))));
        }
        sentences.add(TEXT.get("model.grid", display.units().length().symbol()));
        return Text.join(" ", sentences);
    }

    /** Braced frames first, since they are the ones that a reviewer looks for. */
    private static List<Block.Figure> elevations(
            Model model, Scene scene, Grid grid, Direction along, Display display) {
        List<Grid.Line> lines = grid.along(along.other());
        List<Elevation> frames = lines.stream()
                .map(line -> new Elevation(model, scene, grid, along, Optional.of(line), display))
                .toList();
        Map<Set<String>, List<Integer>> alike = IntStream.range(0, frames.size())
                .boxed()
                .filter(index -> frames.get(index).spans())
                .sorted(Comparator.comparing(index -> !frames.get(index).hasBraces()))
                .collect(Collectors.groupingBy(
                        index -> frames.get(index).layout(), LinkedHashMap::new, Collectors.toList()));
        if (alike.isEmpty() || (model.members().isEmpty() && model.walls().isEmpty())) {
            Elevation whole = new Elevation(model, scene, grid, along, Optional.empty(), display);
            return whole.spans() || along == Direction.X
                    ? List.of(new Block.Figure(TEXT.get("figure.side", along), whole))
                    : List.of();
        }
        return alike.values().stream()
                .map(indices -> new Block.Figure(
                        TEXT.get(
                                indices.size() == 1 ? "figure.elevation" : "figure.elevations",
                                ranges(indices, index -> lines.get(index).name())),
                        frames.get(indices.get(0))))
                .toList();
    }

    /** Such as "N1, N3–N8". */
    private static String ranges(List<Integer> indices, IntFunction<String> name) {
        List<String> runs = new ArrayList<>();
        for (int from = 0, to = 0; from < indices.size(); from = ++to) {
            while (to + 1 < indices.size() && indices.get(to + 1) == indices.get(to) + 1) {
                to++;
            }
            runs.add(name.apply(indices.get(from))
                    + (to == from ? "" : (to == from + 1 ? ", " : "–") + name.apply(indices.get(to))));
        }
        return String.join(", ", runs);
    }
}
