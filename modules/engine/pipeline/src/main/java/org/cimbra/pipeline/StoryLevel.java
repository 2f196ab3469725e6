package org.cimbra.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.cimbra.analysis.StorySummary;
import org.cimbra.base.Direction;
import org.cimbra.base.LoadType;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.norm.Level;

/** A story as a norm sees it. {@code widthX} and {@code widthY} span its columns, braces, walls and story springs. */
record StoryLevel(
        StorySummary summary,
        double height,
        double gravityLoad,
        double deadLoad,
        double area,
        double widthX,
        double widthY)
        implements Level {
    static List<StoryLevel> of(SolvedModel solved) {
        Model model = solved.model;
        double[] gravity = gravityLoads(model, EnumSet.of(LoadType.DEAD, LoadType.LIVE, LoadType.ROOF));
        double[] dead = gravityLoads(model, EnumSet.of(LoadType.DEAD));
        boolean massesGiven = !model.masses().onStories().isEmpty()
                || !model.masses().onJoints().isEmpty();
        List<StoryLevel> levels = new ArrayList<>();
        for (StorySummary summary : solved.stories) {
            Story story = summary.story();
            double slabs = model.slabs().stream()
                    .filter(slab -> Math.abs(slab.elevation() - story.elevation()) <= Model.TOLERANCE)
                    .mapToDouble(slab -> slab.outline().area())
                    .sum();
            levels.add(new StoryLevel(
                    summary,
                    story.elevation() - model.baseElevation(),
                    Math.max(summary.weight(), gravity[story.index()]),
                    Math.max(massesGiven ? summary.weight() : 0, dead[story.index()]),
                    slabs > 0
                            ? slabs
                            : summary.floor().extent(Direction.X)
                                    * summary.floor().extent(Direction.Y),
                    width(model, story, Direction.X),
                    width(model, story, Direction.Y)));
        }
        return levels;
    }

    private static double[] gravityLoads(Model model, Set<LoadType> types) {
        double[] loads = new double[model.stories().size()];
        for (LoadCase loadCase : model.loadCases()) {
            if (types.contains(loadCase.type())) {
                double[] weights = loadCase.storyWeights(model);
                Arrays.setAll(loads, story -> loads[story] + weights[story]);
            }
        }
        return loads;
    }

    private static double width(Model model, Story story, Direction direction) {
        double middle = story.elevation() - story.height() / 2;
        DoubleSummaryStatistics reach = new DoubleSummaryStatistics();
        for (Member member : model.members()) {
            if ((member.i().position().z() < middle) != (member.j().position().z() < middle)) {
                reach.accept(member.i().position().along(direction));
                reach.accept(member.j().position().along(direction));
            }
        }
        model.walls().stream()
                .filter(wall -> wall.bottom() < middle && wall.top() > middle)
                .flatMap(wall -> Stream.of(wall.from(), wall.to()))
                .forEach(end -> reach.accept(end.along(direction)));
        model.storySprings().stream()
                .filter(spring -> spring.story().equals(story) && spring.direction() != direction)
                .forEach(spring -> reach.accept(spring.position()));
        return reach.getCount() == 0 ? 0 : reach.getMax() - reach.getMin();
    }

    @Override
    public String id() {
        return summary.story().id();
    }

    @Override
    public double storyHeight() {
        return summary.story().height();
    }

    @Override
    public double weight() {
        return summary.weight();
    }

    @Override
    public boolean hasRigidDiaphragm() {
        return summary.story().rigid();
    }

    @Override
    public double extent(Direction direction) {
        return summary.floor().extent(direction);
    }

    @Override
    public double structureWidth(Direction direction) {
        return direction == Direction.X ? widthX : widthY;
    }

    @Override
    public double centreOfMass(Direction coordinate) {
        return summary.floor().centre().along(coordinate);
    }

    @Override
    public OptionalDouble centreOfRigidity(Direction coordinate) {
        return summary.centreOfRigidity().stream()
                .mapToDouble(centre -> centre.along(coordinate))
                .findFirst();
    }
}
