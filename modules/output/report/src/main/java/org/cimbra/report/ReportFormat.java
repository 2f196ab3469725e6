package org.cimbra.report;

import static org.cimbra.report.Texts.TEXT;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.document.WholeFile;
import org.openide.util.Lookup;

/** A kind of file that a report is written as, registered with {@code @ServiceProvider}. */
public interface ReportFormat {
    /** In lower case, without its dot. */
    String extension();

    Text name();

    void write(Report report, OutputStream out, Consumer<Diagnostic> notes) throws IOException;

    static List<ReportFormat> installed() {
        return List.copyOf(Lookup.getDefault().lookupAll(ReportFormat.class));
    }

    /** The format that a file's name asks for. Throws {@link InputException} if there is none. */
    static ReportFormat of(Path file) {
        return installed().stream()
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + format.extension()))
                .findFirst()
                .orElseThrow(() -> new InputException(TEXT.get(
                        "unknown-format",
                        file.toString(),
                        installed().stream()
                                .map(format -> "." + format.extension())
                                .toList())));
    }

    /** Replaces the file only once the new report is whole. Throws {@link InputException} if it cannot. */
    default void save(Report report, Path file, Consumer<Diagnostic> notes) {
        WholeFile.write(file, out -> write(report, out, notes));
    }
}
