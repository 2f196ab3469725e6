package org.cimbra.history;

import static org.cimbra.history.Texts.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.cimbra.analysis.AnalysedCase;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Text;
import org.cimbra.design.DesignContext;
import org.cimbra.model.Story;
import org.cimbra.motion.Accelerogram;
import org.cimbra.motion.TargetSpectrum;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.cimbra.solver.CaseResult;
import org.cimbra.solver.DerivedResult;
import org.cimbra.solver.StoryQuantity;
import org.cimbra.solver.history.DuctilityDemand;

/** The checks of NR-3:2000 chapter 4. Under another norm they are made with that norm's spectrum and limits. */
final class HistoryChecks {
    private static final double MOST_EXCESS = 1.5;

    private final DesignContext context;
    private final RecordCriteria criteria;
    private final Worksheet general;
    private final List<HistoryRun> all;

    /** The histories for the yield limit state. */
    private final List<HistoryRun> design;

    HistoryChecks(DesignContext context, RecordCriteria criteria, Worksheet general, List<HistoryRun> runs) {
        this.context = context;
        this.criteria = criteria;
        this.general = general;
        all = runs.stream()
                .filter(run -> run.input().method() != HistoryCase.Method.PUSHOVER)
                .toList();
        design = all.stream().filter(run -> !run.input().service()).toList();
    }

    private static String nr3(String place) {
        return "NR-3:2000 §" + place;
    }

    private static List<Accelerogram> records(List<HistoryRun> runs, Direction direction) {
        return runs.stream()
                .flatMap(run ->
                        Optional.ofNullable(run.input().excitation().ground().get(direction)).stream())
                .toList();
    }

    /** Returns the design forces and displacements of §4.8, if there are elastic histories. */
    Optional<AnalysedCase> check() {
        if (all.isEmpty() || criteria.target(false).isEmpty()) {
            ductility(false);
            return Optional.empty();
        }
        BiConsumer<String, Double> period = (key, usual) -> {
            Definition value = general.define(key, Basis.assumed(nr3("4.4")))
                    .as(key.equals("from") ? "T_min" : "T_max", Dimension.SECONDS)
                    .note(TEXT.get("note." + key));
            if (criteria.settings().has(key)) {
                value.entered(usual);
            } else {
                value.is(usual);
            }
        };
        period.accept("from", criteria.shortest());
        period.accept("to", criteria.longest());
        general.define("floor", Basis.assumed(nr3("4.5")))
                .choose(criteria.each() ? "each" : "mean", List.of(criteria.each() ? "each" : "mean"));
        Value fundamental = general.define("T", Basis.norm(nr3("4.6")))
                .as("T", Dimension.SECONDS)
                .measured(criteria.fundamental());
        Value leastDuration = general.define("leastDuration", Basis.norm(nr3("4.6")))
                .as("t_min", Dimension.SECONDS)
                .compute("max(15, 5 * T)", fundamental);
        for (Direction direction : Direction.values()) {
            if (!records(design, direction).isEmpty()) {
                checkSuite(direction, leastDuration);
                checkDrifts(direction);
            } else if (context.basis().along(direction).baseShear().isPresent()) {
                general.notChecked(
                        TEXT.get("check.different", direction),
                        Basis.norm(nr3("4.3")),
                        TEXT.get("no-records-along", direction));
            }
            service(direction);
        }
        List<String> withoutPDelta = design.stream()
                .filter(run -> !run.input().pDelta() && context.model().pDelta().isEmpty())
                .map(HistoryRun::id)
                .toList();
        if (withoutPDelta.isEmpty()) {
            general.require(
                    TEXT.get("check.p-delta"),
                    general.define("pDelta", Basis.norm(nr3("4.7"))).decide(true));
        } else {
            general.notChecked(
                    TEXT.get("check.p-delta"),
                    Basis.norm(nr3("4.7")),
                    TEXT.get("no-p-delta", withoutPDelta.stream().limit(8).toList()));
        }
        ductility(true);
        return designEnvelope();
    }

