package org.cimbra.workbench;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.analysis.Design;
import org.cimbra.analysis.trace.Check;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Part;
import org.cimbra.project.Place;
import org.openide.util.Lookup;
import org.openide.windows.WindowManager;

/** A place, and the window that shows it. */
public record Destination(String windowId, Place place) {
    /** The project tree, which shows what no other window owns. */
    public static final String TREE = "project";

    public static Destination of(Place place) {
        return new Destination(
                viewers()
                        .filter(viewer -> viewer.shows(place))
                        .map(PlaceViewer::windowId)
                        .findFirst()
                        .orElse(TREE),
                place);
    }

    /** Empty for a check of the norm, and for one of a design module that has no window. */
    public static Optional<Destination> of(Check check, List<Design> designs) {

        return designs.stream()
                .filter(design -> design.traces().stream()
                        .anyMatch(trace -> trace.checks().contains(check)))
                .flatMap(design -> viewers()
                        .flatMap(
                                viewer -> viewer
                                        .placeOf(design, check)
                                        .map(place -> new Destination(viewer.windowId(), place))
                                        .stream()))
                .findFirst();
    }

    private static Stream<? extends PlaceViewer> viewers() {
        return Lookup.getDefault().lookupAll(PlaceViewer.class).stream();
    }

    /** Selects the place and brings its window to the front. An object of the building is shown in the tree as well. */
    public void show() {
        Workbench.session().select(place);
        if (place.isUnder(ModelParts.PROJECT.children().stream().map(Part::key).toArray(String[]::new))) {
            Workbench.show(TREE);
        }
        Workbench.show(windowId);
        if (WindowManager.getDefault().findTopComponent(windowId) instanceof SessionWindow window) {
            window.reveal(place);
        }
    }
}
