package org.cimbra.components;

import static org.cimbra.components.Texts.TEXT;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Dimension;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.design.DesignContext;
import org.cimbra.model.Story;
import org.cimbra.norm.Basis;
import org.cimbra.norm.ComponentMethod;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.cimbra.pipeline.ModuleGuard;
import org.cimbra.project.Item;

/** Applies one method to each component in turn. */
final class MethodRun {
    private record Input(
            Optional<String> type,
            Value weight,
            Value height,
            Optional<Value> drift,
            Optional<Value> serviceDrift,
            Optional<DoubleUnaryOperator> floorSpectrum)
            implements ComponentMethod.Component {
        @Override
        public Optional<Value> floorAcceleration(Worksheet sheet, DoubleSupplier period) {
            return floorSpectrum.map(spectrum -> sheet.define("af", Basis.norm("NR-3:2000 §4.1 e"))
                    .as("a_f", Dimension.G)
                    .measured(spectrum.applyAsDouble(period.getAsDouble())));
        }
    }

    private final ComponentMethod method;
    private final boolean governs;
    private final ModuleSheets sheets;
    private final Worksheet general;
    private final Basis basis;
    private final HostBuilding building;
    private final ComponentMethod.Sizer sizer;
    private final Map<String, ComponentMethod.Type> types = new HashMap<>();
    private final Map<String, ComponentMethod.Type> equivalents = new HashMap<>();
    private final Map<String, ComponentForces> sized = new LinkedHashMap<>();

    MethodRun(DesignContext context, ComponentMethods methods, ComponentMethod method, Item settings) {
        this.method = method;
        governs = methods.governing().equals(Optional.of(method));
        sheets = context.sheets(method.id(), List.of(method.messages(), TEXT), method.parameters(), context.findings());
        general = sheets.general(settings);
        method.types().forEach(type -> types.put(type.id(), type));
        for (ComponentMethod other : methods.governingFirst()) {
            other.types()
                    .forEach(type -> Optional.ofNullable(type.equivalents().get(method.id()))
                            .map(types::get)
                            .ifPresent(own -> equivalents.putIfAbsent(type.id(), own)));
        }
        basis = Basis.assumed(
                method.messages().has("components.anchors")
                        ? method.messages().get("components.anchors").english()
                        : method.id());
        building = new HostBuilding(context, method, sheets, settings, basis);
        sizer = ModuleGuard.run(method.id(), () -> method.begin(general, building));
    }

    /** Under a method that is only shown alongside, a component with no matching row is left blank. */
    void size(Item item, ScheduledComponent component) {
        Optional<ComponentMethod.Type> type = type(item);
        if (!governs
                && type.isEmpty()
                && method.parameters().stream()
                        .noneMatch(parameter -> parameter.key().equals("Rp") && item.has("Rp"))) {
            return;
        }
        Worksheet sheet = sheets.item(component.id(), item);
        HostBuilding.Floor floor =
                building.floor(component.story().map(Story::index).orElse(-1));
        Value weight = sheet.define("W", basis).as("W_c", Dimension.FORCE).entered(component.weight());
        List<Text> reminders;
        try {
            reminders = ModuleGuard.run(
                    method.id(),
                    () -> sizer.size(
                            sheet,
                            new Input(
                                    type.map(ComponentMethod.Type::id),
                                    weight,
                                    floor.height(),
                                    floor.drift(),
                                    floor.serviceDrift(),
                                    building.floorSpectrum(component.story()))));
        } catch (InputException e) {
            Diagnostic cause = e.diagnostics().get(0);
            throw cause.place().isEmpty() ? item.error(cause.code(), cause.message()) : e;
        }
        ComponentForces result =
                new ComponentForces(component, type, sheets.trace().ofItem(component.id()), reminders);
        if (Stream.of("required", "Fp", "Fv")
                .anyMatch(name -> result.values().find(name).isEmpty())) {
            throw item.error("module-failed", TEXT.get("incomplete-method", method.id()));
        }
        if (result.isRequired() && item.has("anchors")) {
            Anchorage.read(item).size(sheet, result.values(), basis);
        }
        sized.put(component.id(), result);
    }

    private Optional<ComponentMethod.Type> type(Item item) {
        Optional<ComponentMethod.Type> other =
                item.has("otherType") ? Optional.ofNullable(types.get(word(item, "otherType"))) : Optional.empty();
        if (!item.has("type") || (!governs && other.isPresent())) {
            return other;
        }
        String named = word(item, "type");
        if (types.containsKey(named) || other.isPresent()) {
            return Optional.ofNullable(types.get(named)).or(() -> other);
        }
        Optional<ComponentMethod.Type> nearest = Optional.ofNullable(equivalents.get(named));
        if (governs && nearest.isPresent()) {
            item.warn(
                    "question",
                    TEXT.get(
                            "borrowed-type",
                            named,
                            method.title(),
                            nearest.get().name()));
        } else if (governs && !(item.has("ap") && item.has("Rp"))) {
            throw item.unknown("type", named, method.title(), types.keySet());
        }
        return nearest;
    }

    private static String word(Item item, String key) {
        return item.text(key).strip().toLowerCase(Locale.ROOT);
    }

    /** One check stands for all the anchors whose strength is given: the worst. */
    MethodResults finish() {
        List<ComponentForces> checked = sized.values().stream()
                .filter(each -> governs && each.values().find("anchorRatio").isPresent())
                .toList();
        Function<ComponentForces, TracedValue> ratio =
                each -> each.values().find("anchorRatio").orElseThrow();
        checked.stream()
                .max(Comparator.comparingDouble(each -> ratio.apply(each).number()))
                .ifPresent(worst -> {
                    Value limit = general.define("anchorLimit", basis)
                            .note(TEXT.get("linear-interaction"))
                            .is(1);
                    long failing = checked.stream()
                            .filter(each -> ratio.apply(each).number() > limit.number())
                            .count();
                    ModuleSheets.about(
                                    general,
                                    ComponentParts.KEY,
                                    checked.stream()
                                            .map(each -> each.component().id()))
                            .checkAtMost(
                                    TEXT.get(
                                            failing > 1 ? "check.anchors-fail" : "check.anchors",
                                            checked.size(),
                                            worst.component().id(),
                                            failing),
                                    ratio.apply(worst),
                                    limit);
                });
        return new MethodResults(method, sheets.trace(), Collections.unmodifiableMap(sized));
    }
}
