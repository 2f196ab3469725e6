package org.cimbra.terminal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.design.AnalysisEnvironment;
import org.cimbra.document.Json;
import org.cimbra.document.JsonFile;
import org.cimbra.pipeline.Analyser;

/** Reads and analyses project files. */
public final class Projects {
    public final Analyser analyser;

    Projects(Analyser analyser) {
        this.analyser = analyser;
    }

    /** A file that cannot be read gives an analysis that holds the reason. */
    public Analysis analyse(Path file, UnaryOperator<Json.Obj> change) {
        List<Diagnostic> notes = new ArrayList<>();
        try {
            return analyser.analyse(change.apply(JsonFile.read(file, notes::add)), notes, AnalysisEnvironment.of(file));
        } catch (InputException e) {
            return Analysis.refused(Json.Obj.EMPTY, e.diagnostics());
        }
    }
}
