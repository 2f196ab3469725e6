package org.cimbra.design;

import java.util.List;
import org.cimbra.analysis.Design;
import org.cimbra.base.InputException;
import org.cimbra.document.Json;
import org.openide.util.Lookup;

/** A service that designs something from the analysed building. Modules run by position, and hold no state. */
public interface DesignModule {
    /** The top-level keys of the project that are its own, and so never change the structure. */
    List<String> keys();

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

    /** Whether it checks the frames of a dual system, which the norm otherwise leaves open. */
    default boolean checksDualFrames() {
        return false;
    }

    /** Mistakes in single objects go to the context's findings; one that spoils the whole throws {@link InputException}. */
    Design design(DesignContext context);

    static List<DesignModule> installed() {
        return List.copyOf(Lookup.getDefault().lookupAll(DesignModule.class));
    }

    /** A project without the keys of any module. */
    static Json.Obj without(Json.Obj project) {
        Json.Obj bare = project;
        for (String key :
                installed().stream().flatMap(module -> module.keys().stream()).toList()) {
            bare = bare.without(Json.path(key));
        }
        return bare;
    }
}
