package org.cimbra.history;

import static org.cimbra.history.Texts.TEXT;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.cimbra.analysis.AnalysedCase;
import org.cimbra.analysis.Design;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Direction;
import org.cimbra.base.InputException;
import org.cimbra.design.DesignContext;
import org.cimbra.design.DesignModule;
import org.cimbra.document.Json;
import org.cimbra.model.Model;
import org.cimbra.project.Field;
import org.cimbra.project.Item;
import org.cimbra.project.Registry;
import org.cimbra.solver.Parallel;
import org.openide.util.lookup.ServiceProvider;

/** Runs the project's history cases side by side, and checks them. */
@ServiceProvider(service = DesignModule.class, position = 100)
public final class HistoryModule implements DesignModule {
    private static final int MOST = 200;

    @Override
    public List<Field> keys() {
        return List.of(Field.list(HistoryParts.CASES), Field.object(HistoryParts.SETTINGS));
    }

    @Override
    public boolean appliesTo(Json.Obj project) {
        return project.at(HistoryParts.CASES.key())
                .filter(list -> !list.equals(new Json.Arr(List.of())))
                .isPresent();
    }

    @Override
    public Design design(DesignContext context) {
        if (context.analysis().modes().isEmpty()) {
            throw context.project().error("no-mass", TEXT.get("no-mass"));
        }
        if (context.project().list(HistoryParts.CASES.key()).size() > MOST) {
            throw context.project().error("too-large", TEXT.get("too-many", MOST));
        }
        RecordCriteria criteria = RecordCriteria.of(context.analysis(), context.findings());
        Registry<Map.Entry<Item, HistoryCase>> cases = new Registry<>(HistoryParts.CASES);
        cases.readFrom(context.project(), item -> Map.entry(item, HistoryCase.read(item, context, criteria)));
        Map<String, List<Diagnostic>> failures = new ConcurrentHashMap<>();
        List<Optional<HistoryRun>> outcomes = Parallel.map(cases.values(), each -> {
            try {
                return Optional.of(Excitation.within(each.getKey(), () -> HistoryRun.of(each.getValue(), context)));
            } catch (InputException e) {
                failures.put(each.getValue().id(), e.diagnostics());
                return Optional.empty();
            }
        });
        for (int i = 0; i < outcomes.size(); i++) {
            Item item = cases.values().get(i).getKey();
            failures.getOrDefault(item.text("id"), List.of()).forEach(context.findings());
            outcomes.get(i).ifPresent(run -> remark(run, item, context.model()));
        }
        List<HistoryRun> runs = outcomes.stream().flatMap(Optional::stream).toList();
        ModuleSheets sheets = context.sheets("history", List.of(TEXT), List.of(), context.findings());
        Optional<AnalysedCase> envelope = context.findings().hasErrors()
                ? Optional.empty()
                : new HistoryChecks(context, criteria, sheets.general(criteria.settings()), runs).check();
        return new HistoryDesign(runs, envelope, context.model().stories(), criteria.target(false), sheets.trace());
    }

    private static void remark(HistoryRun run, Item item, Model model) {
        run.remarks().forEach(remark -> item.warn("history", remark));
        boolean large = run.input().method() == HistoryCase.Method.NONLINEAR
                && model.stories().stream()
                        .anyMatch(story -> Stream.of(Direction.values())
                                .anyMatch(direction ->
                                        run.motion().result().maxDrift(story, direction) > HistoryCase.COLLAPSE_DRIFT));
        if (large) {
            item.warn("large-displacement", TEXT.get("large-drift", HistoryCase.COLLAPSE_DRIFT));
        }
    }
}
