package org.cimbra.norm.method;

import static org.cimbra.norm.method.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Level;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;

/** The equivalent static method, from the period to the story forces. Each method takes one direction's worksheet. */
public final class StaticForces {
    private StaticForces() {}

    /** Defines {@code modalPeriod}. */
    public static Value modalPeriod(Worksheet sheet, Structure structure, Direction direction, Basis basis) {
        return sheet.define("modalPeriod", basis)
                .as("T_F", Dimension.SECONDS)
                .measured(structure.fundamentalPeriod(direction));
    }

    /** Warns of a period so far from the empirical one that a mass or a unit is probably wrong. */
    public static void compare(Worksheet sheet, Direction direction, Value modal, Value empirical) {
        compare(sheet, direction, modal, empirical, 2.5);
    }

    /** The same for an estimate that sound buildings may exceed up to {@code most} times. */
    public static void compare(Worksheet sheet, Direction direction, Value modal, Value empirical, double most) {
        double ratio = modal.number() / empirical.number();
        if (ratio > most || ratio < 0.2) {
            sheet.warn("period-far-from-estimate", TEXT.get("period-far", direction, modal, empirical));
        }
    }

    /** Defines {@code k}: 1 up to half a second, rising to 2 at two and a half. */
    public static Value exponent(Worksheet sheet, Value period, Basis basis) {
        return sheet.define("k", basis).compute("min(max(0.75 + 0.5 * " + period.name() + ", 1), 2)", period);
    }

    /** Defines each {@code storyForce} in proportion to its weight times its height to the power {@code k}. */
    public static List<Value> distribute(Worksheet sheet, Weights weights, Value baseShear, Value k, Basis basis) {
        int count = weights.levels().size();
        double sum = IntStream.range(0, count)
                .mapToDouble(i -> weights.storyWeights().get(i).number()
                        * Math.pow(weights.storyHeights().get(i).number(), k.number()))
                .sum();
        Value total = sheet.define("weightedHeights", basis)
                .as("ΣWhᵏ", Dimension.FORCE)
                .measured(sum);
        String formula = baseShear.name() + " * weight * height^" + k.name() + " / weightedHeights";
        return IntStream.range(0, count)
                .mapToObj(i -> sheet.at(weights.levels().get(i))
                        .define("storyForce", basis)
                        .as("F_x", Dimension.FORCE)
                        .compute(
                                formula,
                                baseShear,
                                weights.storyWeights().get(i),
                                weights.storyHeights().get(i),
                                k,
                                total))
                .toList();
    }

    /** Defines each story's {@code accidentalEccentricity} as a share of its plan across the force; zero if it cannot twist. */
    public static List<Value> eccentricities(
            Worksheet sheet, Structure structure, Direction direction, Value share, Basis basis) {
        if (!structure.twists()) {
            sheet.warn("no-torsion", TEXT.get("no-torsion", direction));
        }
        List<Value> eccentricities = new ArrayList<>();
        for (Level level : structure.levels()) {
            Value width = sheet.at(level)
                    .define("planWidth", basis)
                    .as("B", Dimension.LENGTH)
                    .measured(structure.twists() ? level.extent(direction.other()) : 0);
            if (structure.twists() && width.number() == 0 && !level.isPenthouse()) {
                sheet.warn("no-torsion", TEXT.get("no-plan", direction, level.id()));
            }
            eccentricities.add(sheet.at(level)
                    .define("accidentalEccentricity", basis)
                    .as("e_a", Dimension.LENGTH)
                    .signed()
                    .compute(share.name() + " * planWidth", share, width));
        }
        return eccentricities;
    }
}
