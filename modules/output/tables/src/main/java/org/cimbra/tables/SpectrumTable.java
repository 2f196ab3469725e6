package org.cimbra.tables;

import static org.cimbra.tables.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cimbra.base.Dimension;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.norm.Spectrum;
import org.cimbra.output.Table;

/** Spectra by period, a column for each. */
public final class SpectrumTable {
    private SpectrumTable() {}

    public static Table of(List<Spectrum> spectra, List<Double> periods) {
        List<Table.Column> columns = new ArrayList<>(List.of(NamedTables.column("period", Dimension.SECONDS)));
        spectra.forEach(spectrum -> columns.add(new Table.Column(spectrum.title(), Dimension.G)));
        return new Table("spectrum", TEXT.get("table.spectrum"), columns, periods.size(), index -> {
            double period = periods.get(index);
            List<Text> cells = new ArrayList<>(List.of(new Quantity(period, Dimension.SECONDS)));
            spectra.forEach(spectrum -> cells.add(new Quantity(spectrum.at(period), Dimension.G)));
            return new Table.Row(cells);
        });
    }

    /** Period and acceleration in g, as the function file that ETABS and SAP2000 read. */
    public static String functionFile(Spectrum spectrum, List<Double> periods) {
        return periods.stream()
                .map(period -> String.format(Locale.ROOT, "%.6f\t%.6f\r\n", period, spectrum.at(period)))
                .collect(Collectors.joining());
    }
}
