package org.cimbra.model.building;

import java.util.List;
import java.util.stream.Stream;
import org.cimbra.model.Outline;
import org.cimbra.model.Slab;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;

/**
 * What the geometry of the floors, walls and columns shows.
 *
 * @param stories one for each of the model's
 * @param blocks none where the building is all one
 */
public record PlanReading(List<StoryPlan> stories, List<Block> blocks, List<Discontinuity> discontinuities) {

    /**
     * One floor seen from above.
     *
     * @param outlines of its separate parts; none where the model gives it no area
     * @param area without its openings
     * @param openingRatio the openings' share of the enclosed area, in the worst part
     * @param reentrantRatio at the worst re-entrant corner, the smaller of its two projections over the plan's size along the same axis
     */
    public record StoryPlan(
            Story story,
            List<Outline> outlines,
            double area,
            double openingRatio,
            double reentrantRatio,
            List<Vector3> reentrantCorners) {}

    /**
     * A part of the building that nothing joins to the others on its stories.
     *
     * @param tied whether a rigid story ties it to another all the same
     * @param onPodium whether it joins another below its lowest story
     */
    public record Block(
            String id,
            List<Story> stories,
            List<Outline> footprint,
            boolean tied,
            boolean onPodium,
            List<MemberGraph.Link> links,
            List<Wall> walls,
            List<Slab> slabs) {
        /** The id of one of its slabs, walls or members, by which the engineer can tell it. */
        public String landmark() {
            return Stream.of(
                            slabs.stream().map(Slab::id),
                            walls.stream().map(Wall::id),
                            links.stream().map(link -> link.member().id()))
                    .flatMap(ids -> ids.sorted().limit(1))
                    .findFirst()
                    .orElse(id);
        }
    }

    /**
     * A wall, column or braced bay that stops on a floor, with nothing under it.
     *
     * @param list {@code walls} or {@code members}
     * @param inPlane whether something that resists in its own plane goes on below, at another place
     */
    public record Discontinuity(String list, String id, Story standsOn, Vector3 at, boolean inPlane) {}
}
