package org.cimbra.workbench;

import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.analysis.Design;
import org.cimbra.analysis.trace.Check;
import org.cimbra.project.Place;

/**
 * A service by which a window says which places are its own, registered with
 * {@code @ServiceProvider(service = PlaceViewer.class)}. Where two show a place, the first by position does.
 */
public interface PlaceViewer {
    /** The window to open. A {@link SessionWindow} is then asked to {@link SessionWindow#reveal reveal} the place. */
    String windowId();

    boolean shows(Place place);

    /** Where its window shows a check of a design. Empty if the design is another window's. */
    default Optional<Place> placeOf(Design design, Check check) {
        return Optional.empty();
    }

    /** The id of the object that a check was made on; empty for a check of the whole. */
    static String itemOf(Check check) {
        return Stream.concat(check.demand().stream(), check.limit().stream())
                .flatMap(value -> value.scope().item().stream())
                .findFirst()
                .orElse("");
    }
}
