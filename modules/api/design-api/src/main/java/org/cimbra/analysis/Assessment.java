package org.cimbra.analysis;

import java.util.List;
import org.cimbra.analysis.trace.Check;
import org.cimbra.analysis.trace.Scope;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.norm.SeismicNorm;
import org.cimbra.norm.Spectrum;

/**
 * What a norm says of a project.
 *
 * @param complete false if only the site was worked out, because the building could not be assessed
 */
public record Assessment(SeismicNorm norm, Trace trace, List<Spectrum> spectra, boolean complete) {
    /** The directions and limit states for which the norm gave story results. */
    public List<Scope> storyScopes() {
        return trace.values().stream()
                .filter(value -> value.name().equals("drift")
                        && value.scope().story().isPresent()
                        && value.scope().direction().isPresent())
                .map(value -> value.scope().withoutStory())
                .distinct()
                .toList();
    }

    /** The checks, which count only when all of them were made. */
    public List<Check> checks() {
        return complete ? trace.checks() : List.of();
    }
}
