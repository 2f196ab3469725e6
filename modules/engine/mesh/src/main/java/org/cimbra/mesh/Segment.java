package org.cimbra.mesh;

import java.util.Set;
import org.cimbra.model.EndForce;
import org.cimbra.model.EndZones;
import org.cimbra.model.Joint;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.Member;

/**
 * The stretch of a member between two consecutive nodes on it, with the releases and end zones that fall on it.
 *
 * @param from the distance of its start from end i, and {@code to} that of its end
 * @param length of its centre line, after any offsets
 */
public record Segment(
        int index,
        Member member,
        Joint start,
        Joint end,
        double from,
        double to,
        LocalAxes axes,
        double length,
        Set<EndForce> startReleases,
        Set<EndForce> endReleases,
        EndZones zones) {
    public boolean isReleased(EndForce force) {
        return startReleases.contains(force) || endReleases.contains(force);
    }

    /** Whether the start or the end takes no bending moment at all. */
    public boolean isPinned(boolean atEnd) {
        Set<EndForce> releases = atEnd ? endReleases : startReleases;
        return member.truss() || (releases.contains(EndForce.M2) && releases.contains(EndForce.M3));
    }
}