    private void checkSuite(Direction direction, Value leastDuration) {
        Worksheet sheet = general.in(direction);
        List<Accelerogram> records = records(design, direction);
        sheet.checkAtLeast(
                TEXT.get("check.different", direction),
                sheet.define("different", Basis.assumed(nr3("4.3")))
                        .note(TEXT.get("note.different"))
                        .measured(TargetSpectrum.countDifferent(records)),
                sheet.define("leastRecords", Basis.norm(nr3("4.3"))).is(3));
        List<double[]> ratios = records.stream()
                .map(criteria.target(false).orElseThrow()::ratios)
                .toList();
        sheet.checkAtMost(
                TEXT.get("check.excess", direction),
                sheet.define("excess", Basis.assumed(nr3("4.4")))
                        .measured(
                                Arrays.stream(TargetSpectrum.mean(ratios)).max().orElseThrow()),
                sheet.define("mostExcess", Basis.doubtful(nr3("4.4"))).is(MOST_EXCESS));
        checkNotBelowSpectrum(sheet, TEXT.get("check.floor", direction), ratios);
        sheet.checkAtLeast(
                TEXT.get("check.duration", direction),
                sheet.define("duration", Basis.assumed(nr3("4.6")))
                        .as("D_5–95", Dimension.SECONDS)
                        .note(TEXT.get("note.duration"))
                        .is(records.stream()
                                .mapToDouble(Accelerogram::strongDuration)
                                .min()
                                .orElseThrow()),
                leastDuration);
    }

    private void checkNotBelowSpectrum(Worksheet sheet, Text subject, List<double[]> ratios) {
        double least = (criteria.each() ? ratios : List.of(TargetSpectrum.mean(ratios)))
                .stream().flatMapToDouble(Arrays::stream).min().orElseThrow();
        sheet.checkAtLeast(
                subject,
                sheet.define("leastRatio", Basis.norm(nr3("4.5"))).measured(least),
                sheet.define("floorRatio", Basis.norm(nr3("4.5"))).is(1));
    }

    /** The service spectrum is held against the service records or, without any, against the others. */
    private void service(Direction direction) {
        List<HistoryRun> own = all.stream()
                .filter(run -> run.input().service() && run.input().records().containsKey(direction))
                .toList();
        List<Accelerogram> records = records(own.isEmpty() ? design : own, direction);
        Worksheet sheet = general.in(direction).under("service");
        criteria.target(true)
                .filter(target -> !records.isEmpty())
                .ifPresent(target -> checkNotBelowSpectrum(
                        sheet,
                        TEXT.get("check.service-floor", direction),
                        records.stream().map(target::ratios).toList()));
        if (!own.isEmpty()) {
            checkDrifts(
                    sheet, direction, own, context.basis().along(direction).serviceDriftLimit(), "check.service-drift");
        }
    }

    private void checkDrifts(Direction direction) {
        checkDrifts(
                general.in(direction),
                direction,
                design,
                context.basis().along(direction).driftLimit(),
                "check.drift");
    }

    private void checkDrifts(
            Worksheet sheet, Direction direction, List<HistoryRun> runs, Optional<Value> allowed, String subject) {
        Basis basis = Basis.norm(nr3("4.8"));
        BiFunction<HistoryRun, Story, Double> drift =
                (run, story) -> context.axes().isTurned()
                        ? run.motion().result().maxDrift(story)
                        : run.motion().result().maxDrift(story, direction);
        List<Story> stories = context.model().stories();
        runs.stream()
                .flatMap(run ->
                        stories.stream().map(story -> Map.entry(Map.entry(run, story), drift.apply(run, story))))
                .max(Map.Entry.comparingByValue())
                .ifPresent(worst -> {
                    sheet.define("roof", basis)
                            .as("δ", Dimension.LENGTH)
                            .measured(runs.stream()
                                    .mapToDouble(run -> run.motion()
                                            .result()
                                            .story(
                                                    stories.get(stories.size() - 1),
                                                    StoryQuantity.displacement(direction)))
                                    .max()
                                    .orElseThrow());
                    Value demand = sheet.define("drift", basis)
                            .as("Δ/h", Dimension.NONE)
                            .note(TEXT.get(
                                    "note.drift",
                                    worst.getKey().getValue().id(),
                                    worst.getKey().getKey().id()))
                            .measured(worst.getValue());
                    Text named = TEXT.get(
                            subject, direction, worst.getKey().getValue().id());
                    allowed.ifPresentOrElse(
                            limit -> sheet.checkAtMost(named, demand, limit),
                            () -> sheet.notChecked(named, basis, TEXT.get("no-drift-limit", demand)));
                });
    }

