package org.cimbra.foundations;

import static org.cimbra.foundations.Texts.TEXT;

import java.util.List;
import java.util.Locale;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;

/** The three capacities of the soil. */
public enum SoilCapacity {
    SERVICE("§6.2.2.1", "1 dead", "1 dead + 1 live + 1 roof"),
    INCIDENTAL(
            "§6.2.2.2",
            "1 dead + 1 live + 1 rain or 1 ash",
            "1 dead + 0.6 wind",
            "1 dead + 0.75 live + 0.45 wind + 0.75 roof",
            "0.6 dead + 0.6 wind",
            "1 dead + 1 live + 1 Ss",
            "0.9 dead + 1 Ss"),
    SEISMIC("§6.2.2.3", "1.2 dead + 1 live + 1 Sv + 1 Sh", "0.9 dead + -1 Sv + 1 Sh");

    private final String clause;
    private final String rules;

    SoilCapacity(String clause, String... rules) {
        this.clause = clause;
        this.rules = String.join(";", rules);
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Text label() {
        return TEXT.get("group." + key());
    }

    Basis basis() {
        return Basis.norm(Clauses.nr3(clause));
    }

    List<String> rules() {
        return List.of(rules.split(";", -1));
    }
}
