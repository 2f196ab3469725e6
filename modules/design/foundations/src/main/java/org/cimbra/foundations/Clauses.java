package org.cimbra.foundations;

import org.cimbra.norm.Basis;

/** Where each rule stands in NR-3:2000, and how sure we are of it. */
final class Clauses {
    static final Basis PRESSURE = Basis.assumed(nr3("§6.2.2"));
    static final Basis COMBINATIONS = Basis.assumed("NR-2:2000 §8.5");
    static final Basis LEVELS = Basis.norm(nr3("§6.3"));
    static final Basis TIE_FORCE = Basis.assumed(nr3("Ec. 6.1"));
    static final Basis PILES = Basis.norm(nr3("§6.3.2.2, §6.3.3.3"));
    static final Basis STUDY = Basis.norm(nr3("§6.3.3.1"));
    static final Basis HIGH_LEVELS = Basis.norm(nr3("§6.3.4"));
    static final Basis WALLS = Basis.norm(nr3("§6.4"));
    static final Basis THRUST = Basis.assumed("Mononobe-Okabe");

    private Clauses() {}

    static String nr3(String place) {
        return "NR-3:2000 " + place;
    }
}
