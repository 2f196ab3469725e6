package org.cimbra.separation;

import static org.cimbra.separation.Texts.TEXT;

import java.util.List;
import org.cimbra.analysis.Design;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.design.DesignContext;
import org.cimbra.design.DesignModule;
import org.cimbra.document.Json;
import org.cimbra.model.building.Building;
import org.cimbra.model.building.PlanReading.Block;
import org.cimbra.project.Field;
import org.openide.util.lookup.ServiceProvider;

/** Checks the gaps between a building's separate blocks. It has no keys: it acts whenever a norm meets such a building. */
@ServiceProvider(service = DesignModule.class, position = 90)
public final class SeparationModule implements DesignModule {
    @Override
    public List<Field> keys() {
        return List.of();
    }

    @Override
    public String name() {
        return "separation";
    }

    @Override
    public boolean appliesTo(Json.Obj project) {
        return project.at("seismic").isPresent();
    }

    @Override
    public Design design(DesignContext context) {
        return context.analysis()
                .building()
                .filter(building -> !blocks(building).isEmpty())
                .map(building -> design(context, building))
                .orElse(List::of);
    }

    /** Those that rise above the seismic base. */
    private static List<Block> blocks(Building building) {
        List<Block> blocks = building.plan().blocks().stream()
                .filter(block -> block.stories().stream().anyMatch(building.aboveBase()::contains))
                .toList();
        return blocks.size() > 1 ? blocks : List.of();
    }

    private Design design(DesignContext context, Building building) {
        ModuleSheets sheets = context.sheets(name(), List.of(TEXT), List.of(), context.findings());
        List<Block> blocks = blocks(building);
        GapCheck gaps = new GapCheck(context, sheets, building);
        for (int i = 0; i < blocks.size(); i++) {
            for (Block other : blocks.subList(i + 1, blocks.size())) {
                gaps.check(blocks.get(i), other);
            }
        }
        boolean oneStructure = blocks.stream()
                .allMatch(block -> block.onPodium()
                        && block.stories().get(0).index()
                                > building.aboveBase().get(0).index());
        sheets.general(context.project())
                .notChecked(
                        TEXT.get(oneStructure ? "check.towers" : "check.alone"),
                        GapCheck.SEPARATION,
                        TEXT.get(oneStructure ? "towers" : "alone"));
        return new Separation(blocks, gaps.joints(), sheets.trace());
    }
}
