package org.cimbra.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.document.JsonReader;
import org.cimbra.pipeline.Analyser;
import org.cimbra.pipeline.OfficeProfile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionTest {
    private static final List<String> STIFFNESS = Json.path("storySprings.0.stiffness");
    private static final Json.Obj OSCILLATOR = JsonReader.read("""
            {"format": 1, "units": {"force": "N", "length": "m"}, "stories": [{"id": "N1", "elevation": 3}], "mine": {"kept": 1.0},
             "masses": [{"story": "N1", "mass": 1}], "storySprings": [{"story": "N1", "direction": "x", "stiffness": 1}]}""");

    private final Deque<Runnable> worker = new ArrayDeque<>();
    private final Deque<Runnable> home = new ArrayDeque<>();
    private final Session session =
            new Session(new Analyser(List::of, () -> OfficeProfile.NONE), home::add, worker::add);

    private static void drain(Deque<Runnable> queue) {
        while (!queue.isEmpty()) {
            queue.remove().run();
        }
    }

    private double settledPeriod() {
        drain(worker);
        drain(home);
        return session.analysis().orElseThrow().modes().get(0).period();
    }

    private void stiffen(double stiffness) {
        session.edit(Text.of("stiffen"), project -> project.with(STIFFNESS, Json.Num.of(stiffness)));
    }

    @Test
    void resultsAreStaleFromAnEditUntilTheNextAnalysis() {
        session.openUnsaved(OSCILLATOR);
        assertThat(settledPeriod()).isCloseTo(2 * Math.PI, within(1e-9));
        stiffen(4);
        assertThat(session.isStale()).isTrue();
        assertThat(settledPeriod()).isCloseTo(Math.PI, within(1e-9));
        assertThat(session.isStale()).isFalse();
        assertThat(session.progress()).isEmpty();
    }

    @Test
    void resultsOfAnEarlierSnapshotAreNeverTaken() {
        session.openUnsaved(OSCILLATOR);
        drain(worker);
        stiffen(4);
        drain(home);
        assertThat(session.analysis()).isEmpty();
    }

    @Test
    void aCancelledAnalysisLeavesTheResultsStale() {
        session.openUnsaved(OSCILLATOR);
        double before = settledPeriod();
        stiffen(4);
        session.cancel();
        assertThat(settledPeriod()).isEqualTo(before);
        assertThat(session.isStale()).isTrue();
    }

    @Test
    void undoAndRedoWalkThroughTheSavedState(@TempDir Path folder) {
        Path file = folder.resolve("p.cimbra");
        session.openUnsaved(OSCILLATOR);
        stiffen(4);
        session.save(file);
        session.undo();
        assertThat(session.project()).contains(OSCILLATOR);
        assertThat(session.isModified()).isTrue();
        session.redo();
        assertThat(session.isModified()).isFalse();
        session.open(file);
        assertThat(session.project()).contains(OSCILLATOR.with(STIFFNESS, Json.Num.of(4)));
    }

    @Test
    void recoveredWorkNeverCountsAsSaved() {
        List<Boolean> modified = new ArrayList<>();
        session.listen(change -> modified.add(change != Session.Change.OPENED || session.isModified()));
        session.recover(new Recovery.Draft(OSCILLATOR, Optional.empty(), FileState.NONE));
        assertThat(modified).containsOnly(true);
        assertThat(session.isModified()).isTrue();
    }

    @Test
    void aFailedSaveOrOpenLosesNothing(@TempDir Path folder) throws IOException {
        session.openUnsaved(OSCILLATOR);
        stiffen(4);
        Path newer = Files.writeString(folder.resolve("new.cimbra"), "{\"format\": 99}");
        assertThatThrownBy(() -> session.save(folder.resolve("missing/p.cimbra")))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> session.open(newer)).hasMessageContaining("format 99");
        assertThat(session.isModified()).isTrue();
    }
}
