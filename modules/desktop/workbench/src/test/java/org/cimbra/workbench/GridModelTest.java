package org.cimbra.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.output.Table;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Place;
import org.cimbra.schedules.Schedule;
import org.junit.jupiter.api.Test;

class GridModelTest {
    private static final Display ENGLISH = new Display(Locale.ENGLISH, Units.SI);

    private final GridModel model = new GridModel(
            new Schedule(ModelParts.STORIES, "N"),
            List.of(TestProject.json("{'id': 'N1', 'elevation': 10}"), TestProject.json("{'elevation': 9}")),
            Map.of(new Table.Column(Text.of("result"), Dimension.NONE), id -> Text.of("of " + id)),
            1);

    @Test
    void aRowIsPlacedByItsIdOrElseItsNumber() {
        assertThat(model.place(0)).isEqualTo(new Place.Entry("stories", "N1"));
        assertThat(model.place(1)).isEqualTo(Place.of(List.of("stories", "#2")));
    }

    @Test
    void resultsStandAmongTheKeysAndCannotBeEdited() {
        assertThat(model.getValueAt(0, 1).in(ENGLISH)).isEqualTo("of N1");
        assertThat(IntStream.range(0, 3).mapToObj(column -> model.isCellEditable(0, column)))
                .containsExactly(true, false, true);
    }

    @Test
    void numbersSortByValueAndIdsByTheirNumbers() {
        assertThat(GridModel.order(ENGLISH).compare(model.getValueAt(1, 2), model.getValueAt(0, 2)))
                .isNegative();
        assertThat(Stream.of("N10", "N2", "C3", "N1", "N11", "N100")
                        .map(Text::of)
                        .sorted(GridModel.order(ENGLISH))
                        .map(id -> id.in(ENGLISH)))
                .containsExactly("C3", "N1", "N2", "N10", "N11", "N100");
    }
}
