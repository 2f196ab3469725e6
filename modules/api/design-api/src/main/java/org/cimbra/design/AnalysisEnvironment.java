package org.cimbra.design;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Text;

/**
 * What an analysis has around it.
 *
 * @param folder where the names of files in the project are taken from
 * @param preview is given the results so far before something slow begins
 */
public record AnalysisEnvironment(Path folder, Consumer<Text> progress, Consumer<Analysis> preview) {
    public static AnalysisEnvironment of(Path project) {
        return new AnalysisEnvironment(project.toAbsolutePath().resolveSibling(""), step -> {}, partial -> {});
    }
}
