package org.cimbra.components;

import static org.cimbra.components.Texts.TEXT;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cimbra.analysis.Assessment;
import org.cimbra.analysis.FloorMotions;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.design.DesignContext;
import org.cimbra.design.SeismicBasis;
import org.cimbra.model.Story;
import org.cimbra.norm.Basis;
import org.cimbra.norm.ComponentMethod;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Spectrum;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.cimbra.project.Item;

/** The analysed building as one method sees it. Each story's values are written when a component first needs them. */
final class HostBuilding implements ComponentMethod.Host {
    /** What a story gives the components on it. */
    record Floor(Value height, Optional<Value> drift, Optional<Value> serviceDrift) {}

    private final DesignContext context;
    private final Assessment assessment;
    private final ModuleSheets sheets;
    private final Item settings;
    private final Basis basis;
    private final boolean ownNorm;
    private final Value height;
    private final Map<List<Object>, Double> accelerations = new HashMap<>();
    private final List<Value> periods;
    private final Map<Integer, Floor> floors = new HashMap<>();

    HostBuilding(DesignContext context, ComponentMethod method, ModuleSheets sheets, Item settings, Basis basis) {
        this.context = context;
        this.sheets = sheets;
        this.settings = settings;
        this.basis = basis;
        assessment = context.analysis().assessment().orElseThrow();
        ownNorm = method.belongsTo(assessment.norm().id());
        List<Story> stories = context.model().stories();
        Worksheet sheet = sheets.general(settings);
        height = sheet.define("hn", basis)
                .as("h_n", Dimension.LENGTH)
                .measured(context.analysis()
                                .building()
                                .flatMap(building -> building.roof().story())
                                .orElse(stories.get(stories.size() - 1))
                                .elevation()
                        - context.baseElevation());
        periods = settings.has("period")
                ? List.of(
                        sheet.define("period", basis).as("T", Dimension.SECONDS).entered(settings.number("period")))
                : Stream.of(Direction.values())
                        .flatMap(direction -> context.basis().along(direction).period().stream())
                        .toList();
    }

    /** Acceleration by period on a story or the base, if the settings ask for the histories' motions. */
    Optional<DoubleUnaryOperator> floorSpectrum(Optional<Story> story) {
        return !settings.flag("useHistory")
                ? Optional.empty()
                : Optional.of(period -> accelerations.computeIfAbsent(
                        List.of(story, period),
                        key -> context.analysis()
                                .design(FloorMotions.class)
                                .map(motions -> motions.acceleration(story, period))
                                .orElse(OptionalDouble.empty())
                                .orElseThrow(() -> settings.invalid(TEXT.get("no-histories")))));
    }

    /** The story with an index; the base for -1. */
    Floor floor(int index) {
        return floors.computeIfAbsent(index, key -> {
            List<Story> stories = context.model().stories();
            Worksheet sheet = index < 0
                    ? sheets.general(settings).under("base")
                    : sheets.story(stories.get(index).id(), settings);
            List<Story> adjacent = stories.subList(Math.max(0, index), Math.min(stories.size(), index + 2));
            return new Floor(
                    sheet.define("hi", basis)
                            .as("h_i", Dimension.LENGTH)
                            .measured(
                                    index < 0
                                            ? 0
                                            : Math.max(0, stories.get(index).elevation() - context.baseElevation())),
                    drift(
                            sheet.define("storyDrift", basis).as("Δ", Dimension.LENGTH),
                            adjacent,
                            "drift",
                            SeismicBasis.OfStory::drift),
                    drift(
                            sheet.define("serviceStoryDrift", basis).as("Δ_s", Dimension.LENGTH),
                            adjacent,
                            "serviceDrift",
                            SeismicBasis.OfStory::serviceDrift));
        });
    }

    private Optional<Value> drift(
            Definition value,
            List<Story> adjacent,
            String setting,
            Function<SeismicBasis.OfStory, Optional<Value>> ofNorm) {
        if (settings.has(setting)) {
            if (settings.number(setting) > 0.2) {
                throw settings.wrong(setting, settings.require(setting), TEXT.get("expected-ratio"));
            }
            return Optional.of(value.entered(settings.number(setting)
                    * adjacent.stream().mapToDouble(context::heightOf).max().orElseThrow()));
        }
        return adjacent.stream()
                .flatMap(story -> Stream.of(Direction.values())
                        .flatMap(direction ->
                                ofNorm.apply(context.basis().along(direction).at(story)).stream())
                        .map(ratio -> ratio.number() * context.heightOf(story)))
                .max(Comparator.naturalOrder())
                .map(worst -> value.note(TEXT.get("adjacent")).measured(worst));
    }

    @Override
    public boolean isOwnNorm() {
        return ownNorm;
    }

    @Override
    public Optional<Value> value(String id) {
        return assessment.trace().find(id).map(Value.class::cast);
    }

    @Override
    public Spectrum spectrum() {
        return assessment.spectra().get(0);
    }

    @Override
    public Value height() {
        return height;
    }

    @Override
    public List<Value> periods() {
        return periods;
    }
}
