package org.cimbra.norm.agies.nr.components;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.analysis.trace.Wording;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.document.JsonReader;
import org.cimbra.norm.Basis;
import org.cimbra.norm.ComponentMethod;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Spectrum;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.cimbra.project.Findings;
import org.cimbra.project.Item;

/** A component of 1000 N, 4 m up a building 10 m high, in SI units. Its other facts go by the ids that a method asks for. */
record SampleComponent(Map<String, Object> facts) {
    private static final Basis BASIS = Basis.norm("test");

    /** It is 0.3 g at a period of zero and peaks at 0.8 g, at 2 s. */
    private static final Spectrum SPECTRUM = new Spectrum("test", Text.EMPTY, period -> 0.3 + 0.25 * period, List.of());

    static SampleComponent of(Map<String, Object> facts) {
        return new SampleComponent(Map.<String, Object>of("W", 1000, "hi", 4, "hn", 10)).with(facts);
    }

    private SampleComponent with(Map<String, Object> more) {
        Map<String, Object> all = new HashMap<>(facts);
        all.putAll(more);
        return new SampleComponent(all);
    }

    SampleComponent with(String id, Object fact) {
        return with(Map.of(id, fact));
    }

    SampleComponent without(String id) {
        Map<String, Object> rest = new HashMap<>(facts);
        rest.remove(id);
        return new SampleComponent(rest);
    }

    /** What the method wrote of the component. */
    record Sized(Trace trace, List<String> warnings, String reminders) {
        Optional<TracedValue> find(String name) {
            return trace.find("test.items.c." + name);
        }

        double number(String name) {
            return find(name).orElseThrow().number();
        }

        boolean required() {
            return find("required").orElseThrow().flag();
        }
    }

    private record Building(
            boolean isOwnNorm, Map<String, Value> values, Spectrum spectrum, Value height, List<Value> periods)
            implements ComponentMethod.Host {
        @Override
        public Optional<Value> value(String id) {
            return Optional.ofNullable(values.get(id));
        }
    }

    /** Where its floor has a motion, the acceleration is that of the floor plus the period. */
    private record Mounted(
            Optional<String> type,
            Value weight,
            Value height,
            Optional<Value> drift,
            Optional<Value> serviceDrift,
            Optional<Value> floor)
            implements ComponentMethod.Component {
        @Override
        public Optional<Value> floorAcceleration(Worksheet sheet, DoubleSupplier period) {
            return floor.map(own -> sheet.define("af", BASIS).measured(own.number() + period.getAsDouble()));
        }
    }

    /** An empty type stands for none, and {@code keys} are the component's own, in JSON with single quotes. */
    Sized sized(String type, String keys) {
        ComponentMethod method = new Chapter7();
        Findings findings = new Findings();
        Item item = Item.project(JsonReader.read("{" + keys.replace('\'', '"') + "}"), Units.SI, findings);
        ModuleSheets sheets = new ModuleSheets(
                "test",
                new Wording(List.of(method.messages())),
                method.parameters(),
                Units.SI,
                Optional.empty(),
                findings);
        Worksheet general = sheets.general(item);
        Map<String, Value> values = new HashMap<>();
        facts.forEach((id, fact) -> {
            Definition value = general.under(id).define(id.replaceFirst(".*\\.", ""), BASIS);
            values.put(
                    id,
                    fact instanceof Number number
                            ? value.measured(number.doubleValue())
                            : value.choose(fact.toString(), List.of(fact.toString())));
        });
        Function<String, Optional<Value>> fact = id -> Optional.ofNullable(values.get(id));
        Building building = new Building(
                !facts.containsKey("otherNorm"),
                values,
                SPECTRUM,
                fact.apply("hn").orElseThrow(),
                Stream.of("x.period", "y.period")
                        .map(fact)
                        .flatMap(Optional::stream)
                        .toList());
        Mounted component = new Mounted(
                Optional.of(type).filter(id -> !id.isEmpty()),
                fact.apply("W").orElseThrow(),
                fact.apply("hi").orElseThrow(),
                fact.apply("storyDrift"),
                fact.apply("serviceStoryDrift"),
                fact.apply("floor"));
        List<Text> reminders = method.begin(general, building).size(sheets.item("c", item), component);
        return new Sized(
                sheets.trace(),
                findings.list().stream().map(Diagnostic::code).toList(),
                Text.join("\n", reminders).english());
    }
}
