package org.cimbra.tables;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.Assessment;
import org.cimbra.analysis.trace.Check;
import org.cimbra.analysis.trace.Content;
import org.cimbra.analysis.trace.Scope;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Verdict;
import org.cimbra.output.JsonOutput;

/** A norm's values, checks and steps in the results' JSON. */
public final class TraceJson {
    private final JsonOutput out;
    private final Display display;

    public TraceJson(JsonOutput out, Display display) {
        this.out = out;
        this.display = display;
    }

    /** Writes {@code seismic}, {@code trace}, {@code assumed} and {@code steps}. */
    public void values(Assessment assessment) {
        values(assessment, List.of(), assessment.trace().assumed());
    }

    /** Of the modules' values, {@code trace} holds those that {@code assumed} and {@code checks} name. */
    void values(Assessment assessment, Analysis analysis) {
        Map<String, TracedValue> named = new LinkedHashMap<>();
        Stream.concat(
                        analysis.review().values().stream(),
                        analysis.checks().stream().flatMap(check -> check.demand().stream()))
                .filter(value -> value.scope().module().isPresent())
                .forEach(value -> named.put(value.id(), value));
        values(assessment, List.copyOf(named.values()), analysis.review().assumed());
    }

    /** Each value's content under its name. */
    public void byName(List<TracedValue> values) {
        Set<String> written = new HashSet<>();
        values.stream()
                .filter(value -> written.add(value.name()))
                .forEach(value -> out.put(value.name(), json(value.content())));
    }

    private void values(Assessment assessment, List<TracedValue> ofModules, List<TracedValue> assumed) {
        Trace trace = assessment.trace();
        Json.Obj seismic = Json.Obj.EMPTY.with(
                List.of("norm"), new Json.Str(assessment.norm().id()));
        for (TracedValue value : trace.values()) {
            seismic = seismic.with(value.scope().path(value.name()), json(value.content()));
        }
        for (Scope scope : assessment.storyScopes()) {
            seismic = seismic.with(
                    scope.path("storyForces"),
                    new Json.Arr(trace.byStory(scope, "storyForce").stream()
                            .map(force -> json(force.content()))
                            .toList()));
        }
        out.put("seismic", seismic);
        out.objects(
                "trace",
                Stream.concat(trace.values().stream(), ofModules.stream()).toList(),
                this::value);
        out.texts("assumed", assumed.stream().map(TracedValue::id).toList());
        out.objects("steps", trace.steps(), step -> {
            out.put("clause", step.clause());
            out.put("title", step.title().in(display));
            out.put("state", step.stateKey());
            out.put("detail", step.detail().in(display));
        });
    }

    private void value(TracedValue value) {
        out.put("id", value.id());
        out.put("label", value.label().in(display));
        out.put("symbol", value.symbol());
        out.put("value", json(value.content()));
        out.put("unit", display.units().label(value.dimension()));
        basis(value.basis());
        out.put("origin", value.origin().key());
        value.formula().ifPresent(formula -> {
            out.put("formula", value.symbolic().orElseThrow());
            out.put("substituted", value.substituted(display).orElseThrow());
            out.texts("inputs", formula.inputs().stream().map(TracedValue::id).toList());
        });
        value.replaced().ifPresent(original -> out.put("replaced", json(original)));
        remark("note", value.note());
    }

    /** {@code passes} is null where there is no verdict. */
    void checks(List<Check> checks) {
        out.objects("checks", checks, check -> {
            basis(check.basis());
            out.put("subject", check.subject().in(display));
            out.put("demand", check.demand().map(value -> json(value.content())).orElse(new Json.Null()));
            out.put("limit", check.limit().map(value -> json(value.content())).orElse(new Json.Null()));
            boolean decided = check.verdict() == Verdict.PASSES || check.verdict() == Verdict.FAILS;
            out.put("passes", decided ? new Json.Bool(check.verdict() == Verdict.PASSES) : new Json.Null());
            out.put("verdict", check.verdict().key());
            check.limit().ifPresent(limit -> out.put("bound", check.atLeast() ? "min" : "max"));
            check.demand().ifPresent(value -> out.put("value", value.id()));
            remark("remark", check.remark());
        });
    }

    private void basis(Basis basis) {
        out.put("clause", basis.clause());
        out.put("standing", basis.standing().key());
        out.put("doubtful", basis.doubtful());
    }

    private void remark(String key, Text remark) {
        String text = remark.in(display);
        if (!text.isEmpty()) {
            out.put(key, text);
        }
    }

    private Json json(Content content) {
        return content.toJson(display.units());
    }
}
