package org.cimbra.norm.peru;

import static org.cimbra.norm.peru.Texts.TEXT;

import java.util.List;
import java.util.Map;
import org.cimbra.base.Dimension;
import org.cimbra.base.LoadType;
import org.cimbra.norm.SeismicDemand;
import org.cimbra.norm.Spectrum;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.cimbra.norm.method.Weights;

/** The norm at one site, and the order in which it assesses a building. */
record PeruDemand(Worksheet sheet, Site site) implements SeismicDemand {
    static final List<String> METHODS = List.of("modal", "static");

    @Override
    public List<Spectrum> spectra() {
        return List.of(site.spectrum());
    }

    @Override
    public Map<LoadType, Value> seismicWeight() {
        double live = List.of("C", "D").contains(site.category) ? 0.25 : 0.5;
        return Map.of(
                LoadType.DEAD,
                        sheet.define("deadFraction", Clauses.STATIC_RECALLED).is(1),
                LoadType.LIVE,
                        sheet.define("liveFraction", Clauses.STATIC_RECALLED)
                                .signed()
                                .unlessGiven("liveFraction")
                                .is(live),
                LoadType.ROOF,
                        sheet.define("roofFraction", Clauses.STATIC_RECALLED)
                                .signed()
                                .is(0.25));
    }

    @Override
    public void assess(Structure structure) {
        Weights weights = Weights.of(sheet, structure, Clauses.STATIC);
        if (site.category.equals("A1") && site.zone >= 3) {
            sheet.notChecked(TEXT.get("check.isolation"), Clauses.STATIC_RECALLED, TEXT.get("isolation"));
        }
        List<DirectionDesign> designs = structure.directions().stream()
                .map(direction -> new DirectionDesign(sheet, direction, site, structure, weights))
                .toList();
        Irregularities irregularities = new Irregularities(sheet, site, structure, designs);
        Value share = sheet.define("eccentricityShare", Clauses.STATIC_RECALLED)
                .as("e/B", Dimension.NONE)
                .signed()
                .is(0.05);
        boolean modal = sheet.define("method", Clauses.MODAL)
                .unlessGiven("method")
                .choose("modal", METHODS)
                .choice()
                .equals("modal");
        Value participation =
                sheet.define("requiredParticipation", Clauses.MODAL).is(massParticipation());
        designs.forEach(design -> design.complete(irregularities, share, modal, participation));
    }
}
