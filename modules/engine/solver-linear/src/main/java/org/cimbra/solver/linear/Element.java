package org.cimbra.solver.linear;

/** Something with stiffness between some slots. */
interface Element {
    int[] slots();

    /** By its slots. The caller must not change it. */
    double[][] stiffness();
}
