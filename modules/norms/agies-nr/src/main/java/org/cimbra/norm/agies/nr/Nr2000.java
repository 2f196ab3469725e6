package org.cimbra.norm.agies.nr;

import static org.cimbra.norm.Parameter.Group.BUILDING;
import static org.cimbra.norm.Parameter.Group.DIRECTION;
import static org.cimbra.norm.Parameter.Group.SITE;
import static org.cimbra.norm.agies.nr.Texts.TEXT;

import java.util.List;
import java.util.Map;
import org.cimbra.base.Dimension;
import org.cimbra.base.Messages;
import org.cimbra.norm.Parameter;
import org.cimbra.norm.SeismicDemand;
import org.cimbra.norm.SeismicNorm;
import org.cimbra.norm.Topic;
import org.cimbra.norm.Worksheet;
import org.openide.util.lookup.ServiceProvider;

/** The 2000 edition of Guatemala's recommended norms. */
@ServiceProvider(service = SeismicNorm.class)
public final class Nr2000 implements SeismicNorm {
    @Override
    public String id() {
        return "agies-nr-2000";
    }

    @Override
    public Map<String, Topic> topics() {
        return Topic.byName(Map.of(
                Topic.SYSTEM, "R0 ductility Q Qmin",
                Topic.REGULARITY, "axisGap axisGapLimit regularInPlan regularInHeight",
                Topic.METHOD, "threeDimensionsRequired threeDimensional",
                Topic.STATIC_FORCES, "accidentalShare torsionAmplification L Te periodCap D baseOverturning",
                Topic.DRIFTS, "displacementFactor"));
    }

    @Override
    public Messages messages() {
        return TEXT;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.choice(
                        SITE, "workClass", List.of("utility", "ordinary", "important", "essential", "critical")),
                Parameter.choice(SITE, "protectionLevel", List.of("A", "B", "C", "C1", "C2", "D", "E")),
                Parameter.number(SITE, "Ao", Dimension.G).between(0.01, 1.5).required(),
                Parameter.number(SITE, "Af", Dimension.G).between(0.001, 1.5).required(),
                Parameter.number(SITE, "TA", Dimension.SECONDS).between(0.01, 1).required(),
                Parameter.number(SITE, "TB", Dimension.SECONDS).between(0.05, 5).required(),
                Parameter.choice(BUILDING, "method", NrDemand.METHODS),
                Parameter.number(BUILDING, "serviceDriftLimit", Dimension.NONE).between(0.0001, 0.1),
                Parameter.number(BUILDING, "driftLimit", Dimension.NONE).between(0.0001, 0.1),
                Parameter.number(BUILDING, "modalShearFloor", Dimension.NONE)
                        .between(0, 1)
                        .advanced(),
                Parameter.number(BUILDING, "periodCap", Dimension.NONE)
                        .between(1, 10)
                        .advanced(),
                Parameter.number(BUILDING, "stabilityLimit", Dimension.NONE)
                        .between(0.01, 1)
                        .advanced(),
                Parameter.number(BUILDING, "torsionAmplification", Dimension.NONE)
                        .between(1, 5)
                        .advanced(),
                Parameter.number(BUILDING, "liveFraction", Dimension.NONE)
                        .between(0, 1)
                        .advanced(),
                Parameter.flag(BUILDING, "regularInPlan").advanced(),
                Parameter.flag(BUILDING, "regularInHeight").advanced(),
                Parameter.choice(DIRECTION, "system", Reduction.systems()).required(),
                Parameter.numbers(DIRECTION, "q", QualitySheet.INDICES).between(-20, 10));
    }

    @Override
    public SeismicDemand demand(Worksheet sheet) {
        return new NrDemand(sheet, new Site(sheet));
    }
}
