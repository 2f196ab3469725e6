package org.cimbra.liveloads;

import static org.cimbra.liveloads.Texts.TEXT;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Dimension;
import org.cimbra.base.LoadType;
import org.cimbra.mesh.Segment;
import org.cimbra.model.Joint;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.cimbra.project.Item;
import org.cimbra.solver.PreparedStructure;

/** The reduction of uniform live load by ASCE 7-16 §4.7. A member's area is the load that it takes from a unit pressure on the loaded slabs. */
final class AreaReduction {
    private static final Basis ADOPTED = Basis.assumed("ASCE 7-16 §4.7");
    private static final Basis EQUATION = Basis.secondary("ASCE 7-16 §4.7.2");
    private static final Basis TABLE = Basis.secondary("ASCE 7-16 Table 4.7-1");
    private static final Basis HEAVY_OR_GARAGE = Basis.assumed("ASCE 7-16 §4.7.3, §4.7.4");

    /** 400 ft², in square metres. The equation's 15 is 0.75 times its root. */
    private static final double LEAST_INFLUENCE_AREA = 37.16;

    private record Carried(double area, int elementFactor, int floors) {
        Carried lesser(Carried other) {
            return other.area * other.elementFactor < area * elementFactor ? other : this;
        }
    }

    private final BeamRuns beams;
    private final ElementFactors elements;
    private final ModuleSheets sheets;
    private final Item settings;
    private final Value threshold;

    AreaReduction(BeamRuns beams, ModuleSheets sheets, Item settings) {
        this.beams = beams;
        this.sheets = sheets;
        this.settings = settings;
        elements = new ElementFactors(beams);
        Worksheet general = sheets.general(settings);
        general.define("rule", ADOPTED).note(TEXT.get("rule.note")).choose("asce", List.of("asce"));
        threshold =
                general.define("threshold", EQUATION).as("A_0", Dimension.AREA).is(LEAST_INFLUENCE_AREA);
    }

    /** For each beam and column that carries some of the loaded slabs. */
    List<Reduction> of(Map<Reducible, List<LoadCase>> cases, PreparedStructure structure) {
        Model model = beams.mesh.model;
        List<Reduction> reductions = new ArrayList<>();
        cases.forEach((kind, alike) -> {
            BitSet loaded = new BitSet();
            alike.stream()
                    .flatMap(loads -> loads.slabLoads().stream())
                    .filter(load -> load.pressure() > 0)
                    .forEach(load -> loaded.set(load.slab().index()));
            LoadCase unit = new LoadCase(
                    kind.key(),
                    LoadType.LIVE,
                    0,
                    false,
                    List.of(),
                    List.of(),
                    List.of(),
                    loaded.stream()
                            .mapToObj(index -> new LoadCase.OnSlab(model.slabs().get(index), 1))
                            .toList());
            List<String> ids = alike.stream().map(LoadCase::id).toList();
            carried(new Lifts(beams.mesh, structure.solve(unit, note -> {})), loaded)
                    .forEach((index, carried) -> {
                        if (carried.area > 0.01 && carried.floors > 0) {
                            reductions.add(work(model.members().get(index), kind, ids, carried));
                        }
                    });
        });
        return reductions;
    }

    /** By the member's index. One that runs through several spans or stories goes by the one that carries least. */
    private Map<Integer, Carried> carried(Lifts areas, BitSet loaded) {
        Map<Integer, Carried> carried = new TreeMap<>();
        beams.runs.stream().flatMap(run -> run.spans().stream()).forEach(span -> {
            double atStart = areas.at(span.pieces().get(0), span.start());
            double atEnd = areas.at(span.pieces().get(span.pieces().size() - 1), span.end());
            Carried own = new Carried(
                    span.cantilever() ? Math.max(atStart, atEnd) : atStart + atEnd, elements.ofBeam(span), 1);
            span.pieces().forEach(piece -> carried.merge(piece.member().index(), own, Carried::lesser));
        });
        Map<Integer, Carried> overNode = new HashMap<>();
        beams.mesh.segments.stream()
                .filter(piece -> BeamRuns.isColumn(piece.member()))
                .sorted(Comparator.comparingDouble(
                        piece -> -top(piece).position().z()))
                .forEach(piece -> {
                    Joint top = top(piece);
                    Joint foot = BeamRuns.far(piece, top);
                    Carried above = overNode.getOrDefault(top.index(), new Carried(0, 4, 0));
                    boolean floor = elements.slabsAt(top.position()).anyMatch(slab -> loaded.get(slab.index()));
                    Carried own = new Carried(
                            areas.at(piece, foot),
                            Math.min(above.elementFactor, floor ? elements.ofColumn(top) : 4),
                            above.floors + (floor ? 1 : 0));
                    overNode.put(foot.index(), own);
                    carried.merge(piece.member().index(), own, Carried::lesser);
                });
        return carried;
    }

    private static Joint top(Segment piece) {
        return piece.start().position().z() > piece.end().position().z() ? piece.start() : piece.end();
    }

    private Reduction work(Member member, Reducible kind, List<String> cases, Carried carried) {
        Worksheet sheet = sheets.item(member.id(), settings).under(kind.key());
        Value area = sheet.define("area", EQUATION).as("A_T", Dimension.AREA).measured(carried.area);
        Value element = sheet.define("KLL", TABLE).as("K_LL", Dimension.NONE).is(carried.elementFactor);
        Value floors = sheet.define("floors", EQUATION).as("n", Dimension.NONE).measured(carried.floors);
        boolean several = floors.number() >= 2;
        Basis basis = kind == Reducible.ORDINARY ? EQUATION : HEAVY_OR_GARAGE;
        Value least = sheet.define("least", basis)
                .as("r_min", Dimension.NONE)
                .is(kind == Reducible.ORDINARY ? (several ? 0.4 : 0.5) : (several ? 0.8 : 1));
        Value factor = sheet.define("factor", basis)
                .as("r", Dimension.NONE)
                .compute(
                        "min(1, max(least, 0.25 + 0.75 * sqrt(threshold / (KLL * area))))",
                        least,
                        threshold,
                        element,
                        area);
        return new Reduction(member, kind, cases, area, element, floors, (TracedValue) factor);
    }
}
