package org.cimbra.steel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cimbra.steel.Frames.portal;

import java.util.ArrayList;
import java.util.List;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.design.testkit.TestProject;
import org.junit.jupiter.api.Test;

/** The choice of sections, on one beam and on one portal. */
class SizingTest {
    /** A braced beam under 240 kip-ft, which needs Zx = 64. Its load is of a type that has no limit on deflection. */
    static TestProject beam(String shape) {
        return OneMember.of(
                        Profile.rolled(shape), 240, "'Lb': 0", "'memberLoads': [{'member': 'M', 'at': 120, 'fz': -48}]")
                .with("loadCases.0.type", "'other'");
    }

    private static Designed sized(TestProject project, List<Diagnostic> notes) {
        return Designed.of(new TestProject(SectionSizing.size(project.project(), TestProject.analyser(), notes::add)));
    }

    private static String shape(TestProject project) {
        return sized(project, new ArrayList<>())
                .member("M")
                .member()
                .section()
                .shape()
                .name();
    }

    /** In the Manual's table 3-2 the lightest W with that modulus is the W18X35, and the lightest up to 14 in the W14X43. */
    @Test
    void aBeamGetsTheLightestShapeFromBelowOrAbove() {
        assertThat(shape(beam("W12X16"))).isEqualTo("W18X35");
        assertThat(shape(beam("W30X99"))).isEqualTo("W18X35");
        assertThat(shape(beam("W12X16").with("steel.sections", "[{'section': 'S', 'maxDepth': 14.5}]")))
                .isEqualTo("W14X43");
    }

    /** A live load needs I = P·L³/(48·E·L/360) = 715, and in table 3-3 the W21X44 is the lightest that has it. */
    @Test
    void deflectionGovernsAndASectionNamedAfterItsShapeIsRenamed() {
        TestProject beam = beam("W12X16")
                .with("loadCases.0.type", "'live'")
                .with("steel", "{}")
                .with("sections.0.id", "'W12X16'")
                .with("members.0.section", "'W12X16'");
        assertThat(sized(beam, new ArrayList<>()).member("M").member().section().id())
                .isEqualTo("W21X44");
    }

    @Test
    void itSaysWhenNothingPassesOrNothingMayChange() {
        List<Diagnostic> notes = new ArrayList<>();
        sized(beam("W6X9").with("steel.sections", "[{'section': 'S', 'maxDepth': 6.5}]"), notes);
        assertThat(notes).map(Diagnostic::code).contains("not-sized");
        assertThatThrownBy(() -> shape(beam("W12X16").with("steel.sections", "[{'section': 'S', 'keep': true}]")))
                .isInstanceOf(InputException.class);
    }

    @Test
    void aPortalIsStiffenedUntilItsDriftJustPasses() {
        TestProject portal = portal("E1-BD", "'Lb': 0").with("seismic.overrides", "{'driftLimit': 0.008}");
        assertThat(Designed.of(portal).drift()).isGreaterThan(0.008);
        List<Diagnostic> notes = new ArrayList<>();
        // A moment frame's limit is divided by ρ = 1.2.
        assertThat(sized(portal, notes).drift()).isBetween(0.8 * 0.008 / 1.2, 0.008 / 1.2);
        assertThat(notes).map(Diagnostic::code).containsOnly("sized");
    }
}
