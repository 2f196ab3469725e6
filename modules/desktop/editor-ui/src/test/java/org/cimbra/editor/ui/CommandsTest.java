package org.cimbra.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.Action;
import org.cimbra.editing.Selection;
import org.cimbra.project.Place;
import org.cimbra.workbench.Destination;
import org.cimbra.workbench.Workbench;
import org.junit.jupiter.api.Test;
import org.openide.util.ContextAwareAction;
import org.openide.util.Lookup;
import org.openide.util.lookup.Lookups;

class CommandsTest {
    private static List<String> suiting(String list) {
        Lookup context = Lookups.singleton(new Selection(Set.of(new Place.Entry(list, "1"))));
        return Stream.of(
                        EditCommands.move(),
                        EditCommands.replicate(),
                        EditCommands.delete(),
                        AssignCommands.section(),
                        AssignCommands.walls(),
                        AssignCommands.supports(),
                        AssignCommands.slabLoad(),
                        AssignCommands.lineLoad())
                .map(action -> ((ContextAwareAction) action).createContextAwareInstance(context))
                .filter(Action::isEnabled)
                .map(action -> String.valueOf(action.getValue(Action.NAME)))
                .toList();
    }

    private static List<String> named(String... keys) {
        return Stream.of(keys).map(key -> Workbench.say(Texts.TEXT.get(key))).toList();
    }

    @Test
    void eachKindOfObjectEnablesItsOwnCommands() {
        assertThat(suiting("members"))
                .isEqualTo(named("move", "replicate", "delete", "assign.section", "assign.line-load"));
        assertThat(suiting("walls")).isEqualTo(named("move", "replicate", "delete", "assign.walls"));
        assertThat(suiting("slabs")).isEqualTo(named("move", "replicate", "delete", "assign.slab-load"));
        assertThat(suiting("joints")).isEqualTo(named("move", "delete", "assign.supports"));
        assertThat(suiting("stories")).isEmpty();
    }

    @Test
    void nothingIsEnabledWithoutAProject() {
        assertThat(List.of(EditCommands.move(), EditCommands.addStory(), EditCommands.removeUnderlay()))
                .noneMatch(Action::isEnabled);
    }

    @Test
    void theEditorShowsWhatItDraws() {
        assertThat(Destination.of(new Place.Entry("walls", "M1")).windowId()).isEqualTo("editor");
        assertThat(Destination.of(new Place.Entry("sections", "V")).windowId()).isEqualTo(Destination.TREE);
    }
}
