package org.cimbra.model;

/**
 * A floor, and the structure between it and the level below.
 *
 * @param index from 0 at the bottom
 * @param rigid whether a diaphragm ties ux, uy and rz of its joints
 */
public record Story(int index, String id, double elevation, double height, boolean rigid) {}
