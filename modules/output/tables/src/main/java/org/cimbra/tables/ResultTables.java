package org.cimbra.tables;

import java.util.ArrayList;
import java.util.List;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.Assessment;
import org.cimbra.output.Table;
import org.cimbra.output.Tabulated;

/** The tables of an analysis that do not belong to one case, in reading order. None is empty. */
public final class ResultTables {
    private ResultTables() {}

    public static List<Table> of(Analysis analysis) {
        List<Table> tables = new ArrayList<>(List.of(
                NormTables.checks(analysis),
                VerdictTables.coverage(analysis.verdict()),
                VerdictTables.building(analysis)));
        analysis.assessment().filter(Assessment::complete).ifPresent(assessment -> {
            tables.add(NormTables.directions(assessment));
            assessment.storyScopes().forEach(scope -> tables.add(NormTables.stories(assessment, scope)));
            tables.addAll(NormTables.sheets(assessment));
            tables.add(NormTables.steps(assessment));
        });
        tables.addAll(List.of(
                ModelTables.modes(analysis.modes()),
                ModelTables.stories(analysis.stories()),
                LoadTables.weightSources(analysis),
                LoadTables.loadPath(analysis),
                ModelTables.cases(analysis),
                ModelTables.combinations(analysis.combinations())));
        Tabulated.of(analysis).forEach(design -> tables.addAll(design.tables()));
        tables.add(NormTables.assumed(analysis));
        analysis.assessment().ifPresent(assessment -> tables.add(NormTables.trace(assessment)));
        tables.removeIf(table -> table.size() == 0);
        return tables;
    }
}
