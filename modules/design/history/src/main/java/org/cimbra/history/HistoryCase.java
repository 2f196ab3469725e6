package org.cimbra.history;

import static org.cimbra.history.Texts.TEXT;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cimbra.base.Direction;
import org.cimbra.base.Text;
import org.cimbra.design.DesignContext;
import org.cimbra.model.LoadCase;
import org.cimbra.motion.Accelerogram;
import org.cimbra.project.Item;
import org.cimbra.project.ModelParts;
import org.cimbra.solver.history.GroundExcitation;

/** One case as the project gives it. A pushover has no records, and a history ignores the last three. */
public record HistoryCase(
        String id,
        Method method,
        Map<Direction, Excitation> records,
        GroundExcitation excitation,
        Map<String, Double> gravity,
        boolean pDelta,
        boolean service,
        Direction direction,
        double roofDrift,
        boolean uniform) {
    static final double COLLAPSE_DRIFT = 0.1;

    /** How it is solved. */
    public enum Method {
        MODAL,
        DIRECT,
        NONLINEAR,
        PUSHOVER
    }

    public Text methodName() {
        return HistoryParts.CASES.field("method").labelOf(method.name().toLowerCase(Locale.ROOT));
    }

    public boolean isElastic() {
        return method == Method.MODAL || method == Method.DIRECT;
    }

    static HistoryCase read(Item item, DesignContext context, RecordCriteria criteria) {
        Method method = item.choice("method", Method.class);
        if (context.analysis().findCase(item.text("id")).isPresent()
                || item.text("id").equals(HistoryDesign.ENVELOPE)) {
            throw item.invalid(TEXT.get("id-taken"));
        }
        boolean service = item.chooses("limitState", "service");
        Map<Direction, Excitation> records = new EnumMap<>(Direction.class);
        Map<Direction, Accelerogram> ground = new EnumMap<>(Direction.class);
        for (Direction direction : Direction.values()) {
            if (method != Method.PUSHOVER && item.has(direction.key())) {
                Excitation record = Excitation.read(
                        item,
                        direction,
                        context.around().folder(),
                        () -> criteria.target(service).orElseThrow(() -> item.invalid(TEXT.get("no-spectrum"))),
                        context.memo());
                records.put(direction, record);
                ground.put(direction, record.scaled());
            }
        }
        if (method != Method.PUSHOVER && records.isEmpty()) {
            throw item.invalid(TEXT.get("no-record"));
        }
        if (item.has("damping") && (item.has("rayleigh") || item.number("damping") >= 1)) {
            throw item.invalid(TEXT.get("bad-damping"));
        }
        Map<String, Double> gravity = item.factors("gravity");
        List<String> ids =
                context.model().loadCases().stream().map(LoadCase::id).toList();
        gravity.keySet().stream().filter(id -> !ids.contains(id)).findFirst().ifPresent(id -> {
            throw item.unknown("gravity", id, ModelParts.LOAD_CASES.plural(), ids);
        });
        boolean pDelta = !gravity.isEmpty() && (!item.has("pDelta") || item.flag("pDelta"));
        if (item.flag("pDelta") && gravity.isEmpty()) {
            throw item.invalid(TEXT.get("needs-gravity"));
        }
        boolean canCollapse = method == Method.NONLINEAR
                && (pDelta || !context.model().pDelta().isEmpty());
        GroundExcitation excitation = new GroundExcitation(
                ground,
                item.has("rayleigh") ? 0 : item.number("damping", 0.05),
                item.number("rayleigh.mass", 0),
                item.number("rayleigh.stiffness", 0),
                canCollapse ? criteria.settings().number("collapseDrift", COLLAPSE_DRIFT) : Double.POSITIVE_INFINITY);
        return new HistoryCase(
                item.text("id"),
                method,
                records,
                excitation,
                gravity,
                pDelta,
                service,
                method == Method.PUSHOVER ? item.choice("direction", Direction.class) : Direction.X,
                item.number("roofDrift", 0.03),
                item.chooses("pattern", "uniform"));
    }
}
