package org.cimbra.charts;

import static org.cimbra.charts.Texts.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.analysis.AnalysedCase;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.Assessment;
import org.cimbra.analysis.StorySummary;
import org.cimbra.analysis.trace.Scope;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Direction;
import org.cimbra.base.Text;
import org.cimbra.model.Story;
import org.cimbra.pipeline.Comparison;
import org.cimbra.solver.CaseResult;
import org.cimbra.solver.StoryQuantity;

/**
 * Results that can be plotted over the height: a limit state of the norm, one case, or a comparison.
 *
 * @param id empty for the norm's design results
 */
public record StorySource(String id, Text title, Function<StoryMeasure, List<Profile>> profiles) {
    /** One line of a chart: a value for each story up to the top, in SI units. A norm's begins above the seismic base. */
    public record Profile(Text label, int colour, boolean dashed, List<Double> values, Optional<Double> limit) {}

    /** The norm's limit states, then the cases that move the stories. */
    public static List<StorySource> of(Analysis analysis) {
        List<StorySource> sources = new ArrayList<>(ofNorm(analysis));
        List<Story> stories =
                analysis.stories().stream().map(StorySummary::story).toList();
        if (!stories.isEmpty()) {
            analysis.cases().forEach(analysed -> sources.add(ofCase(analysed, stories)));
        }
        return sources;
    }

    public static List<StorySource> ofNorm(Analysis analysis) {
        return analysis.assessment().filter(Assessment::complete).stream()
                .flatMap(assessment -> assessment.storyScopes().stream()
                        .collect(Collectors.groupingBy(Scope::group, LinkedHashMap::new, Collectors.toList()))
                        .entrySet()
                        .stream()
                        .map(state -> new StorySource(
                                state.getKey().orElse(""),
                                state.getKey()
                                        .map(group ->
                                                assessment.trace().wording().scope(Scope.GENERAL.under(group)))
                                        .orElse(TEXT.get("design")),
                                measure -> state.getValue().stream()
                                        .map(scope -> profile(assessment, scope, measure, Text.EMPTY, -1))
                                        .toList())))
                .toList();
    }

    /** The design results of every entry along one direction. */
    public static StorySource of(Comparison comparison, Direction direction) {
        Scope scope = Scope.GENERAL.in(direction);
        return new StorySource(direction.key(), TEXT.get("design-in", direction), measure -> {
            List<Profile> profiles = new ArrayList<>();
            for (int i = 0; i < comparison.entries().size(); i++) {
                Comparison.Entry entry = comparison.entries().get(i);
                Optional<Assessment> assessment = entry.analysis()
                        .assessment()
                        .filter(norm -> norm.complete() && norm.storyScopes().contains(scope));
                if (assessment.isPresent()) {
                    profiles.add(profile(assessment.get(), scope, measure, entry.label(), i));
                }
            }
            return profiles;
        });
    }

    /** A negative colour labels and colours the line by its direction. */
    private static Profile profile(Assessment assessment, Scope scope, StoryMeasure measure, Text label, int colour) {
        boolean alongY = scope.direction().orElseThrow() == Direction.Y;
        return new Profile(
                colour < 0 ? Text.of(alongY ? "Y" : "X") : label,
                colour < 0 ? (alongY ? 1 : 0) : colour,
                colour < 0 && alongY,
                assessment.trace().byStory(scope, measure.value).stream()
                        .map(TracedValue::number)
                        .toList(),
                assessment
                        .trace()
                        .find(scope.id("driftLimit"))
                        .filter(limit -> measure == StoryMeasure.DRIFT)
                        .map(TracedValue::number));
    }

    private static StorySource ofCase(AnalysedCase analysed, List<Story> stories) {
        CaseResult result = analysed.result();
        return new StorySource(
                "case-" + analysed.id(),
                TEXT.get("case", analysed.id()),
                measure -> Stream.of(Direction.values())
                        .map(direction -> new Profile(
                                Text.of(direction.name()),
                                direction == Direction.X ? 0 : 1,
                                direction == Direction.Y,
                                stories.stream()
                                        .map(story -> switch (measure) {
                                            case DRIFT -> result.maxDrift(story, direction);
                                            case DISPLACEMENT ->
                                                result.story(story, StoryQuantity.displacement(direction));
                                            case SHEAR -> result.story(story, StoryQuantity.shear(direction));
                                        })
                                        .map(value -> Math.abs(value) < (measure == StoryMeasure.SHEAR ? 1e-4 : 1e-11)
                                                ? 0
                                                : value)
                                        .toList(),
                                Optional.empty()))
                        .toList());
    }
}
