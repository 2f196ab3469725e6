package org.cimbra.liveloads;

import static org.cimbra.liveloads.Texts.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cimbra.analysis.AnalysedCase;
import org.cimbra.analysis.Design;
import org.cimbra.analysis.loads.LiveLoading;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.LoadType;
import org.cimbra.design.DesignContext;
import org.cimbra.design.DesignModule;
import org.cimbra.document.Json;
import org.cimbra.mesh.Mesh;
import org.cimbra.mesh.PartialLoads;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Model;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Worksheet;
import org.cimbra.project.Field;
import org.cimbra.project.Item;
import org.cimbra.project.Part;
import org.cimbra.solver.CaseResult;
import org.cimbra.solver.PreparedStructure;
import org.openide.util.lookup.ServiceProvider;

/** Arranges the live loads in patterns and reduces them by tributary area, where the project asks for either. */
@ServiceProvider(service = DesignModule.class, position = 60)
public final class LiveLoadsModule implements DesignModule {
    static final Part REDUCE = new Part(
            TEXT,
            "liveLoads.reduce",
            Field.text("case").dependsOn("loadCases").required(),
            Field.choice("use", "ordinary garage assembly").required());
    static final Part SETTINGS =
            new Part(TEXT, "liveLoads", Field.flag("patterns"), Field.list("reduce", () -> REDUCE));

    private static final Basis PARTIAL_LOADING = Basis.assumed("ASCE 7-16 §4.3.3");

    @Override
    public List<Field> keys() {
        return List.of(Field.object(SETTINGS));
    }

    @Override
    public boolean appliesTo(Json.Obj project) {
        return project.at(SETTINGS.key()).isPresent();
    }

    @Override
    public boolean addsLoads() {
        return true;
    }

    @Override
    public Design design(DesignContext context) {
        Item settings = context.project().object(SETTINGS);
        ModuleSheets sheets = context.sheets(SETTINGS.key(), List.of(TEXT), List.of(), context.findings());
        Model model = context.model();
        List<LoadCase> live = model.loadCases().stream()
                .filter(loads -> loads.type() == LoadType.LIVE)
                .toList();
        Map<Reducible, List<LoadCase>> reducible = Reducible.read(context, live);
        boolean patterned = settings.flag("patterns") && !live.isEmpty();
        if (!patterned && reducible.isEmpty()) {
            return new LiveLoadDesign(List.of(), List.of(), List.of(), sheets.trace());
        }
        PreparedStructure structure = context.structure().orElseThrow();
        Mesh mesh = new Mesh(model, note -> {});
        LoadCase all =
                LoadCase.sum(SETTINGS.key(), live, live.stream().collect(Collectors.toMap(LoadCase::id, loads -> 1.0)));
        BeamRuns runs = new BeamRuns(mesh, structure.solve(all, note -> {}));
        List<LiveLoadDesign.Arrangement> arrangements = new ArrayList<>();
        List<AnalysedCase> cases = new ArrayList<>();
        for (StripPattern zone :
                patterned ? patterns(runs, sheets.general(settings), context) : List.<StripPattern>of()) {
            String name = "P" + (arrangements.size() + 1);
            Map<String, String> ids = new LinkedHashMap<>();
            double downward = 0;
            for (LoadCase whole : live) {
                String id = whole.id() + "-" + name;
                if (context.analysis().findCase(id).isPresent()) {
                    throw settings.invalid(TEXT.get("id-taken", id));
                }
                CaseResult result = structure.solve(new PartialLoads(mesh, zone).of(id, whole), note -> {});
                cases.add(new AnalysedCase(id, TEXT.get("case", whole.id(), zone.description()), result));
                ids.put(whole.id(), id);
                downward += result.verticalReaction().orElse(0);
            }
            arrangements.add(
                    new LiveLoadDesign.Arrangement(new LiveLoading.Pattern(name, ids), zone.description(), downward));
        }
        List<Reduction> reductions =
                reducible.isEmpty() ? List.of() : new AreaReduction(runs, sheets, settings).of(reducible, structure);
        if (!reductions.isEmpty()) {
            context.findings()
                    .accept(Diagnostic.info("live-load-reduced", TEXT.get("reduction.scope"))
                            .at(SETTINGS.key()));
        }
        return new LiveLoadDesign(arrangements, cases, reductions, sheets.trace());
    }

    private static List<StripPattern> patterns(BeamRuns runs, Worksheet sheet, DesignContext context) {
        SpanLines lines = new SpanLines(runs);
        List<StripPattern> patterns = StripPattern.of(
                lines.families,
                context.model().slabs().stream().anyMatch(slab -> slab.span().isEmpty()));
        sheet.define("arrangement", PARTIAL_LOADING).choose("spans", List.of("spans"));
        if (!lines.leftOut.isEmpty()) {
            sheet.notChecked(
                    TEXT.get("table.live-patterns"),
                    PARTIAL_LOADING,
                    TEXT.get(
                            "too-irregular",
                            lines.leftOut.size(),
                            lines.leftOut.stream().limit(8).toList()));
        }
        context.findings()
                .accept(Diagnostic.info(
                                "live-load-patterns", TEXT.get(patterns.isEmpty() ? "patterns.none" : "patterns.scope"))
                        .at(SETTINGS.key()));
        return patterns;
    }
}
