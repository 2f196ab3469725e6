package org.cimbra.analysis;

import java.util.Map;

/** A design that rates members, so that a view can colour them. */
public interface MemberRatios extends Design {
    /** Demand over capacity by member id; NaN for a member of its kind that was not checked. */
    Map<String, Double> ratios();
}
