package org.cimbra.norm;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cimbra.base.Text;

/**
 * An elastic response spectrum.
 *
 * @param id stable, for scripts
 * @param acceleration in g at a period in s
 * @param corners the periods where its formula changes, so that plots and tables hit them exactly
 */
public record Spectrum(String id, Text title, DoubleUnaryOperator acceleration, List<Double> corners) {
    public Spectrum {
        corners = List.copyOf(corners);
    }

    public double at(double period) {
        return acceleration.applyAsDouble(period);
    }

    /** Periods from zero to {@code longest} at even steps, with the corners among them. */
    public List<Double> periods(double longest, double step) {
        DoubleStream even = IntStream.rangeClosed(0, (int) Math.floor(longest / step + 1e-9))
                .mapToDouble(i -> Math.round(i * step * 1e9) / 1e9)
                .filter(period -> corners.stream().noneMatch(corner -> Math.abs(corner - period) < 1e-6));
        DoubleStream own = corners.stream().mapToDouble(Double::doubleValue).filter(corner -> corner <= longest);
        return DoubleStream.concat(even, own).distinct().sorted().boxed().toList();
    }
}
