package org.cimbra.norm;

import java.util.List;
import java.util.Map;
import org.cimbra.base.LoadType;

/** A norm applied to one site. It writes what it finds on the worksheet that it was made with. */
public interface SeismicDemand {
    /** The elastic design spectrum first, then any others worth showing beside it. */
    List<Spectrum> spectra();

    /** The share of each type of load that is seismic weight. Asked only when the project states no mass. */
    Map<LoadType, Value> seismicWeight();

    /** The same for single cases by id, such as those that the norm's parameters name as fluid or soil. */
    default Map<String, Value> seismicWeightOfCases() {
        return Map.of();
    }

    /** The share of the mass that the modes must capture in each direction. */
    default double massParticipation() {
        return 0.9;
    }

    /**
     * Loads the structure, publishes the norm's cases and checks the results. Charts and comparisons look for these
     * values in each direction: {@code period}, {@code R}, {@code Cs}, {@code baseShear}, {@code driftLimit} if there is
     * one, and the story values that the classes of {@code org.cimbra.norm.method} define. Those of a service limit
     * state go under the group {@code service}. Design modules use these too, and whatever else the norm gives with
     * {@link Worksheet#provide}.
     */
    void assess(Structure structure);
}
