package org.cimbra.components;

import static org.cimbra.components.Texts.TEXT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cimbra.analysis.CoverageEntry;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.norm.ComponentMethod;
import org.cimbra.output.JsonOutput;
import org.cimbra.output.Listing;
import org.cimbra.output.Table;
import org.cimbra.output.Tabulated;
import org.cimbra.project.Place;
import org.cimbra.tables.TraceJson;

/**
 * The project's components under each method in use.
 *
 * @param sizings the governing method first
 * @param own what the module itself has to say
 */
public record ComponentDesign(List<ScheduledComponent> components, List<MethodResults> sizings, Trace own)
        implements Tabulated {
    private static final List<Map.Entry<String, Dimension>> RESULTS = List.of(
            Map.entry("Fv", Dimension.FORCE),
            Map.entry("anchorTension", Dimension.FORCE),
            Map.entry("anchorShear", Dimension.FORCE),
            Map.entry("anchorRatio", Dimension.NONE),
            Map.entry("displacement", Dimension.LENGTH),
            Map.entry("required", Dimension.NONE));

    @Override
    public List<Trace> traces() {
        return Stream.concat(sizings.stream().map(MethodResults::trace), Stream.of(own))
                .toList();
    }

    @Override
    public List<CoverageEntry> coverage() {
        List<Place.Entry> exempt = CoverageEntry.objects(
                ComponentParts.KEY,
                sizings.stream()
                        .limit(1)
                        .flatMap(sizing -> sizing.components().values().stream())
                        .filter(sized -> !sized.isRequired())
                        .map(sized -> sized.component().id()));
        return exempt.isEmpty()
                ? List.of()
                : List.of(CoverageEntry.notRequired(
                        "components.exempt",
                        TEXT.get("coverage.exempt"),
                        "",
                        TEXT.get("coverage.exempt.why", sizings.get(0).method().title()),
                        exempt));
    }

    /** The governing method's results by component id, with the force of each other method beside its own. */
    public Map<Table.Column, Function<String, Text>> results() {
        Map<Table.Column, Function<String, Text>> results = new LinkedHashMap<>();
        sizings.forEach(sizing -> results.put(
                new Table.Column(
                        sizings.size() == 1 ? TEXT.get("column.Fp") : forceOf(sizing.method()), Dimension.FORCE),
                id -> sizing.cell(id, "Fp")));
        sizings.stream()
                .limit(1)
                .forEach(sizing -> RESULTS.forEach(result -> results.put(
                        new Table.Column(TEXT.get("column." + result.getKey()), result.getValue()),
                        id -> sizing.cell(id, result.getKey()))));
        return results;
    }

    private static Text forceOf(ComponentMethod method) {
        return TEXT.get("column.Fp-of", method.title().english().split("[ :]", 2)[0]);
    }

    /** Every name that a column of results may have. */
    public static List<Text> resultNames(List<ComponentMethod> methods) {
        return Stream.concat(
                        methods.stream().map(ComponentDesign::forceOf),
                        Stream.concat(Stream.of("Fp"), RESULTS.stream().map(Map.Entry::getKey))
                                .map(name -> TEXT.get("column." + name)))
                .toList();
    }

    @Override
    public List<Table> tables() {
        if (sizings.isEmpty()) {
            return List.of();
        }
        Listing<ComponentForces> table = listing(
                        "components", List.copyOf(sizings.get(0).components().values()))
                .cell(
                        "type",
                        sized -> sized.type().map(ComponentMethod.Type::name).orElse(Text.EMPTY));
        results()
                .forEach((column, cell) -> table.cell(
                        column.name(),
                        column.dimension(),
                        sized -> cell.apply(sized.component().id())));
        return List.of(table.table());
    }

    /** A table that begins with what each component is and where. */
    public static Listing<ComponentForces> listing(String id, List<ComponentForces> components) {
        return Listing.of(TEXT, id, components)
                .text("id", sized -> sized.component().id())
                .text("name", sized -> sized.component().name())
                .cell(
                        "story",
                        sized -> sized.component()
                                .story()
                                .map(story -> Text.of(story.id()))
                                .orElse(TEXT.get("group.base")))
                .number("weight", Dimension.FORCE, sized -> sized.component().weight())
                .about(sized ->
                        new Place.Entry(ComponentParts.KEY, sized.component().id()));
    }

    /** The rows of a method's tables. */
    public static Table catalogue(List<ComponentMethod.Type> types) {
        return Listing.of(TEXT, "catalogue", types)
                .cell("type", ComponentMethod.Type::name)
                .cell("factors", ComponentMethod.Type::factors)
                .cell("family", ComponentMethod.Type::family)
                .text("id", ComponentMethod.Type::id)
                .text("clause", ComponentMethod.Type::clause)
                .table();
    }

    @Override
    public void write(JsonOutput out, Display display) {
        out.object(
                ComponentParts.KEY,
                () -> sizings.stream()
                        .limit(1)
                        .forEach(first -> first.components()
                                .forEach((id, sized) -> out.object(id, () -> {
                                    write(out, display, first, sized);
                                    if (sizings.size() > 1) {
                                        out.object(
                                                "alongside",
                                                () -> sizings.stream()
                                                        .skip(1)
                                                        .forEach(other -> Optional.ofNullable(other.components()
                                                                        .get(id))
                                                                .ifPresent(beside -> out.object(
                                                                        other.method()
                                                                                .id(),
                                                                        () -> write(out, display, other, beside)))));
                                    }
                                }))));
    }

    private static void write(JsonOutput out, Display display, MethodResults sizing, ComponentForces sized) {
        out.put("method", sizing.method().id());
        sized.type().ifPresent(type -> out.put("type", type.id()));
        new TraceJson(out, display).byName(sized.values().withInputs());
        out.texts(
                "reminders",
                sized.reminders().stream().map(reminder -> reminder.in(display)).toList());
    }
}
