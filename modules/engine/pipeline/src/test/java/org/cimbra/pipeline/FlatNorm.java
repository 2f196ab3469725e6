package org.cimbra.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.LoadType;
import org.cimbra.base.Messages;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Parameter;
import org.cimbra.norm.SeismicDemand;
import org.cimbra.norm.SeismicNorm;
import org.cimbra.norm.Spectrum;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.cimbra.norm.method.MethodWording;
import org.cimbra.norm.method.ModalCases;
import org.cimbra.norm.method.StaticCases;
import org.cimbra.norm.method.StaticForces;
import org.cimbra.norm.method.StoryResults;
import org.cimbra.norm.method.Weights;

/** The smallest norm: a flat spectrum and one drift check. The pipeline is tested with it, not with any real norm. */
final class FlatNorm implements SeismicNorm {
    private static final Basis BASIS = Basis.assumed("Flat §1");

    @Override
    public String id() {
        return "flat";
    }

    @Override
    public Messages messages() {
        return MethodWording.messages();
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.number(Parameter.Group.SITE, "Sa", Dimension.G).required(),
                Parameter.flag(Parameter.Group.BUILDING, "crash"),
                Parameter.number(Parameter.Group.DIRECTION, "R", Dimension.NONE),
                Parameter.numbers(Parameter.Group.DIRECTION, "q", 2));
    }

    @Override
    public SeismicDemand demand(Worksheet sheet) {
        Value sa = sheet.define("Sa", BASIS).as("S_a", Dimension.G).given("Sa");
        return new SeismicDemand() {
            @Override
            public List<Spectrum> spectra() {
                return List.of(new Spectrum("flat", Text.EMPTY, period -> sa.number(), List.of()));
            }

            @Override
            public Map<LoadType, Value> seismicWeight() {
                return Map.of(
                        LoadType.DEAD,
                        sheet.define("deadFraction", BASIS).is(1),
                        LoadType.LIVE,
                        sheet.define("liveFraction", BASIS).is(0.25));
            }

            @Override
            public void assess(Structure structure) {
                if (sheet.has("crash")) {
                    throw new IllegalStateException("broken");
                }
                Weights weights = Weights.of(sheet, structure, BASIS);
                Worksheet x = sheet.in(Direction.X);
                Value r = x.define("R", BASIS).unlessGiven("R").is(2);
                Value shear = x.define("baseShear", BASIS)
                        .as("V", Dimension.FORCE)
                        .compute("-(-Sa) * Ws / sqrt(R^2) + max(0, ln(1), -3)", sa, weights.total(), r);
                List<Value> forces = StaticForces.distribute(
                        x, weights, shear, x.define("k", BASIS).is(1), BASIS);
                Value share = x.define("eccentricityShare", BASIS).is(0.05);
                StaticCases statics = StaticCases.solve(
                        structure,
                        Direction.X,
                        forces,
                        StaticForces.eccentricities(x, structure, Direction.X, share, BASIS));
                StoryResults results =
                        StoryResults.of(x, structure, statics.publish(structure, "E"), r, Optional.empty(), BASIS);
                ModalCases.publish(
                        structure,
                        "RS",
                        structure.shake(Direction.X, period -> sa.number() / r.number(), 0.05),
                        statics);
                x.checkAtMost(
                        results.subject(),
                        results.worstDrift(),
                        x.define("driftLimit", Basis.doubtful("Flat §2")).is(0.01));
            }
        };
    }
}
