package org.cimbra.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.charts.SpectrumChart;
import org.cimbra.charts.StoryChart;
import org.cimbra.charts.StoryMeasure;
import org.cimbra.charts.StorySource;
import org.cimbra.document.Json;
import org.cimbra.model.Story;
import org.cimbra.pipeline.Analyser;
import org.cimbra.pipeline.Norms;
import org.cimbra.pipeline.OfficeProfile;
import org.cimbra.session.Session;

/** The workbench's session without its windows: an edit is timed until its four charts have been drawn. */
final class Live {
    private static final int WARMING = 6;
    private static final int TIMED = 7;

    private final Session session =
            new Session(new Analyser(Norms::installed, () -> OfficeProfile.NONE), Runnable::run, Runnable::run);

    Live(Path project) {
        session.open(project);
    }

    Analysis analysis() {
        return session.analysis().orElseThrow().usable();
    }

    /** The median time of setting one value, to a new one each time. */
    double edit(String path, IntFunction<Json> value) {
        double[] seconds = new double[WARMING + TIMED];
        for (int i = 0; i < seconds.length; i++) {
            Json next = value.apply(i);
            long start = System.nanoTime();
            session.edit(Text.EMPTY, project -> project.with(Json.path(path), next));
            draw(analysis());
            seconds[i] = Timed.since(start);
        }
        return Arrays.stream(seconds).skip(WARMING).sorted().toArray()[TIMED / 2];
    }

    private static void draw(Analysis analysis) {
        Display display = new Display(Locale.ENGLISH, analysis.units());
        List<StorySource> sources = StorySource.of(analysis);
        SpectrumChart.of(analysis, display).createBufferedImage(500, 300);
        for (StoryMeasure measure : StoryMeasure.values()) {
            StoryChart.of(analysis, sources.stream().findFirst(), measure, display)
                    .createBufferedImage(500, 300);
        }
        Story roof = analysis.stories().get(analysis.stories().size() - 1).story();
        // Peaks are worked out when they are asked for.
        analysis.cases().forEach(each -> each.result().story(roof));
    }
}
