package org.cimbra.mesh;

import java.util.List;
import org.cimbra.model.Surface;

/**
 * A triangle or quadrilateral of a wall or slab, by the indexes of its nodes.
 *
 * @param owner the index of its wall or slab
 * @param bends false for a membrane
 */
public record Cell(List<Integer> corners, Surface surface, boolean ofWall, int owner, boolean bends) {}
