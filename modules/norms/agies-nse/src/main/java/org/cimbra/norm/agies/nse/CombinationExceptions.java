package org.cimbra.norm.agies.nse;

import static org.cimbra.norm.agies.nse.Texts.TEXT;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.base.LoadType;
import org.cimbra.norm.Pressures;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Worksheet;

/** The exceptions of NSE 7.5 §4.4: a light live load, and the pressures of fluids (F) and of soil or bulk material (G). */
final class CombinationExceptions {
    private final boolean lightLive;
    final Pressures pressures;

    CombinationExceptions(Worksheet sheet, Structure structure) {
        lightLive = sheet.has("lightLiveLoad") && sheet.flag("lightLiveLoad");
        pressures = new Pressures(
                named(sheet, structure, "fluidCases"),
                named(sheet, structure, "soilCases"),
                sheet.has("permanentSoil") && sheet.flag("permanentSoil"));
    }

    static List<String> listed(Worksheet sheet, String key) {
        return sheet.has(key)
                ? Stream.of(sheet.text(key).split("[,;]", -1))
                        .map(String::strip)
                        .filter(id -> !id.isEmpty())
                        .toList()
                : List.of();
    }

    private static List<String> named(Worksheet sheet, Structure structure, String key) {
        List<String> ids = listed(sheet, key);
        for (String id : ids) {
            if (structure.loadCases().get(id) != LoadType.OTHER) {
                throw sheet.refusal(key, TEXT.get("not-other", id));
            }
        }
        return ids;
    }

    Set<String> cases() {
        return Stream.concat(pressures.fluids().stream(), pressures.soils().stream())
                .collect(Collectors.toSet());
    }

    String rule(String id, String rule) {
        return lightLive && id.startsWith("CRA-6") ? rule.replace("1 live", "0.5 live") : rule;
    }
}
