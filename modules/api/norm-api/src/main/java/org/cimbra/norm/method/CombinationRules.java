package org.cimbra.norm.method;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.cimbra.base.LoadType;

/**
 * Expands rules such as {@code 1.2 dead + 0.5 roof or 0.5 rain + 1 Sh} into factors on a project's cases.
 *
 * @param earthquakes the ways in which each earthquake of a rule, by its name, may act
 * @param vertical {@code Sv}: the vertical earthquake as a factor on dead load
 */
public record CombinationRules(
        Map<String, LoadType> loadCases, Map<String, List<Map<String, Double>>> earthquakes, double vertical) {
    /** None for a rule whose wind or horizontal earthquake the project lacks; any other absent load is left out. */
    public List<Map<String, Double>> variants(String rule) {
        List<Map<String, Double>> variants = List.of(Map.of());
        for (String term : rule.split(" \\+ ", -1)) {
            List<Map<String, Double>> choices =
                    Stream.of(term.split(" or ", -1)).flatMap(this::expand).toList();
            if (choices.isEmpty() && term.matches("\\S+ (wind|S[^v]\\w*)")) {
                return List.of();
            }
            if (!choices.isEmpty()) {
                variants = variants.stream()
                        .flatMap(partial -> choices.stream().map(choice -> sum(partial, choice, 1)))
                        .toList();
            }
        }
        return variants.stream().filter(factors -> !factors.isEmpty()).toList();
    }

    private Stream<Map<String, Double>> expand(String alternative) {
        String[] parts = alternative.split(" ", -1);
        double factor = Double.parseDouble(parts[0]);
        if (parts[1].equals("Sv")) {
            return together(LoadType.DEAD, factor * vertical);
        }
        if (parts[1].startsWith("S")) {
            return earthquakes.getOrDefault(parts[1], List.of()).stream().map(unit -> sum(Map.of(), unit, factor));
        }
        LoadType type = LoadType.valueOf(parts[1].toUpperCase(Locale.ROOT));
        return type == LoadType.WIND ? winds().map(unit -> sum(Map.of(), unit, factor)) : together(type, factor);
    }

    /** Those listed under {@code wind} among the earthquakes, and each other wind case with either sign. */
    private Stream<Map<String, Double>> winds() {
        List<Map<String, Double>> listed = earthquakes.getOrDefault("wind", List.of());
        return Stream.concat(
                casesOf(LoadType.WIND).stream()
                        .filter(id -> listed.stream().noneMatch(way -> way.containsKey(id)))
                        .flatMap(id -> Stream.of(Map.of(id, 1.0), Map.of(id, -1.0))),
                listed.stream());
    }

    private Stream<Map<String, Double>> together(LoadType type, double factor) {
        Map<String, Double> factors = new LinkedHashMap<>();
        casesOf(type).forEach(id -> factors.put(id, factor));
        return factors.isEmpty() ? Stream.empty() : Stream.of(factors);
    }

    List<String> casesOf(LoadType type) {
        return loadCases.entrySet().stream()
                .filter(entry -> entry.getValue() == type)
                .map(Map.Entry::getKey)
                .toList();
    }

    static Map<String, Double> sum(Map<String, Double> a, Map<String, Double> b, double onB) {
        Map<String, Double> sum = new LinkedHashMap<>(a);
        b.forEach((id, factor) -> sum.merge(id, onB * factor, Double::sum));
        sum.replaceAll((id, factor) -> Math.round(factor * 1e9) / 1e9);
        return sum;
    }
}
