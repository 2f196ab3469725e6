package org.cimbra.model;

import java.util.Optional;

/** A load that varies linearly between two distances along a line or, where they are equal, the force {@code first}. */
public record SpanLoad(double from, double to, Vector3 first, Vector3 last) {
    private static final double GAUSS = Math.sqrt(0.15);

    /** Takes a force at a distance. */
    public interface Points {
        void accept(double at, Vector3 force);
    }

    public static SpanLoad point(double at, Vector3 force) {
        return new SpanLoad(at, at, force, force);
    }

    public boolean isPoint() {
        return from == to;
    }

    public boolean isUniformOver(double length) {
        return from == 0 && to == length && first.equals(last);
    }

    public Vector3 total() {
        return isPoint() ? first : first.plus(last).times((to - from) / 2);
    }

    public SpanLoad times(double factor) {
        return new SpanLoad(from, to, first.times(factor), last.times(factor));
    }

    /** The part from one distance up to, but not at, another; its distances are measured from {@code origin}. */
    public Optional<SpanLoad> within(double low, double high, double origin) {
        if (isPoint()) {
            return from >= low && from < high ? Optional.of(point(from - origin, first)) : Optional.empty();
        }
        double start = Math.max(from, low);
        double end = Math.min(to, high);
        return end - start > 1e-10
                ? Optional.of(new SpanLoad(start - origin, end - origin, at(start), at(end)))
                : Optional.empty();
    }

    private Vector3 at(double distance) {
        return first.plus(last.minus(first).times((distance - from) / (to - from)));
    }

    /** Forces that do the same work as this load on any cubic deflection. */
    public void asPoints(Points points) {
        if (isPoint()) {
            points.accept(from, first);
            return;
        }
        for (int i = -1; i <= 1; i++) {
            double at = from + (to - from) * (0.5 + i * GAUSS);
            points.accept(at, at(at).times((to - from) * (i == 0 ? 8 : 5) / 18));
        }
    }
}
