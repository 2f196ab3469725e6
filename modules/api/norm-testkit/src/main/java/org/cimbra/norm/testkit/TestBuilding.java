package org.cimbra.norm.testkit;

import java.util.ArrayList;
import java.util.List;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.document.JsonReader;
import org.cimbra.norm.SeismicNorm;
import org.cimbra.pipeline.Analyser;
import org.cimbra.pipeline.OfficeProfile;

/** A building to try a norm on, in kN and m. In the JSON that it takes, single quotes may stand for double ones. */
public final class TestBuilding {
    private static final double SIDE = 20;

    private final Json.Obj project;

    private TestBuilding(Json.Obj project) {
        this.project = project;
    }

    /** Any project, given whole. */
    public static TestBuilding of(String project) {
        return new TestBuilding(parse(project));
    }

    /**
     * A shear building 20 m square with stories N1, N2… alike, each on four springs at the edges of its plan.
     *
     * @param weight of each story
     * @param period the fundamental one, along X and along Y
     */
    public static TestBuilding uniform(int stories, double storyHeight, double weight, double period) {
        double mass = weight / Units.GRAVITY;
        double stiffness = mass * Math.pow(Math.PI / period / Math.sin(Math.PI / (4 * stories + 2)), 2);
        List<String> levels = new ArrayList<>();
        List<String> masses = new ArrayList<>();
        List<String> springs = new ArrayList<>();
        for (int n = 1; n <= stories; n++) {
            levels.add("{'id': 'N" + n + "', 'elevation': " + n * storyHeight + "}");
            masses.add("{'story': 'N" + n + "', 'mass': " + mass + ", 'x': 10, 'y': 10, 'inertia': "
                    + mass * SIDE * SIDE / 6 + "}");
            for (String place :
                    List.of("'x', 'position': 0", "'x', 'position': 20", "'y', 'position': 0", "'y', 'position': 20")) {
                springs.add("{'story': 'N" + n + "', 'direction': " + place + ", 'stiffness': " + stiffness / 2 + "}");
            }
        }
        return of("{'format': 1, 'units': {'force': 'kN', 'length': 'm'}, 'stories': " + levels + ", 'masses': "
                + masses + ", 'storySprings': " + springs + "}");
    }

    /** A copy with a value set at a dotted path, such as {@code masses.0.x}. */
    public TestBuilding with(String path, String json) {
        return new TestBuilding(project.with(
                Json.path(path), parse("{'value': " + json + "}").at("value").orElseThrow()));
    }

    /** A copy with the number at a dotted path multiplied. */
    public TestBuilding scaled(String path, double factor) {
        return with(path, String.valueOf(((Json.Num) project.at(Json.path(path)).orElseThrow()).value() * factor));
    }

    /** Analyses the building; {@code parameters} is the {@code seismic} object without its {@code norm}. */
    public Outcome assess(SeismicNorm norm, String parameters) {
        Json.Obj seismic = parse(parameters).with(List.of("norm"), new Json.Str(norm.id()));
        Analyser analyser = new Analyser(() -> List.of(norm), () -> OfficeProfile.NONE);
        return new Outcome(analyser.analyse(project.with(List.of("seismic"), seismic), List.of(), step -> {}));
    }

    static Json.Obj parse(String json) {
        return JsonReader.read(json.replace('\'', '"'));
    }
}
