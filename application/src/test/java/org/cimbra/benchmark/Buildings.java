package org.cimbra.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cimbra.document.Json;
import org.cimbra.document.JsonReader;

/** The projects that are timed, in kN and m. */
final class Buildings {
    static final String SEISMIC = """
        {'norm': 'agies-nse-2018', 'hazard': '2020', 'municipality': 'Guatemala', 'department': 'Guatemala', 'siteClass': 'D',
         'category': 'II', 'x': {'system': '%1$s'}, 'y': {'system': '%1$s'}}""";

    private static final double BAY_X = 7;
    private static final double BAY_Y = 6;
    private static final double HEIGHT = 3.5;

    private Buildings() {}

    /** A format string of JSON with single quotes. */
    static Json json(String format, Object... values) {
        return JsonReader.read("{\"it\": " + String.format(Locale.ROOT, format.replace('\'', '"'), values) + "}")
                .at("it")
                .orElseThrow();
    }

    private static Json.Arr each(int count, IntFunction<Json> item) {
        return new Json.Arr(IntStream.rangeClosed(1, count).mapToObj(item).toList());
    }

    /** A concrete frame with rigid floors and eccentric masses, two static cases, up to 30 modes and two spectrum cases. */
    static Json.Obj tower(int stories, int bays) {
        double width = bays * BAY_X;
        double depth = bays * BAY_Y;
        double mass = 0.9 * width * depth;
        return frame(stories, bays)
                .with((Json.Obj) json("""
            {'materials': [{'id': 'concrete', 'E': 2.8e7, 'nu': 0.2}],
             'sections': [{'id': 'column', 'material': 'concrete', 'shape': 'general', 'A': 1, 'I33': 0.06, 'I22': 0.05, 'J': 0.1},
                          {'id': 'beam', 'material': 'concrete', 'shape': 'general', 'A': 0.4, 'I33': 0.015, 'I22': 0.006, 'J': 0.01}],
             'modal': {'modes': %d}}""", Math.min(30, stories)))
                .with(
                        "masses",
                        each(
                                stories,
                                k -> json(
                                        "{'story': 'N%d', 'mass': %f, 'x': %f, 'y': %f, 'inertia': %f}",
                                        k,
                                        mass,
                                        0.53 * width,
                                        0.48 * depth,
                                        mass * (width * width + depth * depth) / 12)))
                .with(
                        "loadCases",
                        each(
                                2,
                                axis -> ((Json.Obj) json("{'id': 'L%s', 'type': 'other'}", axis == 1 ? "X" : "Y"))
                                        .with(
                                                "storyLoads",
                                                each(
                                                        stories,
                                                        k -> json(
                                                                "{'story': 'N%d', '%s': %d}",
                                                                k, axis == 1 ? "fx" : "fy", 10 * k)))))
                .with(
                        "spectrumCases",
                        each(
                                2,
                                axis -> json(
                                        "{'id': 'S%d', 'direction': '%s', 'damping': 0.05, 'combination': 'cqc', 'spectrum': [[0, 0.4], [0.1, 1], [0.6, 1], [1.5, 0.4], [4, 0.15], [20, 0.01]]}",
                                        axis, axis == 1 ? "x" : "y")));
    }

    private static Json.Obj frame(int stories, int bays) {
        List<Json> joints = new ArrayList<>();
        List<Json> members = new ArrayList<>();
        String member = "{'id': '%1$s%2$d.%3$d.%4$d', 'i': '%5$d.%6$d.%7$d', 'j': '%2$d.%3$d.%4$d', 'section': '%8$s'}";
        for (int k = 0; k <= stories; k++) {
            for (int i = 0; i <= bays; i++) {
                for (int j = 0; j <= bays; j++) {
                    joints.add(json(
                            "{'id': '%d.%d.%d', 'x': %f, 'y': %f, 'z': %f%s}",
                            i,
                            j,
                            k,
                            i * BAY_X,
                            j * BAY_Y,
                            k * HEIGHT,
                            k == 0 ? ", \"restraint\": [\"ux\", \"uy\", \"uz\", \"rx\", \"ry\", \"rz\"]" : ""));
                    if (k > 0) {
                        members.add(json(member, "C", i, j, k, i, j, k - 1, "column"));
                    }
                    if (k > 0 && i > 0) {
                        members.add(json(member, "X", i, j, k, i - 1, j, k, "beam"));
                    }
                    if (k > 0 && j > 0) {
                        members.add(json(member, "Y", i, j, k, i, j - 1, k, "beam"));
                    }
                }
            }
        }
        return ((Json.Obj) json("{'format': 1, 'units': {'force': 'kN', 'length': 'm'}}"))
                .with("stories", each(stories, k -> json("{'id': 'N%d', 'elevation': %f}", k, k * HEIGHT)))
                .with("joints", new Json.Arr(joints))
                .with("members", new Json.Arr(members));
    }

