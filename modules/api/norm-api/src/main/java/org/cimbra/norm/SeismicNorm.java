package org.cimbra.norm;

import java.util.List;
import java.util.Map;
import org.cimbra.base.Messages;
import org.cimbra.base.Text;

/** A seismic norm, registered with {@code @ServiceProvider(service = SeismicNorm.class)}. It holds no state. */
public interface SeismicNorm {
    /** Stored in projects, so it never changes. A new edition gets a new id. */
    String id();

    /**
     * The norm's wording: {@code title}; {@code parameter.KEY} with optional {@code parameter.KEY.hint} and
     * {@code parameter.KEY.OPTION}; {@code value.NAME} with optional {@code value.NAME.OPTION}; {@code group.NAME}.
     */
    Messages messages();

    /** What the engineer supplies. The form, the input checks and the command line's help are made from this. */
    List<Parameter> parameters();

    /** Works out the demand at the site. Only the parameters of {@link Parameter.Group#SITE} are sure to be there. */
    SeismicDemand demand(Worksheet sheet);

    /**
     * The part of the report that each of the norm's own values belongs to, by name. The values of the shared methods
     * have theirs already, and one that has none stays with the value worked out before it. A message
     * {@code topic.KEY} opens that part; between dollar signs it may hold a formula, such as {@code $S_a = S_1d / T$}.
     */
    default Map<String, Topic> topics() {
        return Map.of();
    }

    default Text title() {
        return messages().get("title");
    }
}
