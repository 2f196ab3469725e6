package org.cimbra.solver.linear;

import java.util.Set;
import org.cimbra.model.EndForce;
import org.cimbra.model.Joint;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.Member;

/** The stretch of a member between two consecutive joints on it, with the releases that fall on it. */
record Segment(
        Member member,
        Joint start,
        Joint end,
        LocalAxes axes,
        double length,
        Set<EndForce> startReleases,
        Set<EndForce> endReleases) {
    boolean isReleased(EndForce force) {
        return startReleases.contains(force) || endReleases.contains(force);
    }

    /** Whether the start or the end takes no bending moment at all. */
    boolean isPinned(boolean atEnd) {
        Set<EndForce> releases = atEnd ? endReleases : startReleases;
        return member.truss() || (releases.contains(EndForce.M2) && releases.contains(EndForce.M3));
    }

    /** The slot of one of the twelve end motions. */
    int slot(int motion) {
        return Mesh.slot(motion < 6 ? start : end, 0) + motion % 6;
    }
}
