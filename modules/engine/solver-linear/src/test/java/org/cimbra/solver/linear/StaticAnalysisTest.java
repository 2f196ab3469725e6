package org.cimbra.solver.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cimbra.solver.linear.Frame.EI;
import static org.cimbra.solver.linear.Frame.FIXED;
import static org.cimbra.solver.linear.Frame.PINNED;
import static org.cimbra.solver.linear.Frame.PLANE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.assertj.core.data.Percentage;
import org.cimbra.base.Direction;
import org.cimbra.solver.CaseResult;
import org.cimbra.solver.StoryQuantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Closed forms of elementary beam theory. The elements are exact for these loads, so only round-off is allowed. */
class StaticAnalysisTest {
    private static final Percentage EXACT = withinPercentage(1e-6);

    @Test
    void cantileverStretchesBendsShearsAndTwists() {
        Frame frame = new Frame()
                .joint("A", 0, 0, 0, FIXED)
                .joint("B", 2, 0, 0)
                .member("A", "B", "'section': 'shear'")
                .loads("'jointLoads': [{'joint': 'B', 'fx': 1000, 'fy': 300, 'fz': -500, 'mx': 40}]");
        CaseResult result = frame.solve();
        double[] tip = result.joint(frame.joint("B"));
        assertThat(tip[0]).isCloseTo(1000 * 2 / 2e9, EXACT);
        assertThat(tip[1]).isCloseTo(300 * 8 / 3e7, EXACT);
        assertThat(tip[2]).isCloseTo(-500 * (8 / (3 * EI) + 2 / 8e6), EXACT);
        assertThat(tip[3]).isCloseTo(40 * 2 / 8e6, EXACT);
        assertThat(result.reaction(frame.joint("A")))
                .containsExactly(new double[] {-1000, -300, 500, -40, -1000, -600}, within(1e-6));
        // Axis 3 is -Y. The root hogs, and its +3 face is stretched, so both moments are negative.
        assertThat(Arrays.copyOf(result.member(frame.member("AB")), 6))
                .containsExactly(new double[] {1000, -500, -300, 40, -600, -1000}, within(1e-6));
    }

    @Test
    void aReleasedEndMakesAProppedCantilever() {
        Frame frame = new Frame()
                .joint("A", 0, 0, 0, FIXED)
                .joint("B", 6, 0, 0, FIXED)
                .member("A", "B", "'releaseJ': ['m3']")
                .loads("'selfWeight': 1");
        CaseResult result = frame.solve();
        assertThat(result.reaction(frame.joint("B"))[2]).isCloseTo(3 * 1000 * 6 / 8.0, EXACT);
        assertThat(result.member(frame.member("AB"))[5]).isCloseTo(-1000 * 36 / 8.0, EXACT);
        assertThat(result.member(frame.member("AB"))[11]).isZero();
    }

    @Test
    void aPostUnderASpanMakesItContinuous() {
        Frame frame = new Frame()
                .with(PLANE)
                .joint("A", 0, 0, 3, PINNED)
                .joint("B", 10, 0, 3, PINNED)
                .joint("M", 5, 0, 3)
                .joint("F", 5, 0, 0, FIXED)
                .member("A", "B")
                .member("F", "M", "'section': 'rigid', 'type': 'truss'")
                .loads("'memberLoads': [{'member': 'AB', 'wz': -1000}]");
        assertThat(frame.solve().reaction(frame.joint("F"))[2]).isCloseTo(1.25 * 1000 * 5, EXACT);
    }

    @Test
    void supportSpringsAddTheirFlexibility() {
        Frame frame = new Frame()
                .with(PLANE)
                .joint("A", 0, 0, 0, "'restraint': ['uz'], 'springs': {'ux': 1e6, 'ry': 5e6}")
                .joint("B", 0, 0, 3)
                .member("A", "B")
                .with("'stories': [{'id': 'N1', 'elevation': 3}]")
                .loads("'storyLoads': [{'story': 'N1', 'fx': 1000}]");
        CaseResult result = frame.solve();
        double sway = 1000 * (9 / 5e6 + 9 / EI);
        assertThat(result.story(frame.story(0), StoryQuantity.UX)).isCloseTo(0.001 + sway, EXACT);
        assertThat(result.story(frame.story(0), StoryQuantity.DRIFT_X)).isCloseTo(sway / 3, EXACT);
        assertThat(result.baseShear(Direction.X)).isCloseTo(1000, EXACT);
    }

    private static Frame twoColumns(String diaphragm, String topOfSecond) {
        return new Frame()
                .joint("A", 0, 0, 0, FIXED)
                .joint("B", 0, 0, 2)
                .joint("C", 0, 4, 0, FIXED)
                .joint("D", 0, 4, 2, topOfSecond)
                .member("A", "B", "'releaseI': ['t']")
                .member("C", "D", "'releaseI': ['t']")
                .with("'stories': [{'id': 'N1', 'elevation': 2, 'diaphragm': '" + diaphragm
                        + "'}], 'masses': [{'joint': 'B', 'mass': 3}, {'joint': 'D', 'mass': 1}]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rigid", "none"})
    void aStoryLoadActsAtTheCentreOfMass(String diaphragm) {
        Frame frame = twoColumns(diaphragm, "").loads("'storyLoads': [{'story': 'N1', 'fx': 1000}]");
        CaseResult result = frame.solve();
        double stiffness = 3 * EI / 8;
        assertThat(result.planDrifts(frame.story(0), Direction.X))
                .containsExactly(new double[] {750 / stiffness / 2, 250 / stiffness / 2}, within(1e-12));
        assertThat(result.story(frame.story(0), StoryQuantity.UX)).isCloseTo(625 / stiffness, EXACT);
        assertThat(result.story(frame.story(0), StoryQuantity.RZ)).isCloseTo(500 / stiffness / 4, EXACT);
        assertThat(result.story(frame.story(0), StoryQuantity.OVERTURNING_X)).isCloseTo(2000, EXACT);
    }

