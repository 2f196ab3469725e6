package org.cimbra.plausibility;

import static org.cimbra.plausibility.Texts.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.model.Material;
import org.cimbra.project.ModelParts;

/** Stiffnesses, weights and strengths that the material cannot have, alone or together. */
final class MaterialSlips {
    private static final Map<String, Range> STRENGTHS = Map.of(
            "Fy", Range.megapascals(140, 345, 1100),
            "Fu", Range.megapascals(250, 450, 2000),
            "fc", Range.megapascals(8, 28, 130),
            "fm", Range.megapascals(0.5, 6, 40),
            "Ry", Range.ratio(1, 1.1, 2));
    private static final Range MASONRY_COMPRESSION = Range.megapascals(0.1, 1, 15);
    private static final Range MASONRY_SHEAR = Range.megapascals(0.015, 0.15, 1.2);
    private static final Range TIMBER_COMPRESSION = Range.megapascals(1.5, 9, 45);
    private static final Range TIMBER_SHEAR = Range.megapascals(0.2, 1, 5);

    /** One property against its range. */
    private record Property(String key, double value, Range range) {
        boolean isUsual() {
            return range.holds(value);
        }

        boolean isUsualIn(Units meant, Units declared) {
            return range.holds(meant.toSi(declared.fromSi(value, range.dimension()), range.dimension()));
        }

        double distanceIn(Units meant, Units declared) {
            return Math.abs(Math.log(
                    meant.toSi(declared.fromSi(value, range.dimension()), range.dimension()) / range.typical()));
        }
    }

    private MaterialSlips() {}

    static void check(WrittenProject project, Slips slips) {
        for (Material material : project.materials.values()) {
            List<MaterialFamily> families = project.families(material);
            if (!families.isEmpty() && isReal(material, project)) {
                check(material, likeliest(material, families), slips);
            }
        }
    }

    /** One with nothing but a stiffness may be a rigid link, or belong to an exercise. */
    private static boolean isReal(Material material, WrittenProject project) {
        if (material.stated().isPresent() || !material.strengths().isEmpty() || project.isRolled(material)) {
            return true;
        }
        return material.unitWeight() > 0
                ? project.isSized(material) || project.hasNorm()
                : project.isSized(material)
                        && project.hasNorm()
                        && material.elasticModulus()
                                < MaterialFamily.STEEL.modulus().high();
    }

    private static MaterialFamily likeliest(Material material, List<MaterialFamily> families) {
        return Collections.min(
                families,
                Comparator.<MaterialFamily, Boolean>comparing(family -> !family.fits(material))
                        .thenComparing(family -> !family.unitWeight().holds(material.unitWeight()))
                        .thenComparing(family -> !family.modulus().holds(material.elasticModulus())));
    }

    private static void check(Material material, MaterialFamily family, Slips slips) {
        Slips.Subject subject = new Slips.Subject(ModelParts.MATERIALS, material.id());
        List<Property> properties = properties(material, family);
        List<Property> odd =
                properties.stream().filter(property -> !property.isUsual()).toList();
        Optional<Units> meant = odd.size() > 1 ? unitsThatFit(properties, slips.units) : Optional.empty();
        if (meant.isPresent()) {
            Property first = odd.get(0);
            Text cause = TEXT.get(
                    "cause.project-units",
                    odd.stream()
                            .skip(1)
                            .map(property -> '"' + property.key + '"')
                            .toList(),
                    meant.get().force().symbol(),
                    meant.get().length().symbol());
            slips.add(
                    "project-units",
                    subject,
                    Slips.outOfRange(name(first.key, family), first.value, first.range, cause));
            return;
        }
        odd.forEach(property -> slips.checkRange(
                subject, "material." + property.key, name(property.key, family), property.value, property.range));
        if (odd.isEmpty()) {
            checkAgreement(material, family, subject, slips);
        }
    }

    private static Text name(String key, MaterialFamily family) {
        return TEXT.get("property", key, family.label());
    }

    private static List<Property> properties(Material material, MaterialFamily family) {
        List<Property> properties =
                new ArrayList<>(List.of(new Property("E", material.elasticModulus(), family.modulus())));
        if (material.unitWeight() > 0) {
            properties.add(new Property("unitWeight", material.unitWeight(), family.unitWeight()));
        }
        new TreeMap<>(material.strengths())
                .forEach((key, value) ->
                        range(key, family).ifPresent(range -> properties.add(new Property(key, value, range))));
        return properties;
    }

    private static Optional<Range> range(String key, MaterialFamily family) {
        boolean timber = family == MaterialFamily.TIMBER;
        boolean allowable = timber || family == MaterialFamily.MASONRY;
        return switch (key) {
            case "allowable.axial", "allowable.bending" ->
                Optional.of(timber ? TIMBER_COMPRESSION : MASONRY_COMPRESSION).filter(range -> allowable);
            case "allowable.shear" ->
                Optional.of(timber ? TIMBER_SHEAR : MASONRY_SHEAR).filter(range -> allowable);
            default -> Optional.ofNullable(STRENGTHS.get(key)).filter(range -> !timber);
        };
    }

    /** The units in which all the numbers would be usual. */
    private static Optional<Units> unitsThatFit(List<Property> properties, Units declared) {
        return Stream.of(ForceUnit.values())
                .flatMap(force -> Stream.of(LengthUnit.values()).map(length -> new Units(force, length)))
                .filter(meant -> properties.stream().allMatch(property -> property.isUsualIn(meant, declared)))
                .min(Comparator.comparingDouble(meant -> properties.stream()
                        .mapToDouble(property -> property.distanceIn(meant, declared))
                        .sum()));
    }

    private static void checkAgreement(Material material, MaterialFamily family, Slips.Subject subject, Slips slips) {
        double modulus = material.elasticModulus();
        if (family == MaterialFamily.CONCRETE) {
            material.strength("fc").ifPresent(fc -> {
                double usual = 4700 * Math.sqrt(fc / 1e6);
                agree(subject, "E", modulus, "fc", fc, Range.megapascals(usual / 3, usual, 2 * usual), slips);
            });
        }
        material.strength("Fy")
                .ifPresent(fy -> material.strength("Fu")
                        .ifPresent(fu -> agree(subject, "Fu", fu, "Fy", fy, multiples(fy, 1, 3), slips)));
        if (family == MaterialFamily.MASONRY) {
            material.strength("fm").ifPresent(fm -> {
                agree(subject, "E", modulus, "fm", fm, multiples(fm, 150, 2500), slips);
                Map<String, Range> allowed = Map.of(
                        "allowable.axial", multiples(fm, 0.04, 0.7),
                        "allowable.bending", multiples(fm, 0.04, 0.7),
                        "allowable.shear", multiples(fm, 0, 0.2),
                        "allowable.tension", multiples(fm, 0, 0.25));
                new TreeMap<>(allowed)
                        .forEach((key, range) -> material.strength(key)
                                .ifPresent(stress -> agree(subject, key, stress, "fm", fm, range, slips)));
            });
        }
    }

    private static Range multiples(double stress, double low, double high) {
        return new Range(low * stress, Math.sqrt(low * high) * stress, high * stress, Dimension.STRESS);
    }

    private static void agree(
            Slips.Subject subject, String key, double value, String otherKey, double other, Range range, Slips slips) {
        if (!range.holds(value)) {
            slips.add(
                    "disagree." + key,
                    subject,
                    TEXT.get(
                            "disagree",
                            key,
                            new Quantity(value, Dimension.STRESS),
                            otherKey,
                            new Quantity(other, Dimension.STRESS),
                            range));
        }
    }
}
