package org.cimbra.history;

import static org.cimbra.history.Texts.TEXT;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Direction;
import org.cimbra.motion.TargetSpectrum;
import org.cimbra.project.Findings;
import org.cimbra.project.Item;
import org.cimbra.solver.Mode;

/** What records are held against: the norm's spectra over the periods of interest, and the project's settings. */
public record RecordCriteria(Analysis analysis, Item settings) {
    private static final double SHORTEST_PERIOD_FACTOR = 0.2;
    private static final double LONGEST_PERIOD_FACTOR = 1.5;
    static final double LEAST_STRONG_SECONDS = 15;

    public static RecordCriteria of(Analysis analysis, Findings findings) {
        RecordCriteria criteria = new RecordCriteria(
                analysis,
                Item.project(analysis.project(), analysis.units(), findings).object(HistoryParts.SETTINGS));
        if (!analysis.modes().isEmpty() && (criteria.shortest() >= criteria.longest() || criteria.longest() > 100)) {
            throw criteria.settings.invalid(TEXT.get("bad-range"));
        }
        return criteria;
    }

    /** Of the mode with the most mass along each direction that has any. */
    private DoubleSummaryStatistics periods() {
        return Stream.of(Direction.values())
                .flatMap(direction -> analysis.modes().stream()
                        .filter(mode -> mode.along(direction).massRatio() > 0.01)
                        .max(Comparator.comparingDouble(
                                mode -> mode.along(direction).massRatio()))
                        .stream())
                .mapToDouble(Mode::period)
                .summaryStatistics();
    }

    double fundamental() {
        return periods().getCount() == 0
                ? analysis.modes().get(0).period()
                : periods().getMax();
    }

    double shortest() {
        return settings.number(
                "from",
                SHORTEST_PERIOD_FACTOR * Math.min(fundamental(), periods().getMin()));
    }

    double longest() {
        return settings.number("to", LONGEST_PERIOD_FACTOR * fundamental());
    }

    /** Whether each record must stay above the spectrum, and not just their mean. */
    boolean each() {
        return !settings.chooses("floor", "mean");
    }

    double leastDuration() {
        return Math.max(LEAST_STRONG_SECONDS, 5 * fundamental());
    }

    /** Empty without a norm, or where it has no service spectrum. */
    public Optional<TargetSpectrum> target(boolean service) {
        return analysis.assessment()
                .filter(norm -> !analysis.modes().isEmpty())
                .flatMap(norm -> norm.spectra().stream()
                        .filter(spectrum ->
                                !service || Set.of("frequent", "service").contains(spectrum.id()))
                        .findFirst())
                .map(spectrum -> new TargetSpectrum(spectrum.acceleration(), shortest(), longest()));
    }
}
