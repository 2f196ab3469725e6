package org.cimbra.seismic.ui;

import static org.cimbra.seismic.ui.Texts.TEXT;

import java.awt.Color;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.Assessment;
import org.cimbra.analysis.trace.Content;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.analysis.trace.Wording;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Direction;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.base.TypedNumber;
import org.cimbra.document.Json;
import org.cimbra.norm.Parameter;
import org.cimbra.norm.SeismicNorm;
import org.cimbra.output.Table;
import org.cimbra.pipeline.TypedParameters;
import org.cimbra.project.Place;
import org.cimbra.workbench.Chooser;
import org.cimbra.workbench.FormPanel;
import org.cimbra.workbench.Widgets;
import org.cimbra.workbench.Workbench;

/** The label and editor of one parameter, with what the analysis says about it underneath. */
final class ParameterRow {
    /** Where a parameter, or one number of it, stands in the form and in the {@code seismic} object. */
    record Slot(Wording wording, Parameter parameter, Optional<Direction> direction, int index) {
        List<String> path() {
            return Stream.concat(direction.stream().map(Direction::key), Stream.of(parameter.key()))
                    .toList();
        }

        boolean isPart() {
            return parameter.kind() == Parameter.Kind.NUMBERS;
        }

        /** Such as {@code x.system} or {@code x.q3}, which is also the id of the value that it becomes. */
        String name() {
            return String.join(".", path()) + (isPart() ? String.valueOf(index + 1) : "");
        }

        String messageKey() {
            return parameter.key() + (isPart() ? "." + (index + 1) : "");
        }

        String section() {
            return direction.map(Direction::key).orElse(parameter.group().name().toLowerCase(Locale.ROOT));
        }
    }

    private final Slot slot;
    private final Variant variant;
    private final Text label;
    private final JComponent editor;
    private final JTextArea remark = Widgets.paragraph("", Widgets.QUIET);
    private String loaded = "";

    ParameterRow(Slot slot, Variant variant, FormPanel form) {
        this.slot = slot;
        this.variant = variant;
        label = slot.wording.parameter(slot.messageKey());
        Parameter parameter = slot.parameter;
        boolean listed = parameter.kind() == Parameter.Kind.CHOICE || parameter.kind() == Parameter.Kind.FLAG;
        editor = listed ? new Chooser(slot.name(), this::enter) : textField();
        JLabel caption = Widgets.label(display ->
                new Table.Column(label, parameter.dimension()).header(display) + (parameter.isRequired() ? " *" : ""));
        caption.setLabelFor(editor);
        slot.wording.find("parameter." + slot.messageKey() + ".hint").ifPresent(hint -> {
            caption.setToolTipText(Widgets.tooltip(Workbench.say(hint)));
            editor.setToolTipText(caption.getToolTipText());
        });
        remark.setFont(remark.getFont().deriveFont(remark.getFont().getSize2D() - 1));
        remark.setName(slot.name() + "-remark");
        boolean wordy = parameter.options().stream()
                .anyMatch(option ->
                        Workbench.say(slot.wording.option(parameter, option)).length() > 32);
        if (wordy || caption.getText().length() > 24) {
            form.addWide(caption);
            form.addWide(editor);
        } else {
            form.addRow(caption, editor);
        }
        form.addWide(remark);
    }

    /** The site, each direction, then the building. An advanced parameter shows on request, or if it has a value. */
    static List<Slot> slots(SeismicNorm norm, Json.Obj seismic, boolean advanced) {
        List<Slot> slots = new ArrayList<>();
        for (Parameter parameter : norm.parameters()) {
            List<Optional<Direction>> directions = parameter.group() == Parameter.Group.DIRECTION
                    ? Stream.of(Direction.values()).map(Optional::of).toList()
                    : List.of(Optional.empty());
            directions.forEach(direction -> IntStream.range(0, parameter.count())
                    .forEach(index -> slots.add(new Slot(new Wording(norm), parameter, direction, index))));
        }
        slots.removeIf(slot -> slot.parameter.isAdvanced()
                && !advanced
                && seismic.at(slot.path()).isEmpty());
        slots.sort(Comparator.comparingInt(
                slot -> List.of("site", "x", "y", "building").indexOf(slot.section())));
        return slots;
    }

