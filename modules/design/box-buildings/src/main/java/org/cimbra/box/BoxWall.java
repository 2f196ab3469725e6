package org.cimbra.box;

import org.cimbra.analysis.trace.ItemValues;
import org.cimbra.model.Wall;

/** One wall under the box method. */
public record BoxWall(Wall wall, boolean masonry, ItemValues values) {
    public double number(String name) {
        return values.find(name).orElseThrow().number();
    }

    public boolean fails() {
        return WallActions.RATIOS.stream()
                .anyMatch(name -> values.find(name)
                        .filter(ratio -> ratio.number() > 1 + 1e-9)
                        .isPresent());
    }
}
