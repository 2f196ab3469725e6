package org.cimbra.norm;

/**
 * Where a value or rule comes from.
 *
 * @param clause the document and the place in it, such as {@code NSE 7.5-2018 Tabla 6.2-1}
 * @param doubtful whether it is assumed so weakly that it may give a warning but never a verdict
 */
public record Basis(String clause, Standing standing, boolean doubtful) {
    public static Basis norm(String clause) {
        return new Basis(clause, Standing.NORM, false);
    }

    public static Basis secondary(String clause) {
        return new Basis(clause, Standing.SECONDARY, false);
    }

    public static Basis assumed(String clause) {
        return new Basis(clause, Standing.ASSUMED, false);
    }

    public static Basis doubtful(String clause) {
        return new Basis(clause, Standing.ASSUMED, true);
    }
}
