package org.cimbra.design;

import java.util.List;
import java.util.Set;
import org.cimbra.analysis.Design;
import org.cimbra.base.InputException;
import org.cimbra.document.Json;
import org.cimbra.project.Field;
import org.openide.util.Lookup;

/**
 * A service that designs something from the analysed building, registered with
 * {@code @ServiceProvider(service = DesignModule.class, position = …)}. Modules run by position, and hold no state.
 */
public interface DesignModule {
    /** The keys at the top of the project that are its own. They never change the structure, and the first one names the module. */
    List<Field> keys();

    /** The keys that it reads in the entries of {@code design.members}. Other modules may read them too. */
    default List<Field> memberKeys() {
        return List.of();
    }

    /** Whether the project gives it anything to design. */
    boolean appliesTo(Json.Obj project);

    /** Whether stories and seismic parameters are enough for it. */
    default boolean worksWithoutStructure() {
        return false;
    }

    /** Whether it runs before the norm, which then combines its loads. */
    default boolean addsLoads() {
        return false;
    }

    /** What it checks that a norm would otherwise list as not checked. */
    default Set<Requirement> covers() {
        return Set.of();
    }

    /** Mistakes in single objects go to the context's findings; one that spoils the whole throws {@link InputException}. */
    Design design(DesignContext context);

    static List<DesignModule> installed() {
        return List.copyOf(Lookup.getDefault().lookupAll(DesignModule.class));
    }

    default String name() {
        return keys().isEmpty() ? getClass().getName() : keys().get(0).key();
    }

    /** A project without what some modules would design. */
    static Json.Obj without(List<DesignModule> modules, Json.Obj project) {
        Json.Obj bare = project;
        for (Field key :
                modules.stream().flatMap(module -> module.keys().stream()).toList()) {
            bare = bare.without(Json.path(key.key()));
        }
        return bare;
    }

    /** A project with nothing to design. */
    static Json.Obj without(Json.Obj project) {
        return without(installed(), project).without(Json.path(DesignKeys.MEMBERS));
    }
}
