package org.cimbra.norm.peru;

import static org.cimbra.norm.peru.Texts.TEXT;

import java.util.List;
import org.cimbra.base.DataTable;
import org.cimbra.base.Dimension;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Spectrum;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;

/** Zone, soil and use, and the spectrum that they give. */
final class Site {
    private static final List<DataTable.Row> SOILS = DataTable.read(Site.class, "soils.txt");
    private static final List<Double> ZONE_FACTORS = List.of(0.10, 0.25, 0.35, 0.45);

    final int zone;
    final String category;

    /** The product Z·U·S. */
    final Value ground;

    private final Value plateauEnd;
    private final Value longPeriod;

    Site(Worksheet general) {
        zone = Integer.parseInt(
                general.define("zone", Clauses.SITE).given("zone").choice());
        category = general.define("category", Clauses.USE).given("category").choice();
        String profile = general.define("soil", Clauses.SITE).given("soil").choice();
        DataTable.Row soil = SOILS.stream()
                .filter(row -> row.text("soil").equals(profile))
                .findFirst()
                .orElseThrow();
        Worksheet sheet = general.under("spectrum");
        Value z = sheet.define("Z", Clauses.SITE).as("Z", Dimension.G).is(ZONE_FACTORS.get(zone - 1));
        Definition use = sheet.define("U", Clauses.USE);
        Value u = category.equals("D")
                ? use.given("U")
                : use.unlessGiven("U").is(category.equals("C") ? 1 : category.equals("B") ? 1.3 : 1.5);
        Value s = sheet.define("S", Clauses.SITE).is(soil.number(String.valueOf(zone)));
        plateauEnd =
                sheet.define("TP", Clauses.SITE).as("T_P", Dimension.SECONDS).is(soil.number("TP"));
        longPeriod =
                sheet.define("TL", Clauses.SITE).as("T_L", Dimension.SECONDS).is(soil.number("TL"));
        ground = sheet.define("ZUS", Clauses.SITE).as("ZUS", Dimension.G).compute("Z * U * S", z, u, s);
        sheet.define("Svd", Clauses.STATIC_RECALLED).as("S_v", Dimension.G).compute("2 / 3 * ZUS", ground);
    }

    Spectrum spectrum() {
        return new Spectrum(
                "design",
                TEXT.get("spectrum"),
                period -> ground.number() * amplification(period),
                List.of(plateauEnd.number(), longPeriod.number()));
    }

    double amplification(double period) {
        return 2.5 * Math.min(1, plateauEnd.number() / period) * Math.min(1, longPeriod.number() / period);
    }

    /** Defines {@code C} at the design period. */
    Value amplification(Worksheet sheet, Value period) {
        return sheet.define("C", Clauses.STATIC)
                .compute("2.5 * min(1, TP / period) * min(1, TL / period)", plateauEnd, longPeriod, period);
    }
}
