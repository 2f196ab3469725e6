package org.cimbra.steel.strength;

import java.util.Set;
import org.cimbra.norm.Basis;

/** Clauses of the standards that NSE 7.5 adopts. Their texts were not at hand: a rule is secondary where a published example or program confirms it. */
public final class Aisc {
    private static final Set<String> CONFIRMED = Set.of(
            "B4.1", "D2", "E3", "F2", "F6", "F7", "G2.1", "H1.1", "I2.2", "I3.2", "D1.1", "D1.2", "E3.4a", "E3.6e",
            "F2.3", "F2.5b", "F4.3", "2.4", "5.3", "5.8", "6.8");

    private Aisc() {}

    private static Basis of(String standard, String section) {
        String clause = standard + " §" + section;
        return CONFIRMED.contains(section) ? Basis.secondary(clause) : Basis.assumed(clause);
    }

    public static Basis specification(String section) {
        return of("AISC 360-16", section);
    }

    public static Basis seismic(String section) {
        return of("AISC 341-16", section);
    }

    public static Basis connections(String section) {
        return of("AISC 358-16", section);
    }
}
