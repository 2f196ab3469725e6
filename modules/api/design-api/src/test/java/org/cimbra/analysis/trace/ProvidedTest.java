package org.cimbra.analysis.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cimbra.base.Direction;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.norm.Basis;
import org.cimbra.norm.SeismicQuantity;
import org.cimbra.norm.StructuralSystem;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.junit.jupiter.api.Test;

class ProvidedTest {
    private static final Basis RULE = Basis.norm("§1");
    private static final Scope X = Scope.GENERAL.in(Direction.X);

    private final Wording wording = new Wording(List.of());
    private final Trace trace = new Trace(wording, Units.SI, List.of(), note -> {});
    private final Worksheet sheet =
            new Sheet(trace, Scope.GENERAL, new Inputs(wording, Map.of(), Json.Obj.EMPTY, Units.SI, Subject.SEISMIC));

    @Test
    void aValueOfAnyNameReachesTheModulesUnderTheirs() {
        Worksheet x = sheet.in(Direction.X);
        x.provide(SeismicQuantity.OVERSTRENGTH, x.define("Ko", RULE).is(2.5));
        Value given = trace.provided().value(X, SeismicQuantity.OVERSTRENGTH).orElseThrow();
        assertThat(given.name()).isEqualTo("Omega");
        assertThat(given.number()).isEqualTo(2.5);
        assertThat(trace.provided().value(Scope.GENERAL.in(Direction.Y), SeismicQuantity.OVERSTRENGTH))
                .isEmpty();
    }

    @Test
    void aNameAloneCountsOnlyInANormThatProvidesNothing() {
        sheet.in(Direction.X).define("rho", RULE).is(1.3);
        assertThat(trace.provided().value(X, SeismicQuantity.REDUNDANCY).map(Value::number))
                .contains(1.3);
        sheet.provide(
                SeismicQuantity.GROUND_ACCELERATION, sheet.define("Ao", RULE).is(0.4));
        assertThat(trace.provided().value(X, SeismicQuantity.REDUNDANCY)).isEmpty();
    }

    @Test
    void aSystemThatIsOnlyNamedHasNoDetailing() {
        sheet.in(Direction.X).define("system", RULE).choose("frames", List.of("frames"));
        assertThat(trace.provided().system(Direction.X)).contains(new StructuralSystem("frames", Set.of()));
        assertThat(trace.provided().system(Direction.Y)).isEmpty();
    }
}
