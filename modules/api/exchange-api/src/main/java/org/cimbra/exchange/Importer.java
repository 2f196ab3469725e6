package org.cimbra.exchange;

import static org.cimbra.exchange.Texts.TEXT;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.openide.util.Lookup;

/** A service that makes a project of another program's model. It holds no state. */
public interface Importer {
    /** In lower case, without their dots. */
    List<String> extensions();

    /** What its files are called in a file dialog. */
    Text name();

    /** Throws {@link InputException}, naming the place, if the file is not a whole model. */
    ImportedModel read(Path file);

    static List<Importer> installed() {
        return List.copyOf(Lookup.getDefault().lookupAll(Importer.class));
    }

    /** The importer of a file's extension. A file with an unknown one goes to the first, which says if it cannot read it. */
    static Importer of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        List<Importer> all = installed();
        return all.stream()
                .filter(importer ->
                        importer.extensions().stream().anyMatch(extension -> name.endsWith("." + extension)))
                .findFirst()
                .or(() -> all.stream().findFirst())
                .orElseThrow(() -> new InputException(
                        Diagnostic.error("missing-module", TEXT.get("no-importer", file.toString()))));
    }
}
