package org.cimbra.norm.agies.nse.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.assertj.core.data.Offset;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ASCE 7-16 chapter 13, with SDS = 1.1 g and z / h = 0.4. Its equations and exemptions are recalled. */
class Chapter13Test {
    private static final Offset<Double> EXACT = within(1e-9);
    private static final SampleComponent SAMPLE =
            SampleComponent.of(Map.of("spectrum.Scd", 1.1, "protectionLevel", "D", "category", "II"));

    /** Eq. 13.3-1 for ap = Rp = Ip = 1. */
    private static final double UNIT = 0.4 * 1.1 * 1000 * (1 + 2 * 0.4);

    /** The table, ap, Rp and Ω0, which is 0 where there is none. The figures are those of fendysetiawan/FpCalcApp, or recalled. */
    @ParameterizedTest
    @CsvSource({
        "13.5-1, 1, 1.5, 1.5, partition-plain-masonry access-floor-other rigid-low",
        "13.5-1, 1, 1.5, 2, veneer-low",
        "13.5-1, 1, 2.5, 0, facade-panel facade-connection-body",
        "13.5-1, 1, 2.5, 2, partition-other parapet-braced chimney-braced exterior-wall-braced",
        "13.5-1, 1, 2.5, 2, veneer-limited ceiling cabinet shelving",
        "13.5-1, 1, 2.5, 2, lab-equipment access-floor-special rigid-limited egress-stair",
        "13.5-1, 1, 3.5, 2, rigid-high",
        "13.5-1, 1.25, 1, 1, facade-fastener",
        "13.5-1, 2.5, 1.5, 1.5, flexible-low",
        "13.5-1, 2.5, 2.5, 2, parapet-unbraced chimney-unbraced ornament",
        "13.5-1, 2.5, 2.5, 2.5, flexible-limited egress-fastener",
        "13.5-1, 2.5, 3, 2, sign",
        "13.5-1, 2.5, 3.5, 2, penthouse",
        "13.5-1, 2.5, 3.5, 2.5, flexible-high",
        "13.6-1, 1, 1.5, 2, lighting mep-other",
        "13.6-1, 1, 2.5, 2, hvac-wet engine-pump elevator generator",
        "13.6-1, 1, 2.5, 2, communication stack-braced-above bus-duct plumbing",
        "13.6-1, 2.5, 2, 2, isolated-spring isolated-internal",
        "13.6-1, 2.5, 2.5, 2, vessel-skirt isolated-neoprene isolated-suspended",
        "13.6-1, 2.5, 3, 1.5, air-cooler",
        "13.6-1, 2.5, 3, 2, stack-braced-below pipe-brittle duct-brittle",
        "13.6-1, 2.5, 4.5, 2, pipe-coupled",
        "13.6-1, 2.5, 6, 2, hvac-air switchgear pipe-b31-coupled duct-other",
        "13.6-1, 2.5, 6, 2, conduit pneumatic-tube",
        "13.6-1, 2.5, 9, 2, pipe-welded duct-welded",
        "13.6-1, 2.5, 12, 2, pipe-b31-welded"
    })
    void everyRowGivesItsForces(String table, double ap, double rp, double omega, String types) {
        for (String type : types.split(" ", -1)) {
            SampleComponent.Sized sized = SAMPLE.sized(type, "");
            double ip = type.startsWith("egress") ? 1.5 : 1;
            assertThat(sized.number("FpFormula")).as(type).isCloseTo(UNIT * ap * ip / rp, EXACT);
            assertThat(sized.find("Fa").map(TracedValue::number).orElse(0.0))
                    .as(type)
                    .isCloseTo(omega * sized.number("Fp"), EXACT);
            assertThat(sized.number("Fv")).isCloseTo(0.2 * 1.1 * 1000, EXACT);
            assertThat(sized.reminders().contains("snubber")).as(type).isEqualTo(type.startsWith("isolated"));
            assertThat(SAMPLE.with("protectionLevel", "B").sized(type, "").required())
                    .as("%s at level B", type)
                    .isEqualTo(type.matches("(parapet|egress).*"));
            assertThat(SAMPLE.sized(type, "'attached': true, 'runLength': 100").required())
                    .as("%s as a light run", type)
                    .isNotEqualTo(type.matches("(pipe|duct|conduit|bus|plumbing|pneumatic).*"));
            assertThat(Objects.requireNonNull(Row.ALL.get(type)).type().clause())
                    .endsWith(table);
        }
    }

    @Test
    void thereAreNoOtherRows() {
        assertThat(new Chapter13().types()).hasSize(58);
    }

    /** Eq. 13.3-2 and 13.3-3. */
    @Test
    void theForceStaysBetweenItsBounds() {
        assertThat(SAMPLE.sized("", "'ap': 2.5, 'Rp': 3").number("Fp")).isCloseTo(UNIT * 2.5 / 3, EXACT);
        assertThat(SAMPLE.sized("", "'ap': 2.5, 'Rp': 1, 'Ip': 1.5").number("Fp"))
                .isCloseTo(1.6 * 1.1 * 1.5 * 1000, EXACT);
        assertThat(SAMPLE.sized("", "'ap': 1, 'Rp': 12, 'Ip': 1.25").number("Fp"))
                .isCloseTo(0.3 * 1.1 * 1.25 * 1000, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"-3, 0", "7, 0.7", "12, 1"})
    void theHeightCountsFromTheBaseToTheRoof(double z, double ratio) {
        assertThat(SAMPLE.sized("lighting", "'z': " + z).number("FpFormula"))
                .isCloseTo(440 * (1 + 2 * ratio) / 1.5, EXACT);
    }

