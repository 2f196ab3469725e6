package org.cimbra.shapes.aisc;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cimbra.base.DataTable;
import org.cimbra.base.LengthUnit;
import org.cimbra.model.SectionProperties;
import org.cimbra.model.ShapeCatalog;
import org.openide.util.lookup.ServiceProvider;

/** The AISC shapes, by their US or metric names. The table is read when a project first names one. */
@ServiceProvider(service = ShapeCatalog.class)
public final class AiscShapes implements ShapeCatalog {
    private static final class Table {
        static final Map<String, DataTable.Row> BY_NAME = read();
    }

    @Override
    public Optional<SectionProperties> find(String name) {
        return Optional.ofNullable(Table.BY_NAME.get(key(name))).map(AiscShapes::properties);
    }

    @Override
    public Collection<String> names() {
        return Collections.unmodifiableSet(Table.BY_NAME.keySet());
    }

    private static SectionProperties properties(DataTable.Row row) {
        double in2 = Math.pow(LengthUnit.IN.metres(), 2);
        double in4 = in2 * in2;
        return new SectionProperties(
                row.number("A") * in2,
                row.number("I33") * in4,
                row.number("I22") * in4,
                row.number("J") * in4,
                row.number("As2") * in2,
                row.number("As3") * in2,
                row.number("weightArea") * in2);
    }

    private static Map<String, DataTable.Row> read() {
        Map<String, DataTable.Row> byName = new LinkedHashMap<>();
        List<DataTable.Row> rows = DataTable.read(AiscShapes.class, "shapes.txt");
        for (String column : List.of("name", "metric")) {
            rows.forEach(row -> byName.putIfAbsent(key(row.text(column)), row));
        }
        return byName;
    }

    private static String key(String name) {
        return name.replace(" ", "").replace('×', 'X').toUpperCase(Locale.ROOT);
    }
}
