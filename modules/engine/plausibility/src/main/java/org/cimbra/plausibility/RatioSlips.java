package org.cimbra.plausibility;

import static org.cimbra.plausibility.Texts.TEXT;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.analysis.trace.Content;
import org.cimbra.analysis.trace.Origin;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Dimension;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.project.ModelParts;

/** Percentages written for ratios, and other factors far from any that is used. */
final class RatioSlips {
    private static final Range DRIFT = Range.ratio(0.0005, 0.015, 0.1);
    private static final Range MEASURED_DRIFT = Range.ratio(0, 0.01, 0.1);
    private static final Range SHARE = Range.ratio(0, 0.5, 1);

    /** By the name of the key, in whichever feature it stands. */
    private static final Map<String, Range> RATIOS = Map.of(
            "driftLimit", DRIFT,
            "serviceDriftLimit", Range.ratio(0.0001, 0.004, 0.1),
            "drift", MEASURED_DRIFT,
            "serviceDrift", MEASURED_DRIFT,
            "roofDrift", Range.ratio(0, 0.02, 0.2),
            "collapseDrift", Range.ratio(0.005, 0.1, 1),
            "damping", Range.ratio(0.001, 0.05, 0.4),
            "liveFraction", SHARE,
            "collectorShare", SHARE,
            "kh", SHARE);

    /** The long lists, which have none of those keys. */
    private static final Set<String> GEOMETRY =
            Set.of("joints", "members", "walls", "slabs", "loadCases", "masses", "massSource", "pDelta", "factors");

    private static final Range MASS_FACTOR = Range.ratio(0, 1, 1.5);
    private static final Range GRAVITY_FACTOR = Range.ratio(0, 1.2, 3);

    /** An earthquake's factor may hold an overstrength, or the scale of a spectrum. */
    private static final Range OTHER_FACTOR = Range.ratio(0, 1, 15);

    private static final Range SPECTRUM_PEAK = new Range(0, 1, 5, Dimension.G);

    /** How many times larger or smaller than the norm's an override may be: a pure number, and one with a unit. */
    private static final double FARTHEST_RATIO = 15;

    private static final double FARTHEST_AMOUNT = 9;

    private RatioSlips() {}

    static void check(Json.Obj project, Slips slips) {
        named(project, List.of(), slips);
        factors(project, "massSource", MASS_FACTOR, slips);
        if (slips.building) {
            factors(project, "pDelta", GRAVITY_FACTOR, slips);
            project.itemsAt("spectrumCases").forEach(spectrum -> spectrum(spectrum, slips));
        }
        combinations(project, slips);
    }

    private static void named(Json value, List<String> path, Slips slips) {
        if (value instanceof Json.Arr list) {
            for (Json item : list.items()) {
                named(item, item.textAt("id").map(id -> longer(path, id)).orElse(path), slips);
            }
        } else if (value instanceof Json.Obj object) {
            object.members().forEach((key, inner) -> {
                Range range = RATIOS.get(key.substring(key.lastIndexOf('.') + 1));
                if (range != null) {
                    WrittenProject.number(inner)
                            .or(() -> WrittenProject.number(inner, "value"))
                            .filter(number -> number > 0)
                            .ifPresent(number -> ratio(key, longer(path, key), number, range, slips));
                } else if (!GEOMETRY.contains(key)) {
                    named(inner, longer(path, key), slips);
                }
            });
        }
    }

    private static List<String> longer(List<String> path, String step) {
        return Stream.concat(path.stream(), Stream.of(step)).toList();
    }

    private static void ratio(String kind, List<String> path, double value, Range range, Slips slips) {
        if (!range.holds(value)) {
            String id = String.join(".", path);
            List<String> place = path.size() > 2
                            && path.get(0).equals("seismic")
                            && path.get(1).equals("overrides")
                    ? path.subList(1, 3)
                    : path.subList(0, path.size() > 2 && !path.get(0).equals("design") ? 2 : 1);
            slips.add(
                    kind,
                    id,
                    Slips.outOfRange(Text.of('"' + id + '"'), value, range, range.likelyCause(value, slips.units)),
                    place.toArray(String[]::new));
        }
    }

    private static void factors(Json.Obj project, String key, Range range, Slips slips) {
        for (String id : project.objectAt(List.of(key)).members().keySet()) {
            WrittenProject.number(project, key, id)
                    .filter(factor -> factor > 0)
                    .ifPresent(factor -> ratio(key, List.of(key, id), factor, range, slips));
        }
    }

    private static void combinations(Json.Obj project, Slips slips) {
        Set<String> gravity = project.itemsAt("loadCases").stream()
                .filter(loads -> LoadSlips.GRAVITY.stream()
                        .anyMatch(type -> type.key().equalsIgnoreCase(WrittenProject.text(loads, "type"))))
                .map(loads -> WrittenProject.text(loads, "id"))
                .collect(Collectors.toSet());
        for (Json combination : project.itemsAt("design", "combinations")) {
            for (String id : combination.objectAt(List.of("factors")).members().keySet()) {
                WrittenProject.number(combination, "factors", id)
                        .ifPresent(factor -> ratio(
                                "combination",
                                List.of("design", "combinations", WrittenProject.text(combination, "id"), id),
                                Math.abs(factor),
                                gravity.contains(id) ? GRAVITY_FACTOR : OTHER_FACTOR,
                                slips));
            }
        }
    }

    private static void spectrum(Json spectrum, Slips slips) {
        double peak = spectrum.itemsAt("spectrum").stream()
                .mapToDouble(point -> WrittenProject.number(point, "1").orElse(0.0))
                .max()
                .orElse(0);
        if (peak > SPECTRUM_PEAK.high()) {
            slips.add(
                    "spectrum",
                    WrittenProject.subject(ModelParts.SPECTRUM_CASES, spectrum),
                    Slips.outOfRange(TEXT.get("peak"), peak, SPECTRUM_PEAK, TEXT.get("cause.spectrum")));
        }
    }

    /** Compares each overridden number with the one that it replaces. */
    static void overrides(List<TracedValue> values, Slips slips) {
        for (TracedValue value : values) {
            Range known = RATIOS.get(value.name());
            if (value.content() instanceof Content.Amount given && given.si() != 0) {
                if (known != null) {
                    if (value.origin() == Origin.OFFICE_OVERRIDE) {
                        ratio(value.name(), List.of("overrides", value.id()), given.si(), known, slips);
                    }
                } else if (value.replaced().orElse(null) instanceof Content.Amount own && own.si() != 0) {
                    override(value.id(), given, own, slips);
                }
            }
        }
    }

    static void override(String id, Content.Amount given, Content.Amount own, Slips slips) {
        double times = Math.abs(given.si() / own.si());
        boolean pure = given.dimension() == Dimension.NONE;
        if (Math.max(times, 1 / times) > (pure ? FARTHEST_RATIO : FARTHEST_AMOUNT)) {
            Text cause = !pure
                    ? TEXT.get("cause.units")
                    : times > 1 ? TEXT.get("cause.percent", given.si() / 100) : TEXT.get("cause.decimal");
            slips.add("override", id, TEXT.get("override", id, given, own, cause), "overrides", id);
        }
    }
}
