package org.cimbra.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/** Does some pieces of work on all cores. Interrupting the caller stops them all. */
public final class Parallel {
    private Parallel() {}

    /** For work that has no result. */
    public static <T> void forEach(List<T> pieces, Consumer<T> work) {
        map(pieces, piece -> {
            work.accept(piece);
            return piece;
        });
    }

    /** The results in order. The first piece that throws, in that order, throws here. */
    public static <T, R> List<R> map(List<T> pieces, Function<T, R> work) {
        int threads = Math.min(pieces.size(), Runtime.getRuntime().availableProcessors() + 1);
        if (threads <= 1) {
            return pieces.stream().map(work).toList();
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "Cimbra worker");
            thread.setDaemon(true);
            return thread;
        });
        try {
            List<R> results = new ArrayList<>();
            for (Future<R> result : pieces.stream()
                    .map(piece -> pool.submit(() -> work.apply(piece)))
                    .toList()) {
                results.add(result.get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }
}
