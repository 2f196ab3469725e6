package org.cimbra.norm.agies.nse;

import java.util.Locale;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Standing;

/** Where each rule stands in the norm, and how sure we are of it. Section numbers of NSE 2 and NSE 3 are recalled. */
final class Clauses {
    static final Basis ANNEX = Basis.secondary("NSE 2-2018 Anexo A");
    static final Basis PROTECTION = Basis.secondary("NSE 2-2018 Tabla 4.2.2");
    static final Basis EARTHQUAKE = Basis.assumed("NSE 2-2018 §4");
    static final Basis SPECTRUM = Basis.secondary("NSE 2-2018 §4");
    static final Basis NEAR_FAULT_READING = Basis.doubtful("NSE 2-2018 §4");
    static final Basis COMBINATIONS = Basis.assumed("NSE 2-2018 §8");
    static final Basis WIND_COMBINATIONS = Basis.doubtful("NSE 2-2018 §8");
    static final Basis STEEL_STRENGTH = Basis.norm("NSE 7.5-2018 §4.4.1");
    static final Basis STEEL_ALLOWABLE = Basis.norm("NSE 7.5-2018 §4.4.2");
    static final Basis STEEL_SYSTEMS = Basis.norm("NSE 7.5-2018 Tabla 4.3.3-1");
    static final Basis DUAL = Basis.norm("NSE 7.5-2018 §4.3.2 c");
    static final Basis NON_BUILDING = Basis.assumed("NSE 7.5-2018 §4.3.3.4; ASCE 7-16 §15.4");
    static final Basis LIGHT_FRAMES = Basis.norm("NSE 7.5-2018 §10.1.1");
    static final Basis MINOR_FRAMES = Basis.norm("NSE 7.5-2018 §10.1.2");
    static final Basis STEEL_DRIFT = Basis.norm("NSE 7.5-2018 Tabla 6.2-1");
    static final Basis FRAME_DRIFT = Basis.doubtful("NSE 7.5-2018 Tabla 6.2-1 [2]; ASCE 7-16 §12.12.1.1");
    static final String OTHER_SYSTEMS = "NSE 3-2018 Tabla 1.6.14-1";
    static final String OTHER_DRIFT = "NSE 3-2018 Tabla 4.3.3";
    static final Basis STATIC = Basis.assumed("NSE 3-2018 §2");
    static final Basis STATIC_CONFIRMED = Basis.secondary("NSE 3-2018 §2");
    static final Basis STATIC_DOUBTFUL = Basis.doubtful("NSE 3-2018 §2");
    static final Basis CONTENTS = Basis.assumed("NSE 3-2018 §2; ASCE 7-16 §12.7.2");
    static final Basis MODAL = Basis.assumed("NSE 3-2018 §3");
    static final Basis DRIFT = Basis.secondary("NSE 3-2018 §4");
    static final Basis P_DELTA = Basis.assumed("NSE 3-2018 §4");
    static final Basis IRREGULARITY = Basis.doubtful("NSE 3-2018 §1.8–1.10");
    static final Basis TORSION = Basis.assumed("NSE 3-2018 §2; ASCE 7-16 §12.8.4.3");
    static final Basis SEPARATION = Basis.assumed("NSE 3-2018 §4; ASCE 7-16 §12.12.3");

    private Clauses() {}

    /** The basis for a standing as the tables spell it. */
    static Basis withStanding(String clause, String standing) {
        return standing.equals("doubtful")
                ? Basis.doubtful(clause)
                : new Basis(clause, Standing.valueOf(standing.toUpperCase(Locale.ROOT)), false);
    }
}
