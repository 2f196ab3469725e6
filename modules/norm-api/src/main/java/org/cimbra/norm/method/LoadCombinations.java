package org.cimbra.norm.method;

import static org.cimbra.norm.method.Texts.TEXT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cimbra.base.LoadType;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;

/**
 * Expands a norm's combinations over a project's cases. A rule reads like {@code 1.2 dead + 0.5 roof or 0.5 rain + 1 Sh}.
 * Its loads are the load types; {@code Sv}, the vertical earthquake as a factor on dead load; {@code Sh}, the horizontal
 * one; and {@code Smh}, the horizontal one with overstrength. Each wind case acts alone and with either sign.
 */
public final class LoadCombinations {
    /** One direction's cases, with their factor in {@code Sh} and in {@code Smh}. */
    public record Horizontal(DesignCases cases, double factor, double overstrength) {}

    private final Worksheet sheet;
    private final Map<String, LoadType> loadCases;
    private final List<Horizontal> horizontals;
    private final double orthogonal;
    private final double vertical;
    private final Set<Map<String, Double>> written = new HashSet<>();

    /** {@code orthogonal} is the share of the other direction that acts at the same time. */
    public LoadCombinations(
            Worksheet sheet, Structure structure, List<Horizontal> horizontals, Value orthogonal, Value vertical) {
        this.sheet = sheet;
        this.loadCases = structure.loadCases();
        this.horizontals = List.copyOf(horizontals);
        this.orthogonal = orthogonal.number();
        this.vertical = vertical.number();
        List<String> others = casesOf(LoadType.OTHER);
        if (!others.isEmpty()) {
            sheet.warn("not-combined", TEXT.get("not-combined", others));
        }
    }

    /** Writes every variant of a rule that is new, as {@code ID} or {@code ID/1}, {@code ID/2}… */
    public void add(String id, String rule, Basis basis) {
        List<Map<String, Double>> variants = List.of(Map.of());
        for (String term : rule.split(" \\+ ", -1)) {
            List<Map<String, Double>> choices =
                    Stream.of(term.split(" or ", -1)).flatMap(this::expand).toList();
            if (choices.isEmpty() && term.matches("\\S+ wind")) {
                return;
            }
            if (!choices.isEmpty()) {
                variants = variants.stream()
                        .flatMap(partial -> choices.stream().map(choice -> sum(partial, choice)))
                        .toList();
            }
        }
        List<Map<String, Double>> fresh = variants.stream()
                .filter(factors -> !factors.isEmpty() && written.add(factors))
                .toList();
        for (int i = 0; i < fresh.size(); i++) {
            sheet.combination(fresh.size() == 1 ? id : id + "/" + (i + 1), basis, fresh.get(i), rule.contains("Smh"));
        }
    }

    private Stream<Map<String, Double>> expand(String alternative) {
        String[] parts = alternative.split(" ", -1);
        double factor = Double.parseDouble(parts[0]);
        return switch (parts[1]) {
            case "Sh" -> earthquakes(horizontal -> factor * horizontal.factor);
            case "Smh" -> earthquakes(horizontal -> factor * horizontal.overstrength);
            case "Sv" -> together(LoadType.DEAD, factor * vertical);
            case "wind" ->
                casesOf(LoadType.WIND).stream().flatMap(id -> Stream.of(Map.of(id, factor), Map.of(id, -factor)));
            default -> together(LoadType.valueOf(parts[1].toUpperCase(Locale.ROOT)), factor);
        };
    }

    private Stream<Map<String, Double>> together(LoadType type, double factor) {
        Map<String, Double> factors = new LinkedHashMap<>();
        casesOf(type).forEach(id -> factors.put(id, factor));
        return factors.isEmpty() ? Stream.empty() : Stream.of(factors);
    }

    /** All of one direction with its accidental torsion, and a share of the other without. */
    private Stream<Map<String, Double>> earthquakes(ToDoubleFunction<Horizontal> factorOf) {
        List<Map<String, Double>> all = new ArrayList<>();
        for (Horizontal main : horizontals) {
            List<Map<String, Double>> others = horizontals.stream()
                    .filter(other -> other.cases.direction() != main.cases.direction() && orthogonal != 0)
                    .flatMap(
                            other -> signed(other, other.cases.centredId(), orthogonal * factorOf.applyAsDouble(other)))
                    .toList();
            main.cases.ids().stream()
                    .flatMap(id -> signed(main, id, factorOf.applyAsDouble(main)))
                    .forEach(whole -> {
                        others.forEach(share -> all.add(sum(whole, share)));
                        if (others.isEmpty()) {
                            all.add(whole);
                        }
                    });
        }
        return all.stream();
    }

    private static Stream<Map<String, Double>> signed(Horizontal horizontal, String id, double factor) {
        return horizontal.cases.peak()
                ? Stream.of(Map.of(id, factor))
                : Stream.of(Map.of(id, factor), Map.of(id, -factor));
    }

    private List<String> casesOf(LoadType type) {
        return loadCases.entrySet().stream()
                .filter(entry -> entry.getValue() == type)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Map<String, Double> sum(Map<String, Double> a, Map<String, Double> b) {
        Map<String, Double> sum = new LinkedHashMap<>(a);
        b.forEach((id, factor) -> sum.merge(id, factor, Double::sum));
        sum.replaceAll((id, factor) -> Math.round(factor * 1e9) / 1e9);
        return sum;
    }
}
