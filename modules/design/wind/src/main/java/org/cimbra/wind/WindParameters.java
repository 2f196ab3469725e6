package org.cimbra.wind;

import static org.cimbra.wind.Texts.TEXT;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.analysis.trace.Calculation;
import org.cimbra.base.Direction;
import org.cimbra.model.Joint;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Worksheet;
import org.cimbra.project.Item;

/** The wind at the site and on the building as a whole: ASCE 7-16 chapter 26. */
final class WindParameters {
    static final Calculation.Glossary GLOSSARY = Calculation.Glossary.beside(WindParameters.class);
    static final Basis PRESSURE = Basis.secondary("ASCE 7-16 §26.10");
    static final Basis MAIN = Basis.secondary("ASCE 7-16 §27.3");
    static final Basis RECALLED = Basis.assumed("ASCE 7-16 §27.3");
    private static final double LEAST_HEIGHT = 4.572;

    final Calculation values;
    final Vector3 low;
    final Vector3 high;
    private final Exposure exposure;

    WindParameters(Worksheet sheet, Item settings, Model model, Roof roof) {
        List<Vector3> points = Stream.of(
                        model.joints().stream().map(Joint::position),
                        model.walls().stream().flatMap(wall -> wall.corners().stream()),
                        model.slabs().stream()
                                .flatMap(slab -> slab.outline().rim().stream().map(slab::lifted)))
                .flatMap(some -> some)
                .toList();
        List<DoubleSummaryStatistics> extent = IntStream.range(0, 3)
                .mapToObj(axis -> points.stream()
                        .mapToDouble(point -> point.component(axis))
                        .summaryStatistics())
                .toList();
        low = new Vector3(extent.get(0).getMin(), extent.get(1).getMin(), model.baseElevation());
        high = new Vector3(
                extent.get(0).getMax(), extent.get(1).getMax(), extent.get(2).getMax());
        if (!(size(Direction.X) > 0.1 && size(Direction.Y) > 0.1 && high.z() > low.z())) {
            throw settings.invalid(TEXT.get("no-volume"));
        }
        double eave = roof.rafters.stream()
                .mapToDouble(rafter -> Math.min(
                        rafter.member().i().position().z(),
                        rafter.member().j().position().z()))
                .filter(z -> roof.slope > 0)
                .min()
                .orElse(high.z());
        exposure = Exposure.valueOf(settings.choice("exposure"));
        values = new Calculation(sheet, GLOSSARY, Basis.norm("NSE 7.5-2018 §4.1.2"));
        if (values.entered("V", settings.number("speed")) < 60 || values.get("V") > 400) {
            throw settings.wrong("speed", settings.require("speed"), TEXT.get("expected-speed"));
        }
        values.by(PRESSURE).measured("h", (roof.slope <= 10 ? eave : (eave + high.z()) / 2) - low.z());
        values.measured("theta", roof.slope);
        values.is("alpha", exposure.alpha);
        values.is("zg", exposure.gradientHeight);
        values.is("Kd", 0.85);
        values.enteredOr("Kzt", given(settings, "Kzt"), "1");
        values.offer("altitude", settings.number("altitude", 0))
                .of("Ke", settings.has("altitude") ? "2.718282^(-0.000119 * altitude)" : "1");
        values.of("Kh", "2.01 * (max(h, 4.572) / zg)^(2 / alpha)");
        values.of("qh", "0.613 * Kh * Kzt * Kd * Ke * (V / 3.6)^2");
        values.by(Basis.secondary("ASCE 7-16 §26.13"))
                .is(
                        "GCpi",
                        settings.chooses("enclosure", "open")
                                ? 0
                                : settings.chooses("enclosure", "partiallyEnclosed") ? 0.55 : 0.18);
    }

    static OptionalDouble given(Item item, String key) {
        return item.has(key) ? OptionalDouble.of(item.number(key)) : OptionalDouble.empty();
    }

    double size(Direction direction) {
        return high.minus(low).along(direction);
    }

    /** The velocity pressure at an elevation. */
    double pressure(double elevation) {
        return values.get("qh")
                * Math.pow(
                        Math.max(LEAST_HEIGHT, elevation - low.z()) / Math.max(LEAST_HEIGHT, values.get("h")),
                        2 / values.get("alpha"));
    }

    /** The gust factor and the walls' coefficients for a wind along a direction. */
    Calculation along(Worksheet sheet, Direction direction, OptionalDouble period, Item settings) {
        Calculation own = values.within(sheet).by(MAIN);
        own.measured("B", size(direction.other()));
        own.measured("L", size(direction));
        own.is("CpWindward", 0.8);
        own.is("CpSide", -0.7);
        own.is(
                "CpLeeward",
                RoofCoefficients.interpolate(
                        size(direction) / size(direction.other()), new double[] {1, 2, 4}, -0.5, -0.3, -0.2));
        if (period.orElse(0) <= 1) {
            own.by(period.isPresent() ? Basis.secondary("ASCE 7-16 §26.11") : Basis.assumed("ASCE 7-16 §26.11"))
                    .is("G", 0.85);
            return own;
        }
        own.by(Basis.assumed("ASCE 7-16 §26.11.5")).measured("n1", 1 / period.orElseThrow());
        own.enteredOr("damping", given(settings, "damping"), "0.01");
        own.of("zm", exposure.equivalentHeight);
        own.of("Iz", exposure.turbulenceIntensity);
        own.of("Lz", exposure.integralLengthScale);
        own.of("Q", "sqrt(1 / (1 + 0.63 * ((B + h) / Lz)^0.63))");
        own.of("N1", exposure.reducedFrequency);
        // 0.135335 is exp(-2).
        own.of("RB", "1 / (4.6 * N1 * B / Lz) - (1 - 0.135335^(4.6 * N1 * B / Lz)) / (2 * (4.6 * N1 * B / Lz)^2)");
        own.of("RL", "1 / (15.4 * N1 * L / Lz) - (1 - 0.135335^(15.4 * N1 * L / Lz)) / (2 * (15.4 * N1 * L / Lz)^2)");
        own.of("Rh", "1 / (4.6 * N1 * h / Lz) - (1 - 0.135335^(4.6 * N1 * h / Lz)) / (2 * (4.6 * N1 * h / Lz)^2)");
        own.of("Rr", "sqrt(7.47 * N1 / (1 + 10.3 * N1)^(5 / 3) * Rh * RB * (0.53 + 0.47 * RL) / damping)");
        own.of("gR", "sqrt(2 * ln(3600 * n1)) + 0.577 / sqrt(2 * ln(3600 * n1))");
        own.of("G", "0.925 * (1 + 1.7 * Iz * sqrt((3.4 * Q)^2 + (gR * Rr)^2)) / (1 + 1.7 * 3.4 * Iz)");
        return own;
    }
}
