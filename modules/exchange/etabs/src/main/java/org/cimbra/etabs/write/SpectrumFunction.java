package org.cimbra.etabs.write;

import static org.cimbra.etabs.write.Texts.TEXT;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.Exporter;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.norm.Spectrum;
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
        return text(spectrum, spectrum.periods(10, 0.02));
    }

    public static String text(Spectrum spectrum, List<Double> periods) {
        return periods.stream()
                .map(period -> String.format(Locale.ROOT, "%.6f\t%.6f\r\n", period, spectrum.at(period)))
                .collect(Collectors.joining());
    }
}
