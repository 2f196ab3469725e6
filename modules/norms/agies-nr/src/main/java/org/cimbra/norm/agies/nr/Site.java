package org.cimbra.norm.agies.nr;

import static org.cimbra.norm.agies.nr.Texts.TEXT;

import java.util.List;
import org.cimbra.base.Dimension;
import org.cimbra.norm.Definition;
import org.cimbra.norm.SeismicQuantity;
import org.cimbra.norm.Spectrum;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;

/** The spectra of the basic and the frequent earthquake, from the ordinates that the engineer gives. */
final class Site {
    final Value basic;
    final Value frequent;

    private final Value plateauStart;
    private final Value plateauEnd;
    private final Value plateau;
    private final Value decay;

    Site(Worksheet general) {
        if (general.has("workClass")) {
            general.define("workClass", Clauses.SITE).given("workClass");
        }
        if (general.has("protectionLevel")) {
            general.provide(
                    SeismicQuantity.PROTECTION_LEVEL,
                    general.define("protectionLevel", Clauses.SITE).given("protectionLevel"));
        }
        Worksheet sheet = general.under("spectrum");
        basic = sheet.define("Ao", Clauses.SITE).as("A_o", Dimension.G).given("Ao");
        sheet.provide(SeismicQuantity.GROUND_ACCELERATION, basic);
        frequent = sheet.define("Af", Clauses.SITE).as("A_f", Dimension.G).given("Af");
        plateauStart =
                sheet.define("TA", Clauses.SITE).as("T_A", Dimension.SECONDS).given("TA");
        plateauEnd =
                sheet.define("TB", Clauses.SITE).as("T_B", Dimension.SECONDS).given("TB");
        if (plateauEnd.number() < plateauStart.number()) {
            throw sheet.refusal("TB", TEXT.get("short-tb", plateauStart));
        }
        if (frequent.number() > basic.number()) {
            throw sheet.refusal("Af", TEXT.get("large-af", basic));
        }
        plateau = sheet.define("plateau", Clauses.SITE)
                .as("D_max", Dimension.NONE)
                .is(2.5);
        decay = sheet.define("decay", Clauses.SITE).as("n", Dimension.NONE).is(0.67);
    }

    List<Spectrum> spectra() {
        List<Double> corners = List.of(plateauStart.number(), plateauEnd.number());
        return List.of(
                new Spectrum("basic", TEXT.get("spectrum.basic"), period -> basic.number() * shape(period), corners),
                new Spectrum(
                        "frequent",
                        TEXT.get("spectrum.frequent"),
                        period -> frequent.number() * shape(period),
                        corners));
    }

    double shape(double period) {
        if (period < plateauStart.number()) {
            return 1 + (plateau.number() - 1) * period / plateauStart.number();
        }
        return plateau.number() * Math.pow(Math.min(1, plateauEnd.number() / period), decay.number());
    }

    /** Defines {@code D}, the spectrum's shape for the static method, which keeps the plateau below TA. */
    Value shape(Worksheet sheet, Value period) {
        Definition shape = sheet.define("D", Clauses.SITE);
        if (period.number() < plateauStart.number()) {
            return sheet.define("D", Clauses.SHORT_PERIODS)
                    .note(TEXT.get("plateau-kept", period, plateauStart))
                    .compute("plateau", plateau);
        }
        return period.number() <= plateauEnd.number()
                ? shape.compute("plateau", plateau)
                : shape.compute("plateau * (TB / period)^decay", plateau, plateauEnd, period, decay);
    }

    Value vertical(Worksheet sheet) {
        return sheet.define("Svd", Clauses.VERTICAL)
                .as("S_vd", Dimension.G)
                .signed()
                .note(TEXT.get("vertical"))
                .compute("0.20 * plateau * Ao", plateau, basic);
    }
}
