package org.cimbra.report.sections;

import static org.cimbra.report.sections.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.ProjectVerdict;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.NamedSection;
import org.cimbra.output.report.ReportSection;
import org.cimbra.output.report.Span;
import org.cimbra.output.report.Typeset;
import org.cimbra.report.CheckTable;
import org.cimbra.report.Rewording;
import org.openide.util.lookup.ServiceProvider;

/** Every check on one page, under one sentence that says how they went. */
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
        blocks.add(CheckTable.of(TEXT.get("checks"), analysis.checks(), Rewording.of(analysis)));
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
}