    @ParameterizedTest
    @CsvSource({
        "category, III, false, 1",
        "category, III, true, 1.5",
        "category, IV, false, 1.5",
        "workClass, important, false, 1",
        "workClass, essential, false, 1.5",
        "workClass, critical, false, 1.5"
    })
    void lifeSafetyAndEssentialWorksRaiseTheImportance(String id, String work, boolean lifeSafety, double ip) {
        assertThat(SAMPLE.without("category")
                        .with(id, work)
                        .sized("lighting", "'lifeSafety': " + lifeSafety)
                        .number("Fp"))
                .isCloseTo(UNIT * ip / 1.5, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"0.006, 1", "0.00601, 2"})
    void aWideSnubberGapDoublesTheForce(double gap, double factor) {
        assertThat(SAMPLE.sized("isolated-spring", "'snubberGap': " + gap).number("Fp"))
                .isCloseTo(factor * UNIT * 2.5 / 2, EXACT);
    }

    /** The bounds of §13.1.4 are 20 lb, 5 lb/ft, and 400 lb at 4 ft. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "D | parapet-unbraced | 1000 | 'movable': true | false",
                "A | parapet-unbraced | 1000 | 'Ip': 1.5 | false",
                "B | ceiling | 1000 | 'Ip': 1.5 | true",
                "B | generator | 1000 | 'Ip': 1.5 | false",
                "C | generator | 5000 | 'attached': true | false",
                "C | generator | 5000 | 'attached': false | true",
                "C | generator | 5000 | 'attached': true, 'Ip': 1.5 | true",
                "C | ceiling | 10 | 'attached': true | true",
                "D | generator | 89 | 'attached': true | false",
                "D | generator | 89.1 | 'attached': true | true",
                "D | conduit | 730 | 'attached': true, 'runLength': 10 | false",
                "D | conduit | 731 | 'attached': true, 'runLength': 10 | true",
                "D | conduit | 10 | 'attached': true | true",
                "D | generator | 1779 | 'attached': true, 'flexibleConnections': true, 'massHeight': 1.22 | false",
                "D | generator | 1780 | 'attached': true, 'flexibleConnections': true, 'massHeight': 1.22 | true",
                "D | generator | 1779 | 'attached': true, 'flexibleConnections': true, 'massHeight': 1.221 | true",
                "D | generator | 1779 | 'attached': true, 'flexibleConnections': true, 'massHeight': 1, 'Ip': 1.5 | true",
                "D | generator | 1779 | 'attached': true, 'flexibleConnections': true | true",
                "D | generator | 1779 | 'attached': true, 'massHeight': 1 | true"
            })
    void anExemptionNeedsEveryOneOfItsFacts(String level, String type, double weight, String keys, boolean required) {
        SampleComponent.Sized sized =
                SAMPLE.with("protectionLevel", level).with("W", weight).sized(type, keys);
        assertThat(sized.required()).isEqualTo(required);
        assertThat(List.of(sized.number("Fp"), sized.number("Fv")))
                .allMatch(force -> required ? force > 0 : force == 0);
    }

    @Test
    void onlyBrittleAnchorsTakeOverstrength() {
        assertThat(SAMPLE.sized("lighting", "'Omega0': 3").number("Fa")).isCloseTo(3 * UNIT / 1.5, EXACT);
        assertThat(SAMPLE.sized("lighting", "'ductileAnchors': true").find("Fa"))
                .isEmpty();
        assertThat(SAMPLE.sized("", "'ap': 1, 'Rp': 2").reminders()).contains("§13.4.2");
    }

    /** Eq. 13.3-4, without its torsional amplification. */
    @Test
    void aFloorsMotionTakesThePlaceOfTheProfile() {
        assertThat(SAMPLE.with("floor", 0.7).sized("sign", "'Ip': 1.5").number("Fp"))
                .isCloseTo(0.7 * 2.5 * 1000 * 1.5 / 3, EXACT);
    }

    @Test
    void anotherNormLendsThePeakOfItsSpectrumAndItsDrift() {
        SampleComponent.Sized sized = SAMPLE.without("spectrum.Scd")
                .without("protectionLevel")
                .with("storyDrift", 0.06)
                .sized("lighting", "");
        assertThat(sized.number("Fv")).isCloseTo(0.2 * 0.8 * 1000, EXACT);
        assertThat(sized.number("displacement")).isEqualTo(0.06);
    }

    @ParameterizedTest
    @CsvSource({"3000, 1", "3001, 0"})
    void warnsFromAQuarterOfTheWholeWeight(double building, int warnings) {
        assertThat(SAMPLE.with("Ws", building).sized("generator", "").warnings())
                .hasSize(warnings);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'ap': 1",
                "'ap': 0.99, 'Rp': 2",
                "'ap': 2.51, 'Rp': 2",
                "'ap': 1, 'Rp': 0.99",
                "'ap': 1, 'Rp': 12.01",
                "'ap': 1, 'Rp': 2, 'Ip': 0.99",
                "'ap': 1, 'Rp': 2, 'Ip': 1.51",
                "'ap': 1, 'Rp': 2, 'Omega0': 0.99",
                "'ap': 1, 'Rp': 2, 'Omega0': 3.01"
            })
    void refusesFactorsThatAreMissingOrOutsideTheTables(String keys) {
        assertThatThrownBy(() -> SAMPLE.sized("", keys)).isInstanceOf(InputException.class);
    }
}
