package org.cimbra.components;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.document.Json;
import org.cimbra.norm.ComponentMethod;
import org.openide.util.Lookup;

/** The installed methods, as they stand to one project. */
public record ComponentMethods(
        List<ComponentMethod> installed, Optional<ComponentMethod> governing, boolean alongside) {
    /** The method that the settings name, or else that of the project's norm. */
    public static ComponentMethods of(Json.Obj project) {
        List<ComponentMethod> installed = List.copyOf(Lookup.getDefault().lookupAll(ComponentMethod.class));
        Optional<String> named = project.textAt(ComponentParts.SETTINGS, "method");
        String norm = project.textAt("seismic", "norm").orElse("");
        return new ComponentMethods(
                installed,
                installed.stream()
                        .filter(method -> named.map(id -> id.strip().equalsIgnoreCase(method.id()))
                                .orElseGet(() -> method.belongsTo(norm)))
                        .findFirst(),
                project.at(ComponentParts.SETTINGS, "alongside").equals(Optional.of(new Json.Bool(true))));
    }

    /** Those that are worked out, the governing one first. */
    public List<ComponentMethod> used() {
        return alongside && governing.isPresent()
                ? governingFirst()
                : governing.stream().toList();
    }

    public List<ComponentMethod> governingFirst() {
        return Stream.concat(governing.stream(), installed.stream()).distinct().toList();
    }
}
