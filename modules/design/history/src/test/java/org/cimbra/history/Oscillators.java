package org.cimbra.history;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cimbra.design.testkit.TestProject;

/** One mass on a spring under NR-3, and records whose response has a closed form. */
final class Oscillators {
    static final double WEIGHT = 100 * 9.80665;

    /** With a period of 0.5 s, on the spectrum's plateau of 1 g, and R = 1.2 × 2.5 = 3. */
    static final TestProject BUILDING = TestProject.of("""
            'stories': [{'id': 'N1', 'elevation': 3}], 'masses': [{'story': 'N1', 'mass': 100}],
            'storySprings': [{'story': 'N1', 'direction': 'x', 'stiffness': 15791.367}],
            'seismic': {'norm': 'agies-nr-2000', 'workClass': 'ordinary', 'protectionLevel': 'C', 'Ao': 0.4, 'Af': 0.15, 'TA': 0.12, 'TB': 0.52,
                        'x': {'system': 'E1-masonry-walls', 'q': [0, 0, 0, 0, 0, 0]}}""");

    private Oscillators() {}

    /** The peak response to a sudden and lasting load, over the static one, at any period. */
    static double overshoot(double damping) {
        return 1 + Math.exp(-Math.PI * damping / Math.sqrt(1 - damping * damping));
    }

    /** Writes a ground acceleration that comes at once and stays, and returns the keys that name it. */
    static String sudden(Path folder, double level, int seconds) throws IOException {
        Path file = Files.writeString(
                folder.resolve("sudden-" + level + "-" + seconds + ".txt"), (level + "\n").repeat(200 * seconds + 1));
        return "{'file': '" + file.toString().replace('\\', '/') + "', 'units': 'g', 'dt': 0.005}";
    }

    /** A modal case along X for each record. */
    static TestProject shaken(String... records) {
        return BUILDING.with(
                "historyCases",
                IntStream.range(0, records.length)
                        .mapToObj(i -> "{'id': 'H%d', 'method': 'modal', 'x': %s}".formatted(i + 1, records[i]))
                        .toList()
                        .toString());
    }

    /** The verdicts of the checks whose subject begins with some words. */
    static List<String> verdicts(JsonNode results, String subject) {
        List<String> verdicts = new ArrayList<>();
        for (JsonNode check : results.get("checks")) {
            if (check.get("subject").asText().startsWith(subject)) {
                verdicts.add(check.get("verdict").asText());
            }
        }
        return verdicts;
    }
}