    /** The 10 × 4 tower under three records, which are written into a folder. With hinges, every beam yields at both ends. */
    static Json.Obj shaken(boolean hinges, int seconds, Path folder) throws IOException {
        for (int seed = 1; seed <= 3; seed++) {
            Files.write(folder.resolve(seconds + "-" + seed + ".txt"), noise(seed, seconds));
        }
        Json.Obj tower = tower(10, 4);
        Json hinge = json("{'moment': 500, 'postYieldStiffness': 7000}");
        return tower.with(
                        "members",
                        new Json.Arr(tower.itemsAt("members").stream()
                                .map(member -> hinges
                                                && member.textAt("section")
                                                        .orElseThrow()
                                                        .equals("beam")
                                        ? ((Json.Obj) member)
                                                .with("hingeI", hinge)
                                                .with("hingeJ", hinge)
                                        : member)
                                .toList()))
                .with(
                        "historyCases",
                        each(
                                3,
                                seed -> json(
                                        "{'id': 'H%d', 'method': '%s', 'x': {'file': '%d-%1$d.txt', 'units': 'g', 'dt': 0.01}, 'rayleigh': {'mass': 0.35, 'stiffness': 0.004}}",
                                        seed, hinges ? "nonlinear" : "modal", seconds)));
    }

    /** Kanai-Tajimi noise at 0.01 s with a peak of 0.35 g, which rises for 2 s and fades after two fifths of its length. */
    private static List<String> noise(int seed, int seconds) {
        Random random = new Random(seed);
        double[] samples = new double[100 * seconds];
        double x = 0;
        double v = 0;
        for (int i = 0; i < samples.length; i++) {
            v += 0.01 * (random.nextGaussian() - 18 * v - 225 * x);
            x += 0.01 * v;
            samples[i] = (18 * v + 225 * x)
                    * Math.min(1, Math.pow(i / 200.0, 2))
                    * Math.exp(-4.5 * Math.max(0, (double) i / samples.length - 0.4));
        }
        double peak = Arrays.stream(samples).map(Math::abs).max().orElseThrow();
        return Arrays.stream(samples)
                .mapToObj(sample -> String.format(Locale.ROOT, "%.5f", 0.35 * sample / peak))
                .toList();
    }

    /** Twenty storeys of frames with two closed cores, each with a door in every story, under NSE 2018. */
    static Json.Obj cores() {
        List<Json> walls = new ArrayList<>();
        for (int k = 1; k <= 20; k++) {
            for (int core : new int[] {1, 3}) {
                for (int side = 0; side < 4; side++) {
                    walls.add(json(
                            "{'id': 'W%d.%d.%d', 'story': 'N%1$d', 'thickness': 0.35, 'material': 'concrete', 'from': [%4$f, %5$f], 'to': [%6$f, %7$f], 'openings': [%8$s]}",
                            k,
                            core,
                            side,
                            (core + (side + 1) % 4 / 2) * BAY_X,
                            (2 + side / 2) * BAY_Y,
                            (core + (side + 2) % 4 / 2) * BAY_X,
                            (2 + (side + 1) % 4 / 2) * BAY_Y,
                            side == 0 ? "{\"at\": 2.5, \"width\": 2, \"height\": 2.3}" : ""));
                }
            }
        }
        return tower(20, 5).with("walls", new Json.Arr(walls)).with("seismic", json(SEISMIC, "E3-concrete-DA"));
    }

    /** A special moment frame of 5,040 members, checked under all the combinations of NSE 7.5. */
    static Json.Obj steel() {
        return frame(18, 9)
                .with((Json.Obj) json("""
            {'materials': [{'id': 'A992', 'E': 2e8, 'nu': 0.3, 'unitWeight': 77, 'Fy': 345000, 'Fu': 448000, 'Ry': 1.1}],
             'sections': [{'id': 'column', 'material': 'A992', 'shape': 'catalog', 'name': 'W14X398'},
                          {'id': 'beam', 'material': 'A992', 'shape': 'catalog', 'name': 'W24X76'}],
             'wind': {'speed': 100, 'exposure': 'B'}, 'steel': {'sections': [{'section': 'beam', 'Lb': 1.75, 'connection': 'rbs'}]}}"""))
                .with("seismic", json(SEISMIC, "E1-AD"))
                .with(
                        "slabs",
                        each(
                                18,
                                k -> json(
                                        "{'id': 'L%d', 'story': 'N%1$d', 'outline': [[0, 0], [63, 0], [63, 54], [0, 54]]}",
                                        k)))
                .with(
                        "loadCases",
                        each(
                                2,
                                n -> ((Json.Obj) json(
                                                n == 1
                                                        ? "{'id': 'M', 'type': 'dead', 'selfWeight': 1}"
                                                        : "{'id': 'V', 'type': 'live'}"))
                                        .with(
                                                "slabLoads",
                                                each(18, k -> json("{'slab': 'L%d', 'pressure': %d}", k, 6 / n - 1)))));
    }

    /** Components on the stories of the 10 × 4 tower. */
    static Json.Obj equipped(int components) {
        return tower(10, 4)
                .with("seismic", json(SEISMIC, "E1-concrete-DA"))
                .with(
                        "components",
                        each(
                                components,
                                n -> json(
                                        "{'id': 'C%d', 'type': '%s', 'weight': %d, 'story': 'N%d'}",
                                        n, "generator", 1 + n % 20, 1 + n % 10)));
    }
}
