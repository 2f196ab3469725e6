package org.cimbra.model;

/**
 * A floor, and the structure between it and the level below.
 *
 * @param index from 0 at the bottom
 * @param rigid whether one diaphragm ties ux, uy and rz of all its joints
 * @param byBlocks whether each separate part of its floor has a rigid diaphragm of its own instead
 */
public record Story(int index, String id, double elevation, double height, boolean rigid, boolean byBlocks) {
    public Story(int index, String id, double elevation, double height, boolean rigid) {
        this(index, id, elevation, height, rigid, false);
    }

    /** Whether its slabs are rigid in their plane, as one or block by block. */
    public boolean hasDiaphragms() {
        return rigid || byBlocks;
    }
}
