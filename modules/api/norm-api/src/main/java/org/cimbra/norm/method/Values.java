package org.cimbra.norm.method;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cimbra.norm.Value;

final class Values {
    private Values() {}

    static int indexOfLargest(List<Value> values) {
        return IntStream.range(0, values.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> values.get(i).number()))
                .orElseThrow();
    }
}
