package org.cimbra.exchange;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.document.WholeFile;
import org.openide.util.Lookup;

/** A service that writes an analysed project for another program. */
public interface Exporter {
    /** In lower case, without its dot. */
    String extension();

    Text name();

    /** What the other program will not get goes to the notes. */
    String text(Analysis analysis, Consumer<Diagnostic> notes);

    default Charset charset() {
        return StandardCharsets.UTF_8;
    }

    /** Throws {@link InputException} if the analysis has errors or the file cannot be written. */
    default void save(Analysis analysis, Path file, Consumer<Diagnostic> notes) {
        byte[] bytes = text(analysis.usable(), notes).getBytes(charset());
        WholeFile.write(file, out -> out.write(bytes));
    }

    static List<Exporter> installed() {
        return List.copyOf(Lookup.getDefault().lookupAll(Exporter.class));
    }
}
