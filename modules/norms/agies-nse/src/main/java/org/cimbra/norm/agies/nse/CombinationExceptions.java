package org.cimbra.norm.agies.nse;

import static org.cimbra.norm.agies.nse.Texts.TEXT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cimbra.base.LoadType;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Worksheet;

/** The exceptions of NSE 7.5 §4.4: a light live load, and the pressures of fluids (F) and of soil or bulk material (G). */
final class CombinationExceptions {
    private final boolean lightLive;
    private final boolean permanent;
    private final List<String> fluids;
    private final List<String> soils;

    CombinationExceptions(Worksheet sheet, Structure structure) {
        lightLive = sheet.has("lightLiveLoad") && sheet.flag("lightLiveLoad");
        permanent = sheet.has("permanentSoil") && sheet.flag("permanentSoil");
        fluids = named(sheet, structure, "fluidCases");
        soils = named(sheet, structure, "soilCases");
    }

    private static List<String> named(Worksheet sheet, Structure structure, String key) {
        List<String> ids = sheet.has(key)
                ? Stream.of(sheet.text(key).split("[,;]", -1))
                        .map(String::strip)
                        .filter(id -> !id.isEmpty())
                        .toList()
                : List.of();
        for (String id : ids) {
            if (structure.loadCases().get(id) != LoadType.OTHER) {
                throw sheet.refusal(key, TEXT.get("not-other", id));
            }
        }
        return ids;
    }

    Set<String> cases() {
        return Stream.concat(fluids.stream(), soils.stream()).collect(Collectors.toSet());
    }

    String rule(String id, String rule) {
        return lightLive && id.startsWith("CRA-6") ? rule.replace("1 live", "0.5 live") : rule;
    }

    /** F takes the dead load's factor, except against wind; G either adds or resists. */
    List<Map<String, Double>> pressures(String id, String rule) {
        boolean allowable = id.startsWith("CSA");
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
