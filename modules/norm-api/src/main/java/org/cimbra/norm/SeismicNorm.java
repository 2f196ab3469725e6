package org.cimbra.norm;

import java.util.List;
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

    default Text title() {
        return messages().get("title");
    }
}
