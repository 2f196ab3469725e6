package org.cimbra.solver.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cimbra.base.Direction;
import org.cimbra.base.InputException;
import org.cimbra.document.JsonReader;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.model.read.ModelReader;
import org.cimbra.motion.Accelerogram;
import org.cimbra.project.Findings;
import org.cimbra.solver.Dynamics;
import org.cimbra.solver.Mode;
import org.cimbra.solver.PreparedStructure;
import org.cimbra.solver.StoryQuantity;
import org.cimbra.solver.linear.LinearSolver;

/** A small model in N, m and kg, ready to be shaken or pushed along X. Any load case acts as gravity. */
final class Structure {
    static final double G = 9.80665;

    final Model model;
    final List<Mode> modes;
    final Dynamics dynamics;

    /** The keys are JSON with single quotes. */
    Structure(String keys) {
        Findings findings = new Findings();
        model = ModelReader.read(
                        JsonReader.read(("{'format': 1, 'units': {'force': 'N', 'length': 'm'}, " + keys + "}")
                                .replace('\'', '"')),
                        findings)
                .orElseThrow(() -> new InputException(findings.list()));
        PreparedStructure prepared = new LinearSolver().prepare(model, note -> {});
        modes = prepared.modes(prepared.modeCount());
        dynamics = prepared.dynamics(model.loadCases().stream().findFirst().orElse(LoadCase.onStories("", List.of())));
    }

    /** Stories of 3 m, 1000 kg and 100 kN/m, so that one alone has ω = 10. Each spring takes its own further keys. */
    static Structure shearBuilding(String... springs) {
        Function<IntFunction<String>, List<String>> each =
                item -> IntStream.range(0, springs.length).mapToObj(item).toList();
        return new Structure("'stories': " + each.apply(k -> "{'id': 'N" + k + "', 'elevation': " + 3 * (k + 1) + "}")
                + ", 'masses': " + each.apply(k -> "{'story': 'N" + k + "', 'mass': 1000}")
                + ", 'storySprings': "
                + each.apply(k -> "{'story': 'N" + k + "', 'direction': 'x', 'stiffness': 1e5" + springs[k] + "}"));
    }

    /** A column 3 m high with EI = 900 kN·m², and so the same stiffness and mass as one such story. */
    static Structure cantilever(String hinge, String more) {
        return new Structure("""
        'activeDofs': ['ux', 'uz', 'ry'], 'stories': [{'id': 'N0', 'elevation': 3}], 'masses': [{'story': 'N0', 'mass': 1000}],
        'materials': [{'id': 'm', 'E': 2e11, 'nu': 0.3}],
        'sections': [{'id': 's', 'material': 'm', 'shape': 'general', 'A': 1, 'I33': 4.5e-6, 'I22': 1, 'J': 1}],
        'joints': [{'id': 'a', 'x': 0, 'y': 0, 'z': 0, 'restraint': ['ux', 'uz', 'ry']}, {'id': 'b', 'x': 0, 'y': 0, 'z': 3}],
        'members': [{'id': 'c', 'i': 'a', 'j': 'b', 'section': 's',""" + hinge + "}]" + more);
    }

    /** The acceleration is in m/s². */
    static Map<Direction, Accelerogram> ground(double step, double duration, DoubleUnaryOperator acceleration) {
        return Map.of(
                Direction.X,
                new Accelerogram(
                        "",
                        step,
                        IntStream.rangeClosed(0, (int) Math.round(duration / step))
                                .mapToDouble(i -> acceleration.applyAsDouble(i * step) / G)
                                .toArray()));
    }

    static GroundExcitation damped(Map<Direction, Accelerogram> ground, double ratio) {
        return new GroundExcitation(ground, ratio, 0, 0, Double.POSITIVE_INFINITY);
    }

    Story roof() {
        return model.stories().get(model.stories().size() - 1);
    }

    double roof(HistoryResponse response) {
        return response.result().story(roof(), StoryQuantity.UX);
    }

    HistoryResponse modal(GroundExcitation excitation) {
        return ModalHistory.run(dynamics, modes, excitation);
    }

    HistoryResponse direct(GroundExcitation excitation, boolean yields) {
        return new DirectHistory(model, dynamics, modes, excitation, yields, share -> {}).run();
    }

    static void near(double expected, double found) {
        assertThat(found).isCloseTo(expected, withinPercentage(0.1));
    }
}
