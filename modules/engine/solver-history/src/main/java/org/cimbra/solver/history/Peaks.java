package org.cimbra.solver.history;

import static org.cimbra.solver.history.Texts.TEXT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cimbra.base.InputException;
import org.cimbra.model.Joint;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.model.Wall;
import org.cimbra.solver.CaseResult;
import org.cimbra.solver.StoryQuantity;

/** The greatest magnitude of each result over some states. Its memory does not grow with their number. */
final class Peaks implements CaseResult {
    private final Model model;
    private final Map<Object, double[]> ofStories = new HashMap<>();
    private final double[][] joints;
    private final double[][] reactions;
    private final double[][] members;
    private final double[][] walls;
    private final List<Joint> supports;

    Peaks(Model model) {
        this.model = model;
        joints = new double[model.joints().size()][6];
        reactions = new double[joints.length][6];
        members = new double[model.members().size()][12];
        walls = new double[model.walls().size()][6];
        supports = model.joints().stream().filter(Joint::isSupport).toList();
    }

    void add(CaseResult state) {
        addMotions(state);
        supports.forEach(joint -> raise(reactions[joint.index()], state.reaction(joint)));
        model.members().forEach(member -> raise(members[member.index()], state.member(member)));
        model.walls().forEach(wall -> raise(walls[wall.index()], state.wall(wall)));
    }

    /** Stories and joints alone, which is all that {@link #changeFrom} compares. */
    void addMotions(CaseResult state) {
        BiConsumer<Object, double[]> keep =
                (key, values) -> raise(ofStories.computeIfAbsent(key, absent -> new double[values.length]), values);
        keep.accept("base", state.baseShear());
        for (Story story : model.stories()) {
            keep.accept(story.index(), state.story(story));
            keep.accept(List.of(story.index(), "sway"), state.sway(story));
        }
        model.joints().forEach(joint -> raise(joints[joint.index()], state.joint(joint)));
    }

    private static void raise(double[] peaks, double[] values) {
        for (int i = 0; i < peaks.length; i++) {
            double size = Math.abs(values[i]);
            if (size > peaks[i] || Double.isNaN(size)) {
                peaks[i] = size;
            }
        }
    }

    /** The largest change from other peaks in a story's displacement, drift or shear, as a share of the largest of its kind. */
    double changeFrom(Peaks other) {
        List<List<double[]>> pairs = model.stories().isEmpty()
                ? IntStream.range(0, joints.length)
                        .mapToObj(i -> List.of(joints[i], other.joints[i]))
                        .toList()
                : model.stories().stream()
                        .map(story -> List.of(story(story), other.story(story)))
                        .toList();
        double worst = 0;
        for (int first : model.stories().isEmpty()
                ? new int[] {0}
                : new int[] {StoryQuantity.UX.index(), StoryQuantity.DRIFT_X.index(), StoryQuantity.SHEAR_X.index()}) {
            double largest = pairs.stream()
                    .mapToDouble(pair -> Math.max(pair.get(0)[first], pair.get(0)[first + 1]))
                    .max()
                    .orElse(0);
            double change = pairs.stream()
                    .mapToDouble(pair -> Math.max(
                            Math.abs(pair.get(0)[first] - pair.get(1)[first]),
                            Math.abs(pair.get(0)[first + 1] - pair.get(1)[first + 1])))
                    .max()
                    .orElse(0);
            worst = Math.max(worst, largest == 0 ? 0 : change / largest);
        }
        return worst;
    }

    private double[] kept(Object key) {
        return Objects.requireNonNull(ofStories.get(key)).clone();
    }

    @Override
    public boolean isPeak() {
        return true;
    }

    @Override
    public boolean combines() {
        return false;
    }

    @Override
    public double[] forces(Function<CaseResult, double[]> linear) {
        throw new InputException(TEXT.get("no-resultants"));
    }

    @Override
    public double[] baseShear() {
        return kept("base");
    }

    @Override
    public double[] story(Story story) {
        return kept(story.index());
    }

    @Override
    public double[] sway(Story story) {
        return kept(List.of(story.index(), "sway"));
    }

    @Override
    public double[] joint(Joint joint) {
        return joints[joint.index()].clone();
    }

    @Override
    public double[] reaction(Joint joint) {
        return reactions[joint.index()].clone();
    }

    @Override
    public double[] member(Member member) {
        return members[member.index()].clone();
    }

    /** Only the ends were watched, so every section gets the larger of the two. */
    @Override
    public double[] along(Member member, double[] distances) {
        double[] ends = members[member.index()];
        return IntStream.range(0, 6 * distances.length)
                .mapToDouble(i -> Math.max(ends[i % 6], ends[6 + i % 6]))
                .toArray();
    }

    @Override
    public double[] wall(Wall wall) {
        return walls[wall.index()].clone();
    }
}
