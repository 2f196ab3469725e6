package org.cimbra.norm.method;

import static org.cimbra.norm.method.Texts.TEXT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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
 * Its loads are the load types; {@code Sv}, the vertical earthquake as a factor on dead load; {@code Sh}, the
 * horizontal one; and {@code Smh}, the horizontal one with overstrength. Each wind case acts alone and with either sign.
 */
public final class LoadCombinations {
    /** One direction's cases, with their factor in {@code Sh} and in {@code Smh}. */
    public record Horizontal(DesignCases cases, double factor, double overstrength) {}

    private final Worksheet sheet;
    private final double orthogonal;
    private final CombinationRules rules;
    private final Set<Map<String, Double>> written = new HashSet<>();

    /** {@code orthogonal} is the share of the other direction that acts at the same time. */
    public LoadCombinations(
            Worksheet sheet, Structure structure, List<Horizontal> horizontals, Value orthogonal, Value vertical) {
        this(sheet, structure, horizontals, orthogonal, vertical, Set.of());
    }

    /** The same for a norm that combines some cases of the type {@code other} itself. */
    public LoadCombinations(
            Worksheet sheet,
            Structure structure,
            List<Horizontal> horizontals,
            Value orthogonal,
            Value vertical,
            Set<String> ownCases) {
        this.sheet = sheet;
        this.orthogonal = orthogonal.number();
        Map<String, List<Map<String, Double>>> earthquakes = Map.of(
                "Sh",
                earthquakes(horizontals, this.orthogonal, Horizontal::factor),
                "Smh",
                earthquakes(horizontals, this.orthogonal, Horizontal::overstrength),
                "wind",
                structure.winds());
        rules = new CombinationRules(structure.loadCases(), earthquakes, vertical.number());
        earthquakes.forEach((name, variants) -> sheet.earthquake(name, variants, vertical.number()));
        List<String> others = rules.casesOf(LoadType.OTHER).stream()
                .filter(id -> !ownCases.contains(id)
                        && !structure.casesCombinedByHand().contains(id))
                .toList();
        if (!others.isEmpty()) {
            sheet.warn("not-combined", TEXT.get("not-combined", others));
        }
    }

    /** Offers a service earthquake, {@code Ss}, to the modules that make combinations of their own. */
    public void service(List<DesignCases> cases) {
        sheet.earthquake(
                "Ss",
                earthquakes(
                        cases.stream().map(each -> new Horizontal(each, 1, 1)).toList(),
                        orthogonal,
                        Horizontal::factor),
                rules.vertical());
    }

    /** Writes every variant of a rule that is new, as {@code ID} or {@code ID/1}, {@code ID/2}… */
    public void add(String id, String rule, Basis basis) {
        add(id, rule, basis, List.of(Map.of()));
    }

    /** The same with each of some further factors in turn. */
    public void add(String id, String rule, Basis basis, List<Map<String, Double>> further) {
        List<Map<String, Double>> fresh = rules.variants(rule).stream()
                .flatMap(variant -> further.stream().map(more -> CombinationRules.sum(variant, more, 1)))
                .filter(written::add)
                .toList();
        for (int i = 0; i < fresh.size(); i++) {
            sheet.combination(fresh.size() == 1 ? id : id + "/" + (i + 1), basis, fresh.get(i), rule.contains("Smh"));
        }
    }

    /** All of one direction with its accidental torsion, and a share of the other without. */
    private static List<Map<String, Double>> earthquakes(
            List<Horizontal> horizontals, double orthogonal, ToDoubleFunction<Horizontal> factorOf) {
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
                        others.forEach(share -> all.add(CombinationRules.sum(whole, share, 1)));
                        if (others.isEmpty()) {
                            all.add(whole);
                        }
                    });
        }
        return all;
    }

    private static Stream<Map<String, Double>> signed(Horizontal horizontal, String id, double factor) {
        return horizontal.cases.peak()
                ? Stream.of(Map.of(id, factor))
                : Stream.of(Map.of(id, factor), Map.of(id, -factor));
    }
}
