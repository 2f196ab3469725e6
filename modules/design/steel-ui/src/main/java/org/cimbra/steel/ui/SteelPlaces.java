package org.cimbra.steel.ui;

import java.util.Optional;
import org.cimbra.analysis.Design;
import org.cimbra.analysis.trace.Check;
import org.cimbra.design.DesignKeys;
import org.cimbra.project.Place;
import org.cimbra.steel.SteelDesign;
import org.cimbra.steel.SteelParts;
import org.cimbra.workbench.PlaceViewer;
import org.openide.util.lookup.ServiceProvider;

/** The steel window shows the steel's settings and details, the members' design keys, and the steel's checks. */
@ServiceProvider(service = PlaceViewer.class)
public final class SteelPlaces implements PlaceViewer {
    @Override
    public String windowId() {
        return "steel";
    }

    @Override
    public boolean shows(Place place) {
        return place.isUnder(SteelParts.SETTINGS.key(), DesignKeys.MEMBERS);
    }

    @Override
    public Optional<Place> placeOf(Design design, Check check) {
        String item = PlaceViewer.itemOf(check);
        if (!(design instanceof SteelDesign steel)) {
            return Optional.empty();
        }
        if (steel.member(item).isPresent()) {
            return Optional.of(new Place.Entry("members", item));
        }
        return Optional.of(
                steel.floors.stream().anyMatch(floor -> floor.id().equals(item))
                        ? new Place.Entry(SteelParts.FLOORS.key(), item)
                        : new Place.Key(SteelParts.SETTINGS.key()));
    }
}
