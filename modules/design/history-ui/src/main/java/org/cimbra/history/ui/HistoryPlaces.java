package org.cimbra.history.ui;

import java.util.Optional;
import org.cimbra.analysis.Design;
import org.cimbra.analysis.trace.Check;
import org.cimbra.history.HistoryDesign;
import org.cimbra.history.HistoryParts;
import org.cimbra.project.Place;
import org.cimbra.workbench.PlaceViewer;
import org.openide.util.lookup.ServiceProvider;

/** The step-by-step window shows the history cases, their settings and their checks. */
@ServiceProvider(service = PlaceViewer.class)
public final class HistoryPlaces implements PlaceViewer {
    @Override
    public String windowId() {
        return "history";
    }

    @Override
    public boolean shows(Place place) {
        return place.isUnder(HistoryParts.CASES.key(), HistoryParts.SETTINGS.key());
    }

    @Override
    public Optional<Place> placeOf(Design design, Check check) {
        return design instanceof HistoryDesign
                ? Optional.of(new Place.Key(HistoryParts.CASES.key()))
                : Optional.empty();
    }
}
