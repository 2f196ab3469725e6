package org.cimbra.plausibility;

import static org.cimbra.plausibility.Texts.TEXT;

import java.util.Locale;
import java.util.Optional;
import org.cimbra.base.Text;
import org.cimbra.model.Material;

/** The stiffness and weight of a family of materials, and the sizes in which it is built. */
@SuppressWarnings("ImmutableEnumChecker") // A Range is a record of numbers and an enum.
enum MaterialFamily {
    CONCRETE(
            Range.megapascals(7e3, 24e3, 60e3),
            Range.kilonewtonsPerCubicMetre(12, 24, 30),
            Range.metres(0.1, 0.45, 12),
            Range.metres(0.04, 0.3, 3)),
    STEEL(
            Range.megapascals(150e3, 200e3, 230e3),
            Range.kilonewtonsPerCubicMetre(70, 77, 100),
            Range.metres(0.005, 0.3, 4),
            Range.metres(0.002, 0.15, 1.5)),
    MASONRY(
            Range.megapascals(100, 4e3, 30e3),
            Range.kilonewtonsPerCubicMetre(5, 18, 27),
            Range.metres(0.1, 0.4, 12),
            Range.metres(0.05, 0.2, 3)),
    TIMBER(
            Range.megapascals(3e3, 10e3, 25e3),
            Range.kilonewtonsPerCubicMetre(3, 6, 13),
            Range.metres(0.035, 0.2, 2.5),
            Range.metres(0.012, 0.1, 1)),
    ALUMINIUM(
            Range.megapascals(60e3, 70e3, 80e3),
            Range.kilonewtonsPerCubicMetre(24, 27, 30),
            Range.metres(0.005, 0.15, 4),
            Range.metres(0.002, 0.1, 1.5));

    private final Range modulus;
    private final Range unitWeight;
    private final Range longSide;
    private final Range shortSide;

    MaterialFamily(Range modulus, Range unitWeight, Range longSide, Range shortSide) {
        this.modulus = modulus;
        this.unitWeight = unitWeight;
        this.longSide = longSide;
        this.shortSide = shortSide;
    }

    static Optional<MaterialFamily> of(Material.Kind kind) {
        return kind == Material.Kind.OTHER ? Optional.empty() : Optional.of(valueOf(kind.name()));
    }

    Range modulus() {
        return modulus;
    }

    Range unitWeight() {
        return unitWeight;
    }

    /** Of a member's cross-section. */
    Range longSide() {
        return longSide;
    }

    Range shortSide() {
        return shortSide;
    }

    boolean isMetal() {
        return this == STEEL || this == ALUMINIUM;
    }

    boolean fits(Material material) {
        return modulus.holds(material.elasticModulus())
                && (material.unitWeight() == 0 || unitWeight.holds(material.unitWeight()));
    }

    Text label() {
        return TEXT.get("family." + name().toLowerCase(Locale.ROOT));
    }
}
