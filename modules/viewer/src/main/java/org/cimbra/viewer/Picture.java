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
        Scene scene, double scale, List<Mark> solids, List<Mark> marks, Map<String, Color> colours, String caption) {
    /** From blue through green and amber to red above one; grey where there is no ratio. */
    static Color ofRatio(double ratio) {
        return new Color(
                Double.isNaN(ratio)
                        ? 0x9AA3A9
                        : ratio > 1 ? 0xD50000 : ratio > 0.9 ? 0xF29900 : ratio > 0.5 ? 0x1E9E4A : 0x2F7ED8);
    }
}
