package org.cimbra.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.InputException;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    private static final Display DISPLAY = new Display(Locale.ENGLISH, new Units(ForceUnit.KN, LengthUnit.M));

    @Test
    void aFileNameStaysInTheFolderAndOffOtherFiles() {
        Set<String> taken = new HashSet<>();
        assertThat(Stream.of("../a\\b:c", "EX+e", "ex+E", "Año-1", "x".repeat(99), "x".repeat(98))
                        .map(name -> OutputFolder.unusedName(name, taken)))
                .containsExactly("___a_b_c", "EX+e", "ex+E_", "Año-1", "x".repeat(60), "x".repeat(60) + "_");
    }

    @Test
    void writesATableIntoANewFolder(@TempDir Path parent) throws IOException {
        Table table = Table.of(
                "t",
                Text.EMPTY,
                List.of(new Table.Column(Text.of("V"), Dimension.FORCE)),
                List.of(Table.Row.of(new Quantity(1234.5678, Dimension.FORCE))));
        new OutputFolder(parent.resolve("a/b"), DISPLAY).table("t.csv", List.of(table, table));
        assertThat(Files.readAllLines(parent.resolve("a/b/t.csv")))
                .containsExactly("\uFEFFV (kN)", "1.2345678", "1.2345678");
    }

    @Test
    void aFolderThatCannotBeMadeIsNamed(@TempDir Path parent) throws IOException {
        Path file = Files.createFile(parent.resolve("taken"));
        assertThatThrownBy(() -> new OutputFolder(file, DISPLAY).text("a.txt", "a"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("taken");
    }
}
