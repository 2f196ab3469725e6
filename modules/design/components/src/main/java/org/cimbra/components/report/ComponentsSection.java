package org.cimbra.components.report;

import static org.cimbra.components.report.Texts.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.charts.ChartDrawing;
import org.cimbra.components.ComponentDesign;
import org.cimbra.components.ComponentForces;
import org.cimbra.components.MethodResults;
import org.cimbra.norm.ComponentMethod;
import org.cimbra.output.Listing;
import org.cimbra.output.Table;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.NamedSection;
import org.cimbra.output.report.ReportSection;
import org.cimbra.report.CalculationSheet;
import org.cimbra.report.FormulaTypesetter;
import org.openide.util.lookup.ServiceProvider;

/** The criteria, the schedule with its forces, the anchors, the heaviest-loaded component worked out, and the reminders. */
@ServiceProvider(service = ReportSection.class, position = 2100)
public final class ComponentsSection extends NamedSection {
    private static final int MOST_ROWS = 120;

    public ComponentsSection() {
        super(TEXT, "components");
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        List<Block> blocks = new ArrayList<>();
        List<MethodResults> sizings = analysis.design(ComponentDesign.class)
                .map(ComponentDesign::sizings)
                .orElse(List.of());
        for (MethodResults sizing : sizings) {
            boolean governs = sizings.indexOf(sizing) == 0;
            blocks.add(new Block.Heading(
                    governs
                            ? sizing.method().title()
                            : TEXT.get("alongside", sizing.method().title())));
            sizing.trace()
                    .wording()
                    .find("components.lead")
                    .ifPresent(lead -> blocks.add(new Block.Paragraph(FormulaTypesetter.prose(lead))));
            List<ComponentForces> all = new ArrayList<>(sizing.components().values());
            if (all.size() > MOST_ROWS) {
                all.sort(Comparator.comparingDouble(ComponentForces::force).reversed());
                blocks.add(new Block.Paragraph(TEXT.get("largest-first", all.size())));
            }
            List<ComponentMethod.Type> rows = all.stream()
                    .flatMap(sized -> sized.type().stream())
                    .distinct()
                    .toList();
            blocks.add(new Block.Tabular(types(rows)));
            blocks.add(new Block.Tabular(
                    columns(
                            ComponentDesign.listing("component-forces", all)
                                    .text(
                                            "type",
                                            sized -> sized.type()
                                                    .map(type -> String.valueOf(rows.indexOf(type) + 1))
                                                    .orElse("")),
                            sizing,
                            governs),
                    MOST_ROWS));
            if (governs) {
                blocks.addAll(details(all));
            }
        }
        if (!sizings.isEmpty()) {
            blocks.add(new Block.Figures(List.of(
                    new Block.Figure(TEXT.get("chart"), new ChartDrawing(ForceChart.of(analysis, display), 200)))));
        }
        return blocks;
    }

    private static Table types(List<ComponentMethod.Type> rows) {
        return Listing.of(TEXT, "component-types", rows)
                .number("number", Dimension.NONE, type -> rows.indexOf(type) + 1)
                .cell("row", ComponentMethod.Type::name)
                .cell("factors", ComponentMethod.Type::factors)
                .text("clause", ComponentMethod.Type::clause)
                .table();
    }

    /** The pure factors that some force was multiplied by, then the results. */
    private static Table columns(Listing<ComponentForces> table, MethodResults sizing, boolean governs) {
        Map<String, TracedValue> shown = new LinkedHashMap<>();
        table.objects()
                .forEach(sized -> sized.values().own().stream()
                        .filter(value -> value.name().matches("thetaC|thetaI|Ip|heightRatio"))
                        .forEach(value -> shown.putIfAbsent(value.name(), value)));
        for (String name : governs ? List.of("Fp", "Fv", "displacement", "fixingDisplacement") : List.of("Fp", "Fv")) {
            table.objects().stream()
                    .flatMap(sized -> sized.values().find(name).stream())
                    .findFirst()
                    .ifPresent(value -> shown.put(name, value));
        }
        shown.forEach((name, value) -> table.cell(
                FormulaTypesetter.symbol(value.symbol()),
                value.dimension(),
                sized -> sizing.cell(sized.component().id(), name)));
        return table.table().withoutBlankColumns();
    }

    private static List<Block> details(List<ComponentForces> all) {
        List<Block> blocks = new ArrayList<>();
        List<ComponentForces> anchored = all.stream()
                .filter(sized -> sized.values().find("anchorTension").isPresent())
                .toList();
        if (!anchored.isEmpty()) {
            Listing<ComponentForces> table = ComponentDesign.listing("component-anchors", anchored);
            for (String name : List.of(
                    "anchorCount",
                    "Fa",
                    "anchorTension",
                    "anchorShear",
                    "tensionStrength",
                    "shearStrength",
                    "anchorRatio")) {
                anchored.stream()
                        .flatMap(sized -> sized.values().find(name).stream())
                        .findFirst()
                        .ifPresent(value -> table.cell(
                                value.symbol().isEmpty() ? TEXT.get("ratio") : FormulaTypesetter.symbol(value.symbol()),
                                value.dimension(),
                                sized -> sized.values().cell(name)));
            }
            blocks.add(new Block.Paragraph(TEXT.get("anchors")));
            blocks.add(new Block.Tabular(table.table().withoutBlankColumns(), MOST_ROWS));
        }
        (anchored.isEmpty() ? all : anchored)
                .stream()
                        .filter(ComponentForces::isRequired)
                        .max(Comparator.comparingDouble(ComponentForces::force))
                        .ifPresent(sized -> blocks.add(CalculationSheet.of(
                                "component-working",
                                TEXT.get("worked", sized.component().id()),
                                sized.values().withInputs(),
                                UnaryOperator.identity())));
        Map<String, Map.Entry<Text, List<String>>> reminders = new LinkedHashMap<>();
        all.forEach(sized -> sized.reminders()
                .forEach(reminder -> reminders
                        .computeIfAbsent(reminder.english(), key -> Map.entry(reminder, new ArrayList<>()))
                        .getValue()
                        .add(sized.component().id())));
        blocks.add(new Block.Tabular(Listing.of(TEXT, "component-reminders", List.copyOf(reminders.values()))
                .cell("rule", Map.Entry::getKey)
                .cell(
                        "applies",
                        rule -> rule.getValue().size() <= 12
                                ? Text.of(String.join(", ", rule.getValue()))
                                : TEXT.get(
                                        "and-more",
                                        rule.getValue().subList(0, 10),
                                        rule.getValue().size() - 10))
                .table()));
        return blocks;
    }
}