    @Test
    void aLoadOnAStoryWithoutMassActsAmidItsJointsAndSaysSo() {
        Frame frame = new Frame()
                .joint("A", 0, 0, 0, FIXED)
                .joint("B", 0, 0, 2)
                .joint("C", 0, 4, 0, FIXED)
                .joint("D", 0, 4, 2)
                .member("A", "B")
                .member("C", "D")
                .with("'stories': [{'id': 'N1', 'elevation': 2}]")
                .loads("'storyLoads': [{'story': 'N1', 'fx': 1000}]");
        assertThat(frame.solve().reaction(frame.joint("A"))[0]).isCloseTo(-500, EXACT);
        assertThat(frame.codes()).containsExactly("assumed-centre");
    }

    @Test
    void aSupportOnARigidFloorIsHonoured() {
        Frame frame = twoColumns("rigid", "'restraint': ['ux']").loads("'storyLoads': [{'story': 'N1', 'fx': 1000}]");
        CaseResult result = frame.solve();
        assertThat(result.reaction(frame.joint("D"))[0]).isCloseTo(-250, EXACT);
        assertThat(result.story(frame.story(0), StoryQuantity.SHEAR_X)).isCloseTo(750, EXACT);
        assertThat(result.baseShear(Direction.X)).isCloseTo(1000, EXACT);
        assertThat(frame.codes()).contains("restrained-diaphragm");
        // The floor pivots about D, so only the mass at B sways along X, on its own column.
        assertThat(frame.prepare().modes(9))
                .anySatisfy(mode -> assertThat(mode.period())
                        .isCloseTo(2 * Math.PI * Math.sqrt(3 / (3 * EI / 8)), withinPercentage(0.1)));
    }

    @Test
    void storyShearCountsThePartOfAMemberLoadAboveTheCut() {
        Frame frame = new Frame()
                .with(PLANE)
                .joint("A", 0, 0, 0, FIXED)
                .joint("B", 0, 0, 6)
                .joint("C", 5, 0, 0, FIXED)
                .joint("D", 5, 0, 2)
                .member("A", "B")
                .member("C", "D")
                .with("'stories': [{'id': 'N1', 'elevation': 2}, {'id': 'N2', 'elevation': 6}]")
                .loads("'memberLoads': [{'member': 'AB', 'wx': 100}]");
        CaseResult result = frame.solve();
        assertThat(result.story(frame.story(1), StoryQuantity.SHEAR_X)).isCloseTo(400, EXACT);
        assertThat(result.story(frame.story(1), StoryQuantity.OVERTURNING_X)).isCloseTo(800, EXACT);
    }

    @Test
    void aLoadInAnInactiveDirectionIsNotDroppedSilently() {
        Frame frame = new Frame()
                .with(PLANE)
                .joint("A", 0, 0, 0, FIXED)
                .joint("B", 2, 0, 0)
                .member("A", "B")
                .loads("'jointLoads': [{'joint': 'B', 'fy': 5}]");
        assertThat(frame.solve().baseShear(Direction.Y)).isZero();
        assertThat(frame.codes()).contains("inactive-load");
    }

    @Property(seed = "4", tries = 25)
    void turningAndRenumberingAFrameLeavesItsForcesAlone(
            @ForAll @DoubleRange(max = 6.28) double angle, @ForAll long order) {
        assertThat(forcesOfBentFrame(angle, order)).containsExactly(forcesOfBentFrame(0, 0), within(1e-5));
    }

    private static double[] forcesOfBentFrame(double angle, long order) {
        double c = Math.cos(angle);
        double s = Math.sin(angle);
        double[][] points = {{0, 0, 0}, {1, 0.5, 3}, {5, 1, 3}, {5, 4, 3}, {6, 4, 0}};
        List<Integer> numbers = new ArrayList<>(List.of(0, 1, 2, 3, 4));
        Collections.shuffle(numbers, new Random(order));
        Frame frame = new Frame().with("'stories': [{'id': 'N1', 'elevation': 3}]");
        numbers.forEach(n -> frame.joint(
                "J" + n,
                c * points[n][0] - s * points[n][1],
                s * points[n][0] + c * points[n][1],
                points[n][2],
                n % 4 == 0 ? FIXED : ""));
        frame.member("J0", "J1", "'angle': 25")
                .member("J1", "J2", "'releaseI': ['m2']")
                .member("J2", "J3")
                .member("J3", "J4")
                .loads("'selfWeight': 1, 'storyLoads': [{'story': 'N1', 'fx': " + 900 * c + ", 'fy': " + 900 * s
                        + ", 'mz': 70}]");
        return frame.solve().member(frame.member("J0J1"));
    }
}
