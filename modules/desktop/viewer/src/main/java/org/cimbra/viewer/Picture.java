package org.cimbra.viewer;

import java.awt.Color;
import java.util.List;
import java.util.Map;
import org.cimbra.drawings.Scene;

/**
 * All that the 3D view shows at one moment.
 *
 * @param scale the factor on displacements
 * @param colours by member id, in place of their usual ones
 */
record Picture(
        Scene scene, double scale, List<Mark> solids, List<Mark> marks, Map<String, Color> colours, String caption) {}
