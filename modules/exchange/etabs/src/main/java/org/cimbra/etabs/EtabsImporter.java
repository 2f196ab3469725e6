package org.cimbra.etabs;

import static org.cimbra.etabs.Texts.TEXT;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Text;
import org.cimbra.exchange.ImportedModel;
import org.cimbra.exchange.Importer;
import org.cimbra.project.Findings;
import org.openide.util.lookup.ServiceProvider;

/** ETABS text models. It also claims the binary {@code .edb}, to say how to export that as text. */
@ServiceProvider(service = Importer.class, position = 10)
public final class EtabsImporter implements Importer {
    @Override
    public List<String> extensions() {
        return List.of("e2k", "$et", "edb");
    }

    @Override
    public Text name() {
        return TEXT.get("etabs");
    }

    @Override
    public ImportedModel read(Path file) {
        EtabsImport model = EtabsImport.read(file);
        Findings problems = new Findings();
        Optional<Diagnostic> totals = model.totals(problems);
        return new ImportedModel(
                model.project(),
                new ImportedModel.Counts(
                        model.stories(),
                        model.heightMetres(),
                        model.frameObjects(),
                        model.wallObjects(),
                        model.floorObjects()),
                model.summary(),
                model.notes(),
                totals,
                problems.list().stream().filter(Diagnostic::isError).toList());
    }
}
