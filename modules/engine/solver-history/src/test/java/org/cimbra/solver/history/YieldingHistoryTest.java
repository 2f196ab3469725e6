package org.cimbra.solver.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cimbra.solver.history.Structure.damped;
import static org.cimbra.solver.history.Structure.ground;
import static org.cimbra.solver.history.Structure.near;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.cimbra.base.Direction;
import org.cimbra.base.InputException;
import org.cimbra.motion.Accelerogram;
import org.junit.jupiter.api.Test;

/** A sudden force of 1000 N on an undamped oscillator that yields at 1250 N and 0.0125 m, solved by equating work and energy. */
class YieldingHistoryTest {
    private static final Map<Direction, Accelerogram> SUDDEN = ground(0.002, 1.2, t -> 1);
    private static final GroundExcitation UNDAMPED = damped(SUDDEN, 0);

    /** With a second stiffness of 10 kN/m: 1000·(0.0125 + x) = 1250·0.0125/2 + 1250·x + 10000·x²/2. */
    private static final double HARDENED = 0.0125 + (Math.sqrt(250 * 250 + 4 * 5000 * 4.6875) - 250) / 10_000;

    /** The ductility is 1 / (2·(1 − F/Fy)), and yielding begins where 1 − cos ωt = Fy/F. */
    @Test
    void anElastoplasticSpringReachesItsClosedFormDuctility() {
        Structure structure = Structure.shearBuilding(", 'yield': 1250");
        HistoryResponse response = structure.direct(UNDAMPED, true);
        DuctilityDemand demand = response.demands().get(0);
        near(2.5 * 0.0125, structure.roof(response));
        near(1250, response.result().baseShear(Direction.X));
        near(2.5, demand.ductility());
        near(1.5 * 0.0125, demand.plastic());
        assertEquals(Math.acos(-0.25) / 10, demand.yieldedAt(), 0.002);
        near(
                1250 * 1.5 * 0.0125,
                Accelerogram.peak(response.energies().get("plastic").y()));
        near(
                1000 * 2.5 * 0.0125,
                Accelerogram.peak(response.energies().get("input").y()));
        near(2.5 * 0.0125, Accelerogram.peak(response.loops().get(0).x()));
        assertThat(response.energyError()).isLessThan(1e-4);
        near(0.02, structure.roof(structure.direct(UNDAMPED, false)));
    }

    @Test
    void hardeningShortensTheExcursion() {
        Structure structure = Structure.shearBuilding(", 'yield': 1250, 'hardening': 0.1");
        HistoryResponse response = structure.direct(UNDAMPED, true);
        near(HARDENED, structure.roof(response));
        near(1250 + 1e4 * (HARDENED - 0.0125), response.result().baseShear(Direction.X));
        assertThat(response.energyError()).isLessThan(1e-4);
    }

    @Test
    void aStrongSpringNeverYields() {
        DuctilityDemand demand = Structure.shearBuilding(", 'yield': 2500")
                .direct(UNDAMPED, true)
                .demands()
                .get(0);
        near(0.8, demand.ductility());
        assertThat(demand.yieldedAt()).isInfinite();
    }

    /** In series with the column, a hinge of 100 kN·m/rad leaves 1 / (1/100 + 3²/100) = 10 kN/m. */
    @Test
    void aHingedCantileverIsTheSameOscillator() {
        Structure plain = Structure.cantilever("'hingeI': {'moment': 3750}", "");
        HistoryResponse response = plain.direct(UNDAMPED, true);
        double rotation = 1.5 * 0.0125 / 3;
        near(2.5 * 0.0125, plain.roof(response));
        near(rotation, response.demands().get(0).plastic());
        near(1 + rotation / (3750 * 3 / (6 * 9e5)), response.demands().get(0).ductility());
        Structure hardening = Structure.cantilever("'hingeI': {'moment': 3750, 'postYieldStiffness': 1e5}", "");
        near(HARDENED, hardening.roof(hardening.direct(UNDAMPED, true)));
    }

    @Test
    void energyBalancesThroughReversalsUnderEveryKindOfDamping() {
        GroundExcitation cycles = new GroundExcitation(
                ground(0.005, 3, t -> 2 * Math.sin(8 * t)), 0.02, 0.2, 0.004, Double.POSITIVE_INFINITY);
        for (Structure structure : List.of(
                Structure.cantilever("'hingeI': {'moment': 3750, 'postYieldStiffness': 1e4}", ""),
                Structure.shearBuilding(", 'yield': 1800", ", 'yield': 900, 'hardening': 0.05"))) {
            HistoryResponse response = structure.direct(cycles, true);
            assertThat(response.demands()).anyMatch(demand -> demand.ductility() > 2);
            assertThat(response.energyError()).isLessThan(1e-3);
        }
    }

    @Test
    void aDriftBeyondTheLimitIsACollapseWithNoResults() {
        Structure structure = Structure.shearBuilding(", 'yield': 1250");
        double drift = 2.5 * 0.0125 / 3;
        near(3 * drift, structure.roof(structure.direct(new GroundExcitation(SUDDEN, 0, 0, 0, 1.01 * drift), true)));
        assertThatThrownBy(() -> structure.direct(new GroundExcitation(SUDDEN, 0, 0, 0, 0.99 * drift), true))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("collapses", "\"N0\"");
    }

    @Test
    void aStructureThatCannotHoldItsGravityLoadsSaysWhere() {
        Structure weak = Structure.cantilever(
                "'hingeI': {'moment': 3750}",
                ", 'loadCases': [{'id': 'D', 'type': 'dead', 'jointLoads': [{'joint': 'b', 'fx': 1300}]}]");
        assertThatThrownBy(() -> weak.direct(UNDAMPED, true))
                .hasMessageContainingAll("gravity loads alone", "end i of member \"c\"");
    }
}
