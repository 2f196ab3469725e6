package org.cimbra.session;

import static org.cimbra.session.Texts.TEXT;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Text;
import org.cimbra.design.AnalysisEnvironment;
import org.cimbra.document.Json;
import org.cimbra.pipeline.Analyser;
import org.cimbra.pipeline.Comparison;
import org.cimbra.solver.Cancellation;
import org.jspecify.annotations.Nullable;

/** Analyses one snapshot at a time off the caller's thread. A newer request, or a cancel, silences the older one. */
final class BackgroundAnalysis {
    /** Told on the session's thread. */
    interface Listener {
        void progressed(Text step);

        /** Called with the project's own results first and, if it has comparisons, again with those. */
        void produced(Comparison results);

        /** The results so far, which lack those of some modules. */
        void previewed(Analysis partial);

        void finished();
    }

    private final Analyser analyser;
    private final Executor home;
    private final Executor worker;
    private @Nullable FutureTask<?> running;
    private int request;

    BackgroundAnalysis(Analyser analyser, Executor home, Executor worker) {
        this.analyser = analyser;
        this.home = home;
        this.worker = worker;
    }

    void start(Json.Obj project, Path folder, List<Diagnostic> fromReading, Listener listener) {
        cancel();
        int mine = request;
        Executor ifCurrent = report -> home.execute(() -> {
            if (request == mine) {
                report.run();
            }
        });
        FutureTask<?> task = new FutureTask<>(() -> analyse(project, folder, fromReading, listener, ifCurrent), null);
        running = task;
        worker.execute(task);
    }

    void cancel() {
        request++;
        if (running != null) {
            running.cancel(true);
            running = null;
        }
    }

    private void analyse(
            Json.Obj project, Path folder, List<Diagnostic> fromReading, Listener listener, Executor report) {
        Consumer<Text> progress = step -> {
            Cancellation.check();
            report.execute(() -> listener.progressed(step));
        };
        try {
            Analysis own = analyser.analyse(
                    project,
                    fromReading,
                    new AnalysisEnvironment(
                            folder, progress, partial -> report.execute(() -> listener.previewed(partial))));
            report.execute(() -> listener.produced(Comparison.alone(own)));
            if (project.at("comparisons").isPresent()) {
                Comparison all = Comparison.of(own, analyser, progress);
                report.execute(() -> listener.produced(all));
            }
        } catch (CancellationException superseded) {
            return;
        } catch (RuntimeException | LinkageError e) {
            Logger.getLogger(BackgroundAnalysis.class.getName()).log(Level.INFO, "The analysis failed", e);
            Analysis failed = Analysis.refused(
                    project, List.of(Diagnostic.error("internal-error", TEXT.get("internal-error", e.toString()))));
            report.execute(() -> listener.produced(Comparison.alone(failed)));
        }
        report.execute(listener::finished);
    }
}
