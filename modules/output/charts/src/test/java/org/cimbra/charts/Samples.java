package org.cimbra.charts;

import org.cimbra.design.testkit.TestProject;

/** Projects whose results have a closed form. */
final class Samples {
    /** The base shear along X in kN: the plateau of 2.5·Ao = 1 g over R = 1.2 · 5, on 200 t. Along Y, R is 1.02 times as large. */
    static final double SHEAR = 200 * 9.80665 / 6;

    /** Along X in s: for two equal stories, ω² = (3 − √5) / 2 · k / m. */
    static final double PERIOD = 2 * Math.PI / Math.sqrt((3 - Math.sqrt(5)) / 2 * 1000);

    /** The design drift of N1 along X: R·V / (k·h), and 1 / 30 more at the edge for an eccentricity of 1 m. */
    static final double DRIFT = 6 * SHEAR / 1e5 / 3 * 31 / 30;

    /** Two stories, 3 m high and 20 m square, of 100 t and 100 000 kN/m along X and twice that along Y. Its drift along X fails. */
    static final TestProject BUILDING = TestProject.of("""
    'name': 'Escuela', 'stories': [{'id': 'N1', 'elevation': 3}, {'id': 'N2', 'elevation': 6}],
    'masses': [
      {'story': 'N1', 'mass': 100, 'x': 10, 'y': 10, 'inertia': 6000},
      {'story': 'N2', 'mass': 100, 'x': 10, 'y': 10, 'inertia': 6000}],
    'storySprings': [
      {'story': 'N1', 'direction': 'x', 'position': 0, 'stiffness': 50000},
      {'story': 'N1', 'direction': 'x', 'position': 20, 'stiffness': 50000},
      {'story': 'N1', 'direction': 'y', 'position': 0, 'stiffness': 100000},
      {'story': 'N1', 'direction': 'y', 'position': 20, 'stiffness': 100000},
      {'story': 'N2', 'direction': 'x', 'position': 0, 'stiffness': 50000},
      {'story': 'N2', 'direction': 'x', 'position': 20, 'stiffness': 50000},
      {'story': 'N2', 'direction': 'y', 'position': 0, 'stiffness': 100000},
      {'story': 'N2', 'direction': 'y', 'position': 20, 'stiffness': 100000}],
    'seismic': {'norm': 'agies-nr-2000', 'workClass': 'ordinary', 'protectionLevel': 'C', 'method': 'static',
      'Ao': 0.4, 'Af': 0.15, 'TA': 0.12, 'TB': 0.52, 'driftLimit': 0.006,
      'x': {'system': 'E2.2-concrete', 'q': [0, 0, 0, 0, 0, 0]},
      'y': {'system': 'E2.2-concrete', 'q': [2.5, -3, 0, 2.5, 0, 0]}}""");

    private Samples() {}
}
