package org.cimbra.model.read;

import static org.cimbra.model.read.Texts.TEXT;

import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Dimension;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.model.JointIndex;
import org.cimbra.model.Model;
import org.cimbra.model.Wall;
import org.cimbra.project.Findings;

/** Finds walls that nearly meet something, or that lie on each other. */
final class WallCheck {
    private WallCheck() {}

    static void run(Model model, Findings findings) {
        if (model.walls().isEmpty()) {
            return;
        }
        JointIndex joints = new JointIndex(model.joints());
        Repeats repeats = new Repeats();
        for (Wall wall : model.walls()) {
            BiConsumer<String, Text> warn = (kind, message) -> repeats.add(
                    kind,
                    Diagnostic.warning(kind.startsWith("near-") ? "near-miss" : kind, message)
                            .at("walls", wall.id()));
            joints.forEachNear(
                    wall.point(0, wall.bottom()), wall.point(wall.length(), wall.top()), Model.NEAR_MISS, joint -> {
                        if (misses(wall.distance(joint.position()))) {
                            warn.accept(
                                    "near-wall",
                                    TEXT.get(
                                            "near-wall",
                                            joint.id(),
                                            wall.id(),
                                            new Quantity(wall.distance(joint.position()), Dimension.LENGTH)));
                        }
                    });
            for (Wall other : model.walls()) {
                if (other.index() == wall.index()
                        || other.bottom() > wall.top() + Model.NEAR_MISS
                        || other.top() < wall.bottom() - Model.NEAR_MISS) {
                    continue;
                }
                double shared = Math.min(wall.top(), other.top()) - Math.max(wall.bottom(), other.bottom());
                double z = Math.min(wall.top(), Math.max(wall.bottom(), other.bottom()));
                DoubleStream.of(0, wall.length())
                        .map(along -> other.distance(wall.point(along, z)))
                        .filter(WallCheck::misses)
                        .findFirst()
                        .ifPresent(gap -> warn.accept(
                                "near-walls",
                                TEXT.get("near-walls", wall.id(), other.id(), new Quantity(gap, Dimension.LENGTH))));
                double from = Math.max(0, Math.min(wall.along(other.from()), wall.along(other.to())));
                double to = Math.min(wall.length(), Math.max(wall.along(other.from()), wall.along(other.to())));
                if (other.index() < wall.index()
                        && shared > Model.TOLERANCE
                        && to - from > Model.NEAR_MISS
                        && DoubleStream.of(from, to)
                                .allMatch(along -> other.distance(wall.point(along, z)) <= Model.TOLERANCE)) {
                    warn.accept("duplicate-wall", TEXT.get("duplicate-wall", other.id(), wall.id()));
                }
            }
        }
        repeats.report(findings);
    }

    private static boolean misses(double gap) {
        return gap > Model.TOLERANCE && gap <= Model.NEAR_MISS;
    }
}
