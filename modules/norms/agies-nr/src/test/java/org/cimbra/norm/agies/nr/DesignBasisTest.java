package org.cimbra.norm.agies.nr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Direction;
import org.cimbra.design.ProtectionLevel;
import org.cimbra.design.SeismicBasis;
import org.cimbra.document.JsonReader;
import org.cimbra.norm.StructuralSystem;
import org.cimbra.norm.Value;
import org.cimbra.pipeline.Analyser;
import org.cimbra.pipeline.OfficeProfile;
import org.junit.jupiter.api.Test;

/** What the norm gives the design modules. */
class DesignBasisTest {
    /** One story 3 m high and 20 m square, of 100 t, on springs of 50 000 kN/m at its edges. */
    private static Analysis analysed(String seismic) {
        String project = """
    {'format': 1, 'units': {'force': 'kN', 'length': 'm'}, 'stories': [{'id': 'N1', 'elevation': 3}],
     'masses': [{'story': 'N1', 'mass': 100, 'x': 10, 'y': 10, 'inertia': 6000}],
     'storySprings': [
       {'story': 'N1', 'direction': 'x', 'position': 0, 'stiffness': 50000},
       {'story': 'N1', 'direction': 'x', 'position': 20, 'stiffness': 50000},
       {'story': 'N1', 'direction': 'y', 'position': 0, 'stiffness': 50000},
       {'story': 'N1', 'direction': 'y', 'position': 20, 'stiffness': 50000}],
     'seismic': {%s}}""".formatted(seismic);
        return new Analyser(() -> List.of(new Nr2000()), () -> OfficeProfile.NONE)
                .analyse(JsonReader.read(project.replace('\'', '"')), List.of(), step -> {})
                .usable();
    }

    private static void is(Optional<Value> value, double expected) {
        assertThat(value.orElseThrow().number()).isCloseTo(expected, withinPercentage(1e-6));
    }

    private static SeismicBasis basis(String system) {
        return SeismicBasis.of(analysed(
                "'norm': 'agies-nr-2000', 'workClass': 'ordinary', 'protectionLevel': 'C', 'Ao': 0.4, 'Af': 0.15, 'TA': 0.12, 'TB': 0.52, "
                        + "'x': {'system': '" + system
                        + "', 'q': [0, 0, 0, 0, 0, 0]}, 'y': {'system': 'E2.2-concrete', 'q': [0, 0, 0, 0, 0, 0]}"));
    }

    /** R = 1.2·R0, and the period of 0.2 s is on the plateau of 2.5·Ao. */
    @Test
    void givesItsOwnQuantitiesAndNoOthers() {
        SeismicBasis basis = basis("E2.2-steel");
        SeismicBasis.OfDirection x = basis.along(Direction.X);
        is(basis.groundAcceleration(), 0.4);
        is(basis.orthogonalShare(), 0.3);
        is(x.reduction(), 6.6);
        is(x.baseShear(), 980665 / 6.6);
        is(basis.along(Direction.Y).reduction(), 6);
        assertThat(basis.protectionLevel()).contains(ProtectionLevel.C);
        assertThat(List.of(
                        basis.shortPeriodOrdinate(),
                        x.overstrength(),
                        x.displacementAmplification(),
                        x.redundancy(),
                        x.earthquakeFactor(),
                        x.driftLimit()))
                .allMatch(Optional::isEmpty);
    }

    @Test
    void onlySpecialSteelFramesHaveKnownDetailing() {
        for (String system : Reduction.systems()) {
            if (!system.equals("E6-other")) {
                assertThat(basis(system).along(Direction.X).system())
                        .contains(new StructuralSystem(
                                system,
                                system.equals("E2.2-steel")
                                        ? Set.of(StructuralSystem.Detailing.STEEL_SPECIAL_MOMENT_FRAME)
                                        : Set.of()));
            }
        }
    }
}
