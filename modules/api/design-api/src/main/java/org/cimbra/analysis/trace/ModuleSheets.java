package org.cimbra.analysis.trace;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Units;
import org.cimbra.norm.Parameter;
import org.cimbra.norm.Worksheet;
import org.cimbra.project.Item;
import org.cimbra.project.Place;

/** The worksheets of one design module. Its values take the same overrides as the norm's. */
public final class ModuleSheets {
    private final Trace trace;
    private final Scope scope;
    private final Map<String, Parameter> parameters;

    /** {@code parameters} are the keys of its items that are read through their worksheets. */
    public ModuleSheets(
            String module,
            Wording wording,
            List<Parameter> parameters,
            Units units,
            Optional<Trace> norm,
            Consumer<Diagnostic> notes) {
        trace = new Trace(wording, units, norm.map(own -> own.overrides).orElse(List.of()), notes);
        scope = Scope.ofModule(module);
        this.parameters = Inputs.byKey(parameters);
    }

    public Trace trace() {
        return trace;
    }

    /** For what all items share; its warnings are about {@code settings}. */
    public Worksheet general(Item settings) {
        return sheet(scope, settings);
    }

    public Worksheet story(String id, Item settings) {
        return sheet(scope.at(id), settings);
    }

    public Worksheet item(String id, Item item) {
        return sheet(scope.ofItem(id), item);
    }

    /** The same part of one of these worksheets, whose checks answer for some objects. What no check answers for is not checked. */
    public static Worksheet about(Worksheet sheet, List<Place.Entry> objects) {
        Sheet own = (Sheet) sheet;
        return new Sheet(own.trace(), own.scope(), own.inputs(), List.copyOf(objects));
    }

    public static Worksheet about(Worksheet sheet, String list, Stream<String> ids) {
        return about(sheet, ids.distinct().map(id -> new Place.Entry(list, id)).toList());
    }

    private Worksheet sheet(Scope at, Item item) {
        return new Sheet(trace, at, new Inputs(trace.wording, parameters, item.json(), trace.units, Subject.of(item)));
    }
}
