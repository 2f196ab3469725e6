package org.cimbra.solver.linear;

import org.cimbra.mesh.Mesh;
import org.cimbra.model.Joint;

/** The layout of a vector of motions or forces: six for each node, then ux, uy and rz for each story, then for each block's diaphragm. */
final class Slots {
    private Slots() {}

    static int of(Joint node, int component) {
        return 6 * node.index() + component;
    }

    static int ofNodes(Mesh mesh) {
        return 6 * mesh.nodes.size();
    }

    /** Where those of the blocks start. */
    static int ofNodesAndStories(Mesh mesh) {
        return ofNodes(mesh) + 3 * mesh.model.stories().size();
    }
}
