package org.cimbra.model.read;

import static org.cimbra.model.read.Texts.TEXT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cimbra.model.LoadCase;
import org.cimbra.model.SpanLoad;
import org.cimbra.model.Vector3;
import org.cimbra.model.Wall;
import org.cimbra.project.Item;
import org.cimbra.project.ModelParts;

/** Reads the pressures on walls, given by their values or by the soil or water that causes them. */
final class WallLoadReader {
    private static final List<String> BY_VALUES = List.of("pressure", "pressureTop", "bottom", "top");
    private static final List<String> BY_SOIL = List.of("unitWeight", "coefficient", "ground", "surcharge");

    private final SurfaceReader surfaces;
    private final FramingReader framing;
    private final Map<Integer, Optional<Vector3>> insides = new HashMap<>();

    WallLoadReader(SurfaceReader surfaces, FramingReader framing) {
        this.surfaces = surfaces;
        this.framing = framing;
    }

    /** A wall above the ground takes nothing, which is a slip only if that goes for every wall of the case. */
    List<LoadCase.OnWall> of(Item loadCase) {
        List<LoadCase.OnWall> loads = new ArrayList<>();
        List<String> missed = new ArrayList<>();
        loadCase.each(ModelParts.WALL_LOADS, item -> {
            Wall wall = surfaces.walls.namedBy(item, "wall");
            Optional<SpanLoad> size = size(item, wall).flatMap(whole -> whole.within(wall.bottom(), wall.top(), 0));
            if (size.isEmpty()) {
                missed.add(wall.id());
                return;
            }
            Vector3 toward = toward(item, wall);
            SpanLoad on = size.get();
            loads.add(new LoadCase.OnWall(
                    wall,
                    new SpanLoad(
                            on.from(),
                            on.to(),
                            toward.times(on.first().x()),
                            toward.times(on.last().x()))));
        });
        if (loads.isEmpty() && !missed.isEmpty()) {
            loadCase.warn("load-lost", TEXT.get("wall-load.missed", missed.get(0)));
        }
        return loads;
    }

    /** The size of the pressure, as the x of a load between two elevations; empty if it ends below where it starts. */
    private static Optional<SpanLoad> size(Item item, Wall wall) {
        boolean soil = BY_SOIL.stream().anyMatch(item::has);
        if (soil == BY_VALUES.stream().anyMatch(item::has)) {
            throw item.invalid(TEXT.get("wall-load.values-or-soil"));
        }
        double low = item.number("bottom", wall.bottom());
        double high = soil ? item.number("ground") : item.number("top", wall.top());
        if (item.has("bottom") && item.has("top") && high <= low) {
            throw item.invalid(TEXT.get("wall-load.upside-down"));
        }
        double atHigh = soil
                ? item.number("coefficient") * item.number("surcharge", 0)
                : item.number("pressureTop", item.number("pressure"));
        double atLow = soil
                ? atHigh + item.number("coefficient") * item.number("unitWeight") * (high - low)
                : item.number("pressure");
        return high > low
                ? Optional.of(new SpanLoad(low, high, Vector3.UNIT_X.times(atLow), Vector3.UNIT_X.times(atHigh)))
                : Optional.empty();
    }

    private Vector3 toward(Item item, Wall wall) {
        String side = item.has("toward") ? item.choice("toward") : "inside";
        if (side.equals("left") || side.equals("right")) {
            return Vector3.UP.cross(wall.axis()).times(side.equals("left") ? 1 : -1);
        }
        return insides.computeIfAbsent(
                        wall.index(),
                        index -> new WallSides(
                                        wall,
                                        surfaces.walls.values(),
                                        surfaces.slabs.values(),
                                        framing.members.values())
                                .inside())
                .orElseThrow(() -> item.invalid(TEXT.get("wall-load.no-inside", wall.id())))
                .times(side.equals("inside") ? 1 : -1);
    }
}
