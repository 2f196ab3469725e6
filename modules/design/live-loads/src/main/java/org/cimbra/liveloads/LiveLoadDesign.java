package org.cimbra.liveloads;

import static org.cimbra.liveloads.Texts.TEXT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.analysis.AnalysedCase;
import org.cimbra.analysis.loads.LiveLoading;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.model.EndForce;
import org.cimbra.model.Member;
import org.cimbra.output.JsonOutput;
import org.cimbra.output.Listing;
import org.cimbra.output.Table;
import org.cimbra.output.Tabulated;
import org.cimbra.project.Place;

/** The patterns of a project's live loads with their solved cases, and each member's reduction. */
final class LiveLoadDesign implements LiveLoading, Tabulated {
    /** {@code downward} is the live load that the pattern leaves on the building. */
    record Arrangement(Pattern pattern, Text description, double downward) {}

    final List<Reduction> reductions;
    final Trace trace;

    private final List<Arrangement> arrangements;
    private final List<AnalysedCase> cases;
    private final Map<String, List<Reduction>> byMember;

    LiveLoadDesign(List<Arrangement> arrangements, List<AnalysedCase> cases, List<Reduction> reductions, Trace trace) {
        this.arrangements = List.copyOf(arrangements);
        this.cases = List.copyOf(cases);
        this.reductions = List.copyOf(reductions);
        this.trace = trace;
        byMember = reductions.stream()
                .collect(Collectors.groupingBy(each -> each.member().id(), LinkedHashMap::new, Collectors.toList()));
    }

    @Override
    public List<Trace> traces() {
        return List.of(trace);
    }

    @Override
    public List<AnalysedCase> cases() {
        return cases;
    }

    @Override
    public List<Pattern> patterns() {
        return arrangements.stream().map(Arrangement::pattern).toList();
    }

    @Override
    public double reduction(Member member, String caseId, EndForce force) {
        for (Reduction reduction : byMember.getOrDefault(member.id(), List.of())) {
            if (reduction.appliesTo(caseId, force)) {
                return reduction.factor().number();
            }
        }
        return 1;
    }

    @Override
    public List<Table> tables() {
        return Stream.of(patternTable(), reductionTable())
                .filter(table -> table.size() > 0)
                .toList();
    }

    Table patternTable() {
        return Listing.of(TEXT, "live-patterns", arrangements)
                .text("pattern", each -> each.pattern.id())
                .cell("loaded", Arrangement::description)
                .number("downward", Dimension.FORCE, Arrangement::downward)
                .text("cases", each -> String.join(", ", each.pattern.cases().values()))
                .table();
    }

    Table reductionTable() {
        return Listing.of(TEXT, "live-reduction", reductions)
                .text("member", each -> each.member().id())
                .text("cases", each -> String.join(", ", each.cases()))
                .number("area", Dimension.AREA, each -> each.area().number())
                .number("KLL", Dimension.NONE, each -> each.elementFactor().number())
                .number("floors", Dimension.NONE, each -> each.floors().number())
                .number("factor", Dimension.NONE, each -> each.factor().number())
                .text("forces", each -> BeamRuns.isColumn(each.member()) ? "P" : "V2, M3")
                .text("clause", each -> each.factor().basis().clause())
                .cell("standing", each -> each.factor().standing())
                .about(each -> new Place.Entry("members", each.member().id()))
                .table();
    }

    @Override
    public void write(JsonOutput out, Display display) {
        out.object(LiveLoadsModule.SETTINGS.key(), () -> {
            out.objects("patterns", arrangements, each -> {
                out.put("id", each.pattern.id());
                out.put("description", each.description.in(display));
                out.object("cases", () -> each.pattern.cases().forEach(out::put));
            });
            out.object(
                    "items",
                    () -> byMember.forEach((id, own) -> out.object(
                            id,
                            () -> own.forEach(each -> out.object(each.kind().key(), () -> {
                                out.texts("cases", each.cases());
                                out.put(
                                        "area",
                                        display.units().fromSi(each.area().number(), Dimension.AREA));
                                out.put("KLL", each.elementFactor().number());
                                out.put("floors", each.floors().number());
                                out.put("factor", each.factor().number());
                                out.put("clause", each.factor().basis().clause());
                                out.put(
                                        "standing",
                                        each.factor().basis().standing().key());
                            })))));
        });
    }
}
