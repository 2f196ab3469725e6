package org.cimbra.norm.peru;

import static org.cimbra.norm.Parameter.Group.BUILDING;
import static org.cimbra.norm.Parameter.Group.DIRECTION;
import static org.cimbra.norm.Parameter.Group.SITE;
import static org.cimbra.norm.peru.Texts.TEXT;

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

/** E.030 Diseño Sismorresistente, in its 2018 text. The later text of 2026 differs and is not covered. */
@ServiceProvider(service = SeismicNorm.class)
public final class PeruE030 implements SeismicNorm {
    @Override
    public String id() {
        return "peru-e030-2018";
    }

    @Override
    public Map<String, Topic> topics() {
        return Topic.byName(Map.of(
                Topic.WEIGHT, "roofFraction",
                Topic.SYSTEM, "R0",
                Topic.REGULARITY, "Ia Ip irregularitiesAllowed",
                Topic.STATIC_FORCES, "CT Ta C",
                Topic.DRIFTS, "displacementFactor"));
    }

    @Override
    public Messages messages() {
        return TEXT;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.choice(SITE, "zone", List.of("1", "2", "3", "4")).required(),
                Parameter.choice(SITE, "soil", List.of("S0", "S1", "S2", "S3")).required(),
                Parameter.choice(SITE, "category", List.of("A1", "A2", "B", "C", "D"))
                        .required(),
                Parameter.number(SITE, "U", Dimension.NONE).between(0.1, 3).advanced(),
                Parameter.choice(BUILDING, "method", PeruDemand.METHODS),
                Parameter.number(BUILDING, "liveFraction", Dimension.NONE)
                        .between(0, 1)
                        .advanced(),
                Parameter.choice(BUILDING, "weakStory", Irregularities.GRADES),
                Parameter.choice(BUILDING, "discontinuity", Irregularities.GRADES),
                Parameter.flag(BUILDING, "reentrantCorner"),
                Parameter.flag(BUILDING, "diaphragmDiscontinuity"),
                Parameter.choice(DIRECTION, "system", DirectionDesign.systems()).required());
    }

    @Override
    public SeismicDemand demand(Worksheet sheet) {
        return new PeruDemand(sheet, new Site(sheet));
    }
}
