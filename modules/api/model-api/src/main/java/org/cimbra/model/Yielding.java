package org.cimbra.model;

/**
 * A place that yields, with kinematic hardening.
 *
 * @param hardening for a hinge, moment per radian of plastic rotation; otherwise, a share of the elastic stiffness
 * @param squash the axial force that would leave a hinge no moment; infinite where its strength is given
 */
public record Yielding(Kind kind, double strength, double hardening, double squash) {
    /** Where it is. */
    public enum Kind {
        HINGE_I,
        HINGE_J,
        AXIAL,
        STORY;

        public boolean isHinge() {
            return this == HINGE_I || this == HINGE_J;
        }
    }

    public Yielding(Kind kind, double strength, double hardening) {
        this(kind, strength, hardening, Double.POSITIVE_INFINITY);
    }

    /** What AISC's interaction leaves of the strength beside an axial force. */
    public double strengthUnder(double axial) {
        double used = Math.abs(axial) / squash;
        return strength * Math.max(1e-6, Math.min(1 - used / 2, 9.0 / 8 * (1 - used)));
    }
}
