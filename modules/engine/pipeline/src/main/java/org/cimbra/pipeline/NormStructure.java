package org.cimbra.pipeline;

import static org.cimbra.pipeline.Texts.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.cimbra.analysis.AnalysedCase;
import org.cimbra.analysis.StorySummary;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Direction;
import org.cimbra.base.InputException;
import org.cimbra.base.LoadType;
import org.cimbra.base.Text;
import org.cimbra.design.Requirement;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Model;
import org.cimbra.model.SpectrumCase;
import org.cimbra.model.Story;
import org.cimbra.norm.Level;
import org.cimbra.norm.Response;
import org.cimbra.norm.StructuralAxis;
import org.cimbra.norm.Structure;
import org.cimbra.solver.Mode;
import org.cimbra.solver.ResponseSpectrum;

/** A solved model as a norm sees it. It collects the cases that the norm publishes. */
final class NormStructure implements Structure {
    /** The share of a story's mass that may lie off its level before the static forces get a warning. */
    private static final double OFF_LEVEL_SHARE = 0.1;

    final List<AnalysedCase> published = new ArrayList<>();

    private final SolvedModel solved;
    private final List<Mode> modes;
    private final List<Level> levels;
    private final List<StructuralAxis> axes;
    private final Setting setting;

    /** What the project and its modules add to the solved model. */
    record Setting(Model loaded, List<Map<String, Double>> winds, boolean allowableStress, Set<Requirement> covered) {}

    NormStructure(SolvedModel solved, List<Mode> modes, Setting setting, Consumer<Diagnostic> findings) {
        if (solved.stories.isEmpty()) {
            throw new InputException(TEXT.get("needs-stories"));
        }
        if (solved.directions.isEmpty() || solved.stories.stream().allMatch(story -> story.weight() == 0)) {
            throw new InputException(Diagnostic.error("no-mass", TEXT.get("no-story-mass")));
        }
        for (StorySummary story : solved.stories) {
            if (story.floor().offLevelMass() > OFF_LEVEL_SHARE * story.floor().mass()) {
                Text message = TEXT.get(
                        "off-level-mass",
                        story.story().id(),
                        100 * story.floor().offLevelMass() / story.floor().mass());
                findings.accept(Diagnostic.warning("off-level-mass", message)
                        .at("stories", story.story().id()));
            }
        }
        this.solved = solved;
        this.modes = modes;
        this.setting = setting;
        levels = solved.layout().levels();
        axes = solved.layout().axes();
    }

    @Override
    public List<Level> levels() {
        return levels;
    }

    @Override
    public List<Direction> directions() {
        return solved.directions;
    }

    @Override
    public boolean twists() {
        return solved.twists();
    }

    @Override
    public List<StructuralAxis> axes() {
        return axes;
    }

    @Override
    public Map<String, LoadType> loadCases() {
        Map<String, LoadType> types = new LinkedHashMap<>();
        setting.loaded.loadCases().forEach(loads -> types.put(loads.id(), loads.type()));
        return types;
    }

    @Override
    public boolean usesAllowableStress() {
        return setting.allowableStress;
    }

    @Override
    public List<Map<String, Double>> winds() {
        return setting.winds;
    }

    @Override
    public boolean hasDualFramesChecked() {
        return setting.covered.contains(Requirement.DUAL_SYSTEM_STEEL_FRAMES);
    }

    @Override
    public double overallHeight() {
        return Math.max(
                Structure.super.overallHeight(),
                solved.model.joints().stream()
                        .mapToDouble(joint -> joint.position().z() - solved.model.baseElevation())
                        .max()
                        .orElse(0));
    }

    @Override
    public double fundamentalPeriod(Direction direction) {
        return solved.fundamentalPeriod(modes, direction);
    }

    @Override
    public double massParticipation(Direction direction) {
        return SolvedModel.captured(modes, direction);
    }

    @Override
    public Response push(Direction direction, List<Double> forces, List<Double> torques) {
        if (forces.size() != levels.size() || torques.size() != levels.size()) {
            throw new IllegalArgumentException("One force and one torque are needed for each level");
        }
        List<LoadCase.OnStory> loads = new ArrayList<>();
        for (Story story : solved.model.stories()) {
            double force = forces.get(story.index());
            loads.add(new LoadCase.OnStory(
                    story,
                    direction == Direction.X ? force : 0,
                    direction == Direction.Y ? force : 0,
                    torques.get(story.index())));
        }
        return new CaseResponse(solved.solve("E" + direction, loads));
    }

    @Override
    public Response shake(Direction direction, DoubleUnaryOperator spectrum, double damping) {
        return new CaseResponse(ResponseSpectrum.respond(
                new SpectrumCase("", direction, damping, SpectrumCase.Rule.CQC, spectrum), modes));
    }

    @Override
    public void publish(String id, Text title, Response response) {
        if (loadCases().containsKey(id)
                || solved.model.spectrumCases().stream()
                        .anyMatch(own -> own.id().equals(id))) {
            throw new InputException(Diagnostic.error("invalid-input", TEXT.get("case-id-taken", id))
                    .at("loadCases", id));
        }
        published.add(new AnalysedCase(id, title, ((CaseResponse) response).result()));
    }
}
