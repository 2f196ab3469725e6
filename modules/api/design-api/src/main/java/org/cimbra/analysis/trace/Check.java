package org.cimbra.analysis.trace;

import static org.cimbra.analysis.trace.Texts.TEXT;

import java.util.Optional;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Verdict;

/**
 * A requirement of the norm and its outcome.
 *
 * @param demand for a yes-or-no requirement, the condition itself
 * @param atLeast whether the limit is a minimum
 * @param remark why it was not checked, or what lies behind a yes or no
 */
public record Check(
        Text subject,
        Basis basis,
        Verdict verdict,
        Optional<TracedValue> demand,
        Optional<TracedValue> limit,
        boolean atLeast,
        Text remark) {
    public Text outcome() {
        return TEXT.get("verdict." + verdict.key());
    }
}
