package org.cimbra.solver.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cimbra.solver.linear.Frame.EI;
import static org.cimbra.solver.linear.Frame.FIXED;
import static org.cimbra.solver.linear.Frame.PINNED;
import static org.cimbra.solver.linear.Frame.PLANE;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.solver.CaseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mechanisms, idle directions, and second-order effects against Timoshenko and Gere's beam-column formulas. */
class StabilityTest {
    private static final String PINS = "'releaseI': ['m2', 'm3'], 'releaseJ': ['m2', 'm3']";

    @Property(seed = "5", tries = 30)
    void aSwayingPortalIsRefusedEvenUnderGravityAlone(
            @ForAll @DoubleRange(min = 2, max = 9) double span, @ForAll @DoubleRange(max = 0.9) double lean) {
        Frame frame = new Frame()
                .with(PLANE)
                .joint("A", 0, 0, 0, PINNED)
                .joint("B", lean, 0, 3.7)
                .joint("C", span + lean, 0, 3.7)
                .joint("D", span, 0, 0, PINNED)
                .member("A", "B")
                .member("B", "C", PINS)
                .member("D", "C")
                .loads("'selfWeight': 1");
        assertThat(frame.failure()).startsWith("mechanism").contains("joint \"B\" (ux", "joint \"C\" (ux");
    }

    @Test
    void aTallFrameThatCanSlideIsRefused() {
        Frame frame = new Frame().with(PLANE).loads("'selfWeight': 1");
        for (int n = 0; n <= 120; n++) {
            String support = n == 0 ? "'restraint': ['uz', 'ry']" : "";
            frame.joint("L" + n, 0, 0, 3.3 * n, support)
                    .joint("R" + n, 7.1, 0, 3.3 * n, support)
                    .member("L" + n, "R" + n);
            if (n > 0) {
                frame.member("L" + (n - 1), "L" + n).member("R" + (n - 1), "R" + n);
            }
        }
        assertThat(frame.failure()).startsWith("mechanism").contains("(ux)");
    }

    @Test
    void aHugelyStiffLinkIsSolvedWithAWarningOrRefused() {
        Frame frame = new Frame()
                .with(PLANE)
                .joint("A", 0, 0, 0, FIXED)
                .joint("B", 0, 0, 3)
                .joint("C", 1, 0, 3)
                .member("A", "B")
                .member("B", "C", "'section': 'rigid'")
                .loads("'jointLoads': [{'joint': 'C', 'fx': 1000}]");
        InputException refusal = catchThrowableOfType(InputException.class, frame::solve);
        assertThat(
                        refusal == null
                                ? frame.codes()
                                : refusal.diagnostics().stream()
                                        .map(Diagnostic::code)
                                        .toList())
                .contains("ill-conditioned");
    }

    private static Frame skewTruss(String kind, String load) {
        return new Frame()
                .joint("A", 0, 0, 0, PINNED)
                .joint("B", 4.8, 6.4, 0, PINNED)
                .joint("C", 2.4, 3.2, 3)
                .member("A", "C", kind)
                .member("B", "C", kind)
                .member("A", "B", kind)
                .loads("'jointLoads': [{'joint': 'C', " + load + "}]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'type': 'truss'", PINS})
    void aSoundTrussSolvesAndSaysWhatItDropped(String kind) {
        Frame frame = skewTruss(kind, "'fz': -600");
        assertThat(frame.solve().member(frame.member("AC"))[0]).isCloseTo(-500, withinPercentage(1e-6));
        assertThat(frame.codes()).containsExactly("dropped-direction");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'my': 10", "'fx': 10"})
    void aLoadWhereNothingHoldsATrussIsRefused(String load) {
        assertThat(skewTruss("'type': 'truss'", load).failure())
                .startsWith("mechanism")
                .contains("joint \"C\"");
        assertThat(skewTruss(PINS, load).failure()).startsWith("mechanism");
    }

    @Test
    void springsDropOnlyADirectionThatHasNone() {
        String story =
                "'stories': [{'id': 'N1', 'elevation': 3}], 'storySprings': [{'story': 'N1', 'direction': 'x', 'stiffness': 100}], ";
        assertThat(new Frame()
                        .with(story + "'masses': [{'story': 'N1', 'mass': 1, 'inertia': 5}]")
                        .prepare()
                        .modeCount())
                .isEqualTo(1);
        assertThat(new Frame()
                        .with(story + "'masses': [{'story': 'N1', 'mass': 1}]")
                        .loads("'storyLoads': [{'story': 'N1', 'fy': 1}]")
                        .failure())
                .startsWith("mechanism")
                .contains("uy");
        assertThat(new Frame()
                        .with(story + "'masses': [{'story': 'N1', 'mass': 1, 'y': 4}]")
                        .loads("'selfWeight': 0")
                        .failure())
                .startsWith("mechanism");
    }

    private static Frame cantilever(double axial) {
        return new Frame()
                .with(PLANE)
                .joint("A", 0, 0, 0, FIXED)
                .joint("B", 0, 0, 5)
                .member("A", "B")
                .loads("'secondOrder': true, 'jointLoads': [{'joint': 'B', 'fx': 100, 'fz': " + axial + "}]");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.9, 1.5, -1.5})
    void axialForceAmplifiesOrRelievesACantilever(double kl) {
        Frame frame = cantilever(-Math.signum(kl) * kl * kl * EI / 25);
        double moment = 100 * 5 * (kl > 0 ? Math.tan(kl) : Math.tanh(kl)) / kl;
        CaseResult result = frame.solve();
        assertThat(result.reaction(frame.joint("A"))[4]).isCloseTo(-moment, withinPercentage(0.01));
        assertThat(result.member(frame.member("AB"))[5]).isCloseTo(moment, withinPercentage(0.01));
    }

    @Test
    void aLeaningColumnTakesItsShareOfTheStiffness() {
        Frame frame = new Frame()
                .with(PLANE)
                .joint("A", 0, 0, 0, FIXED)
                .joint("B", 0, 0, 5)
                .joint("C", 4, 0, 0, PINNED)
                .joint("D", 4, 0, 5)
                .member("A", "B")
                .member("C", "D", "'type': 'truss'")
                .with("'stories': [{'id': 'N1', 'elevation': 5}]")
                .loads("'secondOrder': true, 'jointLoads': [{'joint': 'B', 'fx': 100}, {'joint': 'D', 'fz': -1e6}]");
        assertThat(frame.solve().joint(frame.joint("B"))[0])
                .isCloseTo(100 / (3 * EI / 125 - 1e6 / 5), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.02, 5, 10, 40})
    void aLoadAboveBucklingHasNoResult(double timesEuler) {
        assertThat(cantilever(-timesEuler * Math.PI * Math.PI * EI / 100).failure())
                .startsWith("unstable-second-order");
    }

    @ParameterizedTest
    @CsvSource({"0.98, false", "1.02, true"})
    void aMemberThatBucklesBetweenHeldEndsIsNamed(double timesEuler, boolean buckles) {
        Frame frame = new Frame()
                .with(PLANE)
                .joint("A", 0, 0, 0, FIXED)
                .joint("B", 0, 0, 5, "'restraint': ['ux', 'ry']")
                .member("A", "B")
                .loads("'secondOrder': true, 'jointLoads': [{'joint': 'B', 'fz': "
                        + -timesEuler * 4 * Math.PI * Math.PI * EI / 25 + "}]");
        if (buckles) {
            assertThat(frame.failure()).startsWith("unstable-second-order").contains("member \"AB\"");
        } else {
            assertThat(frame.solve().joint(frame.joint("B"))[2]).isNegative();
        }
    }
}
