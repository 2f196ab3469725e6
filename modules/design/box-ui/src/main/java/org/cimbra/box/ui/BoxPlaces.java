package org.cimbra.box.ui;

import java.util.Optional;
import org.cimbra.analysis.Design;
import org.cimbra.analysis.trace.Check;
import org.cimbra.box.BoxDesign;
import org.cimbra.box.BoxParts;
import org.cimbra.project.Place;
import org.cimbra.workbench.PlaceViewer;
import org.openide.util.lookup.ServiceProvider;

/** The box method's window shows its settings and its checks. */
@ServiceProvider(service = PlaceViewer.class)
public final class BoxPlaces implements PlaceViewer {
    @Override
    public String windowId() {
        return "box";
    }

    @Override
    public boolean shows(Place place) {
        return place.isUnder(BoxParts.SETTINGS.key());
    }

    @Override
    public Optional<Place> placeOf(Design design, Check check) {
        String item = PlaceViewer.itemOf(check);
        if (!(design instanceof BoxDesign box)) {
            return Optional.empty();
        }
        return Optional.of(
                box.walls().stream().anyMatch(each -> each.wall().id().equals(item))
                        ? new Place.Entry("walls", item)
                        : new Place.Key(BoxParts.SETTINGS.key()));
    }
}
