package org.cimbra.report.sections;

import static org.cimbra.report.sections.Texts.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.analysis.Assessment;
import org.cimbra.analysis.trace.Check;
import org.cimbra.analysis.trace.Content;
import org.cimbra.analysis.trace.Origin;
import org.cimbra.analysis.trace.Scope;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.analysis.trace.Wording;
import org.cimbra.base.Direction;
import org.cimbra.base.Text;
import org.cimbra.norm.Topic;
import org.cimbra.output.Listing;
import org.cimbra.output.Table;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.Typeset;
import org.cimbra.report.CalculationSheet;
import org.cimbra.report.CheckTable;
import org.cimbra.report.FormulaTypesetter;
import org.cimbra.report.Rewording;

/** A norm's values on one topic, as calculation sheets: one for the building and one for each direction and limit state. */
final class NormSheets {
    private static final Map<String, Topic> SHARED = Topic.byName(Map.of(
            Topic.SITE, "protectionLevel Svd",
            Topic.WEIGHT, "height weight Ws hn deadFraction liveFraction",
            Topic.SYSTEM, "system systemAllowed R Cd",
            Topic.REGULARITY, "torsionRatio stiffnessRatio meanStiffnessRatio massRatio setbackRatio regular",
            Topic.METHOD, "method staticMethodAllowed",
            Topic.STATIC_FORCES,
                    "modalPeriod period Sa Cs baseShear k weightedHeights storyForce planWidth eccentricityShare accidentalEccentricity damping",
            Topic.MODAL_FORCES,
                    "massParticipation requiredParticipation modalShear modalShearFloor modalScale designShear storyShear overturning",
            Topic.STABILITY, "gravityAbove staticDrift staticShear theta thetaNegligible thetaMax pDelta",
            Topic.DRIFTS, "elasticDisplacement elasticDrift displacement drift driftLimit separation",
            Topic.COMBINATIONS, "combinations orthogonalShare"));

    /** The story whose formulas are worked out is the one where the first of these is greatest. */
    private static final List<String> GOVERNING = List.of("drift", "theta", "storyForce");

    private final Assessment assessment;
    private final Topic topic;
    private final Rewording rewording;
    private final List<TracedValue> values = new ArrayList<>();

    NormSheets(Assessment assessment, Topic topic) {
        this.assessment = assessment;
        this.topic = topic;
        rewording = new Rewording(Optional.of(assessment.trace().wording()));
        Map<String, Topic> own = assessment.norm().topics();
        Topic current = Topic.SITE;
        for (TracedValue value : assessment.trace().values()) {
            current = value.scope().equals(Scope.GENERAL.under("spectrum"))
                    ? Topic.SITE
                    : own.getOrDefault(value.name(), SHARED.getOrDefault(value.name(), current));
            if (current == topic) {
                values.add(value);
            }
        }
    }

    /** The norm's own opening words, then the sheets, then the checks that these values set. */
    List<Block> blocks(Text title) {
        List<Block> blocks = new ArrayList<>();
        Wording wording = assessment.trace().wording();
        wording.find("topic." + topic.key())
                .ifPresent(lead -> blocks.add(new Block.Paragraph(FormulaTypesetter.prose(lead))));
        Map<Scope, List<TracedValue>> sheets = values.stream()
                .collect(Collectors.groupingBy(
                        value -> sheetOf(value.scope()), LinkedHashMap::new, Collectors.toList()));
        sheets.entrySet().stream()
                .sorted(Comparator.comparing(sheet -> sheet.getKey().group().orElse("") + " "
                        + sheet.getKey().direction().map(Direction::key).orElse("")))
                .forEach(sheet -> {
                    Text name = sheet.getKey().equals(Scope.GENERAL)
                            ? title
                            : TEXT.get("of-scope", title, wording.scope(sheet.getKey()));
                    blocks.add(CalculationSheet.of(topic.key(), name, worked(sheet.getValue()), rewording));
                    blocks.add(new Block.Tabular(byStory(name, sheet.getValue())));
                });
        List<Check> checks = assessment.checks().stream()
                .filter(check ->
                        check.limit().or(check::demand).filter(values::contains).isPresent())
                .toList();
        blocks.add(CheckTable.of(TEXT.get("checks"), checks, rewording));
        return values.isEmpty() ? List.of() : blocks;
    }

    private Scope sheetOf(Scope scope) {
        Scope whole = scope.withoutStory();
        return assessment.storyScopes().contains(whole)
                ? whole
                : scope.direction().map(Scope.GENERAL::in).orElse(Scope.GENERAL);
    }

    /** What belongs to the whole, what is overridden, and the formulas of the governing story. */
    private static List<TracedValue> worked(List<TracedValue> sheet) {
        List<TracedValue> ofStories = sheet.stream()
                .filter(value -> value.scope().story().isPresent() && value.content() instanceof Content.Amount)
                .toList();
        Optional<String> governing = Stream.concat(
                        GOVERNING.stream(), ofStories.stream().limit(1).map(TracedValue::name))
                .flatMap(name -> ofStories.stream()
                        .filter(value -> value.name().equals(name))
                        .max(Comparator.comparingDouble(TracedValue::number))
                        .stream())
                .findFirst()
                .flatMap(value -> value.scope().story());
        return sheet.stream()
                .filter(value -> value.scope().story().isEmpty()
                        || value.origin().isOverride()
                        || (value.scope().story().equals(governing)
                                && (value.origin() == Origin.RULE
                                        || !value.note().english().isEmpty())))
                .toList();
    }

    private static Table byStory(Text title, List<TracedValue> sheet) {
        List<TracedValue> ofStories = sheet.stream()
                .filter(value -> value.scope().story().isPresent())
                .toList();
        List<String> stories = new ArrayList<>(ofStories.stream()
                .map(value -> value.scope().story().orElseThrow())
                .distinct()
                .toList());
        Collections.reverse(stories);
        Listing<String> table = Listing.of(TEXT, "by-story", stories).text("story", story -> story);
        ofStories.stream()
                .collect(Collectors.groupingBy(TracedValue::name, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(series -> {
                    TracedValue first = series.get(0);
                    Map<String, Text> cells = series.stream()
                            .collect(Collectors.toMap(
                                    value -> value.scope().story().orElseThrow(), value -> value, (one, other) -> one));
                    table.cell(
                            first.symbol().isEmpty()
                                    ? first.label()
                                    : Typeset.of(
                                            first.label(), Text.of(", "), FormulaTypesetter.symbol(first.symbol())),
                            first.dimension(),
                            story -> cells.getOrDefault(story, Text.EMPTY));
                });
        return table.table().titled(TEXT.get("by-story.of", title));
    }
}
