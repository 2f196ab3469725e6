package org.cimbra.seismic.ui;

import org.cimbra.design.DesignKeys;
import org.cimbra.project.Place;
import org.cimbra.workbench.PlaceViewer;
import org.openide.util.lookup.ServiceProvider;

/** The places that the windows of this module show. */
public final class SeismicPlaces {
    private SeismicPlaces() {}

    /** The seismic parameters and their comparisons. */
    @ServiceProvider(service = PlaceViewer.class)
    public static final class Parameters implements PlaceViewer {
        @Override
        public String windowId() {
            return "seismic";
        }

        @Override
        public boolean shows(Place place) {
            return place.isUnder("seismic", "comparisons");
        }
    }

    /** The assumed values and the overrides. */
    @ServiceProvider(service = PlaceViewer.class)
    public static final class Values implements PlaceViewer {
        @Override
        public String windowId() {
            return "values";
        }

        @Override
        public boolean shows(Place place) {
            return place instanceof Place.AssumedValues || place.isUnder("overrides");
        }
    }

    /** A value of the trace. */
    @ServiceProvider(service = PlaceViewer.class)
    public static final class Formulas implements PlaceViewer {
        @Override
        public String windowId() {
            return "trace";
        }

        @Override
        public boolean shows(Place place) {
            return place instanceof Place.Traced;
        }
    }

    /** The project's own load combinations. */
    @ServiceProvider(service = PlaceViewer.class)
    public static final class Combinations implements PlaceViewer {
        @Override
        public String windowId() {
            return "combinations";
        }

        @Override
        public boolean shows(Place place) {
            return place.isUnder(DesignKeys.COMBINATIONS.key());
        }
    }
}
