package org.cimbra.model;

/**
 * The geometry of a cross-section.
 *
 * @param shearArea2 zero where there is no shear deformation; likewise {@code shearArea3}
 * @param weightArea the area that weighs, which stiffness modifiers leave alone
 */
public record SectionProperties(
        double area, double i33, double i22, double torsion, double shearArea2, double shearArea3, double weightArea) {

    /** A solid rectangle with its depth along axis 2; the torsion constant is Roark's approximation. */
    public static SectionProperties rectangle(double width, double depth) {
        double area = width * depth;
        double thin = Math.min(width, depth);
        double aspect = thin / Math.max(width, depth);
        double torsion = area * thin * thin * (1.0 / 3 - 0.21 * aspect * (1 - Math.pow(aspect, 4) / 12));
        return new SectionProperties(
                area, area * depth * depth / 12, area * width * width / 12, torsion, area * 5 / 6, area * 5 / 6, area);
    }
}
