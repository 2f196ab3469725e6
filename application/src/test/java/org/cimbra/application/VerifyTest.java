package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cases that come with Cimbra, and their page in the manual. */
class VerifyTest {
    private static final Path CASES = Cli.ROOT.resolve("examples/verification");

    @Test
    void allAgreeAndTheManualsPageIsCurrent(@TempDir Path user) throws IOException, InterruptedException {
        Cli.Run run = new Cli(user).run("verify", CASES.toString());
        assertThat(run.status()).as(run.out()).isZero();
        assertThat(run.out()).isEqualToNormalizingNewlines(Files.readString(Cli.ROOT.resolve("docs/verification.md")));
    }

    @Test
    void aWrongOrMissingAnswerFails(@TempDir Path folder) throws IOException, InterruptedException {
        Files.copy(CASES.resolve("shear-building.cimbra"), folder.resolve("a.cimbra"));
        Files.writeString(
                folder.resolve("a.expected.json"),
                "{\"tolerance\": 0.01, \"values\": {\"modes/0/period\": 2.03, \"modes/1/period\": 0.685, \"modes/7/period\": 0}}");
        Cli.Run run = new Cli(folder).run("verify", folder.toString(), "--json");
        assertThat(run.status()).isOne();
        assertThat(run.json().findValuesAsText("agrees")).containsExactly("false", "true", "false");
    }
}
