package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Dimension;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.document.JsonReader;
import org.cimbra.document.JsonWriter;
import org.cimbra.model.Member;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a building is written down does not change its physics. */
class InvarianceTest {
    /** Frames, a wall with a door and a slab on two storeys; {@code angle} turns it in plan. */
    private static Json.Obj building(long seed, double angle, Units units) {
        Random random = new Random(seed);
        double m = units.fromSi(1, Dimension.LENGTH);
        double kn = units.fromSi(1000, Dimension.FORCE);
        double width = 5 + random.nextInt(4);
        double depth = 4 + random.nextInt(3);
        double[][] plan = Stream.of(
                        new double[] {0, 0}, new double[] {width, 0}, new double[] {width, depth}, new double[] {
                            0, depth
                        })
                .map(p -> new double[] {
                    m * (p[0] * Math.cos(angle) - p[1] * Math.sin(angle)),
                    m * (p[0] * Math.sin(angle) + p[1] * Math.cos(angle))
                })
                .toArray(double[][]::new);
        Json.Obj project = (Json.Obj) json(
                "{'format': 1, 'units': {'force': '%s', 'length': '%s'}, 'mesh': {'wall': %s}, 'massSource': {'D': 1}, 'modal': {'modes': 5}, "
                        + "'materials': [{'id': 'c', 'E': %s, 'nu': 0.2, 'unitWeight': %s}], 'sections': [{'id': 's', 'material': 'c', 'shape': 'rectangle', 'width': %s, 'depth': %s}], "
                        + "'loadCases': [{'id': 'D', 'type': 'dead', 'selfWeight': 1, 'secondOrder': true, 'slabLoads': [{'slab': 'L1', 'pressure': %s}], 'storyLoads': [{'story': 'N2', 'fx': %s, 'fy': %s}]}]}",
                units.force().symbol(),
                units.length().symbol(),
                0.77 * m,
                2.5e7 * kn / m / m,
                24 * kn / m / m / m,
                0.3 * m,
                0.5 * m,
                3 * kn / m / m,
                90 * kn * Math.cos(angle),
                90 * kn * Math.sin(angle));
        for (int k = 0; k <= 2; k++) {
            for (int c = 0; c < 4; c++) {
                project = add(
                        project,
                        "joints",
                        json(
                                "{'id': 'J%s%s', 'x': %s, 'y': %s, 'z': %s, 'restraint': [%s]}",
                                c,
                                k,
                                plan[c][0],
                                plan[c][1],
                                3 * k * m,
                                k == 0 ? "'ux', 'uy', 'uz', 'rx', 'ry', 'rz'" : ""));
                if (k > 0) {
                    project = add(
                            project,
                            "members",
                            json(
                                    "{'id': 'C%1$s%2$s', 'i': 'J%1$s%3$s', 'j': 'J%1$s%2$s', 'section': 's', 'angle': %4$s}",
                                    c, k, k - 1, Math.toDegrees(angle) + 90 * random.nextInt(2)));
                    project = add(
                            project,
                            "members",
                            json(
                                    "{'id': 'B%1$s%2$s', 'i': 'J%1$s%2$s', 'j': 'J%3$s%2$s', 'section': 's'}",
                                    c, k, (c + 1) % 4));
                }
            }
            if (k > 0) {
                project = add(project, "stories", json("{'id': 'N%s', 'elevation': %s}", k, 3 * k * m));
                project = add(
                        project,
                        "slabs",
                        json(
                                "{'id': 'L%1$s', 'story': 'N%1$s', 'thickness': %2$s, 'material': 'c', 'outline': %3$s}",
                                k, 0.12 * m, Arrays.deepToString(plan)));
                project = add(
                        project,
                        "walls",
                        json(
                                "{'id': 'W%1$s', 'story': 'N%1$s', 'thickness': %2$s, 'material': 'c', 'from': %3$s, 'to': %4$s, 'openings': [{'at': %5$s, 'width': %5$s, 'height': %6$s}]}",
                                k, 0.15 * m, Arrays.toString(plan[0]), Arrays.toString(plan[1]), m, 2 * m));
            }
        }
        return project;
    }

    private static Json json(String format, Object... values) {
        return Printed.json(String.format(Locale.ROOT, format, values));
    }

    private static Json.Obj add(Json.Obj project, String key, Json item) {
        return project.adding(List.of(key), List.of(item));
    }

    private static void same(Json.Obj one, Json.Obj other) {
        Analysis a = Printed.analysed(one).usable();
        Analysis b = Printed.analysed(other).usable();
        assertThat(b.modes()).hasSize(5);
        IntStream.range(0, 5)
                .forEach(i -> assertThat(b.modes().get(i).period())
                        .isCloseTo(a.modes().get(i).period(), withinPercentage(1e-4)));
        for (Member member : a.model().orElseThrow().members()) {
            Member twin = b.model().orElseThrow().members().stream()
                    .filter(each -> each.id().equals(member.id()))
                    .findFirst()
                    .orElseThrow();
            assertThat(b.cases().get(0).result().member(twin))
                    .as(member.id())
                    .containsExactly(a.cases().get(0).result().member(member), within(0.5));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void turningRenumberingOrChangingUnitsKeepsPeriodsAndForces(int seed) {
        Random random = new Random(7919L * seed);
        Json.Obj plain = building(seed, 0, Units.SI);
        same(plain, building(seed, 2 * Math.PI * random.nextDouble(), Units.SI));
        same(
                plain,
                building(
                        seed,
                        0,
                        new Units(
                                List.of(ForceUnit.values()).get(seed - 1),
                                List.of(LengthUnit.values()).get(seed % 5))));
        Json.Obj shuffled = plain;
        for (String key : List.of("joints", "members", "walls", "slabs")) {
            List<Json> items = new ArrayList<>(plain.itemsAt(key));
            Collections.shuffle(items, random);
            shuffled = shuffled.with(key, new Json.Arr(items));
        }
        same(plain, JsonReader.read(JsonWriter.write(shuffled).replace("\"J", "\"other ")));
    }
}
