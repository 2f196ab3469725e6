package org.cimbra.liveloads;

import static org.cimbra.liveloads.Texts.TEXT;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Dimension;
import org.cimbra.base.Quantity;
import org.cimbra.design.DesignContext;
import org.cimbra.design.DesignKeys;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Slab;
import org.cimbra.project.Item;
import org.cimbra.project.ModelParts;

/** How far a live load may be reduced. */
enum Reducible {
    ORDINARY,
    /** Heavy loads and garages: by a fifth at most, and only under two or more floors. */
    LIMITED;

    /** 100 psf, in pascals. */
    private static final double HEAVY = 4790;

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The cases that the project lists, but for those that the rule excludes, of which the engineer is told. */
    static Map<Reducible, List<LoadCase>> read(DesignContext context, List<LoadCase> live) {
        double[] pressures = new double[context.model().slabs().size()];
        live.forEach(
                loads -> loads.slabLoads().forEach(load -> pressures[load.slab().index()] += load.pressure()));
        Map<String, Item> listed =
                DesignKeys.byObject(context.project(), LiveLoadsModule.REDUCE, "case", ModelParts.LOAD_CASES);
        Map<Reducible, List<LoadCase>> cases = new EnumMap<>(Reducible.class);
        listed.forEach((id, item) -> {
            LoadCase loads = live.stream()
                    .filter(each -> each.id().equals(id))
                    .findFirst()
                    .orElseThrow(() -> item.invalid(TEXT.get("not-live", id)));
            String use = item.choice("use");
            boolean slabsAlone = loads.selfWeight() == 0
                    && Stream.of(loads.storyLoads(), loads.jointLoads(), loads.memberLoads(), loads.wallLoads())
                            .allMatch(List::isEmpty);
            if (use.equals("assembly") || !slabsAlone) {
                context.findings()
                        .accept(Diagnostic.info(
                                        "live-load-not-reduced", TEXT.get(slabsAlone ? "assembly" : "not-uniform", id))
                                .at("loadCases", id));
                return;
            }
            Optional<Slab> heavy = loads.slabLoads().stream()
                    .map(LoadCase.OnSlab::slab)
                    .filter(slab -> pressures[slab.index()] > HEAVY)
                    .findFirst();
            heavy.ifPresent(slab -> context.findings()
                    .accept(Diagnostic.info(
                                    "live-load-not-reduced",
                                    TEXT.get("heavy", id, slab.id(), new Quantity(HEAVY, Dimension.STRESS)))
                            .at("loadCases", id)));
            cases.computeIfAbsent(
                            heavy.isPresent() || use.equals("garage") ? LIMITED : ORDINARY, kind -> new ArrayList<>())
                    .add(loads);
        });
        return cases;
    }
}
