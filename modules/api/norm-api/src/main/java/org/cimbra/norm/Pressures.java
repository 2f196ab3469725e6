package org.cimbra.norm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * The cases of the type {@code other} that a norm combines as the pressure of fluids (F), and of soil or bulk material (G).
 *
 * @param permanent whether the soil is always there, so that it may be counted on to resist
 */
public record Pressures(List<String> fluids, List<String> soils, boolean permanent) {
    public static final Pressures NONE = new Pressures(List.of(), List.of(), false);

    /** The further factors of a rule, one set where G adds and one where it resists. F takes the dead load's, except against wind. */
    public List<Map<String, Double>> factors(String rule, boolean allowable) {
        double dead = Double.parseDouble(rule.substring(0, rule.indexOf(' ')));
        return DoubleStream.of(allowable ? 1 : 1.6, permanent ? allowable ? 0.6 : 0.9 : 0)
                .mapToObj(onSoil -> {
                    Map<String, Double> factors = new LinkedHashMap<>();
                    fluids.forEach(fluid -> factors.put(fluid, dead < 1 && rule.contains("wind") ? 0 : dead));
                    soils.forEach(soil -> factors.put(soil, onSoil));
                    factors.values().removeIf(factor -> factor == 0);
                    return factors;
                })
                .distinct()
                .toList();
    }
}
