package org.cimbra.wind;

import static org.cimbra.wind.Texts.TEXT;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.base.LoadType;
import org.cimbra.base.Text;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;
import org.cimbra.output.JsonOutput;
import org.cimbra.output.Listing;
import org.cimbra.output.Table;
import org.cimbra.output.Tabulated;
import org.cimbra.project.Place;
import org.cimbra.tables.TraceJson;

/** The wind and ash on a model. */
public record WindDesign(
        Model model, List<LoadCase> loads, List<Map<String, Double>> winds, List<CladdingPressure> items, Trace trace)
        implements Tabulated {
    @Override
    public List<Trace> traces() {
        return List.of(trace);
    }

    /** What reaches the model; the foot of a wall under a rigid floor goes straight to the ground. */
    private Vector3 total(LoadCase loadCase) {
        Vector3[] sum = {Vector3.ZERO};
        loadCase.forEachForce(model, (at, force) -> sum[0] = sum[0].plus(force));
        return new Vector3(Math.rint(1e3 * sum[0].x()), Math.rint(1e3 * sum[0].y()), Math.rint(1e3 * sum[0].z()))
                .times(1e-3);
    }

    private static Text about(LoadCase loads) {
        String id = loads.id();
        return loads.type() == LoadType.ASH
                ? TEXT.get("group.ash")
                : TEXT.get(
                        "case."
                                + (id.length() == 2
                                        ? "walls"
                                        : id.endsWith("t") ? "torque" : id.endsWith("min") ? "least" : id.substring(3)),
                        id.length() == 4 ? id.substring(2, 3) + id.charAt(1) : id.substring(1, 2));
    }

    /** Whether the least load gives more base shear than the computed one, along a direction. */
    public Optional<Boolean> leastGoverns(Direction direction) {
        Predicate<LoadCase> own = each -> each.id().startsWith("W" + direction);
        return loads.stream()
                .filter(own)
                .max(Comparator.comparingDouble(each -> Math.abs(total(each).along(direction))))
                .map(worst -> worst.id().endsWith("min"));
    }

    @Override
    public List<Table> tables() {
        Table cases = Listing.of(TEXT, "wind-cases", loads)
                .text("case", LoadCase::id)
                .cell("about", WindDesign::about)
                .number("fx", Dimension.FORCE, each -> total(each).x())
                .number("fy", Dimension.FORCE, each -> total(each).y())
                .number("fz", Dimension.FORCE, each -> total(each).z())
                .table();
        Listing<CladdingPressure> cladding = Listing.of(TEXT, "wind-items", items)
                .text("item", CladdingPressure::id)
                .cell("kind", CladdingPressure::kind);
        for (String name : List.of("area", "coefficient", "computed", "pressure", "force")) {
            cladding.cell(
                    TEXT.get("value." + name),
                    Dimension.valueOf(Objects.requireNonNull(
                                    WindParameters.GLOSSARY.rows().get(name))
                            .text("dimension")),
                    item -> item.values().cell(name));
        }
        return Stream.of(
                        cases,
                        cladding.about(item -> new Place.Entry(WindParts.ITEMS.key(), item.id()))
                                .table())
                .filter(table -> table.size() > 0)
                .toList();
    }

    public List<TracedValue> shared() {
        return trace.values().stream()
                .filter(value -> value.scope().item().isEmpty())
                .toList();
    }

    @Override
    public void write(JsonOutput out, Display display) {
        TraceJson values = new TraceJson(out, display);
        out.object("wind", () -> {
            values.byName(shared().stream()
                    .filter(value -> value.scope().direction().isEmpty())
                    .toList());
            for (Direction direction : Direction.values()) {
                out.object(direction.key(), () -> {
                    values.byName(shared().stream()
                            .filter(value -> value.scope().direction().equals(Optional.of(direction)))
                            .toList());
                    leastGoverns(direction).ifPresent(governs -> out.put("leastGoverns", governs.booleanValue()));
                });
            }
            out.object(
                    "items",
                    () -> items.forEach(item -> out.object(
                            item.id(), () -> values.byName(item.values().own()))));
        });
    }
}
