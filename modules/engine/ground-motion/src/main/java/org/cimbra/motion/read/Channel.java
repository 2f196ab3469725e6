package org.cimbra.motion.read;

import org.cimbra.motion.Accelerogram;

/** A channel as its file writes it. */
public final class Channel {
    public final String name;
    public final double step;
    public final double[] values;
    public final AccelerationUnit unit;

    public Channel(String name, double step, double[] values, AccelerationUnit unit) {
        this.name = name;
        this.step = step;
        this.values = values;
        this.unit = unit;
    }

    Accelerogram inG() {
        return new Accelerogram(name, step, values).times(unit.inG);
    }
}
