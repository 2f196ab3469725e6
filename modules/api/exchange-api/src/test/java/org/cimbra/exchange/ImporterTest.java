package org.cimbra.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.cimbra.base.Text;
import org.junit.jupiter.api.Test;
import org.openide.util.lookup.ServiceProvider;

public class ImporterTest {
    private abstract static class Unread implements Importer {
        @Override
        public Text name() {
            return Text.EMPTY;
        }

        @Override
        public ImportedModel read(Path file) {
            throw new UnsupportedOperationException();
        }
    }

    @ServiceProvider(service = Importer.class, position = 1)
    public static final class First extends Unread {
        @Override
        public List<String> extensions() {
            return List.of("e2k");
        }
    }

    @ServiceProvider(service = Importer.class, position = 2)
    public static final class Second extends Unread {
        @Override
        public List<String> extensions() {
            return List.of("s2k", "$2k");
        }
    }

    @Test
    void aFileGoesToTheImporterOfItsExtensionOrElseToTheFirst() {
        assertThat(Importer.of(Path.of("Torre.$2K"))).isInstanceOf(Second.class);
        assertThat(Importer.of(Path.of("torre.s2k.txt"))).isInstanceOf(First.class);
    }
}
