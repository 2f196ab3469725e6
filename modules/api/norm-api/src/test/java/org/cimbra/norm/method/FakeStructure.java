package org.cimbra.norm.method;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cimbra.base.Direction;
import org.cimbra.base.LoadType;
import org.cimbra.base.Text;
import org.cimbra.norm.Level;
import org.cimbra.norm.Response;
import org.cimbra.norm.StructuralAxis;
import org.cimbra.norm.Structure;

/** A shear building with a period of 0.7 s along X and 0.4 s along Y, which keeps the cases that are published on it. */
record FakeStructure(List<FakeLevel> stories, boolean twists, double captured, Map<String, Response> published)
        implements Structure {
    static FakeStructure of(FakeLevel... stories) {
        return new FakeStructure(List.of(stories), true, 0.92, new LinkedHashMap<>());
    }

    /** Of stories whose stiffness is 1000. */
    static FakeStructure weighing(double... weights) {
        return of(IntStream.range(0, weights.length)
                .mapToObj(i -> new FakeLevel(i + 1, weights[i], 1000, 20, 5))
                .toArray(FakeLevel[]::new));
    }

    FakeStructure plane() {
        return new FakeStructure(stories, false, captured, published);
    }

    @Override
    public List<Level> levels() {
        return List.copyOf(stories);
    }

    @Override
    public Map<String, LoadType> loadCases() {
        return Map.of("D", LoadType.DEAD, "L", LoadType.LIVE, "soil", LoadType.OTHER);
    }

    @Override
    public double fundamentalPeriod(Direction direction) {
        return direction == Direction.X ? 0.7 : 0.4;
    }

    @Override
    public double massParticipation(Direction direction) {
        return captured;
    }

    @Override
    public Response push(Direction direction, List<Double> forces, List<Double> torques) {
        return new FakeResponse(stories, forces, torques);
    }

    @Override
    public void publish(String id, Text title, Response response) {
        published.put(id, response);
    }

    @Override
    public List<Direction> directions() {
        throw new UnsupportedOperationException();
    }

    @Override
    public List<StructuralAxis> axes() {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean usesAllowableStress() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Response shake(Direction direction, DoubleUnaryOperator spectrum, double damping) {
        throw new UnsupportedOperationException();
    }
}
