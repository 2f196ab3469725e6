package org.cimbra.analysis.trace;

import static org.cimbra.analysis.trace.Texts.TEXT;

import java.util.List;
import java.util.Optional;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Verdict;
import org.cimbra.project.Place;

/**
 * A requirement of the norm and its outcome.
 *
 * @param demand for a yes-or-no requirement, the condition itself
 * @param atLeast whether the limit is a minimum
 * @param remark why it was not checked, or what lies behind a yes or no
 * @param objects those that it answers for, where it is about members, walls, supports or components
 */
public record Check(
        Text subject,
        Basis basis,
        Verdict verdict,
        Optional<TracedValue> demand,
        Optional<TracedValue> limit,
        boolean atLeast,
        Text remark,
        Scope scope,
        List<Place.Entry> objects) {
    public Text outcome() {
        return TEXT.get("verdict." + verdict.key());
    }
}
