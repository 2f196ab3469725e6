package org.cimbra.foundations;

import static org.cimbra.foundations.Texts.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.cimbra.analysis.AnalysedCase;
import org.cimbra.base.LoadType;
import org.cimbra.design.DesignChoices;
import org.cimbra.design.DesignContext;
import org.cimbra.model.Combination;
import org.cimbra.model.LoadCase;
import org.cimbra.norm.Pressures;
import org.cimbra.norm.Worksheet;
import org.cimbra.norm.method.CombinationRules;
import org.cimbra.project.Registry;

/**
 * Factors on cases, and the capacity that they are held against.
 *
 * @param onOwnWeight the factor on the footing and the fill over it: that of the dead load
 */
public record SoilCombination(Combination combination, SoilCapacity capacity, double onOwnWeight) {
    /** The engineer's own or, without any, the usual ones. */
    static List<SoilCombination> of(DesignContext context, Worksheet sheet) {
        Set<String> dead = context.model().loadCases().stream()
                .filter(loads -> loads.type() == LoadType.DEAD)
                .map(LoadCase::id)
                .collect(Collectors.toSet());
        BiFunction<Combination, SoilCapacity, SoilCombination> make = (combination, capacity) -> new SoilCombination(
                combination,
                capacity,
                combination.factors().entrySet().stream()
                        .filter(factor -> dead.contains(factor.getKey()))
                        .mapToDouble(Map.Entry::getValue)
                        .findFirst()
                        .orElse(1));
        Set<String> cases =
                context.analysis().cases().stream().map(AnalysedCase::id).collect(Collectors.toSet());
        Registry<SoilCombination> own = new Registry<>(FoundationParts.COMBINATIONS);
        own.readFrom(
                context.project(),
                item -> make.apply(
                        DesignChoices.combination(item, cases), item.choice("capacity", SoilCapacity.class)));
        if (own.size() > 0) {
            return own.values();
        }
        sheet.define("soilCombinations", Clauses.COMBINATIONS).choose("usual", List.of("usual"));
        CombinationRules rules = context.rules();
        Pressures pressures = context.pressures();
        List<String> leftOut = context.model().loadCases().stream()
                .filter(loads -> loads.type() == LoadType.OTHER && !loads.secondOrder())
                .map(LoadCase::id)
                .filter(id ->
                        !pressures.fluids().contains(id) && !pressures.soils().contains(id))
                .toList();
        if (!leftOut.isEmpty()) {
            sheet.notChecked(TEXT.get("check.other-cases"), Clauses.COMBINATIONS, TEXT.get("other-cases", leftOut));
        }
        boolean hasRainOrAsh = rules.loadCases().containsValue(LoadType.RAIN)
                || rules.loadCases().containsValue(LoadType.ASH);
        List<SoilCombination> usual = new ArrayList<>();
        for (SoilCapacity capacity : SoilCapacity.values()) {
            List<Map<String, Double>> variants = capacity.rules().stream()
                    .filter(rule -> hasRainOrAsh || !rule.contains("rain"))
                    .flatMap(rule -> rules.variants(rule).stream()
                            .flatMap(variant -> pressures.factors(rule, capacity != SoilCapacity.SEISMIC).stream()
                                    .map(further -> with(variant, further))))
                    .distinct()
                    .toList();
            String prefix = capacity == SoilCapacity.SERVICE ? "S" : capacity == SoilCapacity.INCIDENTAL ? "I" : "E";
            for (int i = 0; i < variants.size(); i++) {
                usual.add(make.apply(
                        new Combination(prefix + (i + 1), variants.get(i), Clauses.COMBINATIONS.clause(), false),
                        capacity));
            }
        }
        return usual;
    }

    private static Map<String, Double> with(Map<String, Double> factors, Map<String, Double> further) {
        Map<String, Double> all = new LinkedHashMap<>(factors);
        all.putAll(further);
        return all;
    }
}
