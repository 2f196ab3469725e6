package org.cimbra.report.sections;

import static org.cimbra.report.sections.Texts.TEXT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.trace.Content;
import org.cimbra.analysis.trace.Scope;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.analysis.trace.Wording;
import org.cimbra.base.Display;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.base.TypedNumber;
import org.cimbra.output.Listing;
import org.cimbra.output.Table;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.NamedSection;
import org.cimbra.output.report.ReportSection;
import org.cimbra.output.report.Span;
import org.cimbra.output.report.Typeset;
import org.cimbra.report.CalculationSheet;
import org.cimbra.report.FormulaTypesetter;
import org.cimbra.report.Rewording;
import org.openide.util.lookup.ServiceProvider;

/** The overridden and the assumed values, which whoever signs must check against the printed norm. */
@ServiceProvider(service = ReportSection.class, position = 200)
public final class ReviewSection extends NamedSection {
    public ReviewSection() {
        super(TEXT, "assumed");
    }

    @Override
    public boolean isRequired() {
        return true;
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        if (analysis.traces().isEmpty()) {
            return List.of();
        }
        Function<TracedValue, Wording> wording = analysis::wording;
        Rewording rewording = Rewording.of(analysis);
        List<TracedValue> overridden = analysis.review().values().stream()
                .filter(value -> value.origin().isOverride())
                .toList();
        List<TracedValue> assumed = analysis.review().assumed();
        return List.of(
                new Block.Paragraph(TEXT.get(overridden.isEmpty() ? "overridden.none" : "overridden.lead")),
                new Block.Tabular(
                        overrides(overridden, wording, ReviewSection::exact),
                        overrides(overridden, wording, cell -> cell),
                        Integer.MAX_VALUE,
                        List.of()),
                new Block.Paragraph(TEXT.get(assumed.isEmpty() ? "assumed.none" : "assumed.lead")),
                new Block.Tabular(
                        Table.of(
                                "assumed",
                                TEXT.get("assumed"),
                                Table.columns(TEXT, "quantity used clause"),
                                rows(assumed, wording, display)),
                        CalculationSheet.data("assumed", TEXT.get("assumed"), assumed, rewording),
                        Integer.MAX_VALUE,
                        List.of(40.0, 35.0, 25.0)));
    }

    private static Table overrides(
            List<TracedValue> overridden, Function<TracedValue, Wording> wording, UnaryOperator<Text> number) {
        return Listing.of(TEXT, "overridden", overridden)
                .cell("quantity", TracedValue::label)
                .cell("scope", value -> wording.apply(value).scope(value.scope()))
                .cell("used", number::apply)
                .cell(
                        "replaced",
                        value -> value.replaced().map(ReviewSection::cell).orElse(Text.of("—")))
                .cell("unit", Table::unit)
                .cell("remark", TracedValue::note)
                .cell(
                        "source",
                        value -> Typeset.of(Text.of(value.basis().clause())).over(value.standing()))
                .table()
                .withoutBlankColumns();
    }

    /** With every digit that the engineer typed. */
    private static Text exact(Text cell) {
        return display -> Table.number(cell, display.units()).stream()
                .mapToObj(number -> TypedNumber.write(new BigDecimal(number, new MathContext(8)).doubleValue()))
                .findFirst()
                .orElseGet(() -> cell.in(display));
    }

    private static Text cell(Content content) {
        return content instanceof Content.Amount amount ? new Quantity(amount.si(), amount.dimension()) : content;
    }

    /** A rule that both directions and all limit states share takes one row. */
    private static List<Table.Row> rows(
            List<TracedValue> assumed, Function<TracedValue, Wording> wordingOf, Display display) {
        Map<String, List<TracedValue>> rules = assumed.stream()
                .collect(Collectors.groupingBy(
                        value -> value.scope().module() + value.name() + value.basis(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return rules.values().stream()
                .map(values -> {
                    TracedValue first = values.get(0);
                    Wording wording = wordingOf.apply(first);
                    Text doubt = first.basis().doubtful() ? first.standing() : Text.EMPTY;
                    Text label = first.scope().direction().isPresent()
                                    && first.scope().group().isPresent()
                                    && values.stream()
                                            .allMatch(value -> value.scope()
                                                    .group()
                                                    .equals(first.scope().group()))
                            ? Typeset.of(first.label())
                                    .over(wording.scope(first.scope().groupAlone()))
                            : first.label();
                    return Table.Row.of(
                            label,
                            used(values, wording, display),
                            Typeset.of(Text.of(first.basis().clause())).over(doubt));
                })
                .toList();
    }

    private static Text used(List<TracedValue> values, Wording wording, Display display) {
        Map<String, List<TracedValue>> alike = values.stream()
                .collect(Collectors.groupingBy(
                        value -> rule(value).in(display), LinkedHashMap::new, Collectors.toList()));
        boolean oneGroup =
                values.stream().map(value -> value.scope().group()).distinct().count() == 1;
        List<Text> lines = new ArrayList<>();
        alike.values().forEach(same -> {
            Text where = Text.join(
                    ", ",
                    same.stream()
                            .map(value -> brief(value.scope(), oneGroup, wording))
                            .toList());
            lines.add(Text.of(lines.isEmpty() ? "" : "\n"));
            lines.add(rule(same.get(0)));
            lines.add(
                    alike.size() == 1 || where.english().replace(",", "").isBlank()
                            ? Text.EMPTY
                            : Typeset.of(Text.of(" ("), where, Text.of(")")).styled(Span.Style.ASIDE));
        });
        return Typeset.of(lines.toArray(Text[]::new));
    }

    private static Text brief(Scope scope, boolean oneGroup, Wording wording) {
        return Text.join(
                " ",
                Stream.concat(
                                scope.direction().map(direction -> Text.of(direction.name())).stream(),
                                scope
                                        .group()
                                        .filter(group -> !oneGroup)
                                        .map(group -> wording.scope(Scope.GENERAL.under(group)))
                                        .stream())
                        .toList());
    }

    /** What is assumed of a formula is the formula, not its result. */
    private static Text rule(TracedValue value) {
        if (value.formula().isPresent()) {
            return FormulaTypesetter.symbolic(value);
        }
        if (value.scope().item().isPresent()) {
            return TEXT.get("by-item");
        }
        return value.scope().story().isPresent() ? TEXT.get("by-story") : FormulaTypesetter.worked(value);
    }
}
