package org.cimbra.liveloads;

import static org.cimbra.liveloads.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cimbra.base.Text;
import org.cimbra.mesh.PartialLoads;
import org.cimbra.model.Vector3;

/**
 * Loaded and unloaded strips of one family, or a checkerboard of two.
 *
 * @param period 2 to load every other strip; 3 to load two that are adjacent and skip the next
 * @param skipped the strips whose count leaves this remainder are not loaded
 */
record StripPattern(List<Strips> families, int period, int skipped) implements PartialLoads.Zone {
    /** None loads every strip, or the same strips as another. */
    static List<StripPattern> of(List<Strips> families, boolean twoWaySlabs) {
        List<StripPattern> patterns = new ArrayList<>();
        for (Strips family : families) {
            int strips = family.lines.size() + 1;
            IntStream.range(0, 2).forEach(skipped -> patterns.add(new StripPattern(List.of(family), 2, skipped)));
            // Of three strips, to skip the middle one is to load every other.
            IntStream.range(0, 3)
                    .filter(skipped -> strips > 3 || (strips == 3 && skipped != 1))
                    .forEach(skipped -> patterns.add(new StripPattern(List.of(family), 3, skipped)));
        }
        for (int one = 0; one < families.size() && twoWaySlabs; one++) {
            for (int other = one + 1; other < families.size(); other++) {
                List<Strips> pair = List.of(families.get(one), families.get(other));
                if (Math.abs(pair.get(0).axis.dot(pair.get(1).axis)) < 0.5
                        && pair.stream().allMatch(family -> isFirstAlong(family, families))) {
                    IntStream.range(0, 2).forEach(skipped -> patterns.add(new StripPattern(pair, 2, skipped)));
                }
            }
        }
        return patterns;
    }

    private static boolean isFirstAlong(Strips family, List<Strips> families) {
        return families.subList(0, families.indexOf(family)).stream()
                .noneMatch(earlier -> earlier.isAlong(family.axis));
    }

    @Override
    public double share(Vector3 point) {
        return families.get(0)
                .around(point)
                .flatMap(strip -> families.size() == 1
                        ? IntStream.of(strip)
                        : families.get(1).around(point).map(across -> strip + across))
                .map(count -> count % period == skipped ? 0 : 1)
                .average()
                .orElse(0);
    }

    @Override
    public DoubleStream crossings(Vector3 from, Vector3 to) {
        return families.stream().flatMapToDouble(family -> family.crossings(from, to));
    }

    Text description() {
        return families.size() > 1
                ? TEXT.get("pattern.checkerboard")
                : TEXT.get(
                        period == 2 ? "pattern.alternate" : "pattern.adjacent",
                        families.get(0).degrees());
    }
}
