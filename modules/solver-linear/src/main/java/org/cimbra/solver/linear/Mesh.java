package org.cimbra.solver.linear;

import static org.cimbra.solver.linear.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.model.Joint;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;

/** The model's members cut into segments, with joints that are on a level within the tolerance moved exactly onto it. */
final class Mesh {
    final Model model;
    final List<Segment> segments = new ArrayList<>();

    /** The size of the whole, by which moments are compared with forces; at least a metre. */
    final double size;

    private final List<Vector3> positions = new ArrayList<>();
    private final int[] firstSegment;

    Mesh(Model model) {
        this.model = model;
        for (Joint joint : model.joints()) {
            Vector3 p = joint.position();
            positions.add(new Vector3(
                    p.x(), p.y(), model.storyAt(p.z()).map(Story::elevation).orElse(p.z())));
        }
        firstSegment = new int[model.members().size() + 1];
        for (Member member : model.members()) {
            cut(member);
            firstSegment[member.index() + 1] = segments.size();
        }
        double reach = positions.stream()
                .mapToDouble(p -> p.minus(positions.get(0)).length())
                .max()
                .orElse(0);
        size = Math.max(
                1,
                Math.max(
                        reach,
                        model.stories().stream().mapToDouble(Story::height).sum()));
    }

    private void cut(Member member) {
        List<Joint> path = model.framing().path(member);
        Vector3 reference = member.axes().two();
        for (int k = 1; k < path.size(); k++) {
            Vector3 span = position(path.get(k)).minus(position(path.get(k - 1)));
            if (span.length() < Model.TOLERANCE / 2) {
                throw new InputException(Diagnostic.error("zero-length", TEXT.get("zero-length", member.id()))
                        .at("members", member.id()));
            }
            segments.add(new Segment(
                    member,
                    path.get(k - 1),
                    path.get(k),
                    LocalAxes.facing(span, reference),
                    span.length(),
                    k == 1 ? member.releaseI() : Set.of(),
                    k == path.size() - 1 ? member.releaseJ() : Set.of()));
        }
    }

    static int slot(Joint joint, int component) {
        return 6 * joint.index() + component;
    }

    int jointSlots() {
        return 6 * positions.size();
    }

    int slots() {
        return jointSlots() + 3 * model.stories().size();
    }

    Vector3 position(Joint joint) {
        return positions.get(joint.index());
    }

    int firstSegment(Member member) {
        return firstSegment[member.index()];
    }

    int lastSegment(Member member) {
        return firstSegment[member.index() + 1] - 1;
    }
}
