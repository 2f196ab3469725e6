package org.cimbra.norm.peru;

import org.cimbra.norm.Basis;

/** The printed norm was not available: values follow a public implementation where one agrees, and memory elsewhere. */
final class Clauses {
    static final Basis SITE = confirmed("sitio");
    static final Basis USE = confirmed("uso");
    static final Basis SYSTEMS = confirmed("sistemas");
    static final Basis IRREGULARITY = confirmed("irregularidades");
    static final Basis IRREGULARITY_RECALLED = recalled("irregularidades");
    static final Basis STATIC = confirmed("análisis estático");
    static final Basis STATIC_RECALLED = recalled("análisis estático");
    static final Basis MODAL = confirmed("análisis dinámico");
    static final Basis DRIFT = confirmed("desplazamientos");
    static final Basis SEPARATION = recalled("separación");

    private Clauses() {}

    /** Article numbers are unknown, so a clause names its subject. */
    private static Basis confirmed(String subject) {
        return Basis.secondary("E.030-2018, " + subject);
    }

    private static Basis recalled(String subject) {
        return Basis.assumed("E.030-2018, " + subject);
    }
}
