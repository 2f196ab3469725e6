package org.cimbra.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.ActionEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import javax.swing.Action;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.cimbra.base.Text;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.editing.Selection;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Part;
import org.cimbra.project.Place;
import org.cimbra.session.Session;
import org.junit.jupiter.api.Test;
import org.openide.util.ContextAwareAction;
import org.openide.util.Lookup;

class SelectionActionTest {
    private static final Place WALL = new Place.Entry("walls", "M1");

    private final Session session = new Session(TestProject.analyser(), Runnable::run, work -> {});
    private final Lookup context = SelectionContext.following(session);
    private final List<Selection> given = new ArrayList<>();

    private Action on(Part list) {
        return new SelectionAction(Text.of(list.key()), given::add, list);
    }

    private void open() {
        session.openUnsaved(TestProject.of("'name': 'a'").project());
    }

    @Test
    void theContextHoldsTheSelectionWhileAProjectIsOpen() {
        assertThat(context.lookup(Selection.class)).isNull();
        open();
        session.select(WALL);
        assertThat(context.lookup(Selection.class)).isEqualTo(new Selection(Set.of(WALL)));
        assertThat(context.lookup(Place.Entry.class)).isEqualTo(WALL);
        session.close();
        assertThat(context.lookupAll(Object.class)).isEmpty();
    }

    @Test
    void anActionFollowsItsContextAndIsGivenTheSelection() {
        Action action = ((ContextAwareAction) on(ModelParts.WALLS)).createContextAwareInstance(context);
        ActionEvent click = new ActionEvent(this, 0, "");
        open();
        assertThat(action.isEnabled()).isFalse();
        session.select(WALL);
        assertThat(action.isEnabled()).isTrue();
        action.actionPerformed(click);
        session.select(new Place.Entry("slabs", "M1"));
        assertThat(action.isEnabled()).isFalse();
        action.actionPerformed(click);
        assertThat(given).containsExactly(new Selection(Set.of(WALL)));
    }

    @Test
    void aContextMenuLeavesOutWhatDoesNotSuit() {
        open();
        session.select(WALL);
        List<Action> edit =
                Arrays.asList(on(ModelParts.SLABS), null, on(ModelParts.WALLS), null, on(ModelParts.JOINTS));
        List<Action> assign = List.of(on(ModelParts.MEMBERS));
        assertThat(ModelMenus.items(edit, assign, context, true))
                .extracting(item -> ((JMenuItem) item).getText())
                .containsExactly("walls");
        assertThat(ModelMenus.items(edit, assign, context, false))
                .hasSize(6)
                .last()
                .isInstanceOf(JMenu.class);
    }
}
