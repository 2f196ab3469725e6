package org.cimbra.history;

import static org.cimbra.history.Texts.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Direction;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.design.DesignContext;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.motion.Accelerogram;
import org.cimbra.solver.Dynamics;
import org.cimbra.solver.Mode;
import org.cimbra.solver.PreparedStructure;
import org.cimbra.solver.history.DirectHistory;
import org.cimbra.solver.history.DuctilityDemand;
import org.cimbra.solver.history.HistoryResponse;
import org.cimbra.solver.history.ModalHistory;
import org.cimbra.solver.history.Pushover;

/** A case with its outcome. */
public record HistoryRun(HistoryCase input, HistoryResponse motion, List<Text> remarks) {
    /** Modes that take the damping ratio in a direct history, at least. */
    private static final int DAMPED_MODES = 40;

    private record Solved(HistoryResponse motion, List<Text> remarks) {}

    public String id() {
        return input.id();
    }

    public Optional<DuctilityDemand> worst() {
        return motion.demands().stream().max(Comparator.comparingDouble(DuctilityDemand::ductility));
    }

    /** Throws {@link InputException} if it collapses or does not converge. The same case on the same structure is solved once. */
    static HistoryRun of(HistoryCase input, DesignContext context) {
        PreparedStructure plain = context.structure().orElseThrow();
        Solved solved = context.memo()
                .get(
                        List.of(
                                plain,
                                input.method(),
                                input.excitation(),
                                input.gravity(),
                                input.pDelta(),
                                input.direction(),
                                input.roofDrift(),
                                input.uniform(),
                                context.analysis().modes().size()),
                        Solved.class,
                        () -> {
                            context.announceSlowWork();
                            List<Text> remarks = new ArrayList<>();
                            return new Solved(solve(input, context, plain, remarks), remarks);
                        });
        return new HistoryRun(input, solved.motion, solved.remarks);
    }

    private static HistoryResponse solve(
            HistoryCase input, DesignContext context, PreparedStructure plain, List<Text> remarks) {
        Model model = context.model();
        LoadCase gravity = LoadCase.sum(input.id(), model.loadCases(), input.gravity());
        PreparedStructure structure = input.pDelta() ? plain.softened(gravity, note -> {}) : plain;
        Dynamics dynamics = structure.dynamics(gravity);
        int count = context.analysis().modes().size();
        int needed = input.method() == HistoryCase.Method.MODAL
                        || input.method() == HistoryCase.Method.PUSHOVER
                        || input.excitation().ratio() == 0
                ? count
                : Math.max(count, DAMPED_MODES);
        List<Mode> modes = input.pDelta() || needed > count
                ? structure.modes(needed)
                : context.analysis().modes();
        for (Direction direction : input.method() == HistoryCase.Method.PUSHOVER
                ? Set.of(input.direction())
                : input.records().keySet()) {
            double captured = modes.stream()
                    .mapToDouble(mode -> mode.along(direction).massRatio())
                    .sum();
            if (Accelerogram.peak(dynamics.inertia(direction)) == 0) {
                throw new InputException(Diagnostic.error("no-mass", TEXT.get("no-mass-along", direction)));
            } else if (captured < 0.9 && input.method() == HistoryCase.Method.MODAL) {
                remarks.add(TEXT.get("few-modes", Math.round(100 * captured), direction));
            }
        }
        if (!input.isElastic() && dynamics.links().isEmpty()) {
            remarks.add(TEXT.get("nothing-yields"));
        }
        return switch (input.method()) {
            case MODAL -> ModalHistory.run(dynamics, modes, input.excitation());
            case DIRECT, NONLINEAR ->
                new DirectHistory(
                                model,
                                dynamics,
                                modes,
                                input.excitation(),
                                !input.isElastic(),
                                share -> context.around()
                                        .progress()
                                        .accept(TEXT.get("progress", input.id(), Math.round(100 * share))))
                        .run();
            case PUSHOVER -> push(input, model, dynamics, modes, remarks);
        };
    }

    private static HistoryResponse push(
            HistoryCase input, Model model, Dynamics dynamics, List<Mode> modes, List<Text> remarks) {
        if (model.stories().isEmpty()) {
            throw new InputException(TEXT.get("needs-stories"));
        }
        Story roof = model.stories().get(model.stories().size() - 1);
        double[] pattern = dynamics.inertia(input.direction());
        if (!input.uniform()) {
            Mode main = Collections.max(
                    modes,
                    Comparator.comparingDouble(
                            mode -> mode.along(input.direction()).massRatio()));
            double[] shape = dynamics.shape(main);
            Arrays.setAll(
                    pattern,
                    i -> pattern[i] * shape[i] * main.along(input.direction()).factor());
        }
        return Pushover.run(
                dynamics,
                pattern,
                roof,
                input.direction(),
                input.roofDrift() * (roof.elevation() - model.baseElevation()),
                remarks::add);
    }
}
