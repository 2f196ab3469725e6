package org.cimbra.components.ui;

import java.util.Optional;
import org.cimbra.analysis.Design;
import org.cimbra.analysis.trace.Check;
import org.cimbra.components.ComponentDesign;
import org.cimbra.components.ComponentParts;
import org.cimbra.project.Place;
import org.cimbra.workbench.PlaceViewer;
import org.openide.util.lookup.ServiceProvider;

/** The components' window shows the schedule, its settings and its checks. */
@ServiceProvider(service = PlaceViewer.class)
public final class ComponentPlaces implements PlaceViewer {
    @Override
    public String windowId() {
        return "components";
    }

    @Override
    public boolean shows(Place place) {
        return place.isUnder(ComponentParts.KEY, ComponentParts.SETTINGS);
    }

    @Override
    public Optional<Place> placeOf(Design design, Check check) {
        String item = PlaceViewer.itemOf(check);
        return design instanceof ComponentDesign
                ? Optional.of(
                        item.isEmpty() ? new Place.Key(ComponentParts.KEY) : new Place.Entry(ComponentParts.KEY, item))
                : Optional.empty();
    }
}
