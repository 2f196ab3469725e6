package org.cimbra.project;

import static org.cimbra.project.Texts.TEXT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.InputException;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Spelling;
import org.cimbra.base.TypedNumber;
import org.cimbra.base.Units;

/** Reads a number that may be followed by a unit, such as {@code 35 cm}, {@code 0,35} or {@code 280 kgf/cm²}. */
public final class TypedQuantity {
    private static final Pattern AMOUNT =
            Pattern.compile("([-+−]?[\\d.,]+(?:[eE][-+]?\\d+)?)[\\s\\p{Z}]*([\\p{L}°\"'].*)");
    private static final Pattern FACTOR = Pattern.compile("(\\p{L}+|[°\"'])\\^?(\\d)?");
    private static final int LONGEST = 100;

    /** A unit's size in SI, and its powers of force, length and time. */
    private record Unit(double size, int force, int length, int time) {
        static final Unit ONE = new Unit(1, 0, 0, 0);

        Unit times(Unit other, int power) {
            return new Unit(
                    size * Math.pow(other.size, power),
                    force + power * other.force,
                    length + power * other.length,
                    time + power * other.time);
        }

        boolean isLike(Unit other) {
            return force == other.force && length == other.length && time == other.time;
        }
    }

    private static final Map<String, String> ALIASES = aliases(
            "kg=kgf t=tf ton=tf tonf=tf lb=lbf kips=kip klb=kip pulg=in \"=in pie=ft pies=ft '=ft seg=s pa=n/m2 kpa=kn/m2 mpa=n/mm2 gpa=kn/mm2"
                    + " psi=lbf/in2 ksi=kip/in2 psf=lbf/ft2 ksf=kip/ft2 pcf=lbf/ft3 plf=lbf/ft klf=kip/ft knm=kn·m");
    private static final Map<String, Double> KILOGRAMS =
            Map.of("kg", 1.0, "t", 1000.0, "ton", 1000.0, "lb", 0.45359237);

    private TypedQuantity() {}

    private static Map<String, String> aliases(String pairs) {
        return Stream.of(pairs.split(" ", -1))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    /** The number in the given units, which are also those of a bare number. Throws {@link InputException}. */
    public static double parse(String typed, Dimension dimension, Units units) {
        Matcher amount = AMOUNT.matcher(typed.strip());
        if (typed.length() > LONGEST || !amount.matches() || typed.strip().matches("[-+]?[\\d.,]+[eE][-+]?\\d+")) {
            return TypedNumber.parse(typed);
        }
        return new BigDecimal(
                        TypedNumber.parse(amount.group(1)) * factor(amount.group(2), dimension, units),
                        new MathContext(13))
                .doubleValue();
    }

    /** What one of a unit comes to in the given units. In a mass, kg and t are masses; elsewhere they are their weights. */
    public static double factor(String unit, Dimension dimension, Units units) {
        String own = units.label(dimension);
        String written = Spelling.fold(Normalizer.normalize(unit, Normalizer.Form.NFKC));
        if (written.equals(Spelling.fold(Normalizer.normalize(own, Normalizer.Form.NFKC)))) {
            return 1;
        }
        if (dimension == Dimension.MASS && KILOGRAMS.containsKey(written)) {
            return units.fromSi(KILOGRAMS.getOrDefault(written, 1.0), dimension);
        }
        Optional<Unit> wanted = own.isEmpty()
                ? Optional.empty()
                : read(Normalizer.normalize(own, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT));
        return wanted.flatMap(target -> read(written).filter(target::isLike).map(given -> given.size / target.size))
                .orElseThrow(() -> new InputException(
                        own.isEmpty() ? TEXT.get("no-unit", unit) : TEXT.get("wrong-unit", unit, own)));
    }

    private static Optional<Unit> read(String written) {
        Unit unit = Unit.ONE;
        String[] sides = written.split("/", -1);
        for (int side = 0; side < sides.length; side++) {
            for (String factor : sides[side].strip().split("[\\s·*.-]+", -1)) {
                Matcher parts = FACTOR.matcher(factor);
                Optional<Unit> base = parts.matches() ? named(parts.group(1)) : Optional.empty();
                if (base.isEmpty()) {
                    return base;
                }
                unit = unit.times(
                        base.get(),
                        (side == 0 ? 1 : -1) * (parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2))));
            }
        }
        return Optional.of(unit);
    }

    private static Optional<Unit> named(String name) {
        String alias = ALIASES.get(name);
        if (alias != null) {
            return read(alias);
        }
        return Stream.of(
                        Stream.of(ForceUnit.values())
                                .filter(unit -> unit.symbol().equalsIgnoreCase(name))
                                .map(unit -> new Unit(unit.newtons(), 1, 0, 0)),
                        Stream.of(LengthUnit.values())
                                .filter(unit -> unit.symbol().equals(name))
                                .map(unit -> new Unit(unit.metres(), 0, 1, 0)),
                        Stream.of(new Unit(1, 0, 0, 1)).filter(second -> name.equals("s")),
                        Stream.of(Unit.ONE).filter(radian -> name.equals("rad")))
                .flatMap(found -> found)
                .findFirst();
    }
}
