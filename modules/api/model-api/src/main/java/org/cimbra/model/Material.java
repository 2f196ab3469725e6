package org.cimbra.model;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * An isotropic elastic material, with whichever strengths the project gives it by their keys.
 *
 * @param stated its kind, if the project says it
 */
public record Material(
        String id,
        double elasticModulus,
        double poissonRatio,
        double unitWeight,
        Map<String, Double> strengths,
        Optional<Kind> stated) {

    /** No concrete, masonry or timber is as stiff, in pascals. */
    private static final double METAL = 1e11;

    /** What it is, which decides the module that designs it. */
    public enum Kind {
        STEEL,
        CONCRETE,
        MASONRY,
        TIMBER,
        OTHER;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One with no strengths and no stated kind. */
    public static Material elastic(String id, double elasticModulus, double poissonRatio) {
        return new Material(id, elasticModulus, poissonRatio, 0, Map.of(), Optional.empty());
    }

    /** The stated kind, or else every kind that its strengths belong to. One with none is steel if it is as stiff as a metal. */
    public Set<Kind> possibleKinds() {
        if (stated.isPresent()) {
            return EnumSet.of(stated.get());
        }
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        if (strengths.containsKey("fc")) {
            kinds.add(Kind.CONCRETE);
        }
        if (strengths.keySet().stream().anyMatch(key -> key.equals("fm") || key.startsWith("allowable."))) {
            kinds.add(Kind.MASONRY);
        }
        if (strengths.containsKey("Fy") || (kinds.isEmpty() && elasticModulus > METAL)) {
            kinds.add(Kind.STEEL);
        }
        return kinds;
    }

    /** Empty where nothing tells it, or where its strengths are of more than one kind. */
    public Optional<Kind> kind() {
        return isAmbiguous() ? Optional.empty() : possibleKinds().stream().findFirst();
    }

    public boolean isAmbiguous() {
        return possibleKinds().size() > 1;
    }

    public boolean is(Kind kind) {
        return kind().equals(Optional.of(kind));
    }

    public boolean mayBe(Kind kind) {
        return possibleKinds().contains(kind);
    }

    public double shearModulus() {
        return elasticModulus / (2 * (1 + poissonRatio));
    }

    public Optional<Double> strength(String key) {
        return Optional.ofNullable(strengths.get(key));
    }
}
