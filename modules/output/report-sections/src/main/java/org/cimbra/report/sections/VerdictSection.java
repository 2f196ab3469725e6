package org.cimbra.report.sections;

import static org.cimbra.report.sections.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.CoverageEntry;
import org.cimbra.analysis.ProjectVerdict;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.model.Story;
import org.cimbra.norm.Verdict;
import org.cimbra.output.Listing;
import org.cimbra.output.Table;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.NamedSection;
import org.cimbra.output.report.ReportSection;
import org.cimbra.output.report.Span;
import org.cimbra.output.report.Typeset;
import org.cimbra.report.CheckTable;
import org.cimbra.report.Rewording;
import org.cimbra.tables.VerdictTables;
import org.openide.util.lookup.ServiceProvider;

/** One sentence that says how the building stands, then every check, and every requirement that was not checked. */
@ServiceProvider(service = ReportSection.class, position = 100)
public final class VerdictSection extends NamedSection {
    public VerdictSection() {
        super(TEXT, "verdict");
    }

    @Override
    public boolean isRequired() {
        return true;
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        ProjectVerdict verdict = analysis.verdict();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Callout(
                Typeset.of(verdict).styled(Span.Style.BOLD), verdict.state().tone()));
        analysis.building()
                .ifPresent(building -> analysis.value("Ws")
                        .ifPresent(weight -> blocks.add(new Block.Paragraph(TEXT.get(
                                building.base().story().isPresent() ? "verdict.above-story" : "verdict.above-foot",
                                building.base().story().map(Story::id).orElse(""),
                                building.aboveBase().size(),
                                weight)))));
        Rewording rewording = Rewording.of(analysis);
        blocks.add(CheckTable.of(
                TEXT.get("checks"),
                analysis.checks().stream()
                        .filter(check -> check.verdict() != Verdict.NOT_CHECKED)
                        .toList(),
                rewording));
        blocks.add(entries("open", verdict.open(), rewording));
        blocks.add(entries("by-others", verdict.byOthers(), rewording));
        blocks.add(entries(
                "not-required",
                verdict.coverage().stream()
                        .filter(entry -> entry.state() == CoverageEntry.State.NOT_REQUIRED)
                        .toList(),
                rewording));
        blocks.add(new Block.Data(VerdictTables.coverage(verdict)));
        long warnings = BasisSection.warnings(analysis).stream()
                .filter(note -> note.severity() == Diagnostic.Severity.WARNING)
                .count();
        List<Text> reservations = new ArrayList<>();
        if (!analysis.review().values().isEmpty()) {
            reservations.add(TEXT.get("verdict.review"));
        }
        if (warnings > 0) {
            reservations.add(TEXT.get("verdict.warnings", warnings));
        }
        reservations.add(TEXT.get(analysis.checks().isEmpty() ? "verdict.no-norm" : "verdict.scope"));
        blocks.add(new Block.Paragraph(Text.join(" ", reservations)));
        return blocks;
    }

    private static Block entries(String id, List<CoverageEntry> entries, Rewording rewording) {
        Table table = Listing.of(TEXT, id, entries)
                .cell(
                        "requirement",
                        entry -> Typeset.of(VerdictTables.subject(entry)).over(Text.of(entry.clause())))
                .cell(
                        id.equals("by-others") ? "engineer-note" : "reason",
                        entry -> entry.note().isEmpty()
                                ? rewording.apply(entry.reason())
                                : Typeset.of(Text.of(entry.note())).over(rewording.apply(entry.reason())))
                .table();
        return new Block.Tabular(table, table, Integer.MAX_VALUE, List.of(40.0, 60.0));
    }
}
