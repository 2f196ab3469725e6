package org.cimbra.motion.read;

import org.cimbra.motion.Accelerogram;

/** A channel as its file writes it. */
final class Channel {
    final String name;
    final double step;
    final double[] values;
    final AccelerationUnit unit;

    Channel(String name, double step, double[] values, AccelerationUnit unit) {
        this.name = name;
        this.step = step;
        this.values = values;
        this.unit = unit;
    }

    Accelerogram inG() {
        return new Accelerogram(name, step, values).times(unit.inG);
    }
}
