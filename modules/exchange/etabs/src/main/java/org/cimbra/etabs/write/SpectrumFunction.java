package org.cimbra.etabs.write;

import static org.cimbra.etabs.write.Texts.TEXT;

import java.util.function.Consumer;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.exchange.Exporter;
import org.cimbra.norm.Spectrum;
import org.cimbra.tables.SpectrumTable;
import org.openide.util.lookup.ServiceProvider;

/** The elastic design spectrum in g, not divided by R, as the function file that ETABS and SAP2000 read. */
@ServiceProvider(service = Exporter.class, position = 20)
public final class SpectrumFunction implements Exporter {
    @Override
    public String extension() {
        return "txt";
    }

    @Override
    public Text name() {
        return TEXT.get("spectrum");
    }

    @Override
    public String text(Analysis analysis, Consumer<Diagnostic> notes) {
        Spectrum spectrum = analysis.assessment()
                .orElseThrow(() -> new InputException(TEXT.get("no-spectrum")))
                .spectra()
                .get(0);
        notes.accept(Diagnostic.info("exported", TEXT.get("elastic")));
        return SpectrumTable.functionFile(spectrum, spectrum.periods(10, 0.02));
    }
}
