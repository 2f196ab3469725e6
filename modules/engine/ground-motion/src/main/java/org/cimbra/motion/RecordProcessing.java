package org.cimbra.motion;

import static org.cimbra.motion.Texts.TEXT;

import java.util.Arrays;
import org.cimbra.base.InputException;
import org.cimbra.base.Units;

/**
 * What is done to a record before it is used.
 *
 * @param highPass the corner in Hz below which frequencies are cut, and {@code lowPass} that above which; zero for none
 */
public record RecordProcessing(boolean baseline, double highPass, double lowPass) {
    /** Throws {@link InputException} if a corner is outside what the record holds. */
    public Accelerogram apply(Accelerogram record) {
        double highest = 0.5 / record.step();
        if (Math.min(highPass, lowPass) < 0 || highPass >= (lowPass > 0 ? lowPass : highest) || lowPass > highest) {
            throw new InputException(TEXT.get("bad-corners", highest));
        }
        // The gain of a fourth-order Butterworth filter that runs forward and back.
        Accelerogram filtered = highPass + lowPass == 0
                ? record
                : Fourier.shaped(
                        record,
                        f -> (highPass == 0 ? 1 : 1 / (1 + Math.pow(highPass / f, 8)))
                                * (lowPass == 0 ? 1 : 1 / (1 + Math.pow(f / lowPass, 8))));
        return baseline ? atRest(filtered) : filtered;
    }

    /** Takes out the straight line that leaves the ground at rest, and where it began. */
    static Accelerogram atRest(Accelerogram record) {
        int last = record.size() - 1;
        double span = record.duration();
        double velocity = record.velocity()[last] / Units.GRAVITY / span;
        double displacement = record.displacement()[last] / Units.GRAVITY / (span * span);
        double[] samples = record.samples();
        Arrays.setAll(
                samples,
                i -> samples[i] - (6 * displacement - 2 * velocity) - (6 * velocity - 12 * displacement) * i / last);
        return record.with(samples);
    }
}
