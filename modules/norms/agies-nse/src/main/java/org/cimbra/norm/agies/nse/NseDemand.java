package org.cimbra.norm.agies.nse;

import static org.cimbra.norm.agies.nse.Texts.TEXT;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.base.DataTable;
import org.cimbra.base.Dimension;
import org.cimbra.base.LoadType;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.SeismicDemand;
import org.cimbra.norm.SeismicQuantity;
import org.cimbra.norm.Spectrum;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.cimbra.norm.method.LoadCombinations;
import org.cimbra.norm.method.Weights;

/** The norm at one site, and the order in which it assesses a building. */
record NseDemand(Worksheet sheet, Site site) implements SeismicDemand {
    private static final List<DataTable.Row> COMBINATIONS = DataTable.read(NseDemand.class, "combinations.txt");

    @Override
    public List<Spectrum> spectra() {
        return site.spectra();
    }

    @Override
    public Map<LoadType, Value> seismicWeight() {
        return Map.of(
                LoadType.DEAD, sheet.define("deadFraction", Clauses.STATIC).is(1),
                LoadType.LIVE,
                        sheet.define("liveFraction", Clauses.STATIC_DOUBTFUL)
                                .signed()
                                .note(TEXT.get("live-fraction"))
                                .unlessGiven("liveFraction")
                                .is(0.25));
    }

    @Override
    public Map<String, Value> seismicWeightOfCases() {
        List<String> contents = Stream.of("fluidCases", "soilCases")
                .flatMap(key -> CombinationExceptions.listed(sheet, key).stream())
                .distinct()
                .toList();
        if (contents.isEmpty()) {
            return Map.of();
        }
        Value share = sheet.define("contentsFraction", Clauses.CONTENTS)
                .note(TEXT.get("contents-fraction", contents))
                .is(1);
        return contents.stream().collect(Collectors.toMap(id -> id, id -> share));
    }

    @Override
    public void assess(Structure structure) {
        Weights weights = Weights.of(sheet, structure, Clauses.STATIC);
        Value damping = sheet.define("damping", Clauses.STATIC)
                .as("ξ", Dimension.NONE)
                .unlessGiven("damping")
                .is(0.05);
        Value beta = sheet.define("betaD", Clauses.STATIC)
                .as("β_d", Dimension.NONE)
                .compute("4 / (1 - ln(damping))", damping);
        Value share = sheet.define("eccentricityShare", Clauses.STATIC)
                .as("e/B", Dimension.NONE)
                .signed()
                .is(0.05);
        List<StaticDesign> designs = structure.directions().stream()
                .map(direction -> new StaticDesign(sheet, direction, site, structure, weights, beta, share))
                .toList();
        DirectionDesign.Shared shared = new DirectionDesign.Shared(
                site,
                structure,
                weights,
                new Irregularities(sheet, site, structure, designs),
                damping,
                beta,
                sheet.define("method", Clauses.MODAL)
                        .unlessGiven("method")
                        .choose("modal", DirectionDesign.METHODS)
                        .choice()
                        .equals("modal"),
                sheet.define("requiredParticipation", Clauses.MODAL).is(massParticipation()),
                sheet.define("thetaNegligible", Clauses.P_DELTA).is(0.10));
        List<LoadCombinations.Horizontal> horizontals = designs.stream()
                .map(design -> new DirectionDesign(shared, design).complete())
                .toList();
        combine(structure, horizontals, designs.stream().allMatch(design -> design.system.isOf("steel")));
    }

    private void combine(Structure structure, List<LoadCombinations.Horizontal> horizontals, boolean steel) {
        Basis basis = !steel
                ? Clauses.COMBINATIONS
                : structure.usesAllowableStress() ? Clauses.STEEL_ALLOWABLE : Clauses.STEEL_STRENGTH;
        boolean wind = !steel
                && !structure.usesAllowableStress()
                && structure.loadCases().containsValue(LoadType.WIND);
        String set = sheet.define("combinations", wind ? Clauses.WIND_COMBINATIONS : basis)
                .note(wind ? TEXT.get("wind-factor") : Text.EMPTY)
                .choose(structure.usesAllowableStress() ? "CSA" : steel ? "CRA" : "CR", List.of("CRA", "CSA", "CR"))
                .choice();
        Value orthogonal =
                sheet.define("orthogonalShare", Clauses.STATIC).signed().is(0.3);
        sheet.provide(SeismicQuantity.ORTHOGONAL_SHARE, orthogonal);
        CombinationExceptions exceptions = new CombinationExceptions(sheet, structure);
        LoadCombinations combinations =
                new LoadCombinations(sheet, structure, horizontals, orthogonal, site.vertical, exceptions.cases());
        sheet.pressures(exceptions.pressures);
        Basis clause = set.equals("CRA")
                ? Clauses.STEEL_STRENGTH
                : set.equals("CSA") ? Clauses.STEEL_ALLOWABLE : Clauses.COMBINATIONS;
        COMBINATIONS.stream()
                .filter(row -> row.text("set").equals(set))
                .forEach(row -> combinations.add(
                        row.text("id"),
                        exceptions.rule(row.text("id"), row.text("rule")),
                        clause,
                        exceptions.pressures.factors(row.text("rule"), set.equals("CSA"))));
    }
}
