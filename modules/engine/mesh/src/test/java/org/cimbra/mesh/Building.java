package org.cimbra.mesh;

import java.util.List;
import org.cimbra.base.InputException;
import org.cimbra.document.Json;
import org.cimbra.document.JsonReader;
import org.cimbra.model.read.ModelReader;
import org.cimbra.project.Findings;

/** A small project in N and m, with one story 3 m high. Its concrete weighs 24 kN/m³, and so its section "s" 3.6 kN/m. */
record Building(Json.Obj project) {
    static final double G = 9.80665;
    static final Building EMPTY = new Building((Json.Obj) json("""
        {'format': 1, 'units': {'force': 'N', 'length': 'm'}, 'stories': [{'id': 'N1', 'elevation': 3}],
         'materials': [{'id': 'c', 'E': 25e9, 'nu': 0.2, 'unitWeight': 24000}],
         'sections': [{'id': 's', 'material': 'c', 'shape': 'rectangle', 'width': 0.3, 'depth': 0.5}],
         'loadCases': [{'id': 'D', 'type': 'dead', 'selfWeight': 1}]}"""));

    private static Json json(String value) {
        return JsonReader.read("{\"value\": " + value.replace('\'', '"') + "}")
                .at("value")
                .orElseThrow();
    }

    /** A bay of 6 by 4 m: feet f0 to f3, tops t0 to t3, and then each corner's column and the beam that leaves it. */
    static Building bay() {
        double[] xs = {0, 6, 6, 0};
        double[] ys = {0, 0, 4, 4};
        Building bay = EMPTY;
        for (int k = 0; k < 4; k++) {
            bay = bay.joint("f" + k, xs[k], ys[k], 0).with("joints." + k + ".restraint", "['ux', 'uy', 'uz']");
        }
        for (int k = 0; k < 4; k++) {
            bay = bay.joint("t" + k, xs[k], ys[k], 3).member("f" + k, "t" + k).member("t" + k, "t" + (k + 1) % 4);
        }
        return bay;
    }

    Building with(String path, String value) {
        return new Building(project.with(Json.path(path), json(value)));
    }

    private Building add(String list, String keys) {
        return new Building(project.adding(List.of(list), List.of(json("{" + keys + "}"))));
    }

    Building joint(String id, double x, double y, double z) {
        return add("joints", "'id': '" + id + "', 'x': " + x + ", 'y': " + y + ", 'z': " + z);
    }

    Building member(String i, String j) {
        return add("members", "'id': '" + i + j + "', 'i': '" + i + "', 'j': '" + j + "', 'section': 's'");
    }

    /** It weighs 4.8 kN/m². */
    Building wall(String id, double x1, double y1, double x2, double y2) {
        return add(
                "walls",
                "'id': '" + id + "', 'story': 'N1', 'thickness': 0.2, 'material': 'c', 'from': " + List.of(x1, y1)
                        + ", 'to': " + List.of(x2, y2));
    }

    /** It covers the bay and weighs 2.4 kN/m². */
    Building slab(String behaviour) {
        return add(
                "slabs",
                "'id': 'S', 'story': 'N1', 'thickness': 0.1, 'material': 'c', 'outline': [[0, 0], [6, 0], [6, 4], [0, 4]], 'behaviour': '"
                        + behaviour + "'");
    }

    Mesh mesh() {
        Findings findings = new Findings();
        return new Mesh(
                ModelReader.read(project, findings).orElseThrow(() -> new InputException(findings.list())), note -> {});
    }
}
