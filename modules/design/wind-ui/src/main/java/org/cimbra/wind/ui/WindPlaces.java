package org.cimbra.wind.ui;

import java.util.Optional;
import org.cimbra.analysis.Design;
import org.cimbra.analysis.trace.Check;
import org.cimbra.project.Place;
import org.cimbra.wind.WindDesign;
import org.cimbra.wind.WindParts;
import org.cimbra.workbench.PlaceViewer;
import org.openide.util.lookup.ServiceProvider;

/** The wind window shows all that is under the keys of wind and ash, and their checks. */
@ServiceProvider(service = PlaceViewer.class)
public final class WindPlaces implements PlaceViewer {
    @Override
    public String windowId() {
        return "wind";
    }

    @Override
    public boolean shows(Place place) {
        return place.isUnder(WindParts.WIND.key(), WindParts.ASH.key());
    }

    @Override
    public Optional<Place> placeOf(Design design, Check check) {
        String item = PlaceViewer.itemOf(check);
        if (!(design instanceof WindDesign wind)) {
            return Optional.empty();
        }
        return Optional.of(
                wind.items().stream().anyMatch(each -> each.id().equals(item))
                        ? new Place.Entry(WindParts.ITEMS.key(), item)
                        : new Place.Key(WindParts.WIND.key()));
    }
}
