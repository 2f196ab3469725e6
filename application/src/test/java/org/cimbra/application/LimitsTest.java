package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file past a limit is refused by that limit, and in a small heap. */
class LimitsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '\'',
            value = {
                "analyze | {\"joints\":[ | {\"a\":1}, | 2000000 | 3000000 values",
                "analyze | {\"a\": | [ | 100000 | 64 levels",
                "import --out unused.cimbra | '' | POINT 1 0 0~ | 1200000 | 1000000 lines",
                "record --units g --dt 0.01 | '' | 0.1~ | 6000000 | 2000000"
            })
    void namesTheLimit(String command, String head, String piece, int times, String limit, @TempDir Path folder)
            throws IOException, InterruptedException {
        Path file = Files.writeString(
                folder.resolve("large"), head + piece.replace('~', '\n').repeat(times));
        Cli.Run run = new Cli(folder, List.of("-Xmx160m", "-Duser.language=en"))
                .run(Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(file.toString()))
                        .toArray(String[]::new));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("too-large", limit);
    }
}