    private JTextField textField() {
        List<Parameter.Suggestion> suggestions = slot.parameter.suggestions();
        JTextField field = suggestions.isEmpty() ? new JTextField() : new SuggestingField(suggestions, this::accept);
        field.setName(slot.name());
        field.addActionListener(event -> enter(field.getText()));
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                enter(field.getText());
            }
        });
        return field;
    }

    private void accept(Parameter.Suggestion suggestion) {
        variant.edit(label, seismic -> {
            Json.Obj changed = seismic;
            for (Map.Entry<String, String> value : suggestion.values().entrySet()) {
                changed = changed.with(List.of(value.getKey()), new Json.Str(value.getValue()));
            }
            return changed;
        });
        load(true);
    }

    private void enter(String typed) {
        if (typed.equals(loaded) || editor.getParent().getParent() == null) {
            return;
        }
        try {
            variant.edit(label, seismic -> changed(seismic, typed));
            load(true);
        } catch (InputException e) {
            showRemark(e.diagnostics().get(0).message(), Widgets.FAILURE);
        }
    }

    private Json.Obj changed(Json.Obj seismic, String typed) {
        if (slot.isPart()) {
            List<Json> numbers = IntStream.range(0, slot.parameter.count())
                    .mapToObj(i -> i == slot.index
                            ? Json.Num.of(typed.isBlank() ? 0 : TypedNumber.parse(typed))
                            : part(seismic, i).orElse(Json.Num.of(0)))
                    .toList();
            return seismic.with(slot.path(), new Json.Arr(numbers));
        }
        // Free text leaves behind the values that came with the last suggestion, which no longer belong to it.
        Json.Obj changed = seismic;
        for (String companion : slot.parameter.suggestions().stream()
                .limit(1)
                .flatMap(first -> first.values().keySet().stream())
                .toList()) {
            changed = companion.equals(slot.parameter.key()) ? changed : changed.without(List.of(companion));
        }
        return typed.isBlank()
                ? changed.without(slot.path())
                : changed.with(slot.path(), TypedParameters.value(slot.parameter, typed));
    }

    private Optional<Json> part(Json.Obj seismic, int index) {
        return seismic.at(slot.path()).flatMap(numbers -> numbers.at(String.valueOf(index)));
    }

    void refresh() {
        load(false);
        Optional<Analysis> analysis = variant.analysis();
        Optional<TracedValue> value = analysis.flatMap(Analysis::assessment)
                .map(Assessment::trace)
                .flatMap(trace -> trace.find(slot.name()).or(() -> trace.find("spectrum." + slot.name())));
        Optional<Diagnostic> error = analysis.stream()
                .flatMap(results -> results.diagnostics().stream())
                .filter(diagnostic -> slot.index == 0
                        && diagnostic.isError()
                        && Place.of(diagnostic.place())
                                .equals(new Place.Entry("seismic", String.join(".", slot.path()))))
                .findFirst();
        String inForce =
                value.map(used -> Table.shown(used, Workbench.stored())).orElse("");
        editor.putClientProperty("JTextField.placeholderText", inForce);
        if (editor instanceof Chooser chooser) {
            chooser.offer(options(loaded.isEmpty() ? inForce : ""), loaded);
        }
        Optional<Text> hint =
                loaded.isEmpty() && slot.parameter.isRequired() ? slot.wording.hint(slot.parameter) : Optional.empty();
        if (error.isPresent()) {
            showRemark(hint.orElse(error.get().message()), Widgets.FAILURE);
        } else if (value.filter(used -> used.origin().isOverride()).isPresent()) {
            showRemark(TEXT.get("overridden-by", value.get()), Widgets.CAUTION);
        } else {
            showRemark(
                    value.filter(used -> slot.isPart()).map(TracedValue::note).orElse(Text.EMPTY), Widgets.QUIET);
        }
    }

    /** Takes the project's value, unless the user is in the middle of typing another. */
    private void load(boolean always) {
        Json.Obj seismic = variant.seismic();
        String current = (slot.isPart() ? part(seismic, slot.index) : seismic.at(slot.path()))
                .map(Json::typed)
                .orElse("");
        if (editor instanceof JTextField field
                && (always || !current.equals(loaded))
                && !field.getText().equals(current)) {
            field.setText(current);
        }
        loaded = current;
    }

    private List<Chooser.Item> options(String inForce) {
        List<Chooser.Item> items =
                new ArrayList<>(List.of(new Chooser.Item("", inForce.isEmpty() ? "—" : "(" + inForce + ")")));
        if (slot.parameter.kind() == Parameter.Kind.FLAG) {
            Stream.of(false, true)
                    .forEach(flag ->
                            items.add(new Chooser.Item(flag.toString(), Workbench.say(new Content.Flag(flag)))));
        }
        slot.parameter
                .options()
                .forEach(option -> items.add(new Chooser.Item(
                        option.equalsIgnoreCase(loaded) ? loaded : option,
                        Workbench.say(slot.wording.option(slot.parameter, option)))));
        if (items.stream().noneMatch(item -> item.id().equals(loaded))) {
            items.add(new Chooser.Item(loaded, loaded));
        }
        return items;
    }

    private void showRemark(Text text, Color colour) {
        remark.setText(Workbench.say(text));
        remark.setForeground(colour);
        remark.setVisible(!remark.getText().isEmpty());
        editor.putClientProperty("JComponent.outline", colour.equals(Widgets.FAILURE) ? "error" : null);
    }
}
