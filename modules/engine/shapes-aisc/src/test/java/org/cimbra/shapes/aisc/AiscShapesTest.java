package org.cimbra.shapes.aisc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.cimbra.model.SectionProperties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AiscShapesTest {
    /** AISC Manual, 16th edition, table 1-1: A = 26.5 in², Ix = 999 in⁴, Iy = 362 in⁴, J = 4.06 in⁴. */
    @ParameterizedTest
    @ValueSource(strings = {"W14X90", "w14x90", "W 14 × 90", "W360X134"})
    void findsAShapeHoweverItIsTyped(String name) {
        SectionProperties shape = new AiscShapes().find(name).orElseThrow().properties();
        double in4 = Math.pow(0.0254, 4);
        assertThat(new double[] {shape.area() / 0.00064516, shape.i33() / in4, shape.i22() / in4, shape.torsion() / in4
                })
                .containsExactly(new double[] {26.5, 999, 362, 4.06}, within(1e-9));
    }

    /** HSS8X8X1/2 weighs 48.85 lb/ft, more than its design area of 13.5 in² would. */
    @Test
    void weighsATubeByItsNominalWall() {
        assertThat(new AiscShapes()
                                .find("HSS8X8X1/2")
                                .orElseThrow()
                                .properties()
                                .weightArea()
                        / 0.09290304
                        * 490)
                .isCloseTo(48.85, withinPercentage(0.1));
        assertThat(new AiscShapes().find("W14X91")).isEmpty();
    }
}
