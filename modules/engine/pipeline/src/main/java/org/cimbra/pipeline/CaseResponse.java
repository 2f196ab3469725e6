package org.cimbra.pipeline;

import java.util.Arrays;
import java.util.List;
import org.cimbra.base.Direction;
import org.cimbra.model.Story;
import org.cimbra.norm.Level;
import org.cimbra.norm.Response;
import org.cimbra.solver.CaseResult;
import org.cimbra.solver.DerivedResult;
import org.cimbra.solver.StoryQuantity;

/** A solver's result as a norm sees it. */
record CaseResponse(CaseResult result) implements Response {
    private static Story story(Level level) {
        return ((StoryLevel) level).summary().story();
    }

    @Override
    public double baseShear(Direction direction) {
        return result.baseShear(direction);
    }

    @Override
    public double shear(Level level, Direction direction) {
        return result.story(story(level), StoryQuantity.shear(direction));
    }

    @Override
    public double overturning(Level level, Direction direction) {
        return result.story(story(level), StoryQuantity.overturning(direction));
    }

    @Override
    public double displacement(Level level, Direction direction) {
        return result.story(story(level), StoryQuantity.displacement(direction));
    }

    @Override
    public double drift(Level level, Direction direction) {
        return result.story(story(level), StoryQuantity.drift(direction));
    }

    @Override
    public double maxDrift(Level level, Direction direction) {
        return result.maxDrift(story(level), direction);
    }

    @Override
    public List<Double> edgeDrifts(Level level, Direction direction) {
        double[] drifts = result.planDrifts(story(level), direction);
        return List.of(drifts[0], drifts[drifts.length - 1]);
    }

    @Override
    public List<Double> edgeDisplacements(Level level, Direction direction) {
        return Arrays.stream(result.edgeDisplacements(story(level), direction))
                .boxed()
                .toList();
    }

    @Override
    public Response scaled(double onForces, double onDisplacements) {
        return new CaseResponse(DerivedResult.scaled(result, onForces, onDisplacements));
    }

    @Override
    public Response plusMagnitudeOf(Response other) {
        return new CaseResponse(DerivedResult.magnitudeSum(result, ((CaseResponse) other).result));
    }
}
