package org.cimbra.editor.ui;

import org.cimbra.project.Place;
import org.cimbra.workbench.PlaceViewer;
import org.openide.util.lookup.ServiceProvider;

/** The editor shows the objects that it draws. */
@ServiceProvider(service = PlaceViewer.class)
public final class EditorPlaces implements PlaceViewer {
    @Override
    public String windowId() {
        return "editor";
    }

    @Override
    public boolean shows(Place place) {
        return isDrawn(place);
    }

    static boolean isDrawn(Place place) {
        return place.isUnder("members", "walls", "slabs", "joints");
    }
}
