package org.cimbra.norm.agies.nse;

import static org.cimbra.norm.Parameter.Group.BUILDING;
import static org.cimbra.norm.Parameter.Group.DIRECTION;
import static org.cimbra.norm.Parameter.Group.SITE;
import static org.cimbra.norm.agies.nse.Texts.TEXT;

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

/** The 2018 edition of Guatemala's NSE, with its original hazard model and that of 2020. */
@ServiceProvider(service = SeismicNorm.class)
public final class Nse2018 implements SeismicNorm {
    @Override
    public String id() {
        return "agies-nse-2018";
    }

    @Override
    public Map<String, Topic> topics() {
        return Topic.byName(Map.of(
                Topic.SYSTEM, "Omega heightLimit rho lightFrame minorFrame",
                Topic.REGULARITY, "irregularitiesAllowed",
                Topic.STATIC_FORCES, "KT exponent Ta betaD CsMin edgeRatio Ax designEccentricity",
                Topic.MODAL_FORCES, "driftScale",
                Topic.DRIFTS, "driftUnlimited frameDriftLimit neighbourDisplacement gap",
                Topic.COMBINATIONS, "ShdFactor SmhdFactor"));
    }

    @Override
    public Messages messages() {
        return TEXT;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.choice(SITE, "hazard", List.of("2018", "2020")).required(),
                Parameter.text(SITE, "municipality").suggesting(Municipality::suggestions),
                Parameter.text(SITE, "department"),
                Parameter.choice(SITE, "siteClass", List.of("A", "B", "C", "D", "E", "F"))
                        .required(),
                Parameter.choice(SITE, "category", Site.CATEGORIES).required(),
                Parameter.choice(SITE, "earthquake", Site.EARTHQUAKES),
                Parameter.choice(SITE, "faultType", List.of("A", "B", "C")).advanced(),
                Parameter.number(SITE, "faultDistance", Dimension.KILOMETRES)
                        .between(0, 1000)
                        .advanced(),
                Parameter.number(SITE, "Io", Dimension.NONE).between(2, 4.3).advanced(),
                ordinate("Scr"),
                ordinate("S1r"),
                ordinate("Scs"),
                ordinate("S1s"),
                Parameter.number(SITE, "TL", Dimension.SECONDS).between(1, 20).advanced(),
                Parameter.choice(BUILDING, "method", DirectionDesign.METHODS),
                Parameter.number(BUILDING, "damping", Dimension.NONE)
                        .between(0.005, 0.3)
                        .advanced(),
                Parameter.number(BUILDING, "liveFraction", Dimension.NONE)
                        .between(0, 1)
                        .advanced(),
                Parameter.flag(BUILDING, "rigidFacades").advanced(),
                Parameter.flag(BUILDING, "lightLiveLoad").advanced(),
                Parameter.text(BUILDING, "fluidCases").advanced(),
                Parameter.text(BUILDING, "soilCases").advanced(),
                Parameter.flag(BUILDING, "permanentSoil").advanced(),
                Parameter.number(BUILDING, "claddingWeight", Dimension.STRESS)
                        .between(0, 1e5)
                        .advanced(),
                Parameter.flag(BUILDING, "industrial").advanced(),
                Parameter.flag(BUILDING, "reentrantCorner"),
                Parameter.flag(BUILDING, "diaphragmDiscontinuity"),
                Parameter.flag(BUILDING, "outOfPlaneOffset"),
                Parameter.flag(BUILDING, "inPlaneDiscontinuity"),
                Parameter.choice(BUILDING, "weakStory", Irregularities.GRADES),
                Parameter.choice(DIRECTION, "system", LateralSystem.ids()).required(),
                Parameter.number(DIRECTION, "KT", Dimension.NONE)
                        .between(0.01, 0.2)
                        .advanced(),
                Parameter.number(DIRECTION, "exponent", Dimension.NONE)
                        .between(0.5, 1.2)
                        .advanced(),
                Parameter.number(DIRECTION, "rho", Dimension.NONE).between(1, 2).advanced(),
                Parameter.choice(DIRECTION, "driftClass", DriftLimits.CLASSES).advanced(),
                Parameter.number(DIRECTION, "gap", Dimension.LENGTH)
                        .between(0, 100)
                        .advanced(),
                Parameter.number(DIRECTION, "neighbourDisplacement", Dimension.LENGTH)
                        .between(0, 100)
                        .advanced());
    }

    private static Parameter ordinate(String key) {
        return Parameter.number(SITE, key, Dimension.G).between(0.01, 5).advanced();
    }

    @Override
    public SeismicDemand demand(Worksheet sheet) {
        return new NseDemand(sheet, new Site(sheet));
    }
}
