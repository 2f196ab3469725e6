package org.cimbra.norm.agies.nse;

import static org.cimbra.norm.agies.nse.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cimbra.base.DataTable;
import org.cimbra.base.Dimension;
import org.cimbra.norm.Definition;
import org.cimbra.norm.SeismicQuantity;
import org.cimbra.norm.Spectrum;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;

/** The protection level and the design spectrum. */
final class Site {
    static final List<String> CATEGORIES = List.of("I", "II", "III", "IV");
    static final List<String> EARTHQUAKES = List.of("minimum", "basic", "severe", "extreme");

    private static final List<Double> KD = List.of(0.55, 0.66, 0.80, 1.0);
    private static final List<DataTable.Row> PROTECTION = DataTable.read(Site.class, "protection.txt");

    final Hazard hazard;
    final String category;
    final String protectionLevel;
    final Value kd;
    final Value scd;
    final Value vertical;

    private final String earthquake;
    private final Value s1d;
    private final Value ts;
    private final Value t0;

    Site(Worksheet general) {
        hazard = new Hazard(general);
        category =
                general.define("category", Clauses.PROTECTION).given("category").choice();
        Value level = general.define("protectionLevel", Clauses.PROTECTION)
                .choose(
                        PROTECTION.get((int) hazard.index.number() - 2).text(category),
                        List.of("A", "B", "C", "D", "E", "F"));
        general.provide(SeismicQuantity.PROTECTION_LEVEL, level);
        protectionLevel = level.choice();
        String usual = EARTHQUAKES.get(Math.min(2, CATEGORIES.indexOf(category)));
        earthquake = general.define("earthquake", Clauses.EARTHQUAKE)
                .unlessGiven("earthquake")
                .choose(usual, EARTHQUAKES)
                .choice();
        if (EARTHQUAKES.indexOf(earthquake) < EARTHQUAKES.indexOf(usual)) {
            general.warn(
                    "weak-earthquake", TEXT.get("weak-earthquake", category, TEXT.get("value.earthquake." + usual)));
        }
        Worksheet sheet = general.under("spectrum");
        kd = sheet.define("Kd", Clauses.SPECTRUM).as("K_d", Dimension.NONE).is(KD.get(EARTHQUAKES.indexOf(earthquake)));
        scd = sheet.define("Scd", Clauses.SPECTRUM).as("S_cd", Dimension.G).compute("Kd * Scs", kd, hazard.shortPeriod);
        sheet.provide(SeismicQuantity.SHORT_PERIOD_ORDINATE, scd);
        s1d = sheet.define("S1d", Clauses.SPECTRUM).as("S_1d", Dimension.G).compute("Kd * S1s", kd, hazard.oneSecond);
        ts = sheet.define("Ts", Clauses.SPECTRUM).as("T_s", Dimension.SECONDS).compute("S1d / Scd", s1d, scd);
        t0 = sheet.define("T0", hazard.model2020 ? Clauses.SPECTRUM : Clauses.EARTHQUAKE)
                .as("T_0", Dimension.SECONDS)
                .note(TEXT.get("rising-branch"))
                .compute("0.2 * Ts", ts);
        if (hazard.longPeriod.filter(tl -> tl.number() < ts.number()).isPresent()) {
            throw sheet.refusal("TL", TEXT.get("short-tl", ts));
        }
        sheet.define("AMSd", Clauses.SPECTRUM).as("AMS_d", Dimension.G).compute("0.40 * Scd", scd);
        vertical = sheet.define("Svd", Clauses.EARTHQUAKE)
                .as("S_vd", Dimension.G)
                .signed()
                .compute("0.20 * Scd", scd);
    }

    boolean isHighRisk() {
        return protectionLevel.compareTo("D") >= 0;
    }

    /** The design earthquake first, then the other three. */
    List<Spectrum> spectra() {
        List<Double> corners = Stream.concat(Stream.of(t0, ts), hazard.longPeriod.stream())
                .map(Value::number)
                .toList();
        List<Spectrum> spectra = new ArrayList<>();
        for (int i = 0; i < EARTHQUAKES.size(); i++) {
            String id = EARTHQUAKES.get(i);
            double scale = id.equals(earthquake) ? 1 : KD.get(i) / kd.number();
            spectra.add(
                    id.equals(earthquake) ? 0 : spectra.size(),
                    new Spectrum(id, TEXT.get("spectrum." + id), period -> scale * acceleration(period), corners));
        }
        return spectra;
    }

    double acceleration(double period) {
        if (period <= ts.number()) {
            return scd.number() * Math.min(1, 0.4 + 0.6 * period / t0.number());
        }
        return s1d.number()
                / period
                * hazard.longPeriod.map(tl -> Math.min(1, tl.number() / period)).orElse(1.0);
    }

    /** The ordinate for the static method, which does not use the rising branch. */
    Value staticOrdinate(Worksheet sheet, Value period) {
        boolean rising = period.number() < t0.number();
        Definition sa =
                sheet.define("Sa", rising ? Clauses.STATIC : Clauses.SPECTRUM).as("S_a", Dimension.G);
        if (period.number() <= ts.number()) {
            return sa.compute("Scd", scd);
        }
        return hazard.longPeriod
                .filter(tl -> period.number() >= tl.number())
                .map(tl -> sa.compute("S1d * TL / period^2", s1d, tl, period))
                .orElseGet(() -> sa.compute("S1d / period", s1d, period));
    }
}
