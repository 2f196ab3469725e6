package org.cimbra.seismic.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.pipeline.Comparison;
import org.cimbra.workbench.Workbench;

/** The project's own seismic parameters, whose id is empty, or those of one of its comparisons. */
record Variant(String id) {
    static List<Variant> of(Json.Obj project) {
        return Stream.concat(
                        Stream.of(""),
                        project.itemsAt("comparisons").stream().flatMap(item -> item.textAt("id").stream()))
                .distinct()
                .map(Variant::new)
                .toList();
    }

    /** The path of the comparison's entry; empty for the project's own parameters. */
    List<String> entry(Json.Obj project) {
        List<Json> comparisons = project.itemsAt("comparisons");
        return id.isEmpty()
                ? List.of()
                : List.of(
                        "comparisons",
                        String.valueOf(IntStream.range(0, comparisons.size())
                                .filter(i -> comparisons.get(i).textAt("id").equals(Optional.of(id)))
                                .findFirst()
                                .orElse(comparisons.size())));
    }

    List<String> path(Json.Obj project) {
        return Stream.concat(entry(project).stream(), Stream.of("seismic")).toList();
    }

    Json.Obj seismic() {
        return Workbench.session()
                .project()
                .map(project -> project.objectAt(path(project)))
                .orElse(Json.Obj.EMPTY);
    }

    void edit(Text name, UnaryOperator<Json.Obj> change) {
        Workbench.session().edit(name, project -> {
            Json.Obj changed = change.apply(project.objectAt(path(project)));
            return changed.equals(Json.Obj.EMPTY)
                    ? project.without(path(project))
                    : project.with(path(project), changed);
        });
    }

    Optional<Analysis> analysis() {
        return Workbench.session().results().stream()
                .flatMap(results -> results.entries().stream())
                .filter(entry -> entry.id().equals(id))
                .map(Comparison.Entry::analysis)
                .findFirst();
    }
}
