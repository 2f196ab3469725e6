package org.cimbra.foundations.ui;

import java.util.Optional;
import org.cimbra.analysis.Design;
import org.cimbra.analysis.trace.Check;
import org.cimbra.foundations.FoundationDesign;
import org.cimbra.foundations.FoundationParts;
import org.cimbra.project.Place;
import org.cimbra.workbench.PlaceViewer;
import org.openide.util.lookup.ServiceProvider;

/** The foundations' window shows all that is under their key, and their checks. */
@ServiceProvider(service = PlaceViewer.class)
public final class FoundationPlaces implements PlaceViewer {
    @Override
    public String windowId() {
        return "foundations";
    }

    @Override
    public boolean shows(Place place) {
        return place.isUnder(FoundationParts.SETTINGS.key());
    }

    @Override
    public Optional<Place> placeOf(Design design, Check check) {

        if (!(design instanceof FoundationDesign foundations)) {
            return Optional.empty();
        }
        String item = unstableFooting(foundations, check).orElseGet(() -> PlaceViewer.itemOf(check));
        if (foundations.footings().stream().anyMatch(footing -> footing.id().equals(item))) {
            return Optional.of(new Place.Entry(FoundationParts.FOOTINGS.key(), item));
        }
        return Optional.of(
                foundations.walls().stream().anyMatch(wall -> wall.id().equals(item))
                        ? new Place.Entry(FoundationParts.RETAINING_WALLS.key(), item)
                        : new Place.Key(FoundationParts.SETTINGS.key()));
    }

    /** Stability is one check of all the footings for each capacity of the soil. It leads to the first that lifts off. */
    private static Optional<String> unstableFooting(FoundationDesign design, Check check) {
        Optional<String> capacity = check.demand()
                .filter(value -> value.scope().item().isEmpty())
                .flatMap(value -> value.scope().group());
        return design.bearings().stream()
                .filter(bearing -> bearing.demand().isEmpty()
                        && capacity.equals(Optional.of(bearing.capacity().key())))
                .map(bearing -> bearing.footing().id())
                .findFirst();
    }
}
