package org.cimbra.tables;

import static org.cimbra.tables.Texts.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cimbra.analysis.AnalysedCase;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.StorySummary;
import org.cimbra.base.Dimension;
import org.cimbra.base.Direction;
import org.cimbra.base.Display;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.model.Combination;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;
import org.cimbra.output.Table;
import org.cimbra.project.Place;
import org.cimbra.solver.Mode;

/** The tables of an analysis that need no norm. */
public final class ModelTables {
    private ModelTables() {}

    public static Table modes(List<Mode> modes) {
        List<Table.Row> rows = new ArrayList<>();
        double sumX = 0;
        double sumY = 0;
        for (Mode mode : modes) {
            sumX += mode.x().massRatio();
            sumY += mode.y().massRatio();
            rows.add(Table.Row.of(
                    Table.number(rows.size() + 1),
                    new Quantity(mode.period(), Dimension.SECONDS),
                    percent(mode.x().massRatio()),
                    percent(mode.y().massRatio()),
                    percent(mode.rz().massRatio()),
                    percent(sumX),
                    percent(sumY)));
        }
        List<Table.Column> columns =
                new ArrayList<>(List.of(NamedTables.column("mode"), NamedTables.column("period", Dimension.SECONDS)));
        Stream.of("massX", "massY", "massRz", "sumX", "sumY")
                .map(NamedTables::column)
                .forEach(columns::add);
        return Table.of("modes", TEXT.get("table.modes"), columns, rows);
    }

    private static Text percent(double share) {
        return Table.number(Math.round(share * 1e5) / 1e3);
    }

    /** From the top down, as the building stands. */
    public static Table stories(List<StorySummary> stories) {
        List<Table.Row> rows = new ArrayList<>();
        for (StorySummary story : stories) {
            Vector3 centre = story.floor().centre();
            rows.add(
                    0,
                    new Table.Row(
                            List.of(
                                    Text.of(story.story().id()),
                                    length(story.story().elevation()),
                                    new Quantity(story.weight(), Dimension.FORCE),
                                    new Quantity(story.floor().mass(), Dimension.MASS),
                                    length(centre.x()),
                                    length(centre.y()),
                                    story.centreOfRigidity()
                                            .map(point -> length(point.x()))
                                            .orElse(Text.EMPTY),
                                    story.centreOfRigidity()
                                            .map(point -> length(point.y()))
                                            .orElse(Text.EMPTY)),
                            new Place.Entry("stories", story.story().id())));
        }
        List<Table.Column> columns = new ArrayList<>(List.of(
                NamedTables.column("story"),
                NamedTables.column("elevation", Dimension.LENGTH),
                NamedTables.column("weight", Dimension.FORCE),
                NamedTables.column("mass", Dimension.MASS)));
        Stream.of("cmX", "cmY", "crX", "crY").forEach(name -> columns.add(NamedTables.column(name, Dimension.LENGTH)));
        return Table.of("story-masses", TEXT.get("table.story-masses"), columns, rows);
    }

    private static Text length(double metres) {
        return new Quantity(metres, Dimension.LENGTH);
    }

    public static Table cases(Analysis analysis) {
        List<Story> stories =
                analysis.stories().stream().map(StorySummary::story).toList();
        List<Table.Row> rows = new ArrayList<>();
        for (AnalysedCase analysed : analysis.cases()) {
            List<Text> cells = new ArrayList<>(List.of(Text.of(analysed.id()), analysed.title()));
            double[] shear = analysed.result().baseShear();
            double roundOff = 1e-9 * Math.max(1000, Math.abs(shear[0]) + Math.abs(shear[1]));
            Arrays.stream(shear)
                    .forEach(force -> cells.add(new Quantity(Math.abs(force) < roundOff ? 0 : force, Dimension.FORCE)));
            for (Direction direction : Direction.values()) {
                OptionalDouble worst = stories.stream()
                        .mapToDouble(story -> analysed.result().maxDrift(story, direction))
                        .max();
                cells.add(worst.isPresent() ? Table.number(worst.getAsDouble()) : Text.EMPTY);
            }
            rows.add(new Table.Row(cells, new Place.Entry("loadCases", analysed.id())));
        }
        return Table.of(
                "base-shears",
                TEXT.get("table.base-shears"),
                List.of(
                        NamedTables.column("case"),
                        NamedTables.column("description"),
                        NamedTables.column("shearX", Dimension.FORCE),
                        NamedTables.column("shearY", Dimension.FORCE),
                        NamedTables.column("worstElasticX"),
                        NamedTables.column("worstElasticY")),
                rows);
    }

    public static Table combinations(List<Combination> combinations) {
        return NamedTables.table(
                "combinations",
                "combination factors clause remark",
                combinations.stream()
                        .map(combination -> Table.Row.of(
                                Text.of(combination.id()),
                                Text.of(sum(combination)),
                                combination.clause().isEmpty()
                                        ? TEXT.get("own-combination")
                                        : Text.of(combination.clause()),
                                combination.overstrength() ? TEXT.get("overstrength") : Text.EMPTY))
                        .toList());
    }

    private static String sum(Combination combination) {
        StringBuilder sum = new StringBuilder();
        combination
                .factors()
                .forEach((id, factor) -> sum.append(factor < 0 ? " − " : sum.isEmpty() ? "" : " + ")
                        .append(Display.rounded(Math.abs(factor)))
                        .append(" (")
                        .append(id)
                        .append(')'));
        return sum.toString().strip();
    }
}
