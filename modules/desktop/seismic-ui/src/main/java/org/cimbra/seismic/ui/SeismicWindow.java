package org.cimbra.seismic.ui;

import static org.cimbra.seismic.ui.Texts.TEXT;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.norm.SeismicNorm;
import org.cimbra.pipeline.Norms;
import org.cimbra.pipeline.SeismicKeys;
import org.cimbra.session.Session;
import org.cimbra.workbench.Chooser;
import org.cimbra.workbench.FormPanel;
import org.cimbra.workbench.SessionWindow;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** The norm and its parameters, for the project or for one of its comparisons. */
@TopComponent.Description(preferredID = "seismic", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "explorer", openAtStartup = true, position = 10)
@TopComponent.OpenActionRegistration(
        displayName = "org.cimbra.seismic.ui.messages#window.seismic",
        preferredID = "seismic")
@ActionID(category = "Window", id = "org.cimbra.Seismic")
@ActionReference(path = "Menu/Window", position = 25)
public final class SeismicWindow extends SessionWindow {
    private final Chooser variants = new Chooser("variant", id -> refresh());
    private final Chooser norms = new Chooser("norm", this::chooseNorm);
    private final JButton addVariant = Widgets.button("add-comparison", Text.of("+"), this::addComparison);
    private final JButton removeVariant = Widgets.button("remove-comparison", Text.of("−"), this::removeComparison);
    private final JCheckBox advanced = new JCheckBox(Workbench.say(TEXT.get("advanced")));
    private final FormPanel form = new FormPanel(8);

    /** What was entered for each norm, so that going back to one does not lose it. */
    private final transient Map<String, Json.Obj> setAside = new HashMap<>();

    private transient List<ParameterRow> rows = List.of();
    private transient Object layout = "";

    public SeismicWindow() {
        super(TEXT.get("window.seismic"), false);
        addVariant.setToolTipText(Workbench.say(TEXT.get("add-comparison")));
        removeVariant.setToolTipText(Workbench.say(TEXT.get("remove-comparison")));
        advanced.setName("advanced");
        advanced.addActionListener(event -> refresh());
        JPanel buttons = new JPanel(new GridLayout(1, 2, 2, 0));
        Stream.of(addVariant, removeVariant).forEach(buttons::add);
        JPanel variantRow = new JPanel(new BorderLayout(4, 0));
        variantRow.add(variants);
        variantRow.add(buttons, BorderLayout.EAST);
        FormPanel head = new FormPanel(8);
        head.addRow(Widgets.label(TEXT.get("variant")), variantRow);
        head.addRow(Widgets.label(TEXT.get("norm")), norms);
        add(head, BorderLayout.NORTH);
        add(form.scrolling());
        add(Widgets.row(advanced), BorderLayout.SOUTH);
    }

    @Override
    protected void follow(Session.Change change) {
        if (change == Session.Change.OPENED) {
            setAside.clear();
        }
        if (change != Session.Change.PROGRESS && change != Session.Change.SELECTION) {
            refresh();
        }
    }

    private Variant variant() {
        return new Variant(variants.chosen());
    }

    private void refresh() {
        Json.Obj project = session.project().orElse(Json.Obj.EMPTY);
        variants.offer(Variant.of(project).stream()
                .map(each -> new Chooser.Item(
                        each.id(),
                        Workbench.say(each.id().isEmpty() ? TEXT.get("own") : TEXT.get("comparison", each.id()))))
                .toList());
        Json.Obj seismic = variant().seismic();
        String id = seismic.textAt("norm").orElse("");
        List<SeismicNorm> installed = Norms.installed();
        Optional<SeismicNorm> norm =
                installed.stream().filter(each -> each.id().equals(id)).findFirst();
        List<Chooser.Item> items = new ArrayList<>();
        if (variant().id().isEmpty() || id.isEmpty()) {
            items.add(new Chooser.Item("", Workbench.say(TEXT.get("no-norm"))));
        }
        installed.forEach(each -> items.add(new Chooser.Item(each.id(), Workbench.say(each.title()))));
        if (norm.isEmpty() && !id.isEmpty()) {
            items.add(new Chooser.Item(id, Workbench.say(TEXT.get("not-installed", id))));
        }
        norms.offer(items, id);
        Stream.of(variants, norms, advanced)
                .forEach(control -> control.setEnabled(session.project().isPresent()));
        addVariant.setEnabled(norm.isPresent());
        removeVariant.setEnabled(!variant().id().isEmpty());

        List<ParameterRow.Slot> slots = norm.map(chosen -> ParameterRow.slots(chosen, seismic, advanced.isSelected()))
                .orElse(List.of());
        Object wanted = List.of(
                variant(),
                id,
                session.project().isPresent(),
                slots.stream().map(ParameterRow.Slot::name).toList(),
                Workbench.stored().units());
        if (!wanted.equals(layout)) {
            layout = wanted;
            build(
                    slots,
                    session.project().isEmpty()
                            ? TEXT.get("no-project")
                            : id.isEmpty() ? TEXT.get("choose-norm") : TEXT.get("needs-module", id));
        }
        rows.forEach(ParameterRow::refresh);
    }

    private void build(List<ParameterRow.Slot> slots, Text whenEmpty) {
        form.clear();
        if (slots.isEmpty()) {
            form.addWide(Widgets.paragraph(Workbench.say(whenEmpty), Widgets.QUIET));
        }
        List<ParameterRow> built = new ArrayList<>();
        String section = "";
        for (ParameterRow.Slot slot : slots) {
            if (!slot.section().equals(section)) {
                section = slot.section();
                form.addHeading(TEXT.get("section." + section));
            }
            built.add(new ParameterRow(slot, variant(), form));
        }
        rows = built;
    }

    private void chooseNorm(String id) {
        variant().edit(TEXT.get("norm"), seismic -> {
            seismic.textAt("norm").ifPresent(old -> setAside.put(old, seismic));
            Json.Obj fresh = Json.Obj.EMPTY.with(List.of("norm"), new Json.Str(id));
            return id.isEmpty()
                    ? Json.Obj.EMPTY
                    : SeismicKeys.withBaseOf(
                            seismic, setAside.getOrDefault(id, fresh).without(List.of("base")));
        });
    }

    private void addComparison() {
        Json.Obj project = session.project().orElseThrow();
        Variant added = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> new Variant(Workbench.say(TEXT.get("new-comparison", n))))
                .filter(candidate -> !Variant.of(project).contains(candidate))
                .findFirst()
                .orElseThrow();
        Json entry = Json.Obj.EMPTY
                .with(List.of("id"), new Json.Str(added.id()))
                .with(List.of("seismic"), variant().seismic());
        Json all = new Json.Arr(Stream.concat(project.itemsAt("comparisons").stream(), Stream.of(entry))
                .toList());
        session.edit(TEXT.get("add-comparison"), current -> current.with(List.of("comparisons"), all));
        variants.setSelectedIndex(variants.getItemCount() - 1);
        Workbench.show("compare");
    }

    private void removeComparison() {
        Variant removed = variant();
        session.edit(
                TEXT.get("remove-comparison"),
                project -> project.without(
                        project.itemsAt("comparisons").size() == 1 ? List.of("comparisons") : removed.entry(project)));
    }
}
