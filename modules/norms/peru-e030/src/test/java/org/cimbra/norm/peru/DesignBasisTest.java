package org.cimbra.norm.peru;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Direction;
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
        return new Analyser(() -> List.of(new PeruE030()), () -> OfficeProfile.NONE)
                .analyse(JsonReader.read(project.replace('\'', '"')), List.of(), step -> {})
                .usable();
    }

    private static void is(Optional<Value> value, double expected) {
        assertThat(value.orElseThrow().number()).isCloseTo(expected, withinPercentage(1e-6));
    }

    /** V = Z·U·C·S / R · W, with Z = 0.45, U = 1, C = 2.5 and S = 1.05. */
    @Test
    void givesTheCommonValuesAndLeavesTheRestEmpty() {
        SeismicBasis basis = SeismicBasis.of(
                analysed(
                        "'norm': '" + new PeruE030().id()
                                + "', 'zone': 4, 'soil': 'S2', 'category': 'C', 'x': {'system': 'steel-special-frames'}, 'y': {'system': 'concrete-dual'}"));
        SeismicBasis.OfDirection x = basis.along(Direction.X);
        is(x.reduction(), 8);
        is(x.baseShear(), 0.45 * 2.5 * 1.05 / 8 * 980665);
        is(x.driftLimit(), 0.01);
        is(basis.along(Direction.Y).driftLimit(), 0.007);
        assertThat(x.system()).contains(new StructuralSystem("steel-special-frames", Set.of()));
        assertThat(basis.protectionLevel()).isEmpty();
        assertThat(List.of(basis.shortPeriodOrdinate(), basis.groundAcceleration(), x.overstrength(), x.redundancy()))
                .allMatch(Optional::isEmpty);
    }
}
