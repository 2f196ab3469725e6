package org.cimbra.workbench.shell;

import java.beans.PropertyEditor;
import java.beans.PropertyEditorSupport;
import java.util.List;
import java.util.stream.Stream;
import org.cimbra.document.Json;
import org.cimbra.output.Table;
import org.cimbra.project.Field;
import org.cimbra.project.References;
import org.cimbra.project.TypedValue;
import org.cimbra.workbench.GridEditor;
import org.cimbra.workbench.Workbench;
import org.jspecify.annotations.Nullable;
import org.openide.nodes.PropertySupport;

/** A key of an object in the property sheet. Setting it is one undoable edit; clearing it removes the key. */
final class FieldProperty extends PropertySupport<String> {
    private final Field field;
    private final List<String> object;
    private final List<String> path;

    /** The project's units are read-only: changing one would rescale every number. */
    FieldProperty(Field field, List<String> objectPath) {
        super(
                field.key(),
                String.class,
                label(field),
                String.join(" ", field.choices()),
                true,
                !field.key().startsWith("units."));
        this.field = field;
        object = objectPath;
        path = Stream.concat(objectPath.stream(), Json.path(field.key()).stream())
                .toList();
        setValue("suppressCustomEditor", true);
    }

    private static String label(Field field) {
        return new Table.Column(field.label(), field.dimension()).header(Workbench.display());
    }

    @Override
    public String getValue() {
        return Workbench.session()
                .project()
                .flatMap(project -> project.at(path))
                .map(value -> TypedValue.show(
                        field, value, Workbench.display(), Workbench.stored().units()))
                .orElse("");
    }

    @Override
    public void setValue(String typed) {
        if (!typed.equals(getValue())) {
            Workbench.attempt(() -> Workbench.session()
                    .edit(
                            field.label(),
                            project -> References.set(project, object, field, typed, Workbench.display())));
        }
    }

    @Override
    public PropertyEditor getPropertyEditor() {
        List<String> options = GridEditor.options(field);
        return new PropertyEditorSupport() {
            @Override
            public String @Nullable [] getTags() {
                return options.isEmpty()
                        ? null
                        : Stream.concat(Stream.of(""), options.stream()).toArray(String[]::new);
            }
        };
    }
}
