package org.cimbra.liveloads;

import java.util.List;
import java.util.stream.DoubleStream;
import org.cimbra.mesh.Mesh;
import org.cimbra.mesh.Segment;
import org.cimbra.model.Joint;
import org.cimbra.model.Member;
import org.cimbra.model.Vector3;
import org.cimbra.solver.CaseResult;

/** The upward force on each end of each segment of a mesh, under one case. */
final class Lifts {
    /** Forces are read this far inside a segment, in metres. */
    private static final double INSIDE = 1e-6;

    private final double[] lifts;

    Lifts(Mesh mesh, CaseResult result) {
        lifts = new double[2 * mesh.segments.size()];
        for (Member member : mesh.model.members()) {
            List<Segment> segments = mesh.segmentsOf(member);
            double[] forces = result.along(
                    member,
                    segments.stream()
                            .flatMapToDouble(segment -> DoubleStream.of(segment.from() + INSIDE, segment.to() - INSIDE))
                            .toArray());
            for (int k = 0; k < 2 * segments.size(); k++) {
                Segment segment = segments.get(k / 2);
                lifts[2 * segment.index() + k % 2] = (k % 2 == 0 ? -1 : 1)
                        * segment.axes().toGlobal(Vector3.of(forces, 6 * k)).z();
            }
        }
    }

    double at(Segment segment, Joint end) {
        return lifts[2 * segment.index() + (end.index() == segment.start().index() ? 0 : 1)];
    }
}