    private void ductility(boolean underNorm) {
        List<HistoryRun> yielding =
                design.stream().filter(run -> run.worst().isPresent()).toList();
        Basis basis = Basis.norm(nr3("4.8"));
        for (boolean rotation : List.of(false, true)) {
            String name = rotation ? "rotation" : "ductility";
            ToDoubleFunction<DuctilityDemand> size = demand -> rotation ? demand.plastic() : demand.ductility();
            yielding.stream()
                    .flatMap(run -> run.motion().demands().stream()
                            .filter(demand -> !rotation || demand.kind().isHinge())
                            .map(demand -> Map.entry(run, demand)))
                    .max(Comparator.comparingDouble(found -> size.applyAsDouble(found.getValue())))
                    .ifPresent(worst -> {
                        Dimension dimension = rotation ? Dimension.RADIANS : Dimension.NONE;
                        Value demand = general.define(name, basis)
                                .as(rotation ? "θ_p" : "μ", dimension)
                                .measured(size.applyAsDouble(worst.getValue()));
                        Text subject = TEXT.get(
                                "check." + name,
                                worst.getValue().place().get(1),
                                worst.getKey().id());
                        if (criteria.settings().has(name + "Limit")) {
                            general.checkAtMost(
                                    subject,
                                    demand,
                                    general.define(name + "Limit", basis)
                                            .as(rotation ? "θ_p,max" : "μ_max", dimension)
                                            .entered(criteria.settings().number(name + "Limit")));
                        } else if (underNorm
                                && !rotation
                                && !criteria.settings().has("rotationLimit")) {
                            general.notChecked(subject, basis, TEXT.get("no-ductility-limit", demand));
                        }
                    });
        }
    }

    /** Each force is the larger of the elastic histories' over R and the spectral analysis's. */
    private Optional<AnalysedCase> designEnvelope() {
        List<HistoryRun> elastic =
                design.stream().filter(run -> run.input().isElastic()).toList();
        List<CaseResult> forces = new ArrayList<>();
        Map<Direction, Double> reductions = new EnumMap<>(Direction.class);
        for (Direction direction : Direction.values()) {
            Optional<Value> reduction = context.basis().along(direction).reduction();
            Optional<AnalysedCase> spectral = context.analysis()
                    .findCase("RS" + direction + "+e")
                    .or(() -> context.analysis().findCase("RS" + direction));
            if (!records(elastic, direction).isEmpty() && reduction.isPresent() && spectral.isPresent()) {
                Worksheet sheet = general.in(direction);
                Basis basis = Basis.assumed(nr3("4.8"));
                sheet.define("designShear", basis)
                        .as("V", Dimension.FORCE)
                        .compute(
                                "max(elasticShear / R, spectralShear)",
                                sheet.define("elasticShear", basis)
                                        .as("V_h", Dimension.FORCE)
                                        .measured(elastic.stream()
                                                .mapToDouble(run ->
                                                        run.motion().result().baseShear(direction))
                                                .max()
                                                .orElseThrow()),
                                reduction.get(),
                                sheet.define("spectralShear", basis)
                                        .as("V_e", Dimension.FORCE)
                                        .measured(spectral.get().result().baseShear(direction)));
                forces.add(spectral.get().result());
                reductions.put(direction, reduction.get().number());
            }
        }
        for (HistoryRun run : reductions.isEmpty() ? List.<HistoryRun>of() : elastic) {
            double reduction = run.input().records().keySet().stream()
                    .mapToDouble(direction -> reductions.getOrDefault(direction, 1.0))
                    .min()
                    .orElseThrow();
            forces.add(DerivedResult.scaled(run.motion().result(), 1 / reduction, 1));
        }
        return reductions.isEmpty()
                ? Optional.empty()
                : Optional.of(new AnalysedCase(
                        HistoryDesign.ENVELOPE,
                        TEXT.get("envelope"),
                        DerivedResult.greatest(
                                forces,
                                design.stream()
                                        .map(run -> run.motion().result())
                                        .toList())));
    }
}
