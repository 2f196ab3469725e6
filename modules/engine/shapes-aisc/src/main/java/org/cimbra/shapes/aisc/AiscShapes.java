package org.cimbra.shapes.aisc;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.base.DataTable;
import org.cimbra.base.LengthUnit;
import org.cimbra.model.SectionProperties;
import org.cimbra.model.Shape;
import org.cimbra.model.ShapeCatalog;
import org.openide.util.lookup.ServiceProvider;

/** The AISC shapes, by their US or metric names. The table is read when a project first names one. */
@ServiceProvider(service = ShapeCatalog.class)
public final class AiscShapes implements ShapeCatalog {
    private static final double INCH = LengthUnit.IN.metres();

    private static final class Table {
        static final List<DataTable.Row> ROWS = DataTable.read(AiscShapes.class, "shapes.txt");
        static final Map<String, DataTable.Row> BY_NAME = index(ROWS);
    }

    private static final class All {
        static final List<Shape> SHAPES =
                Table.ROWS.stream().map(AiscShapes::shape).toList();
    }

    @Override
    public Optional<Shape> find(String name) {
        return Optional.ofNullable(Table.BY_NAME.get(key(name))).map(AiscShapes::shape);
    }

    @Override
    public Collection<String> names() {
        return Collections.unmodifiableSet(Table.BY_NAME.keySet());
    }

    @Override
    public List<Shape> shapes() {
        return All.SHAPES;
    }

    private static Shape shape(DataTable.Row row) {
        double in2 = INCH * INCH;
        double in4 = in2 * in2;
        SectionProperties properties = new SectionProperties(
                row.number("A") * in2,
                row.number("I33") * in4,
                row.number("I22") * in4,
                row.number("J") * in4,
                row.number("As2") * in2,
                row.number("As3") * in2,
                row.number("weightArea") * in2);
        List<Double> sizes = row.numbers("sizes");
        Map<String, Double> design = Stream.of(row.text("design").split(" ", -1))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toUnmodifiableMap(
                        pair -> pair[0], pair -> Double.parseDouble(pair[1]) * Math.pow(INCH, powerOfLength(pair[0]))));
        return new Shape(
                Shape.Kind.valueOf(row.text("kind").toUpperCase(Locale.ROOT)),
                row.text("name"),
                sizes.get(0) * INCH,
                sizes.get(1) * INCH,
                sizes.get(2) * INCH,
                sizes.get(3) * INCH,
                properties,
                design);
    }

    private static int powerOfLength(String key) {
        return switch (key) {
            case "bt", "ht", "H" -> 0;
            case "Zx", "Sx", "Zy", "Sy" -> 3;
            case "Iw", "Iz" -> 4;
            case "Cw" -> 6;
            default -> 1;
        };
    }

    private static Map<String, DataTable.Row> index(List<DataTable.Row> rows) {
        Map<String, DataTable.Row> byName = new LinkedHashMap<>();
        for (String column : List.of("name", "metric")) {
            rows.forEach(row -> byName.putIfAbsent(key(row.text(column)), row));
        }
        return byName;
    }

    private static String key(String name) {
        return name.replace(" ", "").replace('×', 'X').toUpperCase(Locale.ROOT);
    }
}
