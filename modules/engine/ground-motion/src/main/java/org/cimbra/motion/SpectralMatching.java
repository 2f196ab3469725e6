package org.cimbra.motion;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cimbra.solver.Cancellation;

/** Makes records whose spectrum is a target's, by scaling their frequencies again and again. Phases are kept. */
public final class SpectralMatching {
    private static final int PASSES = 30;
    private static final int POINTS = 110;
    private static final double STEP = 0.01;

    private SpectralMatching() {}

    /** Over the target's periods and well beyond them. The ground ends at rest. */
    public static Accelerogram match(Accelerogram seed, TargetSpectrum target) {
        double[] periods = TargetSpectrum.logarithmic(
                Math.max(2.5 * seed.step(), Math.min(0.04, target.shortest())),
                Math.max(3, 1.5 * target.longest()),
                POINTS);
        double pace = Math.log(periods[1] / periods[0]);
        Accelerogram record = seed.times(target.fit(seed));
        Accelerogram best = record;
        double least = Double.MAX_VALUE;
        for (int pass = 0; pass < PASSES; pass++) {
            Cancellation.check();
            double[] found = record.spectrum(periods);
            double[] gains = IntStream.range(0, POINTS)
                    .mapToDouble(i -> target.spectrum().applyAsDouble(periods[i]) / found[i])
                    .toArray();
            double worst = IntStream.range(0, POINTS)
                    .filter(i -> periods[i] > target.shortest() * Math.exp(-pace)
                            && periods[i] < target.longest() * Math.exp(pace))
                    .mapToDouble(i -> Math.abs(Math.log(gains[i])))
                    .max()
                    .orElse(0);
            if (worst < least) {
                least = worst;
                best = record;
            }
            boolean first = pass == 0;
            record = RecordProcessing.atRest(Fourier.shaped(record, frequency -> {
                double position = Math.max(0, Math.log(1 / frequency / periods[0]) / pace);
                int below = (int) Math.min(POINTS - 2, position);
                return position > POINTS - 1
                        ? (first ? gains[POINTS - 1] : 1) * Math.pow(frequency * periods[POINTS - 1], 0.3)
                        : gains[below] + (gains[below + 1] - gains[below]) * (position - below);
            }));
        }
        return best;
    }

    /** Noise under an envelope that rises, holds and decays, matched to the target. The same seed gives the same record. */
    public static Accelerogram synthesize(long seed, double duration, TargetSpectrum target) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int count = (int) Math.round(duration / STEP) + 1;
        double[] noise = IntStream.range(0, count)
                .mapToDouble(i -> {
                    double share = i / (count - 1.0);
                    return random.nextGaussian()
                            * (share < 0.12
                                    ? Math.pow(share / 0.12, 2)
                                    : share < 0.72 ? 1 : Math.exp(-12 * (share - 0.72)));
                })
                .toArray();
        return match(new Accelerogram("", STEP, noise), target);
    }
}
