package org.cimbra.charts;

import java.util.List;
import java.util.Map;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Display;
import org.jfree.chart.JFreeChart;
import org.openide.util.Lookup;

/** A service that has charts of a module's results, for a folder of files. */
public interface ChartSource {
    /** By a name for the file; none where it does not apply. */
    Map<String, JFreeChart> charts(Analysis analysis, Display display);

    static List<ChartSource> installed() {
        return List.copyOf(Lookup.getDefault().lookupAll(ChartSource.class));
    }
}
