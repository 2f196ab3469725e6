package org.cimbra.norm.agies.nse;

import static org.cimbra.norm.agies.nse.Texts.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cimbra.base.DataTable;
import org.cimbra.base.Dimension;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;

/** The seismicity index and the site's ordinates, from the municipality or from a site study. */
final class Hazard {
    private static final List<DataTable.Row> COEFFICIENTS = DataTable.read(Hazard.class, "site-coefficients.txt");

    final boolean model2020;
    final Value index;
    final Value shortPeriod;
    final Value oneSecond;

    /** The one-second ordinate that the minimum base shear uses. */
    final Value reference;

    final Optional<Value> longPeriod;

    private final Worksheet sheet;
    private final Optional<Municipality> place;
    private final String siteClass;

    Hazard(Worksheet general) {
        sheet = general.under("spectrum");
        model2020 =
                general.define("hazard", Clauses.ANNEX).given("hazard").choice().equals("2020");
        siteClass =
                general.define("siteClass", Clauses.SPECTRUM).given("siteClass").choice();
        boolean studied = sheet.has("Scs") || sheet.has("S1s");
        if (siteClass.equals("F") && !studied) {
            throw sheet.refusal("siteClass", TEXT.get("class-f"));
        }
        if (!sheet.has("municipality") && !studied && !sheet.has("Scr") && !sheet.has("S1r")) {
            throw sheet.refusal("municipality", TEXT.get("no-site"));
        }
        place = sheet.has("municipality") ? Optional.of(Municipality.of(sheet, !model2020)) : Optional.empty();
        place.ifPresent(this::warnOfDoubts);
        index = fromTable(
                sheet.define("Io", Clauses.ANNEX).as("I_o", Dimension.NONE),
                "Io",
                row -> model2020
                        ? row.number("index2020")
                        : row.numbers("rock2018").get(0));
        if (index.number() < 2 || index.number() >= 5) {
            throw sheet.refusal("Io", TEXT.get("bad-index"));
        }
        Definition scs = sheet.define("Scs", Clauses.SPECTRUM).as("S_cs", Dimension.G);
        Definition s1s = sheet.define("S1s", Clauses.SPECTRUM).as("S_1s", Dimension.G);
        if (studied) {
            shortPeriod = scs.given("Scs");
            oneSecond = s1s.given("S1s");
            reference = sheet.has("S1r") || (place.isPresent() && !model2020) ? ordinate("S1r", "S_1r", 1) : oneSecond;
        } else {
            Value scr = ordinate("Scr", "S_cr", 0);
            reference = ordinate("S1r", "S_1r", 1);
            NearFault fault = NearFault.of(sheet, model2020);
            shortPeriod = scs.compute("Scr * Fa * Na", scr, coefficient("Fa", "F_a", 0), fault.shortPeriod());
            oneSecond = s1s.compute("S1r * Fv * Nv", reference, coefficient("Fv", "F_v", 1), fault.oneSecond());
        }
        Definition tl = sheet.define("TL", Clauses.ANNEX).as("T_L", Dimension.SECONDS);
        if (sheet.has("TL") || (model2020 && siteClass.equals("F"))) {
            longPeriod = Optional.of(tl.given("TL"));
        } else {
            longPeriod = model2020
                    ? Optional.of(
                            fromTable(tl, "TL", row -> row.numbers(siteClass).get(2)))
                    : Optional.empty();
        }
    }

    private void warnOfDoubts(Municipality municipality) {
        String doubt = municipality.row().text("doubt");
        if (doubt.startsWith(model2020 ? "2020" : "2018")) {
            sheet.warn("doubtful-data", TEXT.get("doubt." + doubt, municipality));
        }
        if (model2020) {
            sheet.warn("provisional-data", TEXT.get("february-proposal"));
        }
    }

    private Value ordinate(String key, String symbol, int position) {
        return fromTable(
                sheet.define(key, Clauses.ANNEX).as(symbol, Dimension.G),
                key,
                row -> model2020
                        ? row.numbers(siteClass).get(position)
                        : row.numbers("rock2018").get(position + 1));
    }

    private Value fromTable(Definition definition, String key, ToDoubleFunction<DataTable.Row> cell) {
        return place.isEmpty() || sheet.has(key)
                ? definition.given(key)
                : definition
                        .note(TEXT.get(model2020 ? "row-2020" : "row-2018", place.get()))
                        .is(cell.applyAsDouble(place.get().row()));
    }

    private Value coefficient(String name, String symbol, int position) {
        Definition definition = sheet.define(name, Clauses.SPECTRUM).as(symbol, Dimension.NONE);
        if (model2020) {
            return definition.note(TEXT.get("class-included")).is(1);
        }
        DataTable.Row row = COEFFICIENTS.stream()
                .filter(candidate -> candidate.numbers("Io").contains(index.number()))
                .findFirst()
                .orElseThrow(() -> sheet.refusal("Io", TEXT.get("bad-index")));
        return definition.is(row.numbers(siteClass).get(position));
    }
}
