package org.cimbra.separation;

import static org.cimbra.separation.Texts.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Text;
import org.cimbra.design.DesignContext;
import org.cimbra.design.SeismicBasis;
import org.cimbra.model.Story;
import org.cimbra.model.building.Axes;
import org.cimbra.model.building.Building;
import org.cimbra.model.building.PlanReading.Block;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;

/** Sets the clear gap between two blocks against the square root of the sum of the squares of their design displacements. */
final class GapCheck {
    static final Basis SEPARATION = Basis.assumed("NSE 3-2018 §4; ASCE 7-16 §12.12.3");

    /** A joint more than this many degrees off the building's axes is closed by both earthquakes. */
    private static final double SKEW = 5;

    private final DesignContext context;
    private final ModuleSheets sheets;
    private final Building building;
    private final Axes axes;
    private final BlockSway sway;
    private final List<Separation.Joint> joints = new ArrayList<>();

    GapCheck(DesignContext context, ModuleSheets sheets, Building building) {
        this.context = context;
        this.sheets = sheets;
        this.building = building;
        axes = building.axes();
        sway = new BlockSway(context.analysis(), context.model(), axes);
    }

    List<Separation.Joint> joints() {
        return List.copyOf(joints);
    }

    void check(Block first, Block second) {
        List<Story> shared = building.aboveBase().stream()
                .filter(story ->
                        first.stories().contains(story) && second.stories().contains(story))
                .toList();
        if (shared.isEmpty()) {
            return;
        }
        Optional<Text> obstacle = obstacle(first, second);
        if (obstacle.isPresent()) {
            sheets.general(context.project())
                    .notChecked(TEXT.get("check.pair", first.id(), second.id()), SEPARATION, obstacle.get());
            return;
        }
        int before = sheets.trace().checks().size();
        shared.forEach(story -> check(first, second, story));
        if (sheets.trace().checks().size() == before) {
            sheets.general(context.project())
                    .notChecked(TEXT.get("check.pair", first.id(), second.id()), SEPARATION, TEXT.get("no-level"));
        }
    }

    private Optional<Text> obstacle(Block first, Block second) {
        if (first.tied() || second.tied()) {
            return Optional.of(TEXT.get("tied"));
        }
        boolean amplified = !sway.directions().isEmpty()
                && sway.directions().stream()
                        .allMatch(direction -> context.basis()
                                .along(direction)
                                .displacementAmplification()
                                .isPresent());
        return amplified ? Optional.empty() : Optional.of(TEXT.get("no-amplification"));
    }

    private void check(Block first, Block second, Story story) {
        List<Faces.Gap> gaps = sway.faces(first, story).gapsTo(sway.faces(second, story), axes);
        if (gaps.isEmpty()) {
            return;
        }
        String id = first.id() + "-" + second.id() + "-" + story.id();
        Worksheet sheet = sheets.item(id, context.project());
        Text subject = TEXT.get("check.gap", first.id(), second.id(), story.id());
        List<BlockSway.Gauge> gauges = Stream.of(first, second)
                .flatMap(block -> sway.gauge(block, story).stream())
                .toList();
        if (gauges.size() < 2) {
            sheet.notChecked(subject, SEPARATION, TEXT.get("no-floor"));
            return;
        }
        Faces.Gap gap = Collections.max(
                gaps, Comparator.comparingDouble(own -> needed(gauges, own) / Math.max(own.width(), 1e-6)));
        Value[] byDirection = sway.directions().stream()
                .map(direction -> needed(sheet.in(direction), gauges, gap, direction))
                .toArray(Value[]::new);
        String formula = byDirection.length == 1
                ? byDirection[0].name()
                : isSkew(gap) ? "sqrt(neededX^2 + neededY^2)" : "max(neededX, neededY)";
        Value needed =
                sheet.define("needed", SEPARATION).as("δ_MT", Dimension.LENGTH).compute(formula, byDirection);
        Value clear = sheet.define("gap", SEPARATION).as("s", Dimension.LENGTH).measured(gap.width());
        if (clear.number() >= needed.number() && !gap.sized()) {
            sheet.notChecked(subject, SEPARATION, TEXT.get("unsized"));
        } else {
            sheet.checkAtLeast(subject, clear, needed);
        }
        joints.add(new Separation.Joint(id, first, second, story, clear.number(), needed.number()));
    }

    private boolean isSkew(Faces.Gap gap) {
        return Math.abs(axes.skew(gap.across())) > SKEW;
    }

    /** The P-Delta factor: what the combinations put on the earthquake beyond its redundancy. */
    private double secondOrder(Direction direction) {
        SeismicBasis.OfDirection basis = context.basis().along(direction);
        return Math.max(
                1,
                basis.earthquakeFactor().map(Value::number).orElse(1.0)
                        / basis.redundancy().map(Value::number).orElse(1.0));
    }

    private Value amplification(Direction direction) {
        return context.basis().along(direction).displacementAmplification().orElseThrow();
    }

    /** Only to find which of several gaps governs. */
    private double needed(List<BlockSway.Gauge> gauges, Faces.Gap gap) {
        return sway.directions().stream()
                .mapToDouble(direction -> amplification(direction).number()
                        * secondOrder(direction)
                        * Math.hypot(
                                sway.elastic(gauges.get(0), gap.across(), direction),
                                sway.elastic(gauges.get(1), gap.across(), direction)))
                .reduce(0, isSkew(gap) ? Math::hypot : Math::max);
    }

    private Value needed(Worksheet sheet, List<BlockSway.Gauge> gauges, Faces.Gap gap, Direction direction) {
        Value pDelta =
                sheet.define("pDelta", SEPARATION).as("f_PΔ", Dimension.NONE).measured(secondOrder(direction));
        Value[] displacements = new Value[2];
        for (int k = 1; k <= 2; k++) {
            Value elastic = sheet.define("elastic" + k, SEPARATION)
                    .as("δ_C" + k, Dimension.LENGTH)
                    .measured(sway.elastic(gauges.get(k - 1), gap.across(), direction));
            displacements[k - 1] = sheet.define("displacement" + k, SEPARATION)
                    .as("δ_U" + k, Dimension.LENGTH)
                    .compute("Cd * elastic" + k + " * pDelta", amplification(direction), elastic, pDelta);
        }
        return sheet.define("needed" + direction, SEPARATION)
                .as("δ_MT" + direction, Dimension.LENGTH)
                .compute("sqrt(displacement1^2 + displacement2^2)", displacements);
    }
}
