package org.cimbra.solver;

import java.util.concurrent.CancellationException;

/** Lets a long calculation stop at once. */
public final class Cancellation {
    private Cancellation() {}

    /** Throws {@link CancellationException} if this thread has been interrupted. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
