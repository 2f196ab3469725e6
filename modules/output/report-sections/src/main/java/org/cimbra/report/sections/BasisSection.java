package org.cimbra.report.sections;

import static org.cimbra.report.sections.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.output.Table;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.NamedSection;
import org.cimbra.output.report.ReportSection;
import org.cimbra.report.Provenance;
import org.cimbra.report.Rewording;
import org.cimbra.tables.NormTables;
import org.openide.util.lookup.ServiceProvider;

/** The norm, the program and the conventions, with the analysis's warnings and the norm's own list of steps. */
@ServiceProvider(service = ReportSection.class, position = 300)
public final class BasisSection extends NamedSection {
    /** What the other required sections already say. */
    private static final Set<String> SAID =
            Set.of("assumed-value", "project-override", "office-override", "doubtful-limit");

    public BasisSection() {
        super(TEXT, "basis");
    }

    @Override
    public boolean isRequired() {
        return true;
    }

    @Override
    public boolean beginsPage() {
        return false;
    }

    static List<Diagnostic> warnings(Analysis analysis) {
        return analysis.diagnostics().stream()
                .filter(note -> !SAID.contains(note.code()))
                .toList();
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        Rewording rewording = Rewording.of(analysis);
        Units units = display.units();
        List<Table.Row> facts = new ArrayList<>();
        analysis.assessment()
                .ifPresent(
                        assessment -> facts.add(fact("norm", assessment.norm().title())));
        facts.add(fact("program", Text.of(Provenance.program())));
        facts.add(fact("fingerprint", TEXT.get("basis.fingerprint.is", Provenance.fingerprint(analysis.project()))));
        facts.add(fact(
                "units",
                TEXT.get(
                        "basis.units.is", units.force().symbol(), units.length().symbol())));
        facts.add(fact("analysis", TEXT.get("basis.analysis.is")));
        facts.add(fact("axes", TEXT.get("basis.axes.is")));
        facts.add(fact("rounding", TEXT.get("basis.rounding.is")));
        analysis.assessment().ifPresent(assessment -> facts.add(fact("standing", TEXT.get("basis.standing.is"))));
        Table basis = Table.of("basis", TEXT.get("section.basis"), Table.columns(TEXT, "subject description"), facts);
        List<Block> blocks =
                new ArrayList<>(List.of(new Block.Tabular(basis, basis, Integer.MAX_VALUE, List.of(20.0, 80.0))));
        Table warnings = Table.of(
                "warnings",
                TEXT.get("warnings"),
                Table.columns(TEXT, "kind description"),
                warnings(analysis).stream()
                        .map(note -> Table.Row.of(
                                TEXT.get("severity." + note.severity().key()), rewording.apply(note.message())))
                        .toList());
        blocks.add(new Block.Tabular(warnings, warnings, Integer.MAX_VALUE, List.of(13.0, 87.0)));
        analysis.assessment()
                .ifPresent(assessment -> blocks.add(new Block.Tabular(NormTables.steps(assessment)
                        .mapping(0, clause -> shown -> clause.in(shown).replace(' ', '\u00A0'))
                        .mapping(3, rewording))));
        return blocks;
    }

    private static Table.Row fact(String key, Text value) {
        return Table.Row.of(TEXT.get("basis." + key), value);
    }
}
