package org.cimbra.workbench;

import static org.cimbra.workbench.Texts.TEXT;

import java.awt.EventQueue;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.pipeline.Analyser;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;

/** Work that is too slow for the event thread, one piece at a time. */
public final class Background {
    private final RequestProcessor thread;
    private @Nullable Future<?> running;
    private int request;

    public Background(String name) {
        thread = new RequestProcessor(name, 1, true);
    }

    /** Does the work after any that is waiting. One of the two consumers is then told, on the event thread. */
    public <T> void add(Supplier<T> work, Consumer<T> done, Consumer<List<Diagnostic>> failed) {
        int mine = request;
        running = thread.submit(() -> {
            Runnable outcome = outcome(work, done, failed);
            EventQueue.invokeLater(() -> {
                if (request == mine) {
                    outcome.run();
                }
            });
        });
    }

    /** Stops the latest work, and silences all that was added before now. */
    public void cancel() {
        request++;
        if (running != null) {
            running.cancel(true);
        }
    }

    private static <T> Runnable outcome(Supplier<T> work, Consumer<T> done, Consumer<List<Diagnostic>> failed) {
        try {
            T result = work.get();
            return () -> done.accept(result);
        } catch (CancellationException superseded) {
            return () -> {};
        } catch (InputException e) {
            return () -> failed.accept(e.diagnostics());
        } catch (OutOfMemoryError e) {
            return () -> failed.accept(Analyser.outOfMemory().diagnostics());
        } catch (RuntimeException | LinkageError e) {
            Logger.getLogger(Background.class.getName()).log(java.util.logging.Level.INFO, "Background work failed", e);
            return () -> failed.accept(
                    List.of(Diagnostic.error("internal-error", TEXT.get("internal-error", e.toString()))));
        }
    }
}
