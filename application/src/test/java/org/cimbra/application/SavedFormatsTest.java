package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Diagnostic;
import org.cimbra.document.JsonFile;
import org.cimbra.pipeline.Analyser;
import org.cimbra.pipeline.Norms;
import org.cimbra.pipeline.OfficeProfile;
import org.cimbra.project.ProjectHeader;
import org.cimbra.session.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One project as each version of the format saved it. These files are never edited. */
class SavedFormatsTest {
    static IntStream versions() {
        return IntStream.rangeClosed(1, ProjectHeader.FORMAT);
    }

    @ParameterizedTest
    @MethodSource("versions")
    void opensWholeAndGivesItsAnswers(int version, @TempDir Path folder) throws IOException {
        Path file = Cli.ROOT.resolve("application/src/test/resources/formats/" + version + ".cimbra");
        Session session =
                new Session(new Analyser(Norms::installed, () -> OfficeProfile.NONE), Runnable::run, Runnable::run);
        session.open(file);
        Analysis analysis = session.analysis().orElseThrow().usable();
        assertThat(analysis.diagnostics()).extracting(Diagnostic::code).doesNotContain("unknown-key");
        assertThat(analysis.designs()).hasSizeGreaterThanOrEqualTo(5);
        // By OpenSees 3.8, on the exported script.
        assertThat(analysis.modes().get(0).period()).isCloseTo(0.33527, withinPercentage(0.2));
        session.save(folder.resolve("again.cimbra"));
        assertThat(JsonFile.read(folder.resolve("again.cimbra"), note -> {}))
                .isEqualTo(JsonFile.read(file, note -> {}));
    }

    @Test
    void aNewerFormatIsRefusedByNameAndNothingOfItIsRead(@TempDir Path folder) {
        Path file = folder.resolve("later.cimbra");
        JsonFile.save(Printed.example("story-model-antigua").with("format", ProjectHeader.FORMAT + 1), file);
        Session session = new Session(new Analyser(List::of, () -> OfficeProfile.NONE), Runnable::run, Runnable::run);
        assertThatThrownBy(() -> session.open(file))
                .hasMessageContaining("later.cimbra")
                .hasMessageContaining("format " + (ProjectHeader.FORMAT + 1));
        assertThat(session.project()).isEmpty();
    }
}
